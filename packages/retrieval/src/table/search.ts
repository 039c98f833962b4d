// Where to start a fit. Every shift is tried against spectra from all over the table, because a local search
// would settle on whichever Mie notch it met first.
import type { LookupTable } from './table.ts';
import { AXES, forwardModel, UPDRAFT } from './forward-model.ts';
import { nearestAlias, type Receiver } from '../radar.ts';
import type { Bounds } from './minimize.ts';

const MOST_TEMPLATES = 200;
const MOST_PER_AXIS = 12;
/** The spacing of the shifts, m s⁻¹. */
const CELL_WIDTH = 0.25;
const MOST_CELLS = 160;
const MOST_STARTS = 3;
/** Empirical, m s⁻¹. Starts that are nearer than this would end in the same minimum. */
const START_SPACING = 0.9;
/** Empirical. A start is fitted only if its cosine similarity to the signal is at least this share of the best one's. */
const START_THRESHOLD = 0.85;

/** Gives parameters with the shapes and updrafts that best suit a signal, in which NaN is a missing bin. */
export type Search = (signal: Float64Array) => Float64Array[];

/** Parameters on an even lattice within the bounds. */
function lattice({ lower, upper }: Bounds): Float64Array[] {
  const free = [...lower.keys()].filter((k) => k >= AXES && upper[k] > lower[k]);
  const count = Math.min(
    MOST_PER_AXIS,
    Math.max(2, Math.floor(Math.exp(Math.log(MOST_TEMPLATES) / free.length))),
  );
  return free.reduce(
    (points, k) =>
      points.flatMap((point) =>
        Array.from({ length: count }, (_, i) =>
          point.with(k, lower[k] + ((i + 0.5) / count) * (upper[k] - lower[k])),
        ),
      ),
    [lower.map((value, k) => (k >= AXES ? value : 0))],
  );
}

export function searcher(table: LookupTable, receiver: Receiver, bounds: Bounds): Search {
  const { period } = receiver;
  const cells = Math.max(8, Math.min(MOST_CELLS, Math.round(period / Math.max(CELL_WIDTH, receiver.width))));
  const width = period / cells;
  const firstCentre = receiver.firstCentre + (width - receiver.width) / 2;
  const predict = forwardModel(table, { firstCentre, width, bins: cells, period });
  const fixedUpdraft = table.fixed.updraft;
  // Square roots give the weaker peaks a say, and need no noise floor as logarithms would.
  const templates = lattice(bounds).map((point) => {
    const roots = predict(point.with(UPDRAFT, fixedUpdraft ?? 0)).values.map(Math.sqrt);
    const norm = Math.hypot(...roots);
    const twice = Float64Array.from({ length: 2 * cells }, (_, i) => roots[i % cells] / norm);
    return { point, twice };
  });

  return (signal) => {
    const [sums, counts] = [new Float64Array(cells), new Float64Array(cells)];
    signal.forEach((value, bin) => {
      if (Number.isNaN(value)) return;
      const cell = Math.floor(((bin + 0.5) * receiver.width) / width) % cells;
      sums[cell] += value;
      counts[cell]++;
    });
    const roots = sums.map((sum, cell) => Math.sqrt(Math.max(0, sum / counts[cell] || 0)));
    const ofSignal = Int32Array.from(roots.keys()).filter((cell) => roots[cell] > 0);
    const unseen = Int32Array.from(counts.keys()).filter((cell) => counts[cell] === 0);

    const matches = Array.from({ length: fixedUpdraft === undefined ? cells : 1 }, (_, shift) => {
      let best = { similarity: 0, point: templates[0].point };
      for (const { point, twice } of templates) {
        let product = 0;
        let seen = 1;
        for (let i = 0; i < ofSignal.length; i++) product += roots[ofSignal[i]] * twice[ofSignal[i] + shift];
        for (let i = 0; i < unseen.length; i++) seen -= twice[unseen[i] + shift] * twice[unseen[i] + shift];
        const similarity = product / Math.sqrt(Math.max(seen, 0.05));
        if (similarity > best.similarity) best = { similarity, point };
      }
      return { ...best, updraft: fixedUpdraft ?? shift * width };
    }).sort((a, b) => b.similarity - a.similarity);

    const starts: typeof matches = [];
    for (const match of matches) {
      if (starts.length === MOST_STARTS || match.similarity < START_THRESHOLD * matches[0].similarity) break;
      if (
        starts.every(({ updraft }) => Math.abs(nearestAlias(updraft - match.updraft, period)) > START_SPACING)
      )
        starts.push(match);
    }
    return starts.map(({ point, updraft }) => point.with(UPDRAFT, updraft));
  };
}
