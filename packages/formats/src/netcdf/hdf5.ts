export type Hdf5 = typeof import('h5wasm/node');

let loading: Promise<Hdf5> | undefined;

/** h5wasm on the real disk, compiled on first use. Its failures throw; by default they are silent. */
export function loadHdf5(): Promise<Hdf5> {
  return (loading ??= import('h5wasm/node').then(async (hdf5) => {
    (await hdf5.ready).activate_throwing_error_handler();
    return hdf5;
  }));
}
