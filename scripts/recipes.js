// Runs the recipes of docs/recipes.md as they are written there. `node scripts/recipes.js` renews their pictures, or only those named.
import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** A fenced block, with its language and its code. */
const CODE_BLOCK = /^```(python|sh|js)\n([^]*?)^```/gm;
/** As in `![About](images/day.png)`. */
const PICTURE = /\]\(images\/([\w-]+\.png)\)/;

export function blocksIn(text) {
  return [...text.matchAll(CODE_BLOCK)].map(([, language, code]) => ({ language, code }));
}

export function recipes() {
  const [introduction, ...sections] = readFileSync(join(ROOT, 'docs/recipes.md'), 'utf8').split('\n## ');
  const [imports] = blocksIn(introduction);
  return sections.map((text) => ({
    title: text.split('\n', 1)[0],
    picture: PICTURE.exec(text)[1],
    blocks: blocksIn(text).map(({ language, code }) => ({
      language,
      code: language === 'python' ? imports.code + code : code,
    })),
  }));
}

/** Runs a recipe in `folder`, which stands for a clone. `more` is Python to run after it, and what that prints is returned. */
export function runRecipe({ blocks }, folder, python, more = '') {
  for (const name of ['examples', 'test']) symlinkSync(join(ROOT, name), join(folder, name));
  mkdirSync(join(folder, 'bin'));
  symlinkSync(join(ROOT, 'bin/dropspec.js'), join(folder, 'bin/dropspec'));
  symlinkSync(join(ROOT, 'test/support/sbatch.sh'), join(folder, 'bin/sbatch'));
  const env = {
    ...process.env,
    PATH: join(folder, 'bin') + delimiter + process.env.PATH,
    PYTHONPATH: join(ROOT, 'packages/python'),
    MPLBACKEND: 'agg',
    MATPLOTLIBRC: join(ROOT, 'docs/images/matplotlibrc'),
  };
  const run = ({ language, code }) =>
    language === 'python'
      ? execFileSync(
          python,
          ['-W', 'error::UserWarning', '-W', 'ignore:drops.max_diameter', '-c', code + more],
          { cwd: folder, env, encoding: 'utf8', stdio: 'pipe' },
        )
      : execFileSync('sh', ['-e', '-c', code], { cwd: folder, env, stdio: 'pipe' });
  return blocks.map(run).at(-1);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const named = process.argv.slice(2);
  for (const recipe of recipes().filter(({ picture }) => named.length === 0 || named.includes(picture))) {
    const folder = mkdtempSync(join(tmpdir(), 'dropspec-recipe-'));
    try {
      runRecipe(recipe, folder, process.env.PYTHON ?? '/usr/bin/python3');
      copyFileSync(join(folder, recipe.picture), join(ROOT, 'docs/images', recipe.picture));
    } finally {
      rmSync(folder, { recursive: true });
    }
  }
}
