import { momentNamed, type Place, type PlotData, rowAt } from './plot-data.ts';

/** Why a variable has no value to draw at these places, or undefined if it has one. */
export function whyEmpty(
  table: PlotData,
  variable: string,
  places: readonly Place[],
  drawn: readonly number[],
): string | undefined {
  if (drawn.some(Number.isFinite)) return undefined;
  const { values } = momentNamed(table, 'lwc');
  const waters = places.map((place) => values[rowAt(table, place)]);
  if (waters.every(Number.isNaN)) return 'This record is missing';
  if (!waters.some((water) => water > 0)) return 'No drops, and so no signal';
  if (variable.startsWith('notch')) return 'The spectrum shows no Mie notch';
  if (variable.startsWith('observed')) return 'No signal above the noise';
  return `These spectra are too narrow, too weak or too much folded to give ${variable}`;
}
