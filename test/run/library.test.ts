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
