import type { BandedMatrix } from './banded.ts';
import type { DropMotion, Shortcuts } from './drop-motion.ts';
import { Histogram } from './histogram.ts';
import { Integrator } from './integrator.ts';
import { nodesAround } from './nodes.ts';
import { PackedMatrix } from './packed-matrix.ts';
import { FLOAT_BYTES, LANES, roundUp, Workspace } from './wasm.ts';

/** Samples pass through integration, interpolation and binning in batches that stay in the cache. */
const BATCH_SAMPLES = 64;

/** A drop's departure never leaves the range of the wind. This share of it is added for the numerics. */
const OVERSHOOT = 0.25;

/** The highest of sign·wind. Zero is included, as the kernel's padding stands still. */
function extreme(wind: Float64Array, sign: number): number {
  let highest = 0;
  for (let t = 0; t < wind.length; t++) if (sign * wind[t] > highest) highest = sign * wind[t];
  return highest;
}

function reachOf(winds: readonly Float64Array[], binWidth: number): [number, number] {
  const lowest = -winds.reduce((most, wind) => Math.max(most, extreme(wind, -1)), 0);
  const highest = winds.reduce((most, wind) => Math.max(most, extreme(wind, 1)), 0);
  const margin = OVERSHOOT * (highest - lowest);
  return [(lowest - margin) / binWidth, (highest + margin) / binWidth];
}

/**
 * The response matrix, class × velocity bin (Eqs. 13 and 15): the share of the time that each class spends
 * in each bin, averaged over these winds, which are equally long, in m s⁻¹ and positive down.
 */
export function inertialResponse(
  motion: DropMotion,
  shortcuts: Shortcuts,
  winds: readonly Float64Array[],
): BandedMatrix {
  const { edges, dropAt, grid, interval, steps, firstAveraged } = motion;
  const workspace = new Workspace();
  const nodes = nodesAround(edges, shortcuts.nodeSpacing);
  const integrator = new Integrator(workspace, nodes.diameters.map(dropAt));
  const toEdgesInBins = PackedMatrix.of(
    workspace,
    nodes.interpolation.map(({ first, values }) => ({ first, values: values.map((w) => w / grid.width) })),
    { first: 0, count: roundUp(edges.length - 1, LANES) + 1 },
  );
  const stillAir = edges.map((diameter) => (dropAt(diameter).fallSpeed - grid.start) / grid.width);
  const histogram = new Histogram(workspace, stillAir, reachOf(winds, grid.width));
  const nodeDepartures = workspace.reserve(BATCH_SAMPLES * nodes.diameters.length);
  const edgeDepartures = workspace.reserve(BATCH_SAMPLES * toEdgesInBins.stride);

  const samples = winds[0].length;
  const start = Math.max(0, firstAveraged - shortcuts.memory);
  const series = workspace.reserve(samples + 1);
  const advance = (from: number, to: number): number => {
    const count = Math.min(BATCH_SAMPLES, to - from);
    integrator.advance(series + from * FLOAT_BYTES, count, interval, steps, nodeDepartures);
    return count;
  };

  function follow(wind: Float64Array): void {
    // The series lags by one, with its start repeated, so that the step from t to t + 1 yields sample t.
    const lagged = workspace.floats(series, samples + 1);
    lagged.set(wind, 1);
    lagged[start] = wind[start];
    integrator.reset();
    for (let t = start; t < firstAveraged; t += BATCH_SAMPLES) advance(t, firstAveraged);
    for (let t = firstAveraged; t < samples; t += BATCH_SAMPLES) {
      const count = advance(t, samples);
      toEdgesInBins.multiply(nodeDepartures, nodes.diameters.length, count, edgeDepartures);
      histogram.add(edgeDepartures, toEdgesInBins.stride, count);
    }
  }
  winds.forEach(follow);
  return histogram.shares();
}
