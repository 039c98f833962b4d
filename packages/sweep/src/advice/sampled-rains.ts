import { power } from '@dropspec/physics';
import { axesOf, type Column, flattened, indicesAt, setColumns, sizeOf, type Stops } from '../plan/axes.ts';
import { firstPoint } from '../plan/points.ts';
import { GAP, isOfRain } from '../settings/cases/gaps.ts';
import { type Point, SETTING_NAMES } from '../settings/settings.ts';
import type { Sweep } from '../sweep.ts';

const VALUES_PER_AXIS = 12;

/** Of a table's cases, so many are looked at, or the root of it where there are several tables. */
const CASES_LOOKED_AT = 500;

const OF_RAIN: readonly Column['name'][] = [...SETTING_NAMES.filter(isOfRain), 'gap'];

/** An axis cut down to a few entries that have rain, from one end to the other. */
function thinned(axis: Stops, cases: number): Stops {
  const columns = axis.columns.filter(({ name }) => name !== 'gap');
  const gaps = axis.columns.find(({ name }) => name === 'gap')?.values;
  const [{ values: key } = axis] = columns;
  const sorted = [...key.keys()]
    .filter((i) => !(Number(gaps?.[i]) & GAP.rain))
    .sort((a, b) => Number(key[a]) - Number(key[b]));
  const count = Math.min(sorted.length, [1, VALUES_PER_AXIS][columns.length] ?? cases);
  const indices = Array.from(
    { length: count },
    (_, i) => sorted[Math.round((i * (sorted.length - 1)) / Math.max(1, count - 1))],
  );
  return {
    values: indices,
    columns: columns.map((column) => ({ ...column, values: indices.map((i) => column.values[i]) })),
  };
}

/** Some of a sweep's size distributions, from one end of its settings to the other. Each is valid until the next is taken. */
export function* sampledRains(sweep: Sweep): Generator<Point> {
  const point = firstPoint(sweep);
  const all = flattened(axesOf(sweep), ({ name }) => OF_RAIN.includes(name));
  const tables = all.filter(({ columns }) => columns.length > 1).length;
  const axes = all.map((axis) => thinned(axis, Math.ceil(power(CASES_LOOKED_AT, 1 / Math.max(1, tables)))));
  for (let index = 0; index < sizeOf(axes); index++) {
    indicesAt(axes, index).forEach((at, i) => setColumns(point, axes[i].columns, at));
    yield point;
  }
}
