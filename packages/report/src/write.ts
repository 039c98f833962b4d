import { readFileSync } from 'node:fs';
import { extname } from 'node:path';
import { putFile } from '@dropspec/store';
import type { Figure } from './chart/figure.ts';
import { CONTENT_ID, encodeContent, type PageContent } from './page-content.ts';
import { svgOf } from './svg.ts';

/** Nothing may be fetched. Vega compiles its expressions, hence the eval. */
const POLICY =
  "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval'; style-src 'unsafe-inline'; img-src data: blob:";

/** scripts/build.js bundles browser/ into these, beside the chunk that this code ends up in. */
function bundled(name: 'page.js' | 'page.css'): string {
  return readFileSync(new URL(name, import.meta.url), 'utf8');
}

export function figureFormatOf(path: string): 'html' | 'svg' {
  return extname(path).toLowerCase() === '.svg' ? 'svg' : 'html';
}

export async function writeSvg(path: string, figure: Figure): Promise<void> {
  await putFile(path, await svgOf(figure));
}

/** The user's text is all in the JSON, and the page's script shows it as text. */
export function writePage(path: string, content: PageContent): Promise<void> {
  const html = `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>dropspec</title>
<style>${bundled('page.css')}</style>
</head>
<body>
<noscript>This page draws its figures with JavaScript. Turn it on, or write an .svg file instead.</noscript>
<script type="application/json" id="${CONTENT_ID}">${encodeContent(content)}</script>
<script>${bundled('page.js')}</script>
</body>
</html>
`;
  return putFile(path, html);
}
