// Made-up files of each disdrometer format. Each has three records a minute apart: rain, dry, and twice the rain.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readDsdFiles } from '@dropspec/instruments';
import { scratchFolder } from './files.ts';

export const START = Date.UTC(2024, 2, 14, 12, 0) / 1000;
export const STRENGTHS = [1, 0, 2];

export const list = (length, value) => Array.from({ length }, (_, i) => value(i));
const pad = (value, width, decimals = 0) => value.toFixed(decimals).padStart(width, '0');
const clock = (i) => `12:${pad(i, 2)}:00`;
const lines = (make) => STRENGTHS.map((strength, i) => `${make(strength, i)}\n`).join('');
const dbz = (n, diameter, width) => 10 * Math.log10(n * diameter ** 6 * width);

/** Reads these bytes as a file, and adds the warnings and each record's N(D). */
export async function readSample(content, window?) {
  const warnings: string[] = [];
  const dsd = await readDsdFiles(
    join(scratchFolder({ sample: content }), 'sample'),
    (text) => warnings.push(text),
    window,
  );
  const classes = dsd.lower.length;
  const records = list(dsd.concentrations.length / classes, (i) => [
    ...dsd.concentrations.subarray(i * classes, (i + 1) * classes),
  ]);
  return { ...dsd, records, warnings };
}

/** The NetCDF library's own encoding of this CDL text. */
export function netcdf(cdl, kind = 'nc4') {
  const folder = scratchFolder({ 'in.cdl': `netcdf sample { ${cdl} }` });
  execFileSync('ncgen', ['-k', kind, '-o', 'out.nc', 'in.cdl'], { cwd: folder });
  return readFileSync(join(folder, 'out.nc'));
}

/** 100 drops a minute in one class, and the N(D) that they make. */
export const RAIN = {
  rd80: { lower: 1.748, upper: 2.077, n: 100 / (0.005 * 60 * 6.315 * 0.329) },
  parsivel: { lower: 2, upper: 2.25, n: 100 / (180e-6 * (30 - 2.125 / 2) * 60 * 6.8 * 0.25) },
  thies: { lower: 2, upper: 2.5, n: 100 / (45.6e-4 * 60 * 7 * 0.5) },
  nasaParsivel: { lower: 2.06, upper: 2.3175, n: 123.45 },
  video: { lower: 2, upper: 2.2, n: 123.45 },
};

const rd80Counts = (strength) => list(20, (i) => (i === 10 ? 100 * strength : 0));
const RD80_TITLES = list(20, (i) => `n${i + 1}`).join('\t');
/** mm/h: the drops' volume over 5000 mm² and one minute. */
const rd80Rate = (strength) => ((100 * strength * (Math.PI / 6) * 1.912 ** 3) / 5000) * 60;

export const rd80WithInterval =
  `YYYY-MM-DD\thh:mm:ss\tStatus\tInterval [s]\t${RD80_TITLES}\tRI [mm/h]\tRA [mm]\tRAT [mm]\n` +
  lines((s, i) =>
    [
      '2024-03-14',
      clock(i),
      '',
      60,
      ...rd80Counts(s),
      rd80Rate(s).toFixed(4).replace('.', ','),
      '0,1',
      '9,1',
    ].join('\t'),
  );

export const rd80WithMoments =
  `YYYY/MM/DD\thh:mm:ss\t${RD80_TITLES}\tDmax [mm]\tR [mm/h]\tZ [dB]\tLambda [1/mm]\n` +
  lines((s, i) =>
    [
      '2024/03/14',
      clock(i),
      ...rd80Counts(s),
      1.912,
      rd80Rate(s).toFixed(4),
      s ? dbz(s * RAIN.rd80.n, 1.912, 0.329) : '-Inf',
      'NaN',
    ].join('\t'),
  );

/** A Parsivel's fields as it prints them. The drops are in size class 14 and speed class 24. */
export function parsivel(strength, { transposed = false } = {}) {
  const n = strength * RAIN.parsivel.n;
  return {
    z: strength ? pad(dbz(n, 2.125, 0.25), 6, 3) : '-9.999',
    particles: pad(100 * strength, 5),
    logs: list(32, (i) => (i === 13 && strength ? pad(Math.log10(n), 6, 3) : '-9.999')),
    speeds: list(32, (i) => (i === 13 && strength ? '06.800' : '00.000')),
    counts: list(1024, (k) => pad(k === (transposed ? 13 * 32 + 23 : 23 * 32 + 13) ? 100 * strength : 0, 3)),
  };
}

export const parsivelLines = (make, options = {}) =>
  lines((strength, i) => make(parsivel(strength, options), clock(i)));

export const parsivelNumbered = parsivelLines(
  (p, time) =>
    `TYP OP4A\n01:0001.000\n02:0005.48\n07:${p.z}\n09:00060\n11:${p.particles}\n19:16:23:51 01.01.2024\n20:${time}\n21:14.03.2024\n` +
    `90:${p.logs.join(';')};\n91:${p.speeds.join(';')};\n93:${p.counts.join(';')};\n\x03`,
);

