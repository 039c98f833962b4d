import { InputError } from '@dropspec/common';
import { inRows } from './chart/figure.ts';
import { type Fit, fitPanel } from './fit-panel.ts';
import { thin } from './thin.ts';
import { figureFormatOf, writePage, writeSvg } from './write.ts';

const MOST_PANELS = 12;
const MOST_PAGE_VALUES = 400_000;

/** Draws observed spectra with their fits: a grid of panels in an `.svg`, or one at a time in an `.html`.
 * `fitsOf` is asked only for the sources that are shown. */
export async function writeFitFigure<Source>(
  path: string,
  sources: readonly Source[],
  fitsOf: (source: Source) => readonly Fit[] | Promise<readonly Fit[]>,
): Promise<void> {
  const format = figureFormatOf(path);
  if (sources.length === 0) throw new InputError(`${path}: there is no fitted spectrum to draw`);
  const first = await fitsOf(sources[0]);
  const valuesEach = first.reduce(
    (sum, { observed, models }) => sum + observed.values.length * (models.length + 2),
    0,
  );
  const kept = thin(
    sources,
    Math.ceil(format === 'svg' ? MOST_PANELS / first.length : MOST_PAGE_VALUES / valuesEach),
  );
  const shown: Fit[] = [];
  for (const source of kept) shown.push(...(await fitsOf(source)));
  const notices =
    kept.length < sources.length
      ? [`Showing ${kept.length} of ${sources.length} spectra, evenly spread.`]
      : [];
  const title = 'Observed and fitted spectra';
  if (format === 'html') {
    const figures = shown.map((fit) => ({ rows: [[fitPanel(fit, 760, 420)]] }));
    return writePage(path, { title, notices, body: { kind: 'gallery', figures } });
  }
  const panels = shown.map((fit) => (shown.length === 1 ? fitPanel(fit, 520, 320) : fitPanel(fit, 340, 240)));
  await writeSvg(path, { ...(notices.length > 0 && { title, notes: notices }), rows: inRows(panels) });
}
