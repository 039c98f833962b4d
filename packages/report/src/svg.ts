import { printable } from '@dropspec/common';
import type { Figure } from './chart/figure.ts';
import { specificationOf } from './chart/specification.ts';

/** Helvetica's characters by their width in em, rounded up. The rest are 0.56 wide. */
const WIDTHS: readonly (readonly [RegExp, number])[] = [
  [/[ .,:;!/'|ijlftI[\]]/, 0.28],
  [/[-()r⁰¹²³⁴⁵⁶⁷⁸⁹⁻]/, 0.38],
  [/[mwMW%@]/, 0.9],
  [/[\p{Lu}&]/u, 0.73],
  [/[\u2e80-\uffff]/, 1],
];

/** Where Helvetica is missing, Linux takes DejaVu Sans, which is about this much wider. */
const WIDEST_FONT = { normal: 1.15, bold: 1.3 };

/** As in `<path d="M0,1.23456h2"`. */
const PATH_DATA = /<path d="[^"]*"/g;
/** As in `1.23456`, of which `.23` is kept. */
const FURTHER_DECIMALS = /(\.\d\d)\d+/g;

interface TextItem {
  readonly fontSize?: number;
  readonly fontWeight?: string;
}

function textWidth({ fontSize = 11, fontWeight }: TextItem, text: unknown): number {
  let ems = 0;
  for (const character of String(text)) ems += WIDTHS.find(([kind]) => kind.test(character))?.[1] ?? 0.56;
  return ems * fontSize * WIDEST_FONT[fontWeight === 'bold' ? 'bold' : 'normal'];
}

export async function svgOf(figure: Figure): Promise<string> {
  const vega = await import('vega');
  const { compile } = await import('vega-lite');
  // Without a canvas Vega takes every character as 0.8 em wide, which pulls legends and titles apart.
  (vega as unknown as { textMetrics: { width: typeof textWidth } }).textMetrics.width = textWidth;
  const view = new vega.View(vega.parse(compile(specificationOf(figure)).spec), { renderer: 'none' });
  try {
    // Hundredths of a pixel are enough, and halve the size of a heat map.
    const svg = printable(
      (await view.toSVG()).replace(PATH_DATA, (path) => path.replace(FURTHER_DECIMALS, '$1')),
    );
    return `${svg}\n`;
  } finally {
    view.finalize();
  }
}
