// Follows the Dockerfile without an engine: each stage is a folder, and its steps run on this machine's Node.
import { cpSync, mkdirSync, readFileSync } from 'node:fs';
import { basename, join, matchesGlob, posix, relative } from 'node:path';
import { startProgram } from '../support/command.ts';
import { ROOT, scratchFolder } from '../support/files.ts';

const linesOf = (name) =>
  readFileSync(join(ROOT, name), 'utf8')
    .replaceAll('\\\n', '')
    .split('\n')
    .filter((line) => /^[^#]/.test(line));

/** Our .dockerignore leaves out everything, then lets in top-level names, then leaves out some at any depth. */
function isInContext(rules, path) {
  const [top] = relative(ROOT, path).split('/');
  const isLetIn = rules.some((rule) => rule.startsWith('!') && matchesGlob(top, rule.slice(1)));
  return top === '' || (isLetIn && !rules.includes(`**/${basename(path)}`));
}

/** The last stage: the folder that stands for `/`, and its settings. */
export async function buildImage() {
  const rules = linesOf('.dockerignore');
  const stages = {};
  let stage;
  for (const line of linesOf('infra/Dockerfile')) {
    const [instruction, ...words] = line.split(/ +/);
    const inStage = (path) => join(stage.root, posix.resolve(stage.WORKDIR, path));
    if (instruction === 'FROM') {
      stage = stages[words.at(-1)!] = { root: scratchFolder(), WORKDIR: '/', env: {} };
    } else if (instruction === 'WORKDIR') {
      stage.WORKDIR = words[0];
      mkdirSync(inStage('.'), { recursive: true });
    } else if (instruction === 'COPY') {
      const [source, target] = words.slice(-2);
      const from = stages[/--from=(\w+)/.exec(line)?.[1] ?? ''];
      const filter = (path) => Boolean(from) || isInContext(rules, path);
      cpSync(join(from?.root ?? ROOT, source), inStage(target), {
        recursive: true,
        verbatimSymlinks: true,
        filter,
      });
    } else if (instruction === 'RUN') {
      const options = { cwd: inStage('.'), env: { NODE_ENV: undefined, npm_config_prefer_offline: 'true' } };
      const { code, stdout, stderr } = await startProgram('sh', ['-c', words.join(' ')], options).finished;
      if (code !== 0) throw new Error(`${line} exited ${code}:\n${stdout}${stderr}`);
    } else if (instruction === 'ENV') {
      Object.assign(stage.env, Object.fromEntries(words.map((word) => word.split('='))));
    } else if (['USER', 'ENTRYPOINT', 'CMD'].includes(instruction)) {
      stage[instruction] = words.join(' ');
    } else {
      throw new Error(`This test cannot follow ${instruction}`);
    }
  }
  return stage;
}
