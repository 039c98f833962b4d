// Radars' files that have no spectra that we can read. They are named, and passed over among other files.
import { type CfDataset, ForeignFileError } from '@dropspec/datasets';
import type { ObservationFormat } from './format.ts';

/** MIRA's, Cloudnet's, and ARM's three. */
const REFLECTIVITIES = [
  'Zg',
  'Zh',
  'reflectivity_copol',
  'reflectivity',
  'Reflectivity',
  'reflectivity_xpol',
  'Ze',
];

export const WACR: ObservationFormat<CfDataset> = {
  recognizes: (file) =>
    file.find('locator_mask') !== undefined &&
    (file.find('Spectra') !== undefined || /wacr/i.test(file.attribute('datastream') ?? '')),
  read({ path }) {
    throw new ForeignFileError(
      `${path}: holds the spectra of ARM's WACR, whose unit and velocities are not known to dropspec. Calibrate them, and save them as plain NetCDF.`,
    );
  },
};

function hasMomentsOnly(file: CfDataset): boolean {
  const dimensions = file.find(...REFLECTIVITIES)?.dimensions ?? [];
  if (dimensions.length !== 2 || !dimensions.every((name) => /^(?:time|range|heights?)$/i.test(name)))
    return false;
  const mayBeSpectra = file
    .variables()
    .some(
      (one) => one.dimensions.length > 2 || one.dimensions.some((name) => /vel|doppler|spec|bin/i.test(name)),
    );
  return !mayBeSpectra && file.groups().size === 0;
}

function kindOf(file: CfDataset): [owner: string, instead: string] {
  if (file.attribute('cloudnet_file_type')) return ["Cloudnet's", "the radar's own file of spectra"];
  if (file.find('Zg')) return ["a MIRA's", 'its .znc file, saved with spectra'];
  if (/kazr/i.test(file.attribute('datastream') ?? ''))
    return ["a KAZR's", 'a file with spec or spc in its name'];
  return ["a radar's", "the radar's file of spectra"];
}

export const MOMENTS_ONLY: ObservationFormat<CfDataset> = {
  recognizes: hasMomentsOnly,
  read(file) {
    const [owner, instead] = kindOf(file);
    throw new ForeignFileError(
      `${file.path}: holds ${owner} moments, and no Doppler spectra. Use ${instead}.`,
    );
  },
};
