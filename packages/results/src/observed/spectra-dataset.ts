// Observed spectra as the writers take them, in a layout that the reader of any NetCDF file understands.
// docs/observed-spectra.md describes the format.
import { product, stridesOf } from '@dropspec/datasets';
import {
  OF_SPECTRUM,
  type ObservedSpectrum,
  RADAR_QUANTITIES,
  type RadarProperties,
  SPECTRA_FORMAT,
  type SignalMoments,
} from '@dropspec/instruments';
import { TIME_UNIT } from '@dropspec/sweep';
import { type Described, fileAttributes } from '../result/attributes.ts';
import { NO_ROW } from '../retrieved/layout.ts';
import { gridLayout, type Layout, listLayout, numbered } from '../writing/row-layout.ts';
import { type Contents, type Dataset, type List, type Numbers, shapeOf } from '../writing/dataset.ts';
import {
  FREQUENCY,
  momentsOf,
  OBSERVED_MOMENTS,
  placesOf,
  radarOf,
  type Spectra,
  spectraTable,
} from './spectra-rows.ts';

/** Of the spectrum, in each piece that goes to a writer. */
const VALUES_AT_ONCE = 100_000;
/** A radar leaves out the gates that have no echo, so its grid may be this many times the number of its spectra. */
const SPARSEST_GRID = 10;

/** One pass over the series. Few radars differ, so each spectrum has only the place of its own. */
interface Survey {
  readonly radarAt: (row: number) => RadarProperties;
  readonly firstVelocities: Float64Array;
  readonly steps: Float64Array;
  readonly bins: Int32Array;
  readonly hasNoise: boolean;
  readonly hasMiddleTime: boolean;
}

function surveyOf(spectra: Spectra): Survey {
  const { count } = spectra.series;
  const [firstVelocities, steps] = [new Float64Array(count), new Float64Array(count)];
  const [bins, places] = [new Int32Array(count), new Int32Array(count)];
  const [radars, known] = [[] as RadarProperties[], new Map<string, number>()];
  let [hasNoise, hasMiddleTime] = [false, false];
  for (let row = 0; row < count; row++) {
    const [outline, radar] = [spectra.series.outlineAt(row), radarOf(spectra, row)];
    const key = JSON.stringify(radar);
    if (!known.has(key)) known.set(key, radars.push(radar) - 1);
    places[row] = known.get(key)!;
    firstVelocities[row] = outline.firstVelocity;
    steps[row] = outline.velocityStep;
    bins[row] = outline.values.length;
    hasNoise ||= outline.noise !== undefined;
    hasMiddleTime ||= outline.middleTime !== undefined;
  }
  return { radarAt: (row) => radars[places[row]], firstVelocities, steps, bins, hasNoise, hasMiddleTime };
}

function layoutOf(spectra: Spectra): Layout {
  const { series } = spectra;
  const { times, frequencies, hasLabels } = series;
  const [time, height, frequency] = placesOf(spectra);
  const places = [time, height];
  const isPartlyPlaced = places.some(
    ({ values }) => values.some(Number.isNaN) && values.some(Number.isFinite),
  );
  const grid =
    hasLabels || isPartlyPlaced
      ? undefined
      : gridLayout(frequencies.length > 1 ? [...places, frequency] : places, SPARSEST_GRID);
  const labels = hasLabels ? Array.from(times, (_, row) => series.outlineAt(row).label ?? '') : undefined;
  return grid ?? listLayout(places, labels);
}

/** The fewest dimensions along which rows differ, and a row for each cell of those. */
function reduced(
  { dimensions, cells }: Layout,
  areAlike: (a: number, b: number) => boolean,
): { dimensions: List[]; rows: Int32Array } {
  const shape = shapeOf(dimensions);
  const strides = stridesOf(shape);
  function rowsAlong(kept: readonly number[]): Int32Array | undefined {
    const rows = new Int32Array(product(kept.map((d) => shape[d]))).fill(NO_ROW);
    const holds = cells.every((row, cell) => {
      if (row === NO_ROW) return true;
      const at = kept.reduce((sum, d) => sum * shape[d] + (Math.floor(cell / strides[d]) % shape[d]), 0);
      if (rows[at] === NO_ROW) rows[at] = row;
      return areAlike(rows[at], row);
    });
    return holds ? rows : undefined;
  }
  let [kept, rows] = [[...shape.keys()], cells];
  for (const d of shape.keys()) {
    const fewer = kept.filter((other) => other !== d);
    const found = rowsAlong(fewer);
    if (found) [kept, rows] = [fewer, found];
  }
  return { dimensions: kept.map((d) => dimensions[d]), rows };
}

type Known = Contents['arrays'][number];

function perSpectrum(described: Described, layout: Layout, valueOf: (row: number) => number): Known {
  const { dimensions, rows } = reduced(layout, (a, b) => Object.is(valueOf(a), valueOf(b)));
  const pieces = (): Float64Array[] => [
    Float64Array.from(rows, (row) => (row === NO_ROW ? NaN : valueOf(row))),
  ];
  return { ...described, type: Float64Array, dimensions, pieces };
}

function velocityOf(layout: Layout, { firstVelocities, steps, bins }: Survey, along: List): Known {
  const { dimensions, rows } = reduced(layout, (a, b) =>
    [firstVelocities, steps, bins].every((values) => values[a] === values[b]),
  );
  const width = along.values.length;
  const rowsAtOnce = Math.ceil(VALUES_AT_ONCE / width);
  return {
    name: 'velocity',
    about: 'Doppler velocity at the centre of the bin',
    unit: 'm s-1',
    positive: 'down',
    type: rows.length * width > 100 * VALUES_AT_ONCE ? Float32Array : Float64Array,
    dimensions: [...dimensions, along],
    *pieces() {
      for (let first = 0; first < rows.length; first += rowsAtOnce) {
        const some = rows.subarray(first, first + rowsAtOnce);
        const values = new Float64Array(some.length * width).fill(NaN);
        some.forEach((row, at) => {
          for (let bin = 0; row !== NO_ROW && bin < bins[row]; bin++)
            values[at * width + bin] = firstVelocities[row] + bin * steps[row];
        });
        yield values;
      }
    },
  };
}

