/** Bounds far above real use. They turn a slip of the finger into a message instead of a full disk. */
export const LIMITS = {
  /** Values of one swept setting. */
  axisLength: 100_000,
  /** Cases along one dimension. */
  cases: 1_000_000,
  /** A profile's times × heights. */
  cells: 2_000_000,
  bins: 16_384,
  /** Bins of one observed spectrum. */
  observedBins: 100_000,
  seeds: 1_000_000,
  /** Samples of one wind series. */
  windSamples: 2_000_000,
  /** Bins that a spectrum may cover before it is folded. */
  unfoldedBins: 65_536,
  outputBytes: 50e12,
} as const;
