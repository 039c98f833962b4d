import type { SweepInputs } from './inputs.ts';
import type { Settings } from './settings/settings.ts';

/** All that a result is made from. */
export interface Sweep {
  readonly settings: Settings;
  readonly inputs: SweepInputs;
}
