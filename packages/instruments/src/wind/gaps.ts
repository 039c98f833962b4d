// An anemometer loses samples, above all in rain. Short gaps are bridged by straight lines.
import type { WindSeries } from '@dropspec/sweep';
import { lineError, type Summary } from '@dropspec/datasets';
import { samplingRate, sampleNumbers } from './sampling-rate.ts';

/** s. A straight line lacks the eddies that drops lag, so it may last only a few of their response times. */
const LONGEST_GAP = 1;
/** Of all samples. */
const MOST_FILLED = 0.2;

export interface Sample {
  readonly path: string;
  readonly line: number;
  /** s. */
  readonly time: number;
  /** m s⁻¹, or NaN. */
  readonly updraft: number;
}

export function evenlySampled(samples: readonly Sample[], summary: Summary): WindSeries {
  const refuse = (index: number, message: string): Error =>
    lineError(samples[index].path, samples[index].line, message);
  // Seconds since 1970 keep about a microsecond.
  const times = samples.map(({ time }) =>
    samples[0].time > 1e8 ? Math.round((time - samples[0].time) * 1e6) / 1e6 : time,
  );
  const numbers = sampleNumbers(times, refuse);
  const rate = samplingRate(times, numbers, refuse);

  const sound = [...samples.keys()].filter((i) => !Number.isNaN(samples[i].updraft));
  const [first, last] = [sound[0], sound[sound.length - 1]];
  if (sound.length < Math.max(2, samples.length / 2)) {
    const missing = samples.findIndex(({ updraft }) => Number.isNaN(updraft));
    throw refuse(
      missing,
      `the updraft is missing, a fill value or too large in ${samples.length - sound.length} of ${samples.length} rows. Check the column and its unit.`,
    );
  }
  const dropped = samples.length - (last + 1 - first);
  if (dropped > 0) summary.note(`samples without a value at the start or the end, left out: ${dropped}`);

  const values: number[] = [samples[first].updraft];
  let firstGap: number | undefined;
  sound.slice(1).forEach((after, i) => {
    const before = sound[i];
    const missing = numbers[after] - numbers[before] - 1;
    if (missing > Math.max(1, LONGEST_GAP * rate + 1e-6)) {
      const gap = `the updraft is missing for ${Number((missing / rate).toPrecision(4))} s`;
      throw refuse(
        before + 1,
        `${gap}, and only gaps of up to ${LONGEST_GAP} s are filled. Use a stretch without a longer one.`,
      );
    }
    if (missing > 0) firstGap ??= before + 1;
    const rise = samples[after].updraft - samples[before].updraft;
    for (let k = 1; k <= missing; k++) {
      values.push(samples[before].updraft + (rise * k) / (missing + 1));
      summary.countAtLine('missing samples, filled by straight lines', samples[before + 1].line);
    }
    values.push(samples[after].updraft);
  });
  const filled = values.length - sound.length;
  if (firstGap !== undefined && filled > MOST_FILLED * values.length)
    throw refuse(
      firstGap,
      `${filled} of ${values.length} samples are missing, the first here, which is too many to fill. Use a stretch with fewer gaps.`,
    );
  return { samplingRate: rate, updraft: Float64Array.from(values) };
}
