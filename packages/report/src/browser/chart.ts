import { parse, View } from 'vega';
import { compile } from 'vega-lite';
import type { Figure } from '../chart/figure.ts';
import { fittedTo } from '../chart/fit-width.ts';
import { specificationOf } from '../chart/specification.ts';
import { element } from './elements.ts';

/** About 380 dots an inch at the size that the figure has on screen. */
const PNG_SCALE = 4;

/** px. */
const SCROLL_BAR = 20;

function viewOf(figure: Figure, hasHover: boolean): View {
  return new View(parse(compile(specificationOf(figure, hasHover)).spec), { renderer: 'none' });
}

/** A figure that can be replaced, with its tooltip and the buttons that save it. */
export class Chart {
  readonly #drawing = element('div', { className: 'drawing' });
  readonly #tooltip = element('div', { className: 'tooltip', role: 'tooltip', hidden: true });
  readonly element = element(
    'figure',
    {},
    this.#drawing,
    this.#tooltip,
    element('button', { onclick: () => this.#save('svg') }, 'Save SVG'),
    element('button', { onclick: () => this.#save('png') }, 'Save PNG'),
  );
  /** Called with the column and the row of a heat map's cell that is clicked. */
  onPick?: (column: number, row: number) => void;
  #view?: View;
  #wanted?: () => Figure;

  #room = 0;

  constructor() {
    new ResizeObserver(() => {
      const { clientWidth } = this.#drawing;
      const wanted = this.#wanted;
      // A scroll bar that comes and goes with the figure's height must not start a redraw each time.
      if (wanted && clientWidth > 0 && (clientWidth < this.#room || clientWidth > this.#room + SCROLL_BAR))
        this.show(() => wanted());
    }).observe(this.#drawing);
  }

  /** While a slider is dragged, only the latest figure is made and drawn. */
  show(makeFigure: () => Figure): void {
    this.#wanted = makeFigure;
    this.element.ariaBusy = 'true';
    setTimeout(() => void this.#draw(makeFigure));
  }

  async #draw(makeFigure: () => Figure): Promise<void> {
    if (makeFigure !== this.#wanted) return;
    const figure = makeFigure();
    // Tens of thousands of cells are slow as SVG elements.
    const renderer = figure.rows.flat().some((panel) => 'values' in panel) ? 'canvas' : 'svg';
    const holder = element('div');
    const room = (this.#room = this.#drawing.clientWidth);
    const drawnIn = (width: number): Promise<View> =>
      viewOf(fittedTo(figure, width), true).renderer(renderer).initialize(holder).runAsync();
    let view = await drawnIn(room);
    // Long labels show only once the figure is drawn.
    const picture = holder.querySelector<HTMLElement>(renderer);
    const excess = parseFloat(picture?.style.width || picture?.getAttribute('width') || '0') - room;
    if (excess > 0) {
      view.finalize();
      view = await drawnIn(room - excess - 2);
    }
    view.addEventListener('click', (_, item) => {
      const cell = (item?.datum as { cell?: [number, number] } | undefined)?.cell;
      if (cell) this.onPick?.(...cell);
    });
    await view.tooltip((_, event, __, text) => this.#showTip(event, text)).runAsync();
    this.#view?.finalize();
    this.#view = view;
    this.#drawing.replaceChildren(holder);
    this.#tooltip.hidden = true;
    if (makeFigure === this.#wanted) this.element.ariaBusy = 'false';
  }

  #showTip(event: MouseEvent, text: unknown): void {
    const tooltip = this.#tooltip;
    tooltip.hidden = typeof text !== 'string';
    if (typeof text !== 'string') return;
    const { clientX, clientY } = event;
    tooltip.textContent = text;
    const fitsRight = clientX + tooltip.offsetWidth + 32 < innerWidth;
    tooltip.style.left = `${Math.max(0, fitsRight ? clientX + 16 : clientX - tooltip.offsetWidth - 16)}px`;
    tooltip.style.top = `${Math.min(clientY + 16, innerHeight - tooltip.offsetHeight)}px`;
  }

  async #save(format: 'svg' | 'png'): Promise<void> {
    if (!this.#wanted) return;
    const view = viewOf(this.#wanted(), false);
    const href = await view.toImageURL(format, format === 'png' ? PNG_SCALE : 1);
    view.finalize();
    element('a', { href, download: `figure.${format}` }).click();
  }
}
