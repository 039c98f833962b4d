import { SPEED_OF_LIGHT } from '../constants.ts';
import type { Amplitudes } from './amplitudes.ts';
import { type Complex, squareRoot } from './complex.ts';
import type { Solver } from './lattice.ts';
import { liebe1991 } from './liebe1991.ts';
import { mie } from './mie.ts';
import { axisRatio } from './pruppacher1970.ts';
import { rayleigh } from './rayleigh.ts';
import { tmatrix } from './tmatrix/waterman1971.ts';
import { turner2016 } from './turner2016.ts';

export type ScatteringName = 'mie' | 'tmatrix' | 'rayleigh';
export type PermittivityName = 'turner2016' | 'liebe1991';

export interface Optics {
  /** Hz. */
  frequency: number;
  /** K. */
  temperature: number;
  scattering: ScatteringName;
  permittivity: PermittivityName;
}

type PermittivityModel = (frequency: number, temperature: number) => Complex;
type Method = (sizeParameter: number, refractiveIndex: Complex, axisRatio: number) => Amplitudes | undefined;

const PERMITTIVITY_MODELS: Readonly<Record<PermittivityName, PermittivityModel>> = { turner2016, liebe1991 };
const METHODS: Readonly<Record<ScatteringName, Method>> = { mie, tmatrix, rayleigh };

/** m⁻¹. */
export function wavenumber(optics: Optics): number {
  return (2 * Math.PI * optics.frequency) / SPEED_OF_LIGHT;
}

function refractiveIndex(optics: Optics): Complex {
  return squareRoot(PERMITTIVITY_MODELS[optics.permittivity](optics.frequency, optics.temperature));
}

/** Solves each drop anew, without interpolation. */
export function directSolver(optics: Optics): Solver {
  const k = wavenumber(optics);
  const m = refractiveIndex(optics);
  const method = METHODS[optics.scattering];
  return (diameter) => method((k * diameter) / 2, m, axisRatio(diameter));
}
