// What compare prints and draws.
import type { Cell, Column } from '@dropspec/datasets';
import { flagText, type Retrieved, rounded } from '@dropspec/results';
import type { ObservedSpectrum } from '@dropspec/instruments';
import { toDecibels, valueAt, velocityAt } from '@dropspec/physics';
import type { Fit } from '@dropspec/report';
import type { Comparison, ModelComparison } from '@dropspec/retrieval';
import { history } from './credentials.ts';

interface ComparisonColumn extends Column {
  readonly cellOf: (comparison: Comparison, model: ModelComparison) => Cell;
}

const SPEED = 'm s-1';

function simulationColumns(prefix: string, which: 'estimated' | 'own'): ComparisonColumn[] {
  return [
    { name: `${prefix}sigma`, unit: SPEED, cellOf: (_, model) => model[which].sigma },
    { name: `${prefix}misfit`, unit: 'dB', cellOf: (_, model) => model[which].misfit.overall },
    { name: `${prefix}right_edge_misfit`, unit: 'dB', cellOf: (_, model) => model[which].misfit.rightEdge },
    {
      name: `${prefix}right_edge_offset`,
      unit: SPEED,
      cellOf: (_, model) => model[which].misfit.rightEdgeOffset,
    },
  ];
}

const MEASURED: readonly ComparisonColumn[] = [
  ...simulationColumns('', 'estimated'),
  ...simulationColumns('own_', 'own'),
  { name: 'updraft', unit: SPEED, cellOf: ({ updraft }) => updraft },
  { name: 'updraft_from', cellOf: ({ updraftFrom }) => updraftFrom },
  { name: 'observed_width', unit: SPEED, cellOf: ({ observedWidth }) => observedWidth },
  { name: 'still_air_width', unit: SPEED, cellOf: ({ stillAirWidth }) => stillAirWidth },
  { name: 'reflectivity_offset', unit: 'dB', cellOf: ({ reflectivityOffset }) => reflectivityOffset },
  {
    name: 'noise',
    unit: 'dBZ',
    cellOf: ({ observed: { noise, values, width } }) => toDecibels(noise.level * values.length * width),
  },
];

export const COMPARISON_COLUMNS: readonly Column[] = [{ name: 'model' }, { name: 'flag' }, ...MEASURED];

/** Each flag, and the warning that explains it. */
export const COMPARISON_FLAGS: Readonly<Record<string, string>> = {
  no_signal: 'nothing is above the noise',
  no_drops: 'the size distribution is empty or missing',
  other_radar: "the frequency is not the sweep's",
  negative_variance:
    'σO² − σD² is negative: the spectrum is narrower than this rain would be in still air. ' +
    'There is no estimate of sigma, and still air is simulated',
  no_noise_floor: 'the signal fills nearly all bins, so the noise and the widths are uncertain',
  other_air: "the profile does not reach the spectrum's height or time, so its air is continued",
  too_cold: 'the air is too cold for rain',
  tilted: 'the beam is not vertical',
};

/** A text is the flag that says why there is no comparison. */
export function comparisonFlags(comparison: Comparison | string): string[] {
  if (typeof comparison === 'string') return [comparison];
  return [
    ...(comparison.observedWidth < comparison.stillAirWidth ? ['negative_variance'] : []),
    ...(comparison.observed.fillsInterval ? ['no_noise_floor'] : []),
    ...(comparison.doubts ?? []),
  ];
}

/** One for each model. */
export function comparisonRows(comparison: Comparison | string, models: readonly string[]): Cell[][] {
  const flag = flagText(comparisonFlags(comparison));
  return models.map((model, i) => [
    model,
    flag,
    ...MEASURED.map(({ cellOf }) => {
      const cell = typeof comparison === 'string' ? NaN : cellOf(comparison, comparison.models[i]);
      return typeof cell === 'string' ? cell : rounded(cell);
    }),
  ]);
}

/** The same rows for a NetCDF file, in which the columns of text make the label. */
export function asRetrieved(
  columns: readonly Column[],
  rows: readonly Cell[][],
  places: readonly ObservedSpectrum[],
): Retrieved {
  const names = columns.map(({ name }) => name);
  const texts = ['model', 'updraft_from'];
  const numeric = [...names.keys()].filter((i) => i > names.indexOf('flag') && !texts.includes(names[i]));
  const cellOf = (row: number, name: string): Cell => rows[row][names.indexOf(name)];
  const labels = places.map(({ label = [] }, row) =>
    [label, texts.filter((name) => cellOf(row, name)).map((name) => `${name}=${cellOf(row, name)}`)]
      .flat()
      .join(', '),
  );
  return {
    quantities: numeric.map((i) => ({
      name: names[i],
      about: names[i].replaceAll('_', ' '),
      unit: columns[i].unit,
    })),
    flags: Object.keys(COMPARISON_FLAGS),
    times: Float64Array.from(places, ({ time = NaN }) => time),
    heights: Float64Array.from(places, ({ height = NaN }) => height),
    labels,
    attributes: { history: history() },
    async *rowsAt(wanted) {
      for (const row of wanted)
        yield {
          label: labels[row],
          flags: String(cellOf(row, 'flag'))
            .split('+')
            .filter((flag) => flag !== 'ok'),
          values: numeric.map((i) => Number(rows[row][i])),
        };
    },
  };
}

/** Two panels: every model at the paper's estimate of σ, and each at its own. */
export function comparisonsToDraw(title: string, { observed, models, updraft }: Comparison): Fit[] {
  const velocities = observed.values.map((_, bin) => velocityAt(observed, bin));
  const text = (sigma: number): string => (sigma || 0).toFixed(2);
  const subtitles = {
    estimated: `${models.length === 2 ? 'Both' : 'All'} models at σt = ${text(models[0].estimated.sigma)} m/s`,
    own: `Own σ: ${models.map(({ model, own }) => `${model} ${text(own.sigma)}`).join(', ')} m/s`,
  };
  return (['estimated', 'own'] as const).map((which) => ({
    title: `${title}, less an updraft of ${updraft.toFixed(2)} m/s`,
    subtitle: subtitles[which],
    observed: { velocities, values: observed.values },
    models: models.map((model) => ({
      name: model.model,
      values: velocities.map((velocity) => valueAt(model[which].curve, velocity)),
    })),
  }));
}
