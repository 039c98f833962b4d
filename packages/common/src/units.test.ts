import { conversion, unitFactor } from './units.ts';

test.each([
  [
    'm s-1',
    'm/s|m.s-1|m*s^-1|m s**-1|m·s⁻¹|ms-1|ms^-1|M/S|meters per second|metre/sec|meter_per_second|[m/s]|m s^{-1}',
  ],
  ['degC', 'C|deg C|°C|ºC|℃|degree_Celsius|degrees_C|Celsius|degrees Celsius|DegC'],
  ['K', 'degK|kelvin|Kelvin|degrees_K|deg K'],
  ['hPa', 'mb|mbar|millibars|hectopascal|hpa|100 Pa|1e2 Pa|10^2 Pa'],
  ['1', '|kg kg-1|kg/kg|kg kg**-1|kgkg-1|(0 - 1)|unitless'],
  ['%', 'percent|0.01|1e-2'],
  ['m', 'gpm|Meters|m MSL|meters above Mean Sea Level'],
  ['m2 s-2', 'm**2 s**-2|m^2/s^2|J/kg|(m/s)^2|m2s-2|m²/s²'],
  ['degree', 'deg|degrees|°|degrees_north|degree_E|degrees_true'],
  ['m-3 mm-1', '1/(m^3 mm)|1/m3/mm|#/m3/mm|mm-1 m-3|per m3 per mm|m-3mm-1'],
  ['dBZ', 'dBZ'],
])('every spelling of %s keeps the bits', (unit, spellings) => {
  for (const spelling of spellings.split('|'))
    expect([spelling, conversion(spelling, unit)?.(0.1)]).toEqual([spelling, 0.1]);
});

test.each([
  [300, 'K', 26.85, 'degC'],
  [212, 'degF', 373.15, 'K'],
  [6.5, 'degC/km', 0.0065, 'K m-1'],
  [85, 'kPa', 850, 'hPa'],
  [0.91, '1', 91, '%'],
  [12, 'g/kg', 0.012, 'kg kg-1'],
  [3600, 'knots', 1852, 'm s-1'],
  [94e9, 's-1', 94, 'GHz'],
  [35_000, 'mhz', 35, 'GHz'],
  [Math.PI, 'rad', 180, 'degree'],
  [0.08, 'cm-4', 8000, 'm-3 mm-1'],
  [1000, 'ft', 304.8, 'm'],
  [250, 'µm', 0.25, 'millimeters'],
  [1500, 'ms', 0.025, 'min'],
])('%d %s is %d %s', (value, from, expected, to) => {
  expect(conversion(from, to)(value)).toBeCloseTo(expected, 10);
  expect(conversion(to, from)(expected) / value).toBeCloseTo(1, 12);
});

test('an unknown, broken or unfit unit has no conversion', () => {
  for (const unit of [
    'furlong',
    'm/s',
    'm2',
    '(m',
    'm)',
    'm/',
    'm^',
    '0 m',
    '1',
    'log10(m)',
    'm @ 5',
    'constructor',
  ])
    expect([unit, conversion(unit, 'm')]).toEqual([unit, undefined]);
  expect([unitFactor('1', 'degree'), unitFactor('dBZ', 'dB')]).toEqual([undefined, undefined]);
});
