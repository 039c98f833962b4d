// What a result holds, whatever its format. docs/result.md describes it.
import {
  BIN,
  type CaseTable,
  derivedCoordinatesOf,
  edrFormulaOf,
  fieldCoordinatesOf,
  firstPoint,
  hasSeveralGrids,
  type Plan,
  PROFILE,
  profileOf,
  sigmaRows,
  sigmaVariableOf,
  sweepDocument,
  type SweepInputs,
  tableDocument,
  TIME_UNIT,
  TIMES,
  valuesOf,
  velocitiesOf,
  VELOCITY,
} from '@dropspec/sweep';
import type { Contents, GroupContents, List } from '../writing/dataset.ts';
import { type Described, fileAttributes, type Stamp } from './attributes.ts';
import { ATTRIBUTE, INPUTS, MOST_CASES_IN_ATTRIBUTE, RESULT_FORMAT } from './layout.ts';

function inputsOf({ wind, dsd }: SweepInputs): GroupContents | undefined {
  if (!wind && !dsd) return undefined;
  const array = (
    described: Described,
    dimensions: List[],
    values: Float64Array,
  ): GroupContents['arrays'][number] => ({
    ...described,
    dimensions,
    type: Float64Array,
    pieces: () => [values],
  });
  const [dimensions, arrays]: [List[], GroupContents['arrays'][number][]] = [[], []];
  if (wind) {
    const values = wind.updraft.map((_, t) => t / wind.samplingRate);
    const time = { name: 'wind_time', about: 'time since the first sample', unit: 's', values };
    dimensions.push(time);
    arrays.push(
      array(
        { name: INPUTS.updraft, about: 'vertical wind, positive up', unit: 'm s-1' },
        [time],
        wind.updraft,
      ),
    );
  }
  if (dsd) {
    const times = dsd.times
      ? [{ name: INPUTS.times, about: 'time', unit: TIME_UNIT, values: dsd.times }]
      : [];
    const heights = dsd.heights
      ? [
          {
            name: INPUTS.heights,
            about: 'height above the radar',
            unit: 'm',
            values: dsd.heights,
          },
        ]
      : [];
    const classes = { name: INPUTS.lower, about: 'lower limit of the class', unit: 'mm', values: dsd.lower };
    dimensions.push(...times, ...heights, classes);
    arrays.push(
      array({ name: INPUTS.upper, about: 'upper limit of the class', unit: 'mm' }, [classes], dsd.upper),
      array(
        { name: INPUTS.concentrations, about: 'drop size distribution', unit: 'm-3 mm-1' },
        [...times, ...heights, classes],
        dsd.concentrations,
      ),
    );
  }
  return {
    texts: {},
    integers: {},
    reals: wind ? { [INPUTS.samplingRate]: wind.samplingRate } : {},
    dimensions,
    coordinates: [],
    arrays,
    variables: [],
  };
}

function listed(table: CaseTable): object {
  const columns = tableDocument(table);
  if (table.length <= MOST_CASES_IN_ATTRIBUTE) return columns;
  return Object.fromEntries(Object.keys(columns).map((key) => [key, []]));
}

function binsOf({ sweep, bins }: Plan): List {
  return hasSeveralGrids(sweep.settings)
    ? { ...BIN, values: Array.from({ length: bins }, (_, bin) => bin) }
    : { ...VELOCITY, values: velocitiesOf(firstPoint(sweep)) };
}

function formatOf({ sweep: { settings, inputs }, axes }: Plan): number {
  const hasGaps = axes.some(({ columns }) => columns.some(({ name }) => name === 'gap'));
  const sharesTimes = inputs.dsd?.times && settings.cases?.some(({ name }) => name === TIMES);
  if (profileOf(settings)?.fields || inputs.dsd?.heights || hasGaps || sharesTimes) return RESULT_FORMAT;
  return settings.cases || hasSeveralGrids(settings) ? 2 : 1;
}

export function contentsOf(plan: Plan, { id, numerics }: Stamp): Contents {
  const { sweep, axes } = plan;
  const { settings } = sweep;
  const bins = binsOf(plan);
  const ofFields = axes.filter(({ name }) => name === TIMES || name === PROFILE);
  const given = [
    ...axes.flatMap((along) => (along.coordinates ?? []).map((coordinate) => ({ ...coordinate, along }))),
    ...fieldCoordinatesOf(settings).map((coordinate) => ({ ...coordinate, along: ofFields })),
  ];
  const derived = derivedCoordinatesOf(sweep, axes);
  const auxiliariesOf = (isSpectral: boolean): string[] =>
    [...given, ...derived.filter(({ spectral }) => isSpectral || !spectral)].map(({ name }) => name);
  const sigma = sigmaVariableOf(settings);
  const inputs = inputsOf(sweep.inputs);
  return {
    texts: {
      ...fileAttributes(
        'Simulated Doppler spectra of rain, for a vertically pointing radar',
        'Velocities are positive down; updraft is positive up. Moments are of the signal before folding and noise.',
      ),
      [ATTRIBUTE.id]: id,
      [ATTRIBUTE.sweep]: JSON.stringify(sweepDocument(settings, listed, MOST_CASES_IN_ATTRIBUTE)),
      [ATTRIBUTE.edrFormula]: sigma && [...new Set(valuesOf(edrFormulaOf(settings)))].join(' '),
    },
    integers: {
      [ATTRIBUTE.format]: formatOf(plan),
      [ATTRIBUTE.numerics]: numerics,
    },
    reals: {},
    dimensions: [...axes, bins],
    coordinates: given,
    arrays: [
      ...derived.map((coordinate) => ({
        ...coordinate,
        dimensions: coordinate.spectral ? [...coordinate.axes, bins] : coordinate.axes,
        type: Float64Array,
      })),
      ...(sigma
        ? [
            {
              ...sigma,
              auxiliaries: auxiliariesOf(false),
              dimensions: axes,
              type: Float64Array,
              pieces: () => sigmaRows(plan),
            },
          ]
        : []),
    ],
    variables: plan.variables.map(({ name, about, unit, spectral = false }) => ({
      name,
      about,
      unit,
      auxiliaries: auxiliariesOf(spectral),
      dimensions: spectral ? [...axes, bins] : axes,
      type: spectral ? Float32Array : Float64Array,
    })),
    groups: inputs ? { [INPUTS.group]: inputs } : {},
  };
}
