// However xarray saves a dataset, every reader gets its values, or a refusal that names the cause.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '@dropspec/common';
import { readDsdFiles } from '@dropspec/instruments';
import { loadSweep, openResult } from '@dropspec/results';
import fc from 'fast-check';
import { makeTable, noisy, rowsFrom, simulated } from '../retrieval/support.ts';
import { list, START } from '../support/disdrometers.ts';
import { ROOT, scratchFolder } from '../support/files.ts';
import { observationsAt } from '../support/observations.ts';
import { pythonWithXarray, testWith } from '../support/tools.ts';

const python = pythonWithXarray('zarr');
const folder = scratchFolder();
const warn = () => {};

const blosc = (cname, shuffle) => ({ id: 'blosc', cname, shuffle, clevel: 5 });
const UNREAD = ['lzma', 'bz2'];
const COMPRESSORS = [
  null,
  ...['zstd', 'zlib', 'gzip', 'lz4', ...UNREAD].map((id) => ({ id })),
  blosc('lz4', 1),
  blosc('zstd', 2),
  blosc('zlib', 0),
  blosc('blosclz', 1),
];
const NETCDF = [
  'NETCDF4',
  'NETCDF4',
  'NETCDF4',
  'NETCDF4_CLASSIC',
  'NETCDF3_CLASSIC',
  'NETCDF3_64BIT',
  'CDF-5',
];
const TYPES = ['f8', 'f4', 'int16', 'uint16', '_Unsigned'];
const KINDS = [
  ...COMPRESSORS.map((compressor) => ({ format: 'zarr', compressor })),
  ...NETCDF.map((format, i) => ({ format, compressor: i > 0 })),
];
const choices = fc.record({
  fill: fc.constantFrom({}, { _FillValue: -1e30 }, { _FillValue: null, missing_value: -888 }),
  share: fc.constantFrom(1, 0.7, 0.4),
  transposed: fc.boolean(),
  otherUnits: fc.boolean(),
  consolidated: fc.boolean(),
  delta: fc.boolean(),
  group: fc.constantFrom(null, null, 'site/radar'),
});
const ENCODINGS = fc
  .sample(fc.noBias(choices), { seed: Number(process.env.ENCODINGS_SEED ?? 1), numRuns: KINDS.length })
  .map((chosen, i) => {
    const type = TYPES[i % TYPES.length];
    const hasUnsigned = ['zarr', 'NETCDF4'].includes(KINDS[i].format);
    return { ...KINDS[i], ...chosen, type: type === 'uint16' && !hasUnsigned ? 'int16' : type };
  });

const RADAR = { model: 'convolution', radar: { bins: 64, nyquist: 8 }, drops: { max_diameter: 5 } };
const TABLE = {
  ...RADAR,
  turbulence: { sigma: [0.3, 0.4, 0.5, 0.6] },
  dsd: { N0: 8000, Lambda: [1.8, 2, 2.2, 2.4] },
};
const TIME = [['time'], [0, 1, 2], { units: 'minutes since 2024-03-14 12:00' }];
const TIMES = [START, START + 60, START + 120];
const SPECTRA = list(3, (t) =>
  list(2, (gate) => list(40, (bin) => (bin === 7 + t ? null : 100 * t + 10 * gate + bin))),
);
const DROPS = list(3, (t) => list(5, (size) => (100 * (t + 1)) / (size + 1)));
const DATASETS = {
  result: 'table.nc',
  spectra: {
    spectrum: [['time', 'range', 'velocity'], SPECTRA, { units: 'mm6 m-3 (m s-1)-1' }],
    time: TIME,
    range: [['range'], [300, 450], { units: 'm' }],
    velocity: [['velocity'], list(40, (bin) => bin / 4), { units: 'm s-1', positive: 'down' }],
    frequency: [[], 35, { units: 'GHz' }],
  },
  disdrometer: {
    drop_number_concentration: [['time', 'diameter_bin_center'], DROPS, { units: 'm-3 mm-1' }],
    time: TIME,
    diameter_bin_center: [['diameter_bin_center'], [1, 1.5, 2, 2.5, 3], { units: 'mm' }],
    diameter_bin_width: [['diameter_bin_center'], list(5, () => 0.5), { units: 'mm' }],
  },
  cases: {
    Dm: [['case'], [1, 1.5, 2], { units: 'mm' }],
    Nw: [['case'], [8000, 4000, 500], { units: 'm-3 mm-1' }],
    label: [['case'], ['007', 'Jülich', 'a, b'], {}],
  },
  profile: {
    height: [['height'], [0, 1000, 2000], { units: 'm' }],
    temperature: [['height'], [20, 14, 7], { units: 'degC' }],
    pressure: [['height'], [1000, 890, 790], { units: 'hPa' }],
  },
};
const DATA = ['spectrum', 'reflectivity', 'drop_number_concentration', 'Dm', 'Nw', 'temperature', 'pressure'];
const OTHER_UNITS = [
  ['sigma', 'centimeters per second', 100],
  ['velocity', 'cm s**-1', 100],
  ['range', 'kilometres', 1e-3],
  ['height', 'km', 1e-3],
  ['frequency', 'Hz', 1e9],
  ['drop_number_concentration', '1/m^4', 1e3],
  ['Dm', 'm', 1e-3],
  ['pressure', 'Pa', 100],
];

