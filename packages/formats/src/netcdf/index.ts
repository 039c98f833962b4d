export { readCfTimes } from './cf-times.ts';
export { type Hdf5, loadHdf5 } from './hdf5.ts';
export { isNetcdf, type NetcdfFile, type NetcdfVariable, withNetcdf } from './reader.ts';
