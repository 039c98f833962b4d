/** The cost near some unknowns, as a quadratic. */
export interface Expansion {
  /** −2 ln of the posterior, but for a constant. */
  cost: number;
  /** Minus half the cost's gradient. */
  readonly downhill: Float64Array;
  /** Fisher's information, which stands for half the cost's Hessian. Row by row, with the lower triangle filled. */
  readonly information: Float64Array;
}

export function emptyExpansion(size: number): Expansion {
  return { cost: 0, downhill: new Float64Array(size), information: new Float64Array(size * size) };
}