export const parsivelTelegrams = parsivelLines(
  (p, time) =>
    `0001.000;0005.48;61;${p.z};08134;00060;15095;${p.particles};01.01.2024_16:23:51;${time};14.03.2024;000;` +
    `${[...p.logs, ...p.speeds, ...p.counts].join(';')};`,
);

const indexed = (name, length) => list(length, (i) => `"${name}(${i + 1})"`).join();
export const parsivelToa5 =
  `"TOA5","site","CR1000"\n"TIMESTAMP","RECORD","radarReflectivity",${indexed('N', 32)},${indexed('V', 32)},${indexed('spectrum', 1024)}\n` +
  `"TS","RN","dBz"${',""'.repeat(1088)}\n"",""${',"Smp"'.repeat(1089)}\n` +
  parsivelLines(
    (p, time) => `"2024-03-14 ${time}",7,${[p.z, ...p.logs, ...p.speeds, ...p.counts].map(Number).join()}`,
  );

const spectrum = (p) =>
  Number(p.particles) ? p.counts.map((count) => `${Number(count) || ''};`).join('') : 'ZERO';
export const asdoWithHeader = (options = {}) =>
  'Date;Time;Intensity of precipitation (mm/h);Radar reflectivity (dBz);Temperature in sensor (°C);Spectrum\n' +
  parsivelLines(
    (p, time) => `2024/03/14;${time};1.000;${p.z};2;<SPECTRUM>${spectrum(p)}</SPECTRUM>`,
    options,
  );

export const asdoBare = (options = {}) =>
  parsivelLines(
    (p, time) =>
      `14.03.2024;${time};1,000;88,69;RA;R;${p.z.replace('.', ',')};8931;0;<SPECTRUM>${spectrum(p)}</SPECTRUM>`,
    options,
  );

/** The drops are in size class 10 and speed class 16. `slow` more of that size fall at 0.3 m/s. */
export function thiesTelegram(strength, time, { slow = 0, date = '14.03.24', extra = '' } = {}) {
  const z = strength ? dbz(strength * RAIN.thies.n, 2.25, 0.5).toFixed(1) : '-9.9';
  const counts = list(440, (k) => pad(k === 9 * 20 + 15 ? 100 * strength : k === 9 * 20 + 1 ? slow : 0, 3));
  const weather = '61;61;-RA  ;001.000;61;61;-RA  ;001.000;001.000;000.000;0079.15;13992';
  return `00;1234;2.52;${date};${time};${weather};${z};${'0;'.repeat(60)}00000.000;${counts.join(';')};${extra}8A;`;
}
export const thiesLines = (make) => lines((strength, i) => make(strength, clock(i)));

export const nasaGv = (classes, rainy, decimals = 4) =>
  lines(
    (s, i) =>
      ` 2024   74   12    ${i} ${list(classes, (k) => (k === rainy ? 123.45 * s : 0).toFixed(decimals).padStart(10)).join('')}`,
  );

const perRecord = (values) => STRENGTHS.flatMap(values).join();

export const armVideo = (kind = 'classic') =>
  netcdf(
    `dimensions: time = UNLIMITED; drop_diameter = 50;
     variables: double time(time); time:units = "seconds since 2024-03-14 00:00:00 0:00";
       float drop_diameter(drop_diameter); drop_diameter:units = "mm";
       float num_density(time, drop_diameter); num_density:missing_value = -9999.f;
       float moment6(time); moment6:units = "mm^6/m^3";
     data: time = 43200, 43260, 43320; drop_diameter = ${list(50, (i) => (0.1 + 0.2 * i).toFixed(1)).join()};
       num_density = ${perRecord((s) => list(50, (i) => (i === 10 ? 123.45 * s : 0)))};
       moment6 = ${perRecord((s) => 123.45 * s * 2.1 ** 6 * 0.2)};`,
    kind,
  );

export const armImpact = (density, reflectivity) =>
  netcdf(
    `dimensions: time = UNLIMITED; drop_class = 3;
     variables: double time(time); time:units = "seconds since 2024-03-14 12:00:00 0:00";
       float mean_diam_drop_class(drop_class), delta_diam(drop_class), ${density}(time, drop_class), ${reflectivity}(time);
       ${reflectivity}:units = "dB";
     data: time = 0, 60, 120; mean_diam_drop_class = 1.665, 1.912, 2.259; delta_diam = 0.166, 0.329, 0.364;
       ${density} = ${perRecord((s) => [0, s * RAIN.rd80.n, 0])};
       ${reflectivity} = ${perRecord((s) => (s ? dbz(s * RAIN.rd80.n, 1.912, 0.329) : -9999))};`,
    'classic',
  );

