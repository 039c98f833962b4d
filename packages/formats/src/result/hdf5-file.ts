import { existsSync, realpathSync, statSync } from 'node:fs';
import type { File } from 'h5wasm/node';
import { InputError } from '@dropspec/sweep';
import { loadHdf5, withTimeout } from '../netcdf/hdf5.ts';
import { firstBytes } from '../text/bytes.ts';

/** Opens a file that dropspec wrote. It stays open for what `describe` gives, and is closed if that is nothing. */
export async function withHdf5File<T>(path: string, describe: (file: File) => T): Promise<T> {
  if (!existsSync(path)) throw new InputError(`${path}: no such file. Check the path`);
  if (!statSync(path).isFile() || firstBytes(path).toString('latin1', 0, 4) !== '\x89HDF') {
    throw new InputError(`${path}: is not a NetCDF-4 result. Give a .nc file that dropspec run wrote`);
  }
  const hdf5 = await loadHdf5();
  let file: File | undefined;
  try {
    const opened = (file = new hdf5.File(realpathSync(path), 'r'));
    const described = withTimeout(() => describe(opened));
    if (described === undefined) file.close();
    return described;
  } catch (error) {
    file?.close();
    if (error instanceof InputError) throw error;
    throw new InputError(`${path}: is cut off or damaged. Copy it again, or run its sweep again`, {
      cause: error,
    });
  }
}
