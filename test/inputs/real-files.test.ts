// Real instruments' files, over all of their records. The files' own figures are taken out here, not by the readers.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { dsdMoments, readDsdFiles, readWindFile } from '@dropspec/instruments';
import { formatTime, withDataset } from '@dropspec/datasets';
import { meanAndDeviation } from '@dropspec/physics';
import { describeWithInstruments, INSTRUMENTS } from '../support/files.ts';

const STORM = 'disdrodb/L0C.30S.HYMEX_LTE_SOP2.10.s20120924T000000.e20120924T235930.V1.nc';
const described = (name) => JSON.parse(readFileSync(join(INSTRUMENTS, name), 'utf8'));

async function read(name, options = {}) {
  const warnings: string[] = [];
  const dsd = await readDsdFiles(join(INSTRUMENTS, name), (text) => warnings.push(text), options);
  return {
    times: Array.from(dsd.times!, formatTime),
    moments: [...dsdMoments(dsd)],
    warning: warnings.join('\n'),
  };
}

const variable =
  (name, convert = (value) => value, ranges = {}) =>
  (path) =>
    withDataset({ path, location: path }, (file) =>
      Array.from(file.require(name).read({ ranges }), (value) => convert(value)),
    );

/** A field, counted from 0, of the lines after the titles. */
const field =
  (delimiter, index, titles = 0, only = /./) =>
  async (path) => {
    const bytes = readFileSync(path);
    const lines = (path.endsWith('.gz') ? gunzipSync(bytes) : bytes).toString('latin1').split(/[\r\n]+/);
    return lines
      .filter((line) => only.test(line))
      .slice(titles)
      .map((line) => Number(line.split(delimiter)[index].replace(',', '.')));
  };

const theoretical = { velocity_method: [0, 1] };

/** Each file, how to take out its own Z in dBZ, and how near ours must be in the median, dB. */
const WITH_OWN_Z: [string, (path) => Promise<number[]>, number][] = [
  ['arm_impact/sgpdisdrometerC1.b1.20110427.000000_test_jwd_b1.cdf', variable('Z'), 0.1],
  ['arm_vdis/arm_vdis_b1.cdf', variable('moment6', (z) => 10 * Math.log10(z)), 0.1],
  ['cloudnet/20210202_palaiseau_parsivel.nc', variable('radar_reflectivity'), 0.5],
  [STORM, variable('reflectivity_32bit'), 0.5],
  [
    'disdrodb/L0C.30S.HYMEX_LTE_SOP2.10.s20121026T000000.e20121026T235930.V1.nc',
    variable('reflectivity_32bit'),
    0.5,
  ],
  [
    'disdrodb/L2E.10MIN.HYMEX_LTE_SOP2.10.s20121026T002000.e20121026T235000.V1.nc',
    variable('Z', undefined, theoretical),
    0.1,
  ],
  [
    'disdrodb/L2E.1MIN.HYMEX_LTE_SOP2.10.s20120924T000900.e20120924T141600.V1.nc',
    variable('Z', undefined, theoretical),
    0.1,
  ],
  ['ruisdael/20240722_Green_Village-GV_PAR008.nc', variable('reflectivity'), 0.5],
  ['parsivel/2015061016.txt.gz', field(';', 6), 0.5],
  ['parsivel/bucharest_0000000123_20231025221800.txt', field(':', 1, 0, /^07:/), 0.5],
  ['parsivel/parsivel_telegraph_testfile.mis', field(':', 1, 0, /^07:/), 0.5],
  ['parsivel/granada.dat', field(',', 6, 4), 0.5],
  ['parsivel/palaiseau.txt', field(';', 4, 1), 0.5],
  ['rd80/bby-031229-1809.txt', field('\t', 26, 1), 0.1],
  // A Thies's own Z has the slow, large particles that the filter is there to remove.
  ['thies/2013060722.txt.gz', field(';', 17), 3],
];

/** Tells the records that have a value. Only the storm's file has others, during which its laser had failed. */
async function isMeasuredIn(name) {
  const status = name === STORM ? await variable('sensor_status')(join(INSTRUMENTS, name)) : [];
  return (_, record) => status[record] !== 3;
}

/** A NaN among them gives NaN. */
const sum = (values) => values.reduce((total, value) => total + value, 0);

