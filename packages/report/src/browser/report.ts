import { extent } from '../chart/axes.ts';
import type { Report } from '../page-content.ts';
import { type PlotSpec, completeSpec, type View, viewsOf } from '../views/plot-spec.ts';
import { resultFigure } from '../views/result-figure.ts';
import { momentNamed, type Place, rowAt, type PlotData } from '../views/plot-data.ts';
import { Chart } from './chart.ts';
import { specControls, placeControls } from './controls.ts';
import { element } from './elements.ts';

const TAB_NAMES: Record<View, string> = {
  spectra: 'Spectra',
  moments: 'Moments',
  heatmap: 'Heat map',
  profile: 'Profile',
  scatter: 'Scatter',
};
const SIZE = { width: 740, height: 380 };

/** The middle of each range, the first of any names, and the record with the strongest echo. */
function startingPlace(table: PlotData): Record<string, number> {
  const place: Place = Object.fromEntries(
    table.dimensions.map(({ name, axis, positions }) => [name, axis.names ? 0 : positions.length >> 1]),
  );
  const times = table.dimensions.find(({ axis }) => axis.scale === 'utc');
  if (!times) return place;
  const { values } = momentNamed(table, 'reflectivity');
  const echoes = times.positions.map((_, i) => values[rowAt(table, { ...place, [times.name]: i })]);
  return { ...place, [times.name]: Math.max(0, echoes.indexOf(extent(echoes)?.[1] ?? NaN)) };
}

export function reportView({ table, choice: first, sweep, version }: Report): HTMLElement {
  const place = startingPlace(table);
  const choices = new Map<View, PlotSpec>([[first.view, first]]);
  const chart = new Chart();
  const panel = element('section', { role: 'tabpanel' });

  function showView(view: View, requested: Partial<PlotSpec> = {}): void {
    const choice = completeSpec(table.dimensions, view, {
      depth: first.depth,
      ...choices.get(view),
      ...requested,
    });
    choices.set(view, choice);
    const draw = (): void => chart.show(() => resultFigure(table, { ...choice, place }, SIZE));
    const move = (name: string, index: number): void => {
      place[name] = index;
      draw();
    };
    const focused = document.activeElement?.ariaLabel;
    const controls = [
      placeControls(table, { ...choice, place }, move),
      ...specControls(table, choice, (more) => showView(view, more)),
    ];
    panel.replaceChildren(element('aside', {}, ...controls), chart.element);
    // The menu that was just used has been replaced, and the keyboard should stay on it.
    Array.from(panel.querySelectorAll('select'))
      .find(({ ariaLabel }) => ariaLabel === focused)
      ?.focus();
    draw();
  }

  function showSweep(): void {
    const about = `dropspec ${version} computed the result from this sweep. Defaults are filled in.`;
    panel.replaceChildren(element('div', {}, element('p', {}, about), element('pre', {}, sweep)));
  }

  const views = viewsOf(table.dimensions);
  const pages = [
    ...views.map((view) => [TAB_NAMES[view], () => showView(view)] as const),
    ['Sweep', showSweep] as const,
  ];
  const tabs = pages.map(([name, show]) => {
    const tab = element('button', { role: 'tab' }, name);
    tab.onclick = () => {
      for (const other of tabs) other.ariaSelected = String(other === tab);
      show();
    };
    return tab;
  });
  tabs[views.indexOf(first.view)].click();
  return element('main', {}, element('nav', { role: 'tablist' }, ...tabs), panel);
}
