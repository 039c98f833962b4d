import { extent } from '../chart/axes.ts';
import type { Report } from '../page-content.ts';
import {
  type PlotSpec,
  completeSpec,
  MAIN_MOMENTS,
  SPECTRUM,
  varyingDimensions,
  type View,
  viewsOf,
} from '../views/plot-spec.ts';
import { resultFigure } from '../views/result-figure.ts';
import { dimensionNamed, momentNamed, type Place, rowAt, type PlotData } from '../views/plot-data.ts';
import { keep, recalled, recalledIndex } from './address.ts';
import { NOTHING, placeControls, specControls } from './controls.ts';
import { element } from './elements.ts';
import type { Origin } from './save.ts';
import { chartWithSpectra } from './spectrogram.ts';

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

/** What was chosen in this view before the page was loaded again, as far as the result still has it. */
function recalledSpec({ dimensions, moments }: PlotData, view: View): Partial<PlotSpec> {
  const among = (part: keyof PlotSpec, names: readonly string[]): string | undefined =>
    names[recalledIndex(`${view}.${part}`, names) ?? -1];
  const toggled = (part: keyof PlotSpec): boolean | undefined =>
    among(part, ['false', 'true'])?.startsWith('true');
  const names = varyingDimensions(dimensions);
  const ownVariables = view === 'scatter' ? [MAIN_MOMENTS] : view === 'heatmap' ? [SPECTRUM] : [];
  const depth = Number(recalled(`${view}.depth`));
  const spec = {
    variable: among('variable', [...ownVariables, ...moments.map(({ name }) => name)]),
    x: among('x', names),
    y: among('y', names),
    overlay: among('overlay', [NOTHING, ...names]),
    depth: depth >= 5 && depth <= 300 ? depth : undefined,
    difference: toggled('difference'),
    fixedAxes: toggled('fixedAxes'),
  };
  return Object.fromEntries(Object.entries(spec).filter(([, value]) => value !== undefined));
}

export function reportView({ table, choice: first, sweep, version }: Report, origin: Origin): HTMLElement {
  const place = startingPlace(table);
  for (const { name, values } of table.dimensions)
    place[name] = recalledIndex(`at.${name}`, values) ?? place[name];
  const chart = chartWithSpectra(origin);
  const panel = element('section', { role: 'tabpanel' });

  function showView(view: View): void {
    const choice = completeSpec(table.dimensions, view, {
      depth: first.depth,
      ...(view === first.view && first),
      ...recalledSpec(table, view),
    });
    const change = (requested: Partial<PlotSpec>): void => {
      const parts = Object.entries(completeSpec(table.dimensions, view, { ...choice, ...requested }));
      keep(Object.fromEntries(parts.map(([part, value]) => [`${view}.${part}`, value?.toString()])));
      showView(view);
    };
    const draw = (): void => chart.show(() => resultFigure(table, { ...choice, place }, SIZE));
    const move = (name: string, index: number): void => {
      place[name] = index;
      keep({ [`at.${name}`]: dimensionNamed(table, name)?.values[index] });
      draw();
    };
    const focused = document.activeElement?.ariaLabel;
    const controls = [
      placeControls(table, { ...choice, place }, move),
      ...specControls(table, choice, change),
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
  const open = (index: number): void => {
    tabs.forEach((tab, i) => (tab.ariaSelected = String(i === index)));
    pages[index][1]();
  };
  const tabs = pages.map(([name], index) => {
    const onclick = (): void => {
      keep({ tab: name });
      open(index);
    };
    return element('button', { role: 'tab', onclick }, name);
  });
  open(
    recalledIndex(
      'tab',
      pages.map(([name]) => name),
    ) ?? views.indexOf(first.view),
  );
  return element('main', {}, element('nav', { role: 'tablist' }, ...tabs), panel);
}
