import { cellEdges } from '../chart/cells.ts';
import type { Cell, Figure } from '../chart/figure.ts';
import { type Drawn, drawnIn } from './drawn.ts';
import { element, placeBox } from './elements.ts';
import { answerPointer, hideReadout } from './pointer.ts';
import { type Origin, saveFigure } from './save.ts';

/** px. */
const SCROLL_BAR = 20;
/** px. The frame around a smaller cell would not be seen. */
const LEAST_FRAME = 9;

/** Of a heat map: one cell, or a whole column or row. */
export interface Chosen {
  readonly panel: number;
  readonly column?: number;
  readonly row?: number;
}

/** A figure that can be replaced, read off and saved. */
export class Chart {
  readonly #drawing = element('div', { className: 'drawing' });
  readonly #frame = element('div', { className: 'chosen' });
  readonly element = element('figure', {}, this.#drawing);
  /** Called with the cell of a heat map that is clicked or tapped. */
  onPick?: (cell: Cell, panel: number) => void;
  onDrawn?: (figure: Figure) => void;
  #drawn?: Drawn;
  #wanted?: () => Figure;
  #chosen?: Chosen;
  #room = 0;

  constructor(origin: Origin) {
    for (const format of ['svg', 'png'] as const) {
      const onclick = (): unknown => this.#wanted && saveFigure(this.#wanted(), origin, format);
      this.element.append(element('button', { onclick }, `Save ${format.toUpperCase()}`));
    }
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

  /** Frames what was chosen, without drawing the cells again. */
  frame(chosen: Chosen | undefined): void {
    this.#chosen = chosen;
    const { panel, corner, scales } = (chosen && this.#drawn?.panels[chosen.panel]) ?? {};
    if (!chosen || !corner || !scales || !panel || !('values' in panel)) return this.#frame.remove();
    const sideAlong = (axis: 'x' | 'y', centres: readonly number[], index?: number): [number, number] => {
      const edges = cellEdges(panel[axis], centres);
      const [from, to] = (index === undefined ? [edges[0][0], edges[edges.length - 1][1]] : edges[index]).map(
        scales[axis],
      );
      const length = Math.max(LEAST_FRAME, Math.abs(to - from));
      return [corner[axis] + (from + to - length) / 2, length];
    };
    placeBox(
      this.#frame,
      sideAlong('x', panel.columns, chosen.column),
      sideAlong('y', panel.rows, chosen.row),
    );
    this.#drawn?.picture.append(this.#frame);
  }

  async #draw(makeFigure: () => Figure): Promise<void> {
    if (makeFigure !== this.#wanted) return;
    const figure = makeFigure();
    this.#room = this.#drawing.clientWidth;
    const drawn = await drawnIn(figure, this.#room);
    if (makeFigure !== this.#wanted) return void drawn.view.finalize();
    answerPointer(drawn, (cell, panel) => this.onPick?.(cell, panel));
    if (this.#drawn?.picture.matches(':hover')) hideReadout();
    this.#drawn?.view.finalize();
    this.#drawn = drawn;
    this.#drawing.replaceChildren(drawn.picture);
    this.onDrawn?.(figure);
    this.frame(this.#chosen);
    this.element.ariaBusy = 'false';
  }
}