function radarArrays(layout: Layout, { radarAt }: Survey): Known[] {
  const quantities = [
    { ...FREQUENCY, key: 'frequency' as const },
    ...RADAR_QUANTITIES.map(({ key, names, about, units }) => ({
      key,
      name: names[0],
      about,
      unit: units?.[0],
    })),
  ];
  return quantities
    .filter(({ name }) => !layout.dimensions.some((dimension) => dimension.name === name))
    .filter(({ key }) => layout.cells.some((row) => row !== NO_ROW && radarAt(row)[key] !== undefined))
    .map(({ key, ...described }) => perSpectrum(described, layout, (row) => Number(radarAt(row)[key])));
}

interface Scalar extends Described {
  readonly valueIn: (spectrum: ObservedSpectrum, moments: SignalMoments) => number | undefined;
}

const INSTRUMENT = [
  ['massWeightedDiameter', 'mass-weighted diameter', 'mm'],
  ['rainRate', 'rain rate', 'mm h-1'],
  ['pathAttenuation', 'two-way path attenuation', 'dB'],
] as const;

/** What `retrieve` reads beside the radar. */
function statedScalars({ hasNoise, hasMiddleTime }: Survey, hasInstrument: boolean): Scalar[] {
  const noise: Scalar = {
    name: OF_SPECTRUM.noise,
    about: 'noise that the radar states, summed over all bins',
    unit: 'dBZ',
    valueIn: (spectrum) => spectrum.noise,
  };
  const middle: Scalar = {
    name: OF_SPECTRUM.middleTime,
    about: 'middle of the time over which the spectrum was gathered',
    unit: TIME_UNIT,
    valueIn: (spectrum) => spectrum.middleTime,
  };
  const estimates = INSTRUMENT.map(([key, about, unit]): Scalar => ({
    name: OF_SPECTRUM[key],
    about: `the instrument's own ${about}`,
    unit,
    valueIn: ({ instrument }) => instrument?.[key],
  }));
  return [hasNoise ? noise : [], hasMiddleTime ? middle : [], hasInstrument ? estimates : []].flat();
}

function plan(spectra: Spectra, history?: string): Pick<Dataset, 'values'> & { contents: Contents } {
  const { series } = spectra;
  const [layout, survey] = [layoutOf(spectra), surveyOf(spectra)];
  const { dimensions, coordinates, cells } = layout;
  const [width, along] = [series.mostBins, numbered('bin', series.mostBins)];
  const counts: Known = {
    name: OF_SPECTRUM.bins,
    about: 'number of bins; 0 where there is no spectrum',
    type: Float32Array,
    dimensions,
    pieces: () => [Float64Array.from(cells, (row) => (row === NO_ROW ? 0 : survey.bins[row]))],
  };
  const arrays = [velocityOf(layout, survey, along), counts, ...radarArrays(layout, survey)];
  const stated = statedScalars(survey, series.hasInstrument);
  const scalars = [
    ...OBSERVED_MOMENTS.map(({ key, ...one }): Scalar => ({ ...one, valueIn: (_, moments) => moments[key] })),
    ...stated,
  ];
  const placed = coordinates.map(({ name }) => name);
  const spectrum = {
    name: 'spectrum',
    about: 'spectral equivalent reflectivity',
    unit: 'mm6 m-3 (m s-1)-1',
    type: Float32Array,
    dimensions: [...dimensions, along],
    // As coordinates, they stay with the spectrum when xarray takes it out of its dataset.
    auxiliaries: [...placed, ...[...arrays, ...stated].map(({ name }) => name)],
  };
  function* values(): Generator<Numbers[]> {
    const cellsAtOnce = Math.ceil(VALUES_AT_ONCE / width);
    for (let first = 0; first < cells.length; first += cellsAtOnce) {
      const some = cells.subarray(first, first + cellsAtOnce);
      const bins = new Float32Array(some.length * width).fill(NaN);
      const others = scalars.map(() => new Float64Array(some.length).fill(NaN));
      some.forEach((row, at) => {
        if (row === NO_ROW) return;
        const observed = series.at(row);
        const moments = momentsOf(spectra, observed, survey.radarAt(row));
        bins.set(observed.values, at * width);
        scalars.forEach(({ valueIn }, i) => (others[i][at] = valueIn(observed, moments) ?? NaN));
      });
      yield [bins, ...others];
    }
  }
  const comment =
    'Velocities are positive down. The moments are of the signal, less the noise, and unfolded.';
  const contents: Contents = {
    texts: { ...fileAttributes('Observed Doppler spectra', comment), history },
    integers: { [SPECTRA_FORMAT.attribute]: SPECTRA_FORMAT.version },
    reals: {},
    dimensions: [...dimensions, along],
    coordinates,
    arrays,
    variables: [
      spectrum,
      ...scalars.map((one) => ({ ...one, type: Float64Array, dimensions, auxiliaries: placed })),
    ],
    groups: {},
  };
  return { contents, values };
}

export function spectraDataset(spectra: Spectra, history?: string): Dataset {
  let planned: ReturnType<typeof plan> | undefined;
  return {
    contents: () => (planned ??= plan(spectra, history)).contents,
    values: () => (planned ??= plan(spectra, history)).values(),
    table: () => spectraTable(spectra),
  };
}
