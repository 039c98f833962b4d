// The expected values are those of an independent float64 simulator, with its own seeds.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { dropspecOk } from '../support/command.ts';
import { scratchFolder } from '../support/files.ts';
import { textsIn } from './svg.ts';

const folder = join(scratchFolder(), 'figures');
let claims;
beforeAll(async () => {
  claims = JSON.parse((await dropspecOk(['paper', '-o', folder, '--seeds', '32', '--json'])).stdout);
});

test('it draws eight figures, and the simulated observation says that it is one', () => {
  const figures = readdirSync(folder).filter((name) => name.endsWith('.svg'));
  expect(figures).toHaveLength(8);
  for (const name of figures) expect(readFileSync(join(folder, name), 'utf8')).not.toMatch(/NaN|undefined/);
  expect(textsIn(join(folder, 'fig6-simulated-comparison.svg'))).toContain('simulated observation');
  expect(textsIn(join(folder, 'fig7-time-scale.svg'))).toContain('the paper’s radar');
});

test.each([
  ['take up a wind', [0.0013, 4.3, 50.5], 0.04, 'holds'],
  ['gives σ = 0.27', [0.2645], 0.001, 'holds'],
  ['spread of the air', [0.392, 3.3], 0.002, 'does not hold'],
  ['Mie notches', [1.67, 2.84], 0.001, 'holds'],
  ['fall at 5.83', [7.89, 7.67], 0.001, 'holds in part'],
  ['Up to 300 µm', [0.285, 0.293], 0.02, 'holds'],
  ['fallen to 0', [0.59, 0.95, 0.25], 0.06, 'does not hold'],
  ['run as printed', [1.0], 0.15, 'holds in part'],
])('the claim "%s"', (words, expected, tolerance, verdict) => {
  const found = claims.find(({ claim }) => claim.includes(words));
  const numbers = found.computed.match(/\d+\.\d+/g).map(Number);
  for (const value of expected) {
    expect(Math.min(...numbers.map((number) => Math.abs(number / value - 1)))).toBeLessThan(tolerance);
  }
  expect(found.verdict).toBe(verdict);
  expect(readFileSync(join(folder, 'claims.md'), 'utf8')).toContain(`| ${found.claim} | ${found.computed} |`);
});
