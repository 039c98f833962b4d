import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { blocksIn } from '../scripts/recipes.js';
import { ONE_THREAD } from './support/command.ts';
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

test('the commands of the first page of the manual run as they are written, without a warning', () => {
  const cwd = scratchFolder();
  symlinkSync(join(ROOT, 'examples'), join(cwd, 'examples'));
  const blocks = blocksIn(readFileSync(join(ROOT, 'docs/getting-started.md'), 'utf8'));
  const script = blocks.flatMap(({ language, code }) => (language === 'sh' ? [code] : [])).join('');
  const printed = execFileSync(
    'sh',
    ['-e', '-c', `dropspec() { "$NODE" "$COMMAND" "$@" 2>&1; }\n${script}`],
    {
      cwd,
      encoding: 'utf8',
      env: { ...process.env, ...ONE_THREAD, NODE: process.execPath, COMMAND: join(ROOT, 'bin/dropspec.js') },
    },
  );
  expect(printed).not.toMatch(/^warning/m);
  expect(readdirSync(cwd)).toEqual(expect.arrayContaining(['study.html', 'rain.html', 'study.zarr']));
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
