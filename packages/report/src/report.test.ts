import fc from 'fast-check';
import { cellEdges } from './chart/cells.ts';
import { wrap } from './chart/text.ts';
import { decodeContent, encodeContent } from './page-content.ts';
import { labelledDimension, prettyUnit } from './result/labels.ts';
import { thinnedToFit } from './result/read-plot-data.ts';

const seeded = { seed: 1, numRuns: 100 };

test.each([
  ['mm6 m-3 (m s-1)-1', 'mm⁶ m⁻³ (m s⁻¹)⁻¹'],
  ['m-3 mm-3.5', 'm⁻³ mm^(−3.5)'],
  ['m-3 mm^(-1-mu)', 'm⁻³ mm^(−1−μ)'],
  ['degC', '°C'],
  ['1', ''],
])('the unit %s', (unit, printed) => expect(prettyUnit(unit)).toBe(printed));

test.each([
  [[0.01, 0.1, 1, 10], 'log'],
  [[1, 2, 5, 10], 'log'],
  [[0.1, 0.6, 1.1], 'linear'],
  [[0, 1, 10, 100], 'linear'],
  [[1000.01, 1000.02], 'linear'],
])('the values %j get a %s axis and labels of their own', (values, scale) => {
  const { axis, labels } = labelledDimension({ name: 'sigma', about: '', values }, [...values.keys()]);
  expect([axis.scale, new Set(labels).size]).toEqual([scale, values.length]);
});

test('cells meet halfway, and leave a gap in time blank', () => {
  const edges = cellEdges({ title: '', scale: 'utc' }, [0, 60, 120, 600]);
  expect(edges.flat()).toEqual([-30, 30, 30, 90, 90, 150, 570, 630]);
  expect(cellEdges({ title: '', scale: 'log' }, [1, 100])[0][1]).toBeCloseTo(10);
});

test('a table of any shape is thinned to fit, and keeps both models and the ends of its ranges', () => {
  const result = {
    variables: [{ name: 'spectrum', about: '', unit: '', spectral: true }],
    bins: 4096,
  };
  const shapes = fc.array(fc.integer({ min: 1, max: 300 }), { maxLength: 10 });
  const property = fc.property(shapes, (lengths) => {
    const asked = [2, ...lengths].map((length) => [...Array(length).keys()]);
    const kept = thinnedToFit(result, asked);
    expect(kept.reduce((values, { length }) => values * length, 4096)).toBeLessThanOrEqual(4e6);
    expect(kept[0]).toEqual([0, 1]);
    kept.forEach((indices, d) => {
      expect(new Set(indices).size).toBe(indices.length);
      expect([0, asked[d].length - 1]).toContain(indices.at(-1));
    });
  });
  fc.assert(property, seeded);
});

test('a page gets back exactly what was put in, and no markup', () => {
  const property = fc.property(fc.string({ unit: 'binary' }), fc.float32Array(), (text, values) => {
    const content: any = { title: `</script>${text}`, body: { values, levels: [NaN, -Infinity, 1.5] } };
    expect(encodeContent(content)).not.toContain('<');
    expect(decodeContent(encodeContent(content))).toEqual(content);
  });
  fc.assert(property, seeded);
});

test('wrapping loses nothing but spaces', () => {
  const property = fc.property(
    fc.string({ size: 'medium' }),
    fc.integer({ min: 1, max: 40 }),
    (text, length) => {
      const lines = wrap(text, length);
      expect(lines.join('').replaceAll(' ', '')).toBe(text.replaceAll(' ', ''));
      for (const line of lines) expect(line.length).toBeLessThanOrEqual(length);
    },
  );
  fc.assert(property, seeded);
});
