// Reads as much of a result as a figure or a page can hold. Times are averaged, and other dimensions are thinned.
import type { Result } from '@dropspec/results';
import { hasSeveralGrids } from '@dropspec/sweep';
import { formatUtc } from '../chart/text.ts';
import { averagingNote, meanMoment, meanOf, type TimeWindows, timeWindows } from '../time-windows.ts';
import { momentNamed, type PlotData, type Variable } from '../views/plot-data.ts';
import { labelledDimension } from './labels.ts';
import { thinnedToFit, type KeptIndices, readPlotData } from './read-plot-data.ts';

export interface ReducedData {
  readonly table: PlotData;
  /** What it stands for. A dimension that was averaged keeps all its indices. */
  readonly kept: KeptIndices;
  readonly notes: readonly string[];
}

/** Sets one window's means in `means`, from the table of that window's records. Time is dimension `along`. */
function averageInto(means: PlotData, window: number, records: PlotData, along: number): void {
  const sizes = records.dimensions.map(({ positions }) => positions.length);
  const inner = sizes.slice(along + 1).reduce((product, size) => product * size, 1);
  const outer = sizes.slice(0, along).reduce((product, size) => product * size, 1);
  const windows = means.dimensions[along].positions.length;
  const waters = momentNamed(records, 'lwc').values;
  const targets = [means.spectrum, ...means.moments];
  for (let row = 0; row < outer * inner; row++) {
    const [before, after] = [Math.floor(row / inner), row % inner];
    const sources = Array.from(
      { length: sizes[along] },
      (_, time) => (before * sizes[along] + time) * inner + after,
    );
    const target = (before * windows + window) * inner + after;
    [records.spectrum, ...records.moments].forEach(({ name, values }, v) => {
      const length = v === 0 ? records.velocity.length : 1;
      for (let bin = 0; bin < length; bin++) {
        const own = sources.map((source) => values[source * length + bin]);
        targets[v].values[target * length + bin] =
          v === 0
            ? meanOf(own)
            : meanMoment(
                name,
                own,
                sources.map((source) => waters[source]),
              );
      }
    });
  }
}

function readMeans(
  result: Result,
  kept: KeptIndices,
  along: number,
  { middles, members }: TimeWindows,
): PlotData {
  const indicesOf = (places: readonly number[]): KeptIndices =>
    kept.with(
      along,
      places.map((place) => kept[along][place]),
    );
  const firsts = readPlotData(result, indicesOf(members.map(([first]) => first)));
  const texts = middles.map((time) => `${formatUtc(time)} UTC`);
  // The errors of neighbouring records share their seeds, so that of their mean is not known.
  const withoutErrors = (variable: Variable): Variable => ({ ...variable, errors: undefined });
  const means: PlotData = {
    ...firsts,
    dimensions: firsts.dimensions.with(along, {
      ...firsts.dimensions[along],
      positions: middles,
      values: texts,
      labels: texts,
      settings: undefined,
    }),
    spectrum: withoutErrors(firsts.spectrum),
    moments: firsts.moments.map(withoutErrors),
  };
  members.forEach((places, window) =>
    averageInto(means, window, readPlotData(result, indicesOf(places)), along),
  );
  return means;
}

export function readReduced(result: Result, asked: KeptIndices): ReducedData {
  const thinned = thinnedToFit(result, asked);
  const dimensions = result.dimensions.map((dimension, d) => labelledDimension(dimension, asked[d]));
  const along = dimensions.findIndex(
    ({ axis }, d) => axis.scale === 'utc' && thinned[d].length < asked[d].length,
  );
  // Spectra on different bins cannot be averaged, and the grid may change with the time.
  const changesGrid = hasSeveralGrids(result.settings) && result.dimensions[along]?.coordinates !== undefined;
  if (along < 0 || changesGrid) return { table: readPlotData(result, thinned), kept: thinned, notes: [] };
  const windows = timeWindows(dimensions[along].positions, thinned[along].length);
  const kept = thinned.with(along, asked[along]);
  return { table: readMeans(result, kept, along, windows), kept, notes: [averagingNote(windows)] };
}
