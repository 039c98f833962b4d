// σ only scales a wind, so the motions of a sweep mostly have the same ones. Those of the latest recipe are kept.
import { unitWindGenerator, type WindRecipe } from '@dropspec/physics';

const KEPT_BYTES = 8e6;

let latest:
  { key: string; generate: (seed: number) => Float64Array; kept: Map<number, Float64Array> } | undefined;

/** A new copy of this seed's series of unit variance. */
export function unitWind(recipe: WindRecipe, seed: number): Float64Array {
  const key = [recipe.timeScale, recipe.samplingRate, recipe.samples].join();
  if (latest?.key !== key) latest = { key, generate: unitWindGenerator(recipe), kept: new Map() };
  const { generate, kept } = latest;
  const series = kept.get(seed) ?? generate(seed);
  if ((kept.size + 1) * series.byteLength <= KEPT_BYTES) kept.set(seed, series);
  return series.slice();
}