let table, observed;
beforeAll(async () => {
  if (!python) return;
  const own = await openResult(await makeTable(folder, 'table', TABLE));
  table = Object.fromEntries(['spectrum', 'reflectivity'].map((name) => [name, own.read(name).values]));
  own.close();
  const [spectrum] = await simulated({
    ...RADAR,
    turbulence: { sigma: 0.43 },
    dsd: { N0: 5000, Lambda: 2.1 },
  });
  observed = noisy(spectrum, { floor: 1, averages: 1e6 });
  const job = { datasets: DATASETS, encodings: ENCODINGS, data: DATA, otherUnits: OTHER_UNITS };
  writeFileSync(join(folder, 'job.json'), JSON.stringify(job));
  execFileSync(python, [join(ROOT, 'test/inputs/save-encoded.py')], { cwd: folder, stdio: 'pipe' });
});

/** Within a step of the packing, which also covers float32. */
function expectSame(found, expected) {
  const truth = [...expected].flat(2).map((value) => value ?? NaN);
  const step = Math.max(...truth.filter(Number.isFinite).map(Math.abs)) / 60_000;
  const close = Array.from<number>(found).map((value, i) =>
    Math.abs(value - truth[i]) <= step ? truth[i] : value,
  );
  expect(close).toEqual(truth);
}

const READERS = {
  async result(path, { type }) {
    const result = await openResult(path);
    try {
      // A transposed result has its rows in its own order.
      const rows = TABLE.turbulence.sigma.flatMap((sigma) =>
        TABLE.dsd.Lambda.map((Lambda) => ({ sigma, Lambda })),
      );
      const rowOf = ({ sigma, Lambda }) =>
        [...result.rows()].find(
          (row) => result.settingsAt(row).sigma === sigma && result.settingsAt(row).Lambda === Lambda,
        );
      for (const name of ['spectrum', 'reflectivity'])
        expectSame(
          rows.flatMap((row) => Array.from(result.at(name, rowOf(row)))),
          table[name],
        );
    } finally {
      result.close();
    }
    const { sigma, Lambda } = (await rowsFrom(path))(observed);
    expect([sigma, Lambda]).toEqual([expect.closeTo(0.43, 1), expect.closeTo(2.1, 1)]);
    const { spectra, warnings } = await observationsAt(path);
    expect(spectra).toHaveLength(16);
    expect(warnings.join().includes('too coarse')).toBe(!type.startsWith('f'));
  },
  async spectra(path) {
    const { spectra, frequency } = await observationsAt(path);
    expect(frequency).toBe(35);
    expect(spectra).toMatchObject(
      TIMES.flatMap((time) =>
        [300, 450].map((height) => ({ time, height, velocityStep: expect.closeTo(0.25, 9) })),
      ),
    );
    expectSame(
      spectra.flatMap(({ values }) => [...values]),
      SPECTRA,
    );
  },
  async disdrometer(path) {
    const { times, lower, concentrations } = await readDsdFiles(path, warn);
    expect([[...times], [...lower]]).toEqual([TIMES, [0.75, 1.25, 1.75, 2.25, 2.75]]);
    expectSame(concentrations, DROPS);
  },
  async cases(path) {
    const [{ columns, labels }] = (await loadSweep({ cases: { rain: path } }, { warn })).settings.cases;
    expect(labels).toEqual(DATASETS.cases.label[1]);
    for (const name of ['Dm', 'Nw']) expectSame(columns[name], DATASETS.cases[name][1]);
  },
  async profile(path) {
    const { settings } = await loadSweep(
      { dsd: { Lambda: 2 }, profile: { file: path, height: [1000, 2000] } },
      { warn },
    );
    const [{ columns }] = settings.cases;
    expectSame(columns.temperature, [14, 7]);
    expectSame(columns.pressure, [890, 790]);
  },
};

describe.each(ENCODINGS.map((how, index) => [JSON.stringify(how), how, index]))(
  '%s',
  (_, how: any, index) => {
    testWith(python).each(Object.keys(READERS))('%s', async (name) => {
      const reading = READERS[name](join(folder, `${name}-${index}`), how);
      if (!UNREAD.includes(how.compressor?.id)) return reading;
      await expect(reading).rejects.toThrow(InputError);
      await expect(reading).rejects.toThrow(
        new RegExp(`^[^\\n]*codec ${how.compressor.id}, which dropspec cannot read[^\\n]*$`),
      );
    });
  },
);
