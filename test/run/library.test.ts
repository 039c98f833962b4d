import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { startProgram } from '../support/command.ts';
import { ROOT, scratchFolder } from '../support/files.ts';

/** Runs a user's module against the built library, and gives what it printed as JSON. */
async function program(body) {
  const cwd = scratchFolder();
  const source = `import * as dropspec from '${pathToFileURL(join(ROOT, 'dist/index.js')).href}';\n${body}`;
  const { code, stdout, stderr } = await startProgram(
    process.execPath,
    ['--input-type=module', '-e', source],
    { cwd },
  ).finished;
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
  return { cwd, printed: JSON.parse(stdout) };
}

test('one spectrum has the bits that a sweep writes for it', async () => {
  const { printed } = await program(`
    const sweep = { turbulence: { sigma: '45 cm/s', seeds: 4 }, dsd: { Lambda: 2 } };
    const one = await dropspec.simulateSpectrum(sweep);
    const summary = await dropspec.runSweep(sweep, { output: 'out.nc', set: { Lambda: [2, 3] } });
    const result = await dropspec.openResult('out.nc');
    const read = (name) => [...result.read(name, { Lambda: 2 }).values];
    console.log(JSON.stringify({ summary, one: [[...one.spectrum], [one.moments.kurtosis]], file: [read('spectrum'), read('kurtosis')] }));
  `);
  expect(printed.summary).toEqual({ output: 'out.nc', spectra: 2 });
  expect(printed.file).toEqual(printed.one);
});

test('mistakes reject with InputError, and warnings reach the caller', async () => {
  const { printed } = await program(`
    const seen = [];
    const refused = (error) => seen.push([error instanceof dropspec.InputError, error.message]);
    await dropspec.simulateSpectrum({ dsd: { Lambda: [2, 3] } }).catch(refused);
    await dropspec.runSweep({ dsd: { Lamda: 2 } }, { output: 'out.nc' }).catch(refused);
    await dropspec.simulateSpectrum({ dsd: { N0: 0.08, Lambda: 15 } }, { onWarning: (message) => seen.push(message) });
    console.log(JSON.stringify(seen));
  `);
  expect(printed).toEqual([
    [true, expect.stringMatching(/Use runSweep/)],
    [true, expect.stringMatching(/Did you mean/)],
    expect.stringMatching(/implausible/),
  ]);
});

test('an aborted run rejects, and keeps its work', async () => {
  const { cwd, printed } = await program(`
    const controller = new AbortController();
    const sweep = { turbulence: { sigma: { from: 0.1, to: 1, count: 500 } }, dsd: { Lambda: 2 } };
    const onProgress = ({ done }) => done > 0 && controller.abort('enough');
    await dropspec.runSweep(sweep, { output: 'out.nc', onProgress, signal: controller.signal }).catch((reason) => console.log(JSON.stringify(reason)));
  `);
  expect(printed).toBe('enough');
  expect([existsSync(join(cwd, 'out.nc')), existsSync(join(cwd, 'out.nc.partial'))]).toEqual([false, true]);
});

test('typed arrays serve wherever a list does', async () => {
  const { printed } = await program(`
    const sweep = {
      turbulence: { sigma: Float32Array.of(0.1, 0.3), seeds: Uint8Array.of(4, 7) },
      cases: { rain: { Lambda: Float64Array.of(2, 3, NaN) } },
      profile: { height: Int32Array.of(100, 200) },
    };
    await dropspec.runSweep(sweep, { output: 'out.nc', set: { N0: Float64Array.of(8000, 16) } });
    const result = await dropspec.openResult('out.nc');
    const { values } = result.read('lwc', { sigma: Float32Array.of(0.1), N0: Int16Array.of(16), height: 200 });
    console.log(JSON.stringify({ sigma: result.dimensions[0].values, water: [...values] }));
  `);
  // π·ρw·N0/Λ⁴.
  expect(printed).toEqual({
    sigma: [0.1, 0.3],
    water: [expect.closeTo(Math.PI / 1000, 6), expect.closeTo((16e-3 * Math.PI) / 81, 6), null],
  });
});

