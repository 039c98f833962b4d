// What a page carries, and how it is written into it and read back.
import type { Figure } from './chart/figure.ts';

/** Figures that are shown one at a time. */
export interface Gallery {
  readonly kind: 'gallery';
  readonly figures: readonly Figure[];
}

export interface PageContent {
  readonly title: string;
  readonly notices: readonly string[];
  readonly body: Gallery;
}

export const CONTENT_ID = 'content';

/** JSON that cannot end the script element which holds it. */
export function encodeContent(content: PageContent): string {
  return JSON.stringify(content).replaceAll('<', '\\u003c');
}

export function decodeContent(json: string): PageContent {
  // JSON wrote each NaN as null.
  return JSON.parse(json, (_, value: unknown) => value ?? NaN) as PageContent;
}
