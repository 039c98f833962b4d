export * from './compare/compare.ts';
export { type Curve, velocityAt } from './compare/curve.ts';
