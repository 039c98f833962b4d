// Eq. 9 of Zhu, Kollias and Yang (2023), after Lhermitte (2002). It has no correction for air density.

export function lhermitte2002(diameter: number): number {
  const centimetres = 100 * diameter;
  return 9.2 * (1 - Math.exp(-(6.8 * centimetres + 4.88) * centimetres));
}
