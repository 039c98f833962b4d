import { join } from 'node:path';
import { scratchFolder } from '../../../../test/support/files.ts';
import { readTable } from './find-table.ts';
import { Summary } from './summary.ts';
import { loadTextFile } from './text-file.ts';

const SIZE = { names: ['size'], units: { '': 1, mm: 1, um: 0.001 } };
const DENSITY = { names: ['n'], units: { '': 1, 'm-3 mm-1': 1 } };

function read(text, summary = new Summary()) {
  const file = loadTextFile(join(scratchFolder({ table: text }), 'table'));
  const table = readTable(
    file,
    (header) => Boolean(header.find(SIZE) && header.find(DENSITY)),
    'size and n',
    summary,
  );
  const columns = [SIZE, DENSITY].flatMap((quantity) => table.header.find(quantity) ?? []);
  const numberAt = table.numberReader(columns);
  return [...table.rows()].map((row) => columns.map((column) => numberAt(row, column)));
}

test.each([
  'size_mm,n_m-3_mm-1\n0.5,1234.5\n1.125,-2',
  'Size (mm);N (m⁻³ mm⁻¹)\n0,5;1234,5\n1,125;−2',
  'SIZE [µm]\tn [1/(m^3 mm)]\n500\t1 234,5\n1125\t-2',
  '# size n\n  5e-1  1234.5\n# a remark\n  1.125  -2',
  'sep=,\nRain, 14 March\n\n,\nn , extra , size ,\n1234.5 , a , .5 ,\n,,,\n-2 , b , 1.125 ,\n',
  'size,n\num,m^-3 mm^-1\n500,1234.5\n1125,-2',
  '"size","n","note"\n"0.5","1,234.5","two\nlines, ""quoted"""\n"1.125","-2",5" of rain',
  'size;n\n0,5;1.234,5\n1,125;-2',
  'size_mm,n_m-3_mm-1\nmm,mm-1\n0.5,1234.5\n1.125,-2',
  'size,n,logger\n0.5,1234.5,192.168.100.101\n1.125,-2,192.168.100.101',
  'size,n\n# um,m-3 mm-1\n500,1234.5\n1125,-2',
  '```csv\nsize,n\n０.５,1234.5\nsize,n\n1.125,-2\n```',
])('reads %j', (text) => {
  expect(read(text)).toEqual([
    [0.5, 1234.5],
    [1.125, -2],
  ]);
});

test('a thousands mark is known from another number that has both marks', () => {
  expect(read('size;n\n0,5;1.234,5\n1;2.000')[1]).toEqual([1, 2000]);
});

test('missing values are NaN', () => {
  expect(read('size,n\n1,\n2,NaN\n3,#N/A').map(([, n]) => n)).toEqual([NaN, NaN, NaN]);
});

test.each([
  ['size;n\n1;1,234', /line 2: "1,234" in column "n" is ambiguous/],
  ['size;n\n0,5;1.234', /line 2: "1.234" in column "n" is ambiguous/],
  ['size,n\n0,5,12', /line 2: has 3 cells .* semicolons/],
  ['size,n\n1,2\n\n0x10,2', /line 4: "0x10" .* not a number/],
  ['size,n\n1,10³', /line 2: "10³" .* not a number/],
  ['size,n\n1,1e999', /line 2: "1e999" .* not a number/],
  ['size,n\n', /no data follows the header/],
  ['size_mm,n\num,-\n1,2', /"size_mm" has the unit "um" below it/],
  ['size_mm,size_um,n\n1,2,3', /name the same thing/],
  ['size,n\ninch,-\n1,2', /"size" has the unit "inch" below it. Convert it to mm or um/],
  ['size,n_m-3_mm-1\nmm,log10\n1,2', /has the unit "log10" below it/],
  ['size,n\n1,2\n3\n4,5', /line 3: has 1 cells/],
])('refuses %j', (text, message) => {
  expect(() => read(text)).toThrow(message);
});

test.each(['3', '3,', '3,1.2e', '3,12.3', '3,1'])(
  'a last line cut to %j is left out, with a warning',
  (cut) => {
    const summary = new Summary();
    expect(read(`size,n\n1,10.50\n2,11.25\n${cut}`, summary)).toHaveLength(2);
    expect(summary.toString()).toMatch(/cut off, left out: 1 \(at line 4\)/);
  },
);

test('a last line with fewer decimals is whole where the others have no fixed count', () => {
  expect(read('size,n\n1,10.55\n2,11.25\n3,12')).toHaveLength(3);
});