describeWithInstruments('real files', () => {
  test("a Thies's minute of graupel is filtered out and named, and the rest of its hour is dry", async () => {
    const name = 'thies/2021091507.txt';
    const [{ moments, warning }, own] = [await read(name), await field(';', 17)(join(INSTRUMENTS, name))];
    expect(moments.map(({ totalConcentration }) => totalConcentration === 0)).toEqual(own.map((Z) => Z < -9));
    expect(moments[43].reflectivity).toBeCloseTo(described('expected.json')[name].rainiest.Z, 1);
    expect(warning).toMatch(/from the file's own figure.*2021-09-15T07:43:00Z \(/);
  });

  test.each(WITH_OWN_Z)(
    '%s agrees with its own Z, and every record that does not is named',
    async (name, ownOf, tolerance) => {
      const [{ times, moments, warning }, own] = [await read(name), await ownOf(join(INSTRUMENTS, name))];
      expect(moments).toHaveLength(own.length);
      const records = moments
        .map(({ reflectivity, totalConcentration }, i) => ({
          time: times[i],
          ours: totalConcentration === 0 ? -10 : Math.max(-10, reflectivity),
          theirs: Math.max(-10, own[i]),
        }))
        .filter(await isMeasuredIn(name));
      expect(records.filter(({ ours, theirs }) => Number.isNaN(ours + theirs))).toEqual([]);
      // In a file without any rain, we must find none either.
      const rainy = records.filter(({ theirs }) => theirs > -9);
      const gaps = (rainy.length > 0 ? rainy : records).map(({ ours, theirs }) => Math.abs(ours - theirs));
      expect(gaps.sort((a, b) => a - b)[gaps.length >> 1]).toBeLessThan(tolerance);

      const far = records.filter(
        ({ ours, theirs }) => Math.max(ours, theirs) >= 10 && Math.abs(ours - theirs) > 6,
      );
      // The instrument's figure counts the particles above 8 mm, which we leave out and report apart.
      const unnamed = far.filter(({ time }) => !warning.includes(`${String(time)} (`));
      expect(unnamed.length).toBeLessThanOrEqual(
        Number(/above 8 mm, which are left out: (\d+)/.exec(warning)?.[1] ?? 0),
      );
      expect(warning.includes("from the file's own figure")).toBe(far.length > unnamed.length);
    },
  );

  test.each([
    ['rd80/RD-211231-181400.txt', field('\t', 24, 1), 0.02],
    ['rd80/bby-031229-1809.txt', field('\t', 23, 1), 0.02],
    ['cloudnet/20210202_palaiseau_parsivel.nc', variable('rainfall_rate', (speed) => 3.6e6 * speed), 0.15],
    ['parsivel/2015061016.txt.gz', field(';', 0), 0.15],
    [STORM, variable('rainfall_rate_32bit'), 0.25],
  ])('%s has the rain that it states', async (name, ownOf, tolerance) => {
    const ours = sum(
      (await read(name)).moments.map(({ rainRate }) => rainRate).filter(await isMeasuredIn(name)),
    );
    expect(Math.abs(ours / sum(await ownOf(join(INSTRUMENTS, name))) - 1)).toBeLessThan(tolerance);
  });

  test('the storm totals 20 to 30 mm, and unfiltered it is named as impossible', async () => {
    const { moments } = await read(STORM);
    const { index, Z, Dm } = described('more.json')[STORM].speed_filtered;
    expect(
      Math.abs(sum(moments.map(({ rainRate }) => rainRate).filter(await isMeasuredIn(STORM))) / 120 - 25),
    ).toBeLessThan(5);
    expect(moments[index]).toMatchObject({
      reflectivity: expect.closeTo(Z, 1),
      massWeightedDiameter: expect.closeTo(Dm, 2),
    });
    expect((await read(STORM, { filter: 'none' })).warning).toMatch(
      /impossible as rain: .*2012-09-24T02:19:00Z/,
    );
  });

  test.each([
    ['arm_vdis/arm_vdis_b1.cdf', /impossible as rain: 2011-05-17T18:43:00Z/],
    ['thies/2013060722.txt.gz', /sensor's own clock, are far from the date in their name/],
  ])('%s draws its warning', async (name, warning) => {
    expect((await read(name)).warning).toMatch(warning);
  });

  test("each gives its record count, and its rainiest record's Z within 0.1 dB and Dm within 1 %", async () => {
    const all = Object.entries<any>({ ...described('expected.json'), ...described('more.json') });
    const rainy = all.filter(([name, { rainiest }]) => rainiest && !/^(?:mrr|arm_quantities)\//.test(name));
    expect(rainy.length).toBeGreaterThanOrEqual(19);
    for (const [name, { records, rainiest }] of rainy) {
      // The values of Parsivels, and of ARM's single drops, are given unfiltered.
      const { times, moments } = await read(
        name,
        /parsivel|L0C|ruisdael|drops/.test(name) ? { filter: 'none' } : {},
      );
      const { reflectivity, massWeightedDiameter } = moments[rainiest.index];
      expect([name, moments.length, times[rainiest.index]]).toEqual([
        name,
        records,
        expect.stringContaining(rainiest.time ?? 'T'),
      ]);
      expect(Math.abs(reflectivity - rainiest.Z)).toBeLessThan(0.1);
      expect(Math.abs(massWeightedDiameter / rainiest.Dm - 1)).toBeLessThan(0.01);
    }
  });

  test("ten-minute means of DISDRODB's 30 s records are its own product's, which is stamped at the end", async () => {
    const [means, product] = [await read(WITH_OWN_Z[4][0], { meanOver: 600 }), await read(WITH_OWN_Z[5][0])];
    const medianGap = (shift) => {
      const gaps = product.times.map((time, i) => {
        const window = means.times.indexOf(formatTime(Date.parse(time) / 1000 - shift));
        return Math.abs(means.moments[window].reflectivity - product.moments[i].reflectivity);
      });
      // With the wrong shift, one window with rain meets a dry one.
      expect(gaps.filter(Number.isNaN)).toHaveLength(shift === 0 ? 1 : 0);
      return Float64Array.from(gaps).sort()[gaps.length >> 1];
    };
    // The product has a filter of its own, and terminal speeds for the measured ones.
    expect(medianGap(600)).toBeLessThan(1);
    expect(medianGap(0)).toBeGreaterThan(3 * medianGap(600));
  });

  test("ARM's layout gives its own moment6, and the rain of the counts that it was made from", async () => {
    const name = 'arm_laser/hymex-counts-in-arm-layout.nc';
    const path = join(INSTRUMENTS, name);
    const [sixths, sizes, widths, own] = await Promise.all(
      ['moment6', 'particle_size', 'class_size_width', 'number_density_drops'].map((one) =>
        variable(one)(path),
      ),
    );
    const unfiltered = await read(name, { filter: 'none' });
    expect(unfiltered.moments.map(({ reflectivity }) => reflectivity)).toEqual(
      sixths.map((sixth, record) => {
        const oversize = sizes.reduce(
          (sum, size, i) => sum + (size > 8 ? own[32 * record + i] * size ** 6 * widths[i] : 0),
          0,
        );
        return expect.closeTo(10 * Math.log10(sixth - oversize), 1);
      }),
    );

    // Each minute is the sum of the two records stamped in it.
    const [arm, original] = [await read(name), await read(STORM, { interval: 30 })];
    expect(arm.warning).toContain("as the file's own N(D) shows");
    expect(arm.warning).not.toContain('scaled to it');
    expect(arm.moments.map(({ rainRate }) => rainRate)).toEqual(
      arm.times.map((time) => {
        const first = original.times.indexOf(time);
        return expect.closeTo(
          (original.moments[first].rainRate + original.moments[first + 1].rainRate) / 2,
          1,
        );
      }),
    );
  });

  test("a logger's TOB1 table", async () => {
    const { samples, mean, std } = described('air-and-radars.json')['sonic/testing.tob'].right;
    const { updraft } = await readWindFile(join(INSTRUMENTS, 'sonic/testing.tob'), () => {});
    expect([updraft.length, meanAndDeviation(updraft)]).toEqual([
      samples,
      { mean: expect.closeTo(mean, 4), deviation: expect.closeTo(std, 4) },
    ]);
  });

  test("a sonic anemometer's quarter of an hour", async () => {
    const name = 'sonic/TOA5_6843.ts_Above_2012_06_07_1245.dat.gz';
    const { records, sampling_rate: rate, mean, sd } = described('more.json')[name];
    const { samplingRate, updraft } = await readWindFile(join(INSTRUMENTS, name), () => {});
    expect([updraft.length, samplingRate, meanAndDeviation(updraft)]).toEqual([
      records,
      rate,
      { mean: expect.closeTo(mean, 4), deviation: expect.closeTo(sd, 4) },
    ]);
  });
});
