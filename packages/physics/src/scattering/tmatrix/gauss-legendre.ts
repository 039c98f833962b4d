export interface QuadraturePoint {
  readonly node: number;
  readonly weight: number;
}

/** Pₙ(x) and its derivative. */
function legendre(degree: number, x: number): [number, number] {
  let previous = 1;
  let value = x;
  for (let n = 2; n <= degree; n++) {
    const next = ((2 * n - 1) * x * value - (n - 1) * previous) / n;
    previous = value;
    value = next;
  }
  return [value, (degree * (previous - x * value)) / ((1 - x) * (1 + x))];
}

const rules: QuadraturePoint[][] = [];

/** The positive half of the Gauss–Legendre rule of 2·count points: it integrates an even function from 0 to 1. */
export function halfGaussLegendre(count: number): readonly QuadraturePoint[] {
  return (rules[count] ??= Array.from({ length: count }, (_, i) => {
    let node = Math.cos((Math.PI * (i + 0.75)) / (2 * count + 0.5));
    for (let step = 0; step < 5; step++) {
      const [value, slope] = legendre(2 * count, node);
      node -= value / slope;
    }
    const [, slope] = legendre(2 * count, node);
    return { node, weight: 2 / ((1 - node) * (1 + node) * slope * slope) };
  }));
}
