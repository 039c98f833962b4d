// Each made-up file of test/reference/inputs has one fault of real files, and expected.json the right value.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { dsdMoments, readDsdFiles, readWindFile } from '@dropspec/instruments';
import { formatTime } from '@dropspec/datasets';
import { meanAndDeviation } from '@dropspec/physics';
import { dropspecOk } from '../support/command.ts';
import { REFERENCE } from '../support/files.ts';

const INPUTS = join(REFERENCE, 'inputs');
const EXPECTED = JSON.parse(readFileSync(join(INPUTS, 'expected.json'), 'utf8'));
const WITH_OWN_TESTS = ['sonic-toa5.dat', 'arm-qc-flag.nc', 'compare-end-stamps'];

async function read(name) {
  const warnings: string[] = [];
  const dsd = await readDsdFiles(join(INPUTS, name), (text) => warnings.push(text));
  return { times: Array.from(dsd.times!, formatTime), moments: [...dsdMoments(dsd)], warnings };
}

test.each(Object.keys(EXPECTED).filter((name) => !WITH_OWN_TESTS.includes(name)))('%s', async (name) => {
  const { records, right } = EXPECTED[name];
  const { times, moments } = await read(name);
  const { reflectivity, massWeightedDiameter } = moments[right.index];
  expect(moments).toHaveLength(parseInt(records));
  expect({
    index: right.index,
    time: times[right.index],
    Z: reflectivity,
    Dm: massWeightedDiameter,
  }).toMatchObject({
    ...right,
    Z: expect.closeTo(right.Z, 2),
    // One entry gives no Dm.
    Dm: expect.closeTo(right.Dm ?? massWeightedDiameter, 3),
  });
});

test('the files of one-file-a-minute give the same in any order', async () => {
  const cwd = join(INPUTS, 'one-file-a-minute');
  const [named, whole] = await Promise.all(
    [readdirSync(cwd).reverse(), ['.']].map((files) => dropspecOk(['dsd', ...files], { cwd })),
  );
  expect(named).toEqual(whole);
  expect(whole.stdout.trim().split('\n')).toHaveLength(4);
});

test('sonic-toa5.dat', async () => {
  const { right } = EXPECTED['sonic-toa5.dat'];
  const { samplingRate, updraft } = await readWindFile(join(INPUTS, 'sonic-toa5.dat'), () => {});
  expect({ samples: updraft.length, samplingRate, ...meanAndDeviation(updraft) }).toEqual({
    samples: right.samples,
    samplingRate: right.sampling_rate,
    mean: expect.closeTo(right.mean, 4),
    deviation: expect.closeTo(right.sd, 4),
  });
});

test('arm-qc-flag.nc', async () => {
  const { moments, warnings } = await read('arm-qc-flag.nc');
  expect(moments.map(({ totalConcentration }) => totalConcentration)).toEqual([expect.closeTo(180, 3), NaN]);
  expect(warnings).toEqual([expect.stringMatching(/flags as bad.*00:01:00Z/)]);
});

test('compare-end-stamps', async () => {
  const { right } = EXPECTED['compare-end-stamps'];
  const cwd = join(INPUTS, 'compare-end-stamps');
  const [inertial] = JSON.parse(
    (await dropspecOk(['compare', 'observed.csv', 'sweep.yaml', '--json'], { cwd })).stdout,
  );
  expect(inertial.time).toBe(right.paired_record);
  expect(Math.abs(inertial.own_sigma - right.sigma)).toBeLessThan(0.02);
  expect(Math.abs(inertial.reflectivity_offset - right.reflectivity_offset_dB)).toBeLessThan(0.1);
});
