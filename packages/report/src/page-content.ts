// What a page carries, and how it is written into it and read back.
import type { Figure } from './chart/figure.ts';
import type { RetrievalGrid } from './retrieval/grid.ts';
import type { PlotSpec } from './views/plot-spec.ts';
import type { PlotData } from './views/plot-data.ts';

/** Figures that are shown one at a time. */
export interface Gallery {
  readonly kind: 'gallery';
  /** Of its menu. */
  readonly label?: string;
  readonly figures: readonly Figure[];
}

export interface Report {
  readonly kind: 'report';
  readonly table: PlotData;
  /** What it opens with. */
  readonly choice: PlotSpec;
  /** As YAML. */
  readonly sweep: string;
  /** The dropspec that computed the result. */
  readonly version: string;
}

export interface RetrievalPage {
  readonly kind: 'retrieval';
  readonly grid: RetrievalGrid;
  /** What it opens with. */
  readonly variable: string;
  readonly accepted: readonly string[];
}

export interface PageContent {
  readonly title: string;
  readonly notices: readonly string[];
  readonly body: Gallery | Report | RetrievalPage;
}

export const CONTENT_ID = 'content';

/** Stands in for what JSON cannot hold: the bytes of an array in base64, or a number that is not finite. */
interface Tagged {
  readonly float32?: string;
  readonly number?: string;
}

function tag(_: string, value: unknown): unknown {
  if (typeof value === 'number' && !Number.isFinite(value)) return { number: String(value) } satisfies Tagged;
  if (!(value instanceof Float32Array)) return value;
  return {
    float32: Buffer.from(value.buffer, value.byteOffset, value.byteLength).toString('base64'),
  } satisfies Tagged;
}

function untag(_: string, value: Tagged | null): unknown {
  if (value?.number !== undefined) return Number(value.number);
  if (value?.float32 === undefined) return value;
  const text = atob(value.float32);
  return new Float32Array(new Uint8Array(text.length).map((_, i) => text.charCodeAt(i)).buffer);
}

/** JSON that cannot end the script element which holds it. */
export function encodeContent(content: PageContent): string {
  return JSON.stringify(content, tag).replaceAll('<', '\\u003c');
}

export function decodeContent(json: string): PageContent {
  return JSON.parse(json, untag) as PageContent;
}
