import type { Gallery } from '../page-content.ts';
import { keep, recalledIndex } from './address.ts';
import { element, menu } from './elements.ts';
import type { Origin } from './save.ts';
import { chartWithSpectra } from './spectrogram.ts';

export function galleryView({ figures, label = 'Spectrum' }: Gallery, origin: Origin): HTMLElement {
  const chart = chartWithSpectra(origin);
  const titles = figures.map(({ title, rows }, i) => `${i + 1}. ${title ?? rows[0][0].title ?? ''}`);
  const first = recalledIndex('figure', titles) ?? 0;
  chart.show(() => figures[first]);
  function choose(index: number): void {
    keep({ figure: titles[index] });
    chart.show(() => figures[index]);
  }
  const controls = figures.length > 1 ? [element('aside', {}, menu(label, titles, first, choose))] : [];
  return element('section', {}, ...controls, chart.element);
}
