import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { blocksIn } from '../scripts/recipes.js';
import { ROOT, scratchFolder } from './support/files.ts';

/** As in `[text](physics.md#which-model)`, but not a link to the web. */
const LOCAL_LINK = /\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g;
const HEADING = /^#+ (.*)/gm;
const NOT_IN_ANCHORS = /[^\p{L}\p{N} _-]/gu;

const PAGES = ['README.md', ...readdirSync(join(ROOT, 'docs')).map((name) => `docs/${name}`)].filter((page) =>
  page.endsWith('.md'),
);

function anchorsOf(path) {
  const headings = [...readFileSync(path, 'utf8').matchAll(HEADING)];
  return headings.map(([, title]) => title.toLowerCase().replace(NOT_IN_ANCHORS, '').replaceAll(' ', '-'));
}

test.each(PAGES)('every link in %s leads somewhere', (page) => {
  const links = [...readFileSync(join(ROOT, page), 'utf8').matchAll(LOCAL_LINK)];
  const broken = links.filter(([, file, anchor]) => {
    const target = file ? join(ROOT, dirname(page), file) : join(ROOT, page);
    return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

test('the JavaScript example runs as it is written, and retrieves the σ that it simulated', () => {
  const cwd = scratchFolder();
  mkdirSync(join(cwd, 'node_modules'));
  symlinkSync(ROOT, join(cwd, 'node_modules/dropspec'));
  const [{ code }] = blocksIn(readFileSync(join(ROOT, 'docs/javascript.md'), 'utf8'));
  writeFileSync(join(cwd, 'example.mjs'), code);
  const printed = execFileSync(process.execPath, ['example.mjs'], { cwd, encoding: 'utf8' });
  const [, flag, sigma] = printed.split(' ');
  expect([flag, Number(sigma)]).toEqual(['ok', expect.closeTo(0.45, 1)]);
});
