// The script of every page. scripts/build.js bundles it with Vega.
import { CONTENT_ID, decodeContent } from '../page-content.ts';
import { element } from './elements.ts';
import { galleryView } from './gallery.ts';
import { reportView } from './report.ts';
import { retrievalView } from './retrieval.ts';

const { body, ...origin } = decodeContent(document.getElementById(CONTENT_ID)?.textContent ?? '');
const { title, notices } = origin;
document.title = title;
document.body.append(
  element('h1', {}, title),
  ...notices.map((notice) => element('p', { className: 'notice' }, notice)),
  body.kind === 'gallery'
    ? galleryView(body, origin)
    : body.kind === 'report'
      ? reportView(body, origin)
      : retrievalView(body, origin),
);
