// Thresholds that both methods share. Costs are −2 ln L, so n standard deviations cost n².

/** A fit that gains this much over noise alone has found a signal: six standard deviations. */
export const DETECTION_DEVIANCE = 36;

/** Empirical, m s⁻¹. A minimum at an updraft that differs by more than this is another solution. */
export const ALTERNATIVE_DISTANCE = 0.5;

/** Another solution within three standard deviations of the best makes a fit ambiguous. */
export const ALTERNATIVE_COST = 9;

/** Empirical. The first fits take a spectrum for the mean of at most this many, and so trust no bin to better than 20 %. */
export const ROUGH_AVERAGES = 25;

/** The residual of a fit is taken over the bins above this share of the peak, which is 30 dB. */
export const RESIDUAL_FLOOR = 1e-3;