/** A DISDRODB file whose class `rainy` of `classes` has the limits of `rain`, with these further variables. */
export function disdrodb(sensor, rain, { classes = 3, rainy = 1, dimensions = '', variables, data }) {
  const edges = list(classes + 1, (i) =>
    i <= rainy ? (rain.lower * i) / rainy : rain.upper + (i - rainy - 1) / 4,
  );
  return netcdf(
    `dimensions: time = 3; diameter_bin_center = ${classes}; ${dimensions}
     variables: int64 time(time); time:units = "minutes since 2024-03-14T12:00:00"; int64 sample_interval;
       double diameter_bin_center(diameter_bin_center), diameter_bin_lower(diameter_bin_center), diameter_bin_upper(diameter_bin_center);
       ${variables} :sensor_name = "${sensor}";
     data: time = 0, 1, 2; sample_interval = 60; diameter_bin_center = ${list(classes, (i) => (edges[i] + edges[i + 1]) / 2).join()};
       diameter_bin_lower = ${edges.slice(0, -1).join()}; diameter_bin_upper = ${edges.slice(1).join()}; ${data}`,
  );
}

export const disdrodbL0c = () =>
  disdrodb('PARSIVEL2', RAIN.parsivel, {
    variables: 'float raw_drop_concentration(time, diameter_bin_center);',
    data: `raw_drop_concentration = ${perRecord((s) => [0, s ? Math.log10(s * RAIN.parsivel.n) : 0, 0])};`,
  });

/** Counts alone, with the speed as the slowest dimension. */
export const disdrodbCounts = (sensor, rain, speed, more = '') =>
  disdrodb(sensor, rain, {
    dimensions: 'velocity_bin_center = 2;',
    variables: `double velocity_bin_center(velocity_bin_center); ushort raw_drop_number(velocity_bin_center, time, diameter_bin_center); ${more}`,
    data: `velocity_bin_center = 0.3, ${speed}; raw_drop_number = ${perRecord(() => [0, 0, 0])}, ${perRecord((s) => [0, 100 * s, 0])};`,
  });

export const disdrodbRd80 = () =>
  disdrodb('RD80', RAIN.rd80, {
    classes: 20,
    rainy: 10,
    variables: 'ushort raw_drop_number(time, diameter_bin_center);',
    data: `raw_drop_number = ${perRecord(rd80Counts)};`,
  });

export const disdrodbL2e = () =>
  disdrodb('PWS100', RAIN.video, {
    dimensions: 'velocity_method = 2;',
    variables: `string velocity_method(velocity_method); float drop_number_concentration(time, diameter_bin_center, velocity_method);
      ushort Z(time, velocity_method); Z:scale_factor = 0.01; Z:add_offset = -60;`,
    data: `velocity_method = "measured_velocity", "theoretical_velocity";
      drop_number_concentration = ${perRecord((s) => [0, 0, 999, 123.45 * s, 0, 0])};
      Z = ${perRecord((s) => [0, s ? Math.round(100 * (60 + dbz(123.45 * s, 2.1, 0.2))) : '_'])};`,
  });

/** Each network's names for the sizes, their widths, the speeds, the counts and Z, and its other declarations. */
export const COUNT_LAYOUTS = {
  Cloudnet: [
    'diameter',
    'diameter_spread',
    'velocity',
    'data_raw',
    'radar_reflectivity',
    ':source = "OTT Parsivel2";',
  ],
  disdroDL: [
    'diameter_center_classes',
    'diameter_spread',
    'velocity_center_classes',
    'data_raw',
    'reflectivity',
    ':sensor_type = "Parsivel2";',
  ],
  'early DISDRODB': [
    'diameter_bin_center',
    'diameter_bin_width',
    'velocity_bin_center',
    'RawData',
    'reflectivity_16bit',
    ':sensor_name = "OTT_Parsivel";',
  ],
  "ARM's laser disdrometer": [
    'particle_size',
    'class_size_width',
    'raw_fall_velocity',
    'raw_spectrum',
    'equivalent_radar_reflectivity_ott',
    'float number_density_drops(time, particle_size);',
  ],
};

/** Two sizes and two speeds, with the time as float32 hours. `speed` is that of the particles, and `data` replaces Z's. */
export function parsivelNetcdf(
  layout,
  swapped,
  { speed = 6.8, data = undefined as string | undefined } = {},
) {
  const [sizes, widths, speeds, counts, z, more] = COUNT_LAYOUTS[layout];
  return netcdf(
    `dimensions: time = 3; ${sizes} = 2; ${speeds} = 2;
     variables: float time(time); time:units = "hours since 2024-03-14 00:00:00 +00:00";
       float ${sizes}(${sizes}), ${widths}(${sizes}), ${speeds}(${speeds}), ${z}(time); ${sizes}:units = "m";
       short ${counts}(time, ${sizes}, ${speeds}); ${more}
     data: time = 12, ${12 + 1 / 60}, ${12 + 2 / 60}; ${sizes} = 0.002125, 0.0055; ${widths} = 0.00025, 0.001; ${speeds} = 0.5, ${speed};
       ${counts} = ${perRecord((s) => (swapped ? [0, 0, 100 * s, 0] : [0, 100 * s, 0, 0]))};
       ${data ?? `${z} = ${perRecord((s) => parsivel(s).z)};`}`,
  );
}
