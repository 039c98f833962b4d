// A retrieval over time and height.
import type { Figure, HeatPanel, LinePanel, Remark } from '../chart/figure.ts';
import { colouredValues } from '../chart/heat.ts';
import { nthStyle } from '../chart/styles.ts';
import { formatNumber } from '../chart/text.ts';
import type { Size } from '../views/drawing.ts';
import { flagsIn, flagsInWords, isAccepted, marksNote } from './flags.ts';
import { type Gate, placeOf, type RetrievalGrid } from './grid.ts';

/** These span decades. */
const WIDE_RANGING = new Set([
  'rain_rate',
  'lwc',
  'edr',
  'N0',
  'Nw',
  'specific_attenuation',
  'instrument_rain_rate',
]);

/** Without `accepted`, the values hold whatever a row's flags are. */
export function timeHeightPanel(
  grid: RetrievalGrid,
  name: string,
  accepted: ReadonlySet<string> | undefined,
  size: Size,
): HeatPanel {
  const [at, errorAt] = [placeOf(grid, name), placeOf(grid, `${name}_sd`)];
  function remarkOn(gate: Gate | null): Remark {
    if (!gate) return { lines: ['No record here.'] };
    const error = gate.values[errorAt];
    return {
      lines: [
        ...(Number.isFinite(error) ? [`Standard deviation: ${formatNumber(error, 2)}`] : []),
        ...flagsInWords(grid, gate),
      ],
      ...(accepted && gate.flags.length > 0 && { mark: isAccepted(gate, accepted) ? 'hatched' : 'grey' }),
    };
  }
  const panel: HeatPanel = {
    ...size,
    x: grid.across.axis,
    y: grid.up.axis,
    columns: grid.across.positions,
    rows: grid.up.positions,
    values: grid.gates.map((column) => column.map((gate) => gate?.values[at] ?? NaN)),
    remarks: grid.gates.map((column) => column.map(remarkOn)),
    color: {
      title: grid.quantities[at].title,
      scale: WIDE_RANGING.has(name) ? 'log' : 'linear',
      diverging: name === 'updraft',
    },
  };
  if (colouredValues(panel).some(Number.isFinite)) return panel;
  const refused = [...flagsIn(grid).keys()].filter((flag) => !accepted?.has(flag));
  const message = panel.values.flat().some(Number.isFinite)
    ? `Every row is left out, as flagged ${refused.join(' or ')}`
    : `No row has a value of ${name}`;
  return { ...panel, message };
}

export function mapFigure(
  grid: RetrievalGrid,
  name: string,
  accepted: ReadonlySet<string>,
  size: Size,
): Figure {
  return {
    title: grid.quantities[placeOf(grid, name)].title,
    notes: [marksNote(grid, accepted)],
    rows: [[timeHeightPanel(grid, name, accepted, size)]],
  };
}

/** The path attenuation and the calibration, if they were retrieved. Their errors hold for flagged rows too. */
export function columnFigures(grid: RetrievalGrid, size: Size): Figure[] {
  const at = placeOf(grid, 'calibration');
  if (at < 0) return [];
  const ofColumns = grid.gates.map(
    (column) => column.find((gate) => Number.isFinite(gate?.values[at]))?.values,
  );
  const shifted = (by: number): number[] =>
    ofColumns.map((values) => (values ? values[at] + by * values[at + 1] : NaN));
  const style = { ...nthStyle(0), marks: 'line and points' } as const;
  const band = { low: shifted(-1), high: shifted(1) };
  const calibration: LinePanel = {
    width: size.width,
    height: size.height / 2,
    title: 'By how much the radar reads too high, ±1 standard deviation',
    x: grid.across.axis,
    y: { title: grid.quantities[at].title },
    zeroLine: true,
    series: [{ name: 'calibration', style, x: grid.across.positions, y: shifted(0), band }],
    message: ofColumns.some(Boolean) ? undefined : 'No column holds rain',
  };
  const attenuation = {
    ...timeHeightPanel(grid, 'path_attenuation', undefined, size),
    title: 'The two-way loss up to each gate, flagged or not',
  };
  return [attenuation, calibration].map((panel) => ({ rows: [[panel]] }));
}
