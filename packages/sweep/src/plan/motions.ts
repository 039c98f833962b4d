// Which rows of a result share a motion, and so one response matrix. Along each axis, the entries with the same
// motion settings make a group, wherever they stand. A motion is one group of each axis, and its members are all
// combinations of their entries, in the order of the result.
import { type Point, PROFILE, type Settings } from '../settings/settings.ts';
import { type Axis, type Column, setColumns, sizeOf, valueAt } from './axes.ts';
import { pointAt } from './points.ts';

/** The groups of one axis. */
interface Groups {
  readonly axis: Axis;
  /** The axis's indices, group by group. */
  readonly entries: Int32Array;
  /** Where each group starts among those, and last their count. */
  readonly starts: Int32Array;
  readonly count: number;
  readonly largest: number;
  /** The columns that differ within a group. */
  readonly withinGroup: readonly Column[];
}

function indicesByMotion({ name, columns, values }: Axis): number[][] {
  // A column is computed from the radar up, as each gate is dimmed by those below.
  if (name === PROFILE)
    return [...values.keys()].sort((a, b) => Number(values[a]) - Number(values[b])).map((index) => [index]);
  const ofMotion = columns.filter(({ role }) => role === 'motion');
  const groups = new Map<string, number[]>();
  for (let index = 0; index < values.length; index++) {
    const key = ofMotion
      .map(({ values: own, gates }) => (gates ? own.slice(index * gates, (index + 1) * gates) : own[index]))
      .join();
    if (!groups.get(key)?.push(index)) groups.set(key, [index]);
  }
  return [...groups.values()];
}

/** Groups of more than `most` entries are cut into several, each of which is then a motion of its own. */
function groupsOf(axis: Axis, indices: readonly number[][], most: number): Groups {
  const starts = [0];
  for (const { length } of indices) {
    const [first, pieces] = [starts[starts.length - 1], Math.max(1, Math.ceil(length / most))];
    for (let piece = 1; piece <= pieces; piece++) starts.push(first + Math.floor((piece * length) / pieces));
  }
  return {
    axis,
    entries: Int32Array.from(indices.flat()),
    starts: Int32Array.from(starts),
    count: starts.length - 1,
    largest: starts.reduce((size, start, i) => Math.max(size, start - (starts[i - 1] ?? 0)), 0),
    withinGroup: axis.columns.filter(({ role }) => role !== 'motion'),
  };
}

/** Steps through the members of one motion. */
export class Cursor {
  /** The same object for every member. */
  readonly point: Point;
  /** Of the result. */
  row: number = -1;
  isMissing: boolean = false;
  readonly #groups: readonly Groups[];
  readonly #entries: readonly Int32Array[];
  readonly #current: number[];

  constructor(groups: readonly Groups[], entries: readonly Int32Array[], first: Point) {
    [this.#groups, this.#entries, this.point] = [groups, entries, first];
    this.#current = entries.map(([index]) => index);
  }

  moveTo(member: number): void {
    const all = this.#groups;
    const entries = this.#entries;
    const current = this.#current;
    this.row = 0;
    this.isMissing = false;
    for (let i = all.length - 1, stride = 1; i >= 0; i--) {
      const { axis, withinGroup } = all[i];
      const index = entries[i][member % entries[i].length];
      if (index !== current[i]) setColumns(this.point, withinGroup, (current[i] = index));
      member = Math.floor(member / entries[i].length);
      this.row += index * stride;
      this.isMissing ||= axis.missing?.[index] === 1;
      stride *= axis.values.length;
    }
    if (this.point.gap) this.isMissing = true;
  }
}

export class Motions {
  readonly count: number;
  /** The members that differ only in settings of the role `scale`. They are consecutive, and share one weight. */
  readonly scales: number;
  /** The weights of the motion that has the most. If that is over what a block holds, all have as many. */
  readonly mostWeights: number;
  /** Whether the motions' members, one motion after the other, are the rows of the result in order. */
  readonly areInRowOrder: boolean;
  readonly #settings: Settings;
  readonly #groups: readonly Groups[];
  /** For each axis and index, its group and its place in that. */
  #places?: readonly { group: Int32Array; rank: Int32Array }[];

