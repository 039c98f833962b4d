import { createContext, runInContext } from 'node:vm';

export type Hdf5 = typeof import('h5wasm/node');

let loading: Promise<Hdf5> | undefined;

/** h5wasm on the real disk, compiled on first use. Its failures throw; by default they are silent. */
export function loadHdf5(): Promise<Hdf5> {
  return (loading ??= import('h5wasm/node').then(async (hdf5) => {
    (await hdf5.ready).activate_throwing_error_handler();
    return hdf5;
  }));
}

/** A look-up takes a few milliseconds. */
const LOOK_UP_TIMEOUT_MS = 5000;

let sandbox: object | undefined;

/** HDF5 loops for ever in a damaged heap of strings and references. Only a script's timeout can stop it. */
export function withTimeout<T>(lookUp: () => T): T {
  sandbox = Object.assign(sandbox ?? createContext(), { lookUp });
  return runInContext('lookUp()', sandbox, { timeout: LOOK_UP_TIMEOUT_MS }) as T;
}