test('N(D) can be given as arrays, is kept in the result, and passes the checks of a file', async () => {
  const { printed } = await program(`
    const dsd = { diameter_min: Float64Array.of(1), diameter_max: [2], concentration: Float32Array.of(100), interpolation: 'step' };
    const one = await dropspec.simulateSpectrum({ dsd });
    const time = [new Date('2024-05-01T10:00Z'), '2024-05-01 10:01'];
    await dropspec.runSweep({ dsd: { diameter: [1.5], width: [1], concentration: [[100], [50]], time } }, { output: 'out.nc' });
    await dropspec.runSweep('out.nc', { output: 'again.nc' });
    const result = await dropspec.openResult('again.nc');
    const refusals = [{ concentration: [-1] }, { concentration: [1, 2] }, { concentration: [[1], [2]] }, { file: 'a.csv' }, { diameter_unit: 'ell' }, { Lambda: 2 }];
    const messages = await Promise.all(refusals.map((change) => dropspec.simulateSpectrum({ dsd: { ...dsd, ...change } }).catch((error) => error.message)));
    console.log(JSON.stringify({ water: [one.moments.lwc, ...result.read('lwc').values], times: result.dimensions[0].values, messages }));
  `);
  // π/6 · 10⁻³ · 100 · (2⁴ − 1⁴)/4 g/m³.
  expect(printed.water).toEqual([0.19635, 0.19635, 0.098175].map((water) => expect.closeTo(water, 5)));
  expect(printed.times).toEqual([1714557600, 1714557660]);
  expect(printed.messages).toEqual(
    [
      /is negative/,
      /2 values, and there are 1/,
      /2 records and 0 times/,
      /not go with dsd.file/,
      /"ell" is not known/,
      /not go with/,
    ].map((pattern) => expect.stringMatching(pattern)),
  );
});

test('retrieve takes files or arrays, and gives the truth of an independent simulator', async () => {
  const { printed } = await program(`
    import { readFileSync } from 'node:fs';
    import { gunzipSync } from 'node:zlib';
    const path = ${JSON.stringify(join(ROOT, 'test/reference/rain/wavy-W.csv.gz'))};
    const sweep = { radar: { beamwidth: 0.3, range_resolution: 30 } };
    const [ofFile] = await dropspec.retrieve(path, { sweep, to: '2024-05-20 15:00', pathLoss: 0 });
    const rows = gunzipSync(readFileSync(path)).toString().split('\\n').slice(1, 257).map((line) => line.split(',').map(Number));
    const observed = { velocity: Float64Array.from(rows, (row) => -row[3]), spectrum: rows.map((row) => row[4]), height: 1100, frequency: 94 };
    const [ofArrays] = await dropspec.retrieve(observed, { sweep, velocityPositive: 'up', pathLoss: 0 });
    const refused = (error) => error instanceof dropspec.InputError && error.message;
    const messages = [await dropspec.retrieve(observed, {}).catch(refused), await dropspec.retrieve(observed, { sweep, nyquist: -1 }).catch(refused), await dropspec.retrieve({ velocity: [1, 2, 3, 9], spectrum: [1, 1, 1, 1] }, { sweep }).catch(refused)];
    console.log(JSON.stringify({ ofFile, ofArrays, messages }));
  `);
  // The first row of test/reference/rain/wavy-truth.csv.
  const values = { sigma: expect.closeTo(0.172, 1), updraft: expect.closeTo(-0.795, 1) };
  expect(printed.ofFile).toMatchObject({ time: '2024-05-20T15:00:00Z', height: 1100, flag: 'ok', values });
  expect(printed.ofArrays.values).toEqual(printed.ofFile.values);
  expect(Object.keys(printed.ofArrays.concentration)).toHaveLength(printed.ofArrays.diameter.length);
  expect(printed.messages).toEqual(
    [/needs --sweep/, /nyquist: expected/, /not evenly spaced/].map((pattern) =>
      expect.stringMatching(pattern),
    ),
  );
});
