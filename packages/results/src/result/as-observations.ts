// A result of `dropspec run`, taken as observations: to try a retrieval on rain that is known.
import { indicesAt, SPECTRUM, TIME_UNIT } from '@dropspec/sweep';
import { type CfDataset, conversion } from '@dropspec/datasets';
import {
  blankUnresolved,
  type ObservationFormat,
  type RadarProperties,
  type ReadingContext,
} from '@dropspec/instruments';
import { ATTRIBUTE } from './layout.ts';
import { openResult } from './open-result.ts';
import { cellOf, coordinatesAlong } from './spectrum-rows.ts';

/** In the unit in which the spectrum is read. */
function packingStepOf(file: CfDataset): number | undefined {
  const spectrum = file.require(SPECTRUM.name);
  const step = spectrum.packingStep;
  return step && conversion(spectrum.attribute('units') ?? '', SPECTRUM.unit)?.(step);
}

async function readOwnResult(
  file: CfDataset,
  { selection, summary, keep }: ReadingContext,
): Promise<RadarProperties> {
  const result = await openResult(file.location);
  try {
    const { dimensions, settings } = result;
    const step = packingStepOf(file);
    const clocks = dimensions.map((dimension) =>
      coordinatesAlong(dimension).find(({ unit }) => unit === TIME_UNIT),
    );
    const timed = clocks.findIndex(Boolean);
    const isOfRadars = (d: number): boolean =>
      coordinatesAlong(dimensions[d]).some(({ name }) => name === 'frequency');
    const labelled = [...dimensions.keys()].filter(
      (d) => d !== timed && dimensions[d].name !== 'height' && !isOfRadars(d),
    );
    for (const row of result.rows()) {
      const indices = indicesAt(dimensions, row);
      const point = result.settingsAt(row);
      const { height, frequency, k_squared: kSquared, averages, nyquist, bins } = point;
      const time = timed < 0 ? undefined : Number(clocks[timed]!.values[indices[timed]]);
      if (!selection.times.includes(time) || !selection.heights.includes(height)) continue;
      const label =
        labelled.map((d) => `${dimensions[d].name}=${cellOf(dimensions[d], indices[d])}`).join(', ') ||
        undefined;
      const grid = { firstVelocity: result.velocityAt(row)[0], velocityStep: (2 * nyquist) / bins };
      const stored = Float64Array.from(result.at('spectrum', row).subarray(0, bins));
      const values = blankUnresolved(stored, step, summary, `number ${row + 1}`);
      const beam = {
        beamwidth: point.beamwidth,
        rangeResolution: point.range_resolution,
        dwell: point.dwell,
      };
      keep({ time, height, label, frequency, ...grid, values }, { kSquared, averages, nyquist, ...beam });
    }
    const shared = (value: number | readonly number[] | undefined): number | undefined =>
      new Set([value].flat()).size === 1 ? [value].flat()[0] : undefined;
    return {
      frequency: shared(settings.frequency),
      kSquared: shared(settings.k_squared),
      averages: shared(settings.averages),
      altitude: settings.altitude,
      attenuationCorrected: settings.attenuation ? false : undefined,
    };
  } finally {
    result.close();
  }
}

export const OWN_RESULT: ObservationFormat<CfDataset> = {
  owner: "dropspec's own",
  recognizes: (file) => file.attribute(ATTRIBUTE.format) !== undefined,
  read: readOwnResult,
};
