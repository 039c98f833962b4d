// The controls beside a view of a result.
import {
  type PlotSpec,
  drawnDimensions,
  hasPanelsAcross,
  MAIN_MOMENTS,
  caseDimensions,
  type PlotState,
  SPECTRUM,
  varyingDimensions,
} from '../views/plot-spec.ts';
import { BASELINE, differencesIn, MODEL, type PlotData } from '../views/plot-data.ts';
import { element, menu, slider } from './elements.ts';

const DEPTHS = [20, 30, 40, 50, 60, 80, 100];

/** Stands for no overlay. No dimension has this name. */
export const NOTHING = 'nothing';

/** Menus for what is drawn. A change may call for other controls. */
export function specControls(
  table: PlotData,
  choice: PlotSpec,
  change: (requested: Partial<PlotSpec>) => void,
): HTMLElement[] {
  const { view, variable, x, y, overlay, depth } = choice;
  const names = varyingDimensions(table.dimensions);
  const across = view === 'scatter' ? caseDimensions(table.dimensions) : names;
  const others = names.filter((name) => name !== x);
  const moments = table.moments.map(({ name }) => name);
  const differences = differencesIn(table.dimensions);
  const depths = [...new Set([...DEPTHS, depth])].sort((a, b) => a - b);
  const pick = (
    label: string,
    part: keyof PlotSpec,
    options: readonly string[],
    chosen: string,
  ): HTMLElement => menu(label, options, options.indexOf(chosen), (i) => change({ [part]: options[i] }));
  const toggle = (label: string, part: 'difference' | 'fixedAxes', off: string, on: string): HTMLElement =>
    menu(label, [off, on], Number(choice[part] ?? false), (i) => change({ [part]: i === 1 }));
  return [
    view === 'moments' && pick('Variable', 'variable', moments, variable),
    view === 'heatmap' && others.length > 0 && pick('Variable', 'variable', [SPECTRUM, ...moments], variable),
    view === 'scatter' && pick('Variable', 'variable', [MAIN_MOMENTS, ...moments], variable),
    x !== undefined && across.length > 1 && pick('Horizontal axis', 'x', across, x),
    view === 'heatmap' && y !== undefined && pick('Vertical axis', 'y', others, y),
    view !== 'heatmap' &&
      !hasPanelsAcross(choice) &&
      others.length > 0 &&
      pick('Overlay', 'overlay', [NOTHING, ...others], overlay ?? NOTHING),
    view === 'heatmap' &&
      others.includes(MODEL) &&
      y !== MODEL &&
      differences.length > 0 &&
      toggle(
        'Colour',
        'difference',
        'one model',
        differences.length > 1 ? `each model − ${BASELINE}` : differences[0].name,
      ),
    variable === SPECTRUM &&
      menu(
        'Depth below the peak',
        depths.map((dB) => `${dB} dB`),
        depths.indexOf(depth),
        (i) => change({ depth: depths[i] }),
      ),
    view === 'spectra' &&
      names.length > 0 &&
      toggle('Axes', 'fixedAxes', 'fit what is shown', 'the same for all spectra'),
  ].filter((control) => control !== false);
}

/** A control for each dimension that the figure holds still. */
export function placeControls(
  { dimensions }: PlotData,
  selection: PlotState,
  move: (name: string, index: number) => void,
): HTMLElement {
  const controls = dimensions
    .filter(({ name, values }) => values.length > 1 && !drawnDimensions(selection).includes(name))
    .map(({ name, about, axis, values }) => {
      const control = (axis.names ? menu : slider)(name, values, selection.place[name], (index) =>
        move(name, index),
      );
      return Object.assign(control, { title: about });
    });
  return element('div', { className: 'settings' }, ...controls);
}
