// A figure as Vega has drawn it, and where its panels lie.
import { parse, type Renderers, View } from 'vega';
import { compile } from 'vega-lite';
import type { Figure, Panel } from '../chart/figure.ts';
import { fittedTo } from '../chart/fit-width.ts';
import type { Point, Scales } from '../chart/readout.ts';
import { panelName, specificationOf } from '../chart/specification.ts';
import { element } from './elements.ts';

export interface DrawnPanel {
  readonly panel: Panel;
  /** px, from the top left of the picture. */
  readonly corner: Point;
  readonly scales: Scales;
}

export interface Drawn {
  readonly view: View;
  readonly picture: HTMLElement;
  /** In the order of the figure's. */
  readonly panels: readonly DrawnPanel[];
}

interface SceneItem extends Point {
  readonly name?: string;
  readonly items: readonly SceneItem[];
}

export function viewOf(figure: Figure, renderer: Renderers = 'none'): View {
  return new View(parse(compile(specificationOf(figure)).spec), { renderer });
}

async function drawnAsItIs(figure: Figure): Promise<Drawn & { width: number }> {
  const panels = figure.rows.flat();
  // Tens of thousands of cells are slow as SVG elements.
  const renderer = panels.some((panel) => 'values' in panel) ? 'canvas' : 'svg';
  const picture = element('div', { className: 'picture' });
  const view = await viewOf(figure, renderer).initialize(picture).runAsync();
  const groups = (view.scenegraph() as unknown as { root: SceneItem }).root.items[0].items;
  const [left, top] = view.origin();
  const padding = view.padding() as Record<'left' | 'top', number>;
  const marks = picture.querySelector<HTMLElement>(renderer);
  return {
    view,
    picture,
    width: parseFloat(marks?.style.width || marks?.getAttribute('width') || '0'),
    panels: panels.map((panel, i) => {
      const name = panelName(i);
      const [{ x, y }] = groups.find((group) => group.name === `${name}_group`)!.items;
      return {
        panel,
        corner: { x: padding.left + left + x, y: padding.top + top + y },
        scales: { x: view.scale(`${name}_x`) as Scales['x'], y: view.scale(`${name}_y`) as Scales['y'] },
      };
    }),
  };
}

/** Within `room` px. */
export async function drawnIn(figure: Figure, room: number): Promise<Drawn> {
  const first = await drawnAsItIs(fittedTo(figure, room));
  // Long labels show only once the figure is drawn.
  if (first.width <= room) return first;
  first.view.finalize();
  return drawnAsItIs(fittedTo(figure, 2 * room - first.width - 2));
}
