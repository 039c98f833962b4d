import type { Air } from '../air.ts';
import { beard1976 } from './beard1976.ts';
import { dragBalance } from './drag-balance.ts';
import { lhermitte2002 } from './lhermitte2002.ts';

/** The still-air fall speed (m s⁻¹) of a drop of this diameter (m). It may peak, so never divide by its slope. */
export type FallSpeedLaw = (diameter: number, air: Air) => number;

export type FallSpeedName = 'beard1976' | 'lhermitte2002' | 'drag';

export const FALL_SPEED_LAWS: Readonly<Record<FallSpeedName, FallSpeedLaw>> = {
  beard1976,
  lhermitte2002,
  drag: dragBalance,
};
