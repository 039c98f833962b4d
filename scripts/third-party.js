// Which libraries are copied into dist/, and the licence notices that must go with them.
import { copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** Every run or every service loads these. As one file instead of hundreds, they load in a fraction of the time. */
const BUNDLED = [
  'bullmq',
  'commander',
  'csv-parse',
  'fastest-levenshtein',
  'fft.js',
  'ioredis',
  'lru-cache',
  'p-limit',
  'pino',
  'yaml',
  'zod',
];

export function externalLibraries() {
  const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
  return Object.keys(dependencies).filter((name) => !BUNDLED.includes(name));
}

function noticeOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  // A library without a licence file states its terms at the end of its README.
  const text = file
    ? readFileSync(join(folder, file), 'utf8')
    : /#+ *licen[cs]e[^]*/i.exec(readFileSync(join(folder, 'README.md'), 'utf8'))?.[0];
  return `${name} ${version} (${license})\n\n${text?.trim() ?? ''}\n`;
}

/** `builds` are esbuild's results, with their metafiles. */
export function writeNotices(builds) {
  const inputs = builds.flatMap(({ metafile }) => Object.keys(metafile.inputs));
  const folders = new Set(
    inputs.flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []),
  );
  writeFileSync('dist/THIRD-PARTY-NOTICES.txt', [...folders].map(noticeOf).join(`\n${'-'.repeat(80)}\n\n`));
}

/** Their package asks for an older h5wasm, so as a dependency it would make npm warn every user. */
export function copyHdf5Filters() {
  const [from, to] = ['node_modules/h5wasm-plugins', 'dist/hdf5-filters'];
  mkdirSync(to);
  const plugins = ['bz2', 'lzf', 'blosc', 'lz4', 'zstd'].map((name) => `libH5Z${name}.so`);
  for (const name of plugins) copyFileSync(join(from, 'plugins', name), join(to, name));
  for (const name of ['LICENSE', 'COPYING']) copyFileSync(join(from, name), join(to, name));
  copyFileSync('scripts/hdf5-filters-notice.txt', join(to, 'NOTICE'));
}
