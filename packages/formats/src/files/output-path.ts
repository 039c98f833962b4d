// The names that commands write to.
import { accessSync, constants, existsSync, mkdirSync, readdirSync, statSync } from 'node:fs';
import { dirname, extname, resolve } from 'node:path';
import { InputError } from '@dropspec/common';
import { isZarrStore } from '../zarr/metadata.ts';

export function formatOf(output: string): 'csv' | 'zarr' | 'netcdf' {
  const ending = extname(output).toLowerCase();
  return ending === '.csv' ? 'csv' : ending === '.zarr' ? 'zarr' : 'netcdf';
}

/** Makes the folder of a file that is to be written, and refuses a name that could not be. */
export function prepareOutput(output: string, extensions: readonly string[]): void {
  const isStore = formatOf(output) === 'zarr' && extensions.includes('.zarr');
  if (
    isStore &&
    existsSync(output) &&
    !isZarrStore(output) &&
    !(statSync(output).isDirectory() && readdirSync(output).length === 0)
  )
    throw new InputError(
      `${output}: is there already, and is no Zarr store. Remove it, or choose another name`,
    );
  if (!isStore && existsSync(output) && statSync(output).isDirectory()) {
    throw new InputError(`${output}: is a folder. Name a file in it, ending in ${extensions[0]}`);
  }
  if (!extensions.includes(extname(output).toLowerCase())) {
    throw new InputError(`${output}: the ending chooses the format. Use ${extensions.join(' or ')}`);
  }
  try {
    mkdirSync(dirname(output), { recursive: true });
    accessSync(dirname(output), constants.W_OK);
  } catch (error) {
    throw new InputError(
      `${output}: its folder cannot be written (${(error as Error).message}). Choose another`,
    );
  }
}

export function refuseToOverwrite(output: string, inputs: readonly string[]): void {
  if (inputs.some((input) => resolve(input) === resolve(output)))
    throw new InputError(
      `${output}: is an input of this command, and would be overwritten. Give another name with -o`,
    );
}
