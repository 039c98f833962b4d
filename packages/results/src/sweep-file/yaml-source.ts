import { type Document, isMap, isScalar, LineCounter, type Node, parseDocument, visit } from 'yaml';
import { InputError } from '@dropspec/common';
import { foldKey } from '@dropspec/sweep';
import { lineError } from '@dropspec/datasets';

/** A fence of Markdown, or a line such as `// the radar`. */
const FENCE_OR_COMMENT = /^[ \t]*(```|\/\/).*$/gm;

const MAX_NESTING = 16;

/** A parsed sweep file that remembers where its keys are. */
export interface YamlSource {
  readonly document: unknown;
  /** The line of the deepest key on a dotted path that the file has. */
  lineOf(path: string): number | undefined;
}

/** Undoes what word processors, editors and copying from a page do to plain text. Lines keep their numbers. */
function straightened(text: string): string {
  const tab = /^ +(?=\w)/m.exec(text)?.[0] ?? '  ';
  return text
    .replace(FENCE_OR_COMMENT, '')
    .replace(/[\u00a0\u202f\u2009]/g, ' ')
    .replace(/[“”„]/g, '"')
    .replace(/[‘’]/g, "'")
    .replace(/^[ \t]+/gm, (indent) => indent.replaceAll('\t', tab));
}

function checkStructure(parsed: Document, fail: (node: unknown, message: string) => never): void {
  visit(parsed, (_, node, ancestors) => {
    // Each level of a mapping is two ancestors: the mapping and the pair.
    if (ancestors.length > 2 * MAX_NESTING)
      fail(node, `nests deeper than the limit of ${MAX_NESTING} levels. Flatten it`);
    if (!isMap(node)) return;
    const seen = new Set<string>();
    for (const { key } of node.items) {
      if (!isScalar(key)) fail(node, 'has a list or mapping where a key belongs. Write key: value');
      if (seen.size === seen.add(String(key.value)).size)
        fail(key, `${String(key.value)} is given twice. Keep one`);
    }
  });
}

/** YAML, and so JSON too. `name` is the file, or the flag, that the text came from. */
export function parseYaml(text: string, name: string): YamlSource {
  const lines = new LineCounter();
  // The library's own check for repeated keys takes quadratic time.
  const parsed = parseDocument(straightened(text), {
    lineCounter: lines,
    prettyErrors: false,
    uniqueKeys: false,
    merge: true,
  });
  const lineAt = (node: unknown): number => lines.linePos((node as Node | null)?.range?.[0] ?? 0).line;
  const [error] = parsed.errors;
  if (error) {
    const cause =
      error.code === 'MULTIPLE_DOCS'
        ? 'holds a second document. Keep one sweep in a file'
        : error.code === 'RESOURCE_EXHAUSTION'
          ? `nests deeper than the limit of ${MAX_NESTING} levels. Flatten it`
          : `is not valid YAML or JSON (${error.message.slice(0, 200)}). Check its indentation and brackets, and that it is not cut off`;
    throw lineError(name, lines.linePos(error.pos[0]).line, cause);
  }
  checkStructure(parsed, (node, message) => {
    throw lineError(name, lineAt(node), message);
  });

  function lineOf(path: string): number | undefined {
    let node: unknown = parsed.contents;
    let line: number | undefined;
    for (const key of path.split('.')) {
      const pair = isMap(node) && node.items.find((item) => foldKey(String(item.key)) === foldKey(key));
      if (!pair) break;
      line = lineAt(pair.key);
      node = pair.value;
    }
    return line;
  }

  try {
    return { document: parsed.toJS(), lineOf };
  } catch (cause) {
    throw new InputError(
      `${name}: its aliases cannot be resolved (${(cause as Error).message}). Write the values out`,
    );
  }
}
