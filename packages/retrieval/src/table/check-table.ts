// Whether a table suits the spectra that are to be fitted to it.
import { InputError, type Warn } from '@dropspec/common';
import { PERIOD_TOLERANCE, periodOf, type SpectrumOutline } from '@dropspec/instruments';
import { isSameFrequency } from '../radar.ts';
import type { Kind } from '../spectrum/survey.ts';
import type { LookupTable } from './table.ts';

/** A table bin that is wider than an observed one by more than this, m s⁻¹, in quadrature, biases a small σ. */
const TOLERABLE_BLUR = 0.15;

function foldsAlike(table: LookupTable, period: number): boolean {
  return !table.isFolded || Math.abs(table.bins * table.width - period) <= PERIOD_TOLERANCE * period;
}

export function matchesRadar(
  table: LookupTable,
  { spectrum, radar }: Pick<Kind, 'spectrum' | 'radar'>,
): boolean {
  const { frequency = table.frequency } = spectrum;
  return isSameFrequency(frequency, table.frequency) && foldsAlike(table, periodOf(spectrum, radar));
}

/** m. Drops fall 0.8 % faster in the air this much higher, which a fit turns into an error of about 6 % in σ. */
const SAME_AIR = 200;

export function hasAirOf(table: LookupTable, { height }: Pick<SpectrumOutline, 'height'>): boolean {
  return height === undefined || table.height === undefined || Math.abs(height - table.height) <= SAME_AIR;
}

/** Refuses tables that serve none of the spectra, and warns where they serve some badly or not at all. They come from one file. */
export function checkTables(tables: readonly LookupTable[], kinds: readonly Kind[], warn: Warn): void {
  let [served, unserved, inOtherAir] = [0, 0, 0];
  const finest = new Map<LookupTable, number>();
  for (const kind of kinds) {
    const own = tables.find((table) => matchesRadar(table, kind));
    if (own) finest.set(own, Math.min(finest.get(own) ?? Infinity, kind.spectrum.velocityStep));
    [served, unserved] = own ? [served + kind.count, unserved] : [served, unserved + kind.count];
    if (!hasAirOf(tables[0], kind.spectrum)) inOtherAir += kind.count;
  }
  const [table] = tables;
  const period = periodOf(kinds[0].spectrum, kinds[0].radar);
  if (served === 0) {
    const [own, observed] = [table.bins * table.width, period].map((span) =>
      Number((span / 2).toPrecision(5)),
    );
    throw new InputError(
      foldsAlike(table, period)
        ? `${table.path}: is for ${table.frequency} GHz, and no spectrum was observed at that. Give --frequency, and a table for it`
        : `${table.path}: is folded at a Nyquist velocity of ${own} m/s, but the observed bins imply ${observed} m/s. ` +
            `Make a table with radar.nyquist: ${observed}, or one so wide that nothing folds. ` +
            `If the file holds only some of the bins, give --nyquist ${own}`,
    );
  }
  if (unserved > 0) {
    warn(
      `${table.path}: has another frequency or Nyquist velocity than ${unserved} of the spectra, ` +
        'which are flagged other_radar',
    );
  }
  if (inOtherAir > 0) {
    warn(
      `${table.path}: its air is taken as that at ${table.height} m above the radar. ${inOtherAir} of the spectra are over ${SAME_AIR} m ` +
        'from there, and are flagged other_air. Give its height with --table-height, or use --sweep, which follows the air',
    );
  }
  for (const [{ width }, step] of finest) {
    if (width <= Math.hypot(step, TOLERABLE_BLUR)) continue;
    warn(
      `${table.path}: its bins of ${width.toPrecision(2)} m/s are wider than the observed ${step.toPrecision(2)} m/s, ` +
        'so sigma will come out low. Make it with more radar.bins',
    );
  }
  for (const { name } of table.axes.filter(({ nodes }) => nodes.length === 2))
    warn(
      `${table.path}: has only two values of ${name}, so the error of interpolating between them is unknown. Sweep four or more`,
    );
  for (const { frequency } of [...finest.keys()].filter(({ lacksMieNotch }) => lacksMieNotch)) {
    warn(
      `${table.path}: has no Mie notch at ${frequency} GHz, so air motion cannot be told from drop size, ` +
        'and every fit is flagged ambiguous. If the air is calm, give --where updraft=0',
    );
  }
}
