// A day of a 95 GHz radar's moments at Palaiseau, against those predicted from the Parsivel below it.
import { join } from 'node:path';
import { withDataset } from '@dropspec/datasets';
import { describeWithInstruments, INSTRUMENTS, scratchFolder } from '../support/files.ts';
import { compute } from '../support/results.ts';

const PARSIVEL = join(INSTRUMENTS, 'cloudnet/20210202_palaiseau_parsivel.nc');
const STATION = join(INSTRUMENTS, 'basta/20210202_palaiseau_weather-station.nc');
const RADAR = join(INSTRUMENTS, 'basta/20210202_palaiseau_basta.nc');

/** In m. The last is the radar's thirteenth gate; its lowest gates read low. */
const HEIGHTS = [112.5, 312.5];
const GATE = 12;
const FALL_SECONDS = 60;
/** In mm/h. */
const LEAST_RAIN = 0.1;

const columns = (path, names) =>
  withDataset({ path, location: path }, (file) =>
    Object.fromEntries(names.map((name) => [name, Array.from(file.require(name).read({ ranges: {} }))])),
  );

const mean = (values) => values.reduce((a, b) => a + b, 0) / values.length;

function median(values) {
  const sorted = [...values].sort((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

function correlation(x, y) {
  const covariance = (a, b) => mean(a.map((value, i) => value * b[i])) - mean(a) * mean(b);
  return covariance(x, y) / Math.sqrt(covariance(x, x) * covariance(y, y));
}

/** The station's air as a table of cases, in °C, hPa and %. Rounding lets minutes share their scattering. */
async function stationAir() {
  const air = await columns(STATION, ['time', 'air_temperature', 'air_pressure', 'relative_humidity']);
  const rows = air.time.map((hours, t) => [
    new Date(Date.UTC(2021, 1, 2, 0, Math.round(60 * hours))).toISOString(),
    2 * Math.round((air.air_temperature[t] - 273.15) / 2),
    Math.round(air.air_pressure[t] / 100),
    100 * air.relative_humidity[t],
  ]);
  const text = ['time,temperature,pressure,relative_humidity', ...rows].join('\n');
  return join(scratchFolder({ 'air.csv': `${text}\n` }), 'air.csv');
}

/** Both sides of each rainy minute: attenuated dBZ, and m/s downward. */
async function rainyMinutes() {
  const model = await compute({
    model: 'convolution',
    radar: { frequency: 95, nyquist: 12, bins: 64, k_squared: 0.93 },
    drops: { scattering: 'tmatrix' },
    dsd: { file: PARSIVEL },
    cases: { time: await stationAir() },
    profile: { height: HEIGHTS },
  });
  const { time: ends } = await columns(PARSIVEL, ['time']);
  const radar = await columns(RADAR, ['time', 'range', 'Zh', 'v']);
  expect(radar.range[GATE]).toBe(HEIGHTS.at(-1));
  expect(model.reflectivity).toHaveLength(ends.length * HEIGHTS.length);
  const profiles = radar.time
    .map((hours, t) => {
      const cell = t * radar.range.length + GATE;
      // The file's velocity is positive up, and already unfolded.
      return { seconds: 3600 * hours, dbz: radar.Zh[cell], velocity: -radar.v[cell] };
    })
    .filter(({ dbz, velocity }) => Number.isFinite(dbz + velocity));

  return ends.flatMap((hours, t) => {
    const cell = (t + 1) * HEIGHTS.length - 1;
    // A Parsivel's record bears the time of its end.
    const end = 3600 * hours - FALL_SECONDS;
    const seen = profiles.filter(({ seconds }) => seconds > end - 60 && seconds <= end);
    if (!(model.rain_rate[cell] > LEAST_RAIN) || seen.length === 0) return [];
    return {
      radar: {
        dbz: 10 * Math.log10(mean(seen.map(({ dbz }) => 10 ** (dbz / 10)))),
        velocity: mean(seen.map(({ velocity }) => velocity)),
      },
      model: {
        dbz: model.attenuated_reflectivity[cell],
        velocity: model.mean_velocity[cell],
      },
    };
  });
}

describeWithInstruments('a radar above a disdrometer', () => {
  let minutes;
  beforeAll(async () => {
    minutes = await rainyMinutes();
  }, 120_000);

  // The figures are an independent calculation's, as radar minus model. The margins allow for another choice of minutes.
  test.each([
    { moment: 'dbz', bias: -1.0, margin: 0.5, correlated: 0.85 },
    { moment: 'velocity', bias: -0.2, margin: 0.1, correlated: 0.7 },
  ])('differs from the model in $moment by $bias', ({ moment, bias, margin, correlated }) => {
    const [radar, model] = ['radar', 'model'].map((side) => minutes.map((minute) => minute[side][moment]));
    const difference = median(radar.map((value, t) => value - model[t]));
    expect(minutes.length).toBeGreaterThan(60);
    expect(Math.abs(difference - bias)).toBeLessThan(margin);
    expect(correlation(radar, model)).toBeGreaterThan(correlated - 0.05);
  });
});
