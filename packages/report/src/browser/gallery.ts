import type { Gallery } from '../page-content.ts';
import { Chart } from './chart.ts';
import { element, menu } from './elements.ts';

export function galleryView({ figures, label = 'Spectrum' }: Gallery): HTMLElement {
  const chart = new Chart();
  const show = (index: number): void => chart.show(() => figures[index]);
  show(0);
  const titles = figures.map(({ title, rows }, i) => `${i + 1}. ${title ?? rows[0][0].title ?? ''}`);
  const controls = figures.length > 1 ? [element('aside', {}, menu(label, titles, 0, show))] : [];
  return element('section', {}, ...controls, chart.element);
}