  /** Uneven groups are cut so that a motion has at most `weightsPerBlock` weights, where the other axes allow it. */
  constructor(settings: Settings, axes: readonly Axis[], weightsPerBlock: number) {
    const indices = axes.map(indicesByMotion);
    const isWhole = (axis: Axis, i: number): boolean => indices[i].length === 1 || axis.role !== 'motion';
    let room = weightsPerBlock / sizeOf(axes.filter((axis, i) => isWhole(axis, i) && axis.role !== 'scale'));
    this.#settings = settings;
    this.#groups = axes.map((axis, i) => {
      if (isWhole(axis, i)) return groupsOf(axis, indices[i], Infinity);
      const groups = groupsOf(axis, indices[i], Math.max(1, Math.floor(room)));
      room /= groups.largest;
      return groups;
    });
    const product = (size: (groups: Groups) => number): number =>
      this.#groups.reduce((all, groups) => all * size(groups), 1);
    this.count = product(({ count }) => count);
    this.scales = sizeOf(axes.filter(({ role }) => role === 'scale'));
    this.mostWeights = product(({ largest }) => largest) / this.scales;
    const firstWithMembers = this.#groups.findIndex(({ largest }) => largest > 1);
    this.areInRowOrder = this.#groups.every(
      ({ entries, count }, i) =>
        entries.every((index, at) => index === at) &&
        (count === 1 || firstWithMembers < 0 || i <= firstWithMembers),
    );
  }

  /** The entries of each axis that make this motion. */
  #entriesOf(motion: number): Int32Array[] {
    const entries: Int32Array[] = [];
    for (let i = this.#groups.length - 1; i >= 0; i--) {
      const { count, starts, entries: all } = this.#groups[i];
      entries[i] = all.subarray(starts[motion % count], starts[(motion % count) + 1]);
      motion = Math.floor(motion / count);
    }
    return entries;
  }

  weightsOf(motion: number): number {
    return this.#entriesOf(motion).reduce((members, { length }) => members * length, 1) / this.scales;
  }

  /** A new point with the settings of this motion's first member. */
  pointOf(motion: number): Point {
    return pointAt(
      this.#settings,
      this.#groups.map(({ axis }) => axis),
      this.#entriesOf(motion).map(([first]) => first),
    );
  }

  cursor(motion: number): Cursor {
    return new Cursor(this.#groups, this.#entriesOf(motion), this.pointOf(motion));
  }

  /** The inverse of `cursor`. */
  locate(row: number): { motion: number; member: number } {
    this.#places ??= this.#groups.map(({ entries, starts, count }) => {
      const [group, rank] = [new Int32Array(entries.length), new Int32Array(entries.length)];
      for (let g = 0; g < count; g++)
        for (let at = starts[g]; at < starts[g + 1]; at++)
          [group[entries[at]], rank[entries[at]]] = [g, at - starts[g]];
      return { group, rank };
    });
    let [motion, member] = [0, 0];
    for (let i = this.#groups.length - 1, motions = 1, members = 1; i >= 0; i--) {
      const { entries, starts, count } = this.#groups[i];
      const index = row % entries.length;
      const group = this.#places[i].group[index];
      motion += group * motions;
      member += this.#places[i].rank[index] * members;
      motions *= count;
      members *= starts[group + 1] - starts[group];
      row = Math.floor(row / entries.length);
    }
    return { motion, member };
  }

  /** The share of the motions in which each of these settings passes its test. */
  shareWhere(tests: Readonly<Partial<Record<Column['name'], (value: unknown) => boolean>>>): number {
    const varied = new Set(this.#groups.flatMap(({ axis }) => axis.columns.map(({ name }) => name)));
    const fixed = Object.entries(tests).filter(([name]) => !varied.has(name as Column['name']));
    if (!fixed.every(([name, passes]) => passes(this.#settings[name as keyof Settings]))) return 0;
    const testedOn = ({ axis }: Groups): Column[] => axis.columns.filter(({ name }) => name in tests);
    const passes = (columns: readonly Column[], index: number, gate?: number): boolean =>
      columns.every((column) => tests[column.name]!(valueAt(column, index, gate)));
    // Where a field is tested, the heights are counted together with the times.
    const timed = this.#groups.find((groups) => testedOn(groups).some(({ gates }) => gates));
    const heights = timed && this.#groups.at(-1)!;
    const byHeight = heights ? testedOn(heights) : [];
    return this.#groups.reduce((share, groups) => {
      if (groups === heights) return share;
      const { entries, starts, count } = groups;
      const [tested, gates] = [testedOn(groups), groups === timed ? heights!.count : 1];
      let passing = 0;
      for (const start of starts.subarray(0, count))
        for (let gate = 0; gate < gates; gate++)
          if (passes(tested, entries[start], gate) && (groups !== timed || passes(byHeight, gate))) passing++;
      return (share * passing) / (count * gates);
    }, 1);
  }
}
