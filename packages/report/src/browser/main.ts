// The script of every page. scripts/build.js bundles it with Vega.
import { CONTENT_ID, decodeContent } from '../page-content.ts';
import { element } from './elements.ts';
import { galleryView } from './gallery.ts';
import { reportView } from './report.ts';
import { retrievalView } from './retrieval.ts';

const { title, notices, body } = decodeContent(document.getElementById(CONTENT_ID)?.textContent ?? '');
document.title = title;
document.body.append(
  element('h1', {}, title),
  ...notices.map((notice) => element('p', { className: 'notice' }, notice)),
  body.kind === 'gallery'
    ? galleryView(body)
    : body.kind === 'report'
      ? reportView(body)
      : retrievalView(body),
);
