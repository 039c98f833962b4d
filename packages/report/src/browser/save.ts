import type { Figure } from '../chart/figure.ts';
import type { PageContent } from '../page-content.ts';
import { viewOf } from './drawn.ts';
import { element } from './elements.ts';

/** What a figure that leaves its page takes along. */
export type Origin = Pick<PageContent, 'title' | 'notices'>;

/** About 380 dots an inch at the size that the figure has on screen. */
const PNG_SCALE = 4;
/** Characters. File systems allow 255 bytes. */
const LONGEST_NAME = 100;

/** From the page's title, the quantity that is drawn, what it is drawn over, and the figure's title. */
function fileNameOf({ title, rows: [[first]] }: Figure, origin: Origin): string {
  const axes = 'color' in first ? [first.color, first.x] : [first.y, first.x];
  const quantities = axes.map((axis) => axis.title.replace(/(?:,| \().*/, ''));
  const own = [first.title, title].filter(Boolean).join(' ');
  const words = [origin.title.replace(/\.\w+(?=,|$)/, ''), ...(own === axes[0].title ? [] : quantities), own];
  const name = words
    .join(' ')
    .normalize('NFKC')
    .match(/[\p{L}\p{N}]+(?:\.\d+)?/gu) ?? ['figure'];
  return Array.from(name.join('-')).slice(0, LONGEST_NAME).join('');
}

export async function saveFigure(figure: Figure, origin: Origin, format: 'svg' | 'png'): Promise<void> {
  const view = viewOf({
    ...figure,
    title: [origin.title, figure.title].filter(Boolean).join(': '),
    notes: [...(figure.notes ?? []), ...origin.notices],
  });
  const href = await view.toImageURL(format, format === 'png' ? PNG_SCALE : 1);
  view.finalize();
  element('a', { href, download: `${fileNameOf(figure, origin)}.${format}` }).click();
}
