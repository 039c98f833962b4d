import { basename } from 'node:path';
import { InputError } from '@dropspec/common';
import { fromDecibels } from '@dropspec/physics';
import { OBSERVED_MOMENTS, radarOf, type Spectra, spectraWhere } from '@dropspec/results';
import { extent } from '../chart/axes.ts';
import { type Figure, inRows, type Panel } from '../chart/figure.ts';
import { formatNumber } from '../chart/text.ts';
import type { PlotFlags } from '../result/plot-flags.ts';
import type { PlotOptions } from '../result/plot-result.ts';
import { thin } from '../thin.ts';
import { averagingNote } from '../time-windows.ts';
import { DEFAULT_DEPTH, SPECTRUM } from '../views/plot-spec.ts';
import { figureFormatOf, writePage, writeSvg } from '../write.ts';
import { type Gates, gatesOf, type Moment, momentReader, type Profile } from './gates.ts';
import {
  momentProfilePanel,
  spectrogramPanel,
  spectrumPanel,
  timeHeightPanel,
  timeSeriesPanel,
  windowsOf,
} from './panels.ts';

const [REFLECTIVITY] = OBSERVED_MOMENTS;
const MAIN_MOMENTS = OBSERVED_MOMENTS.filter(({ key }) => key !== 'noise');
const MOST_PANELS = 12;
/** In a page, which then has about 15 MB. */
const MOST_GATES = 4000;
const MOST_SPECTRA = 300;

/** The first is that of an `.svg`. */
interface Drawn {
  readonly figures: readonly Figure[];
  readonly notices: readonly string[];
}

/** Refuses the flags that do not fit observed spectra, which may take minutes to read. */
export function checkObservedFlags({ view, variable, ...others }: PlotFlags): void {
  const unfit = view === 'scatter' ? 'view scatter' : Object.keys(others).find((name) => name !== 'depth');
  if (unfit)
    throw new InputError(
      `--${unfit}: does not fit observed spectra, which take --variable, --where, --depth, and --view moments, profile or spectra`,
    );
  const names = [...OBSERVED_MOMENTS.map(({ name }) => name), SPECTRUM];
  if (variable !== undefined && !names.includes(variable))
    throw new InputError(
      `--variable ${variable}: choose from ${names.join(', ')}. If it is the spectrum of a NetCDF file, convert that with dropspec spectra first`,
    );
}

function spreadNote(kept: readonly unknown[], all: readonly unknown[], what: string): string[] {
  return kept.length < all.length ? [`Showing ${kept.length} of ${all.length} ${what}, evenly spread.`] : [];
}

function drawCurves(spectra: Spectra, rows: readonly number[], depth: number, isPage: boolean): Drawn {
  const kept = thin(rows, isPage ? MOST_SPECTRA : MOST_PANELS);
  const size = isPage || kept.length === 1 ? { width: 640, height: 360 } : { width: 340, height: 240 };
  const panels = kept.map((row) => spectrumPanel(spectra, row, depth, size));
  return {
    figures: isPage ? panels.map((panel) => ({ rows: [[panel]] })) : [{ rows: inRows(panels) }],
    notices: spreadNote(kept, rows, 'spectra'),
  };
}

function drawGates(
  spectra: Spectra,
  gates: Gates,
  { view, variable, depth = DEFAULT_DEPTH }: PlotFlags,
  isPage: boolean,
): Drawn {
  const { heights, profiles } = gates;
  const [momentAt, windows] = [momentReader(spectra), windowsOf(gates)];
  const chosen = OBSERVED_MOMENTS.find(({ name }) => name === variable);
  const moments = chosen ? [chosen] : MAIN_MOMENTS;
  const echoes = profiles.map(({ rows }) =>
    rows.reduce((sum: number, row) => sum + (fromDecibels(momentAt(row, REFLECTIVITY)) || 0), 0),
  );
  const strongest = profiles[echoes.indexOf(extent(echoes)![1])];
  const spectrogram = (profile: Profile, width: number, height: number): Panel =>
    spectrogramPanel(spectra, heights, profile, depth, { width, height });
  function map(moment: Moment, width: number, height: number): Panel {
    const panel = timeHeightPanel(gates, windows, moment, momentAt, { width, height });
    return heights.length > 1 ? panel : timeSeriesPanel(panel);
  }
  const profileFigure = (profile: Profile): Figure => ({
    hasOwnColours: true,
    rows: [
      [
        spectrogram(profile, 380, 360),
        ...moments.map((one) =>
          momentProfilePanel(heights, profile, one, momentAt, { width: 140, height: 360 }),
        ),
      ],
    ],
  });
  function firstFigure(): Figure {
    if (view === 'profile' || variable === SPECTRUM || profiles.length === 1) return profileFigure(strongest);
    const isOverview = view === undefined && !chosen && heights.length > 1;
    const rows = isOverview
      ? inRows([...moments.map((one) => map(one, 380, 260)), spectrogram(strongest, 380, 260)])
      : moments.map((one) => [map(one, 640, 230)]);
    return { title: 'Overview', notes: windows && [averagingNote(windows)], rows, hasOwnColours: true };
  }
  if (!isPage || profiles.length === 1 || heights.length === 1)
    return { figures: [firstFigure()], notices: gates.notes };
  const kept = thin(profiles, Math.min(MOST_SPECTRA, Math.ceil(MOST_GATES / heights.length)));
  return {
    figures: [firstFigure(), ...kept.map(profileFigure)],
    notices: [...gates.notes, ...spreadNote(kept, profiles, 'spectrograms')],
  };
}

function draw(spectra: Spectra, rows: readonly number[], flags: PlotFlags, isPage: boolean): Drawn {
  const { view, variable, depth = DEFAULT_DEPTH } = flags;
  const gates = view === 'spectra' ? undefined : gatesOf(spectra, rows);
  const needsTimes = view === 'moments' || view === 'heatmap';
  const [hasHeights, hasTimes] = [gates?.heights, gates?.profiles].map((all = []) => all.length > 1);
  if ((needsTimes && !hasTimes) || (view === 'profile' && !hasHeights))
    throw new InputError(
      `--view ${view}: needs several ${needsTimes ? 'times' : 'heights'}, and one spectrum at each time and height. Leave it out, or change --where`,
    );
  if (gates && (hasHeights || (hasTimes && variable !== SPECTRUM)))
    return drawGates(spectra, gates, flags, isPage);
  if ((variable ?? SPECTRUM) !== SPECTRUM)
    throw new InputError(`--variable ${variable}: is drawn only over several times or heights. Leave it out`);
  return drawCurves(spectra, rows, depth, isPage);
}

/** Writes one radar's observed spectra as a page (`.html`) or a figure (`.svg`). The flags have passed `checkObservedFlags`. */
export async function plotObserved(
  path: string,
  spectra: Spectra,
  { where, warn, ...flags }: PlotOptions,
): Promise<void> {
  const { radarPlaces } = spectra.series;
  const asked = spectraWhere(spectra, where);
  const rows = asked.filter((row) => radarPlaces[row] === radarPlaces[asked[0]]);
  const { frequency } = radarOf(spectra, rows[0]);
  const title = `${basename(spectra.name)}${frequency ? `, ${formatNumber(frequency)} GHz` : ''}`;
  const isPage = figureFormatOf(path) === 'html';
  const { figures, notices: own } = draw(spectra, rows, flags, isPage);
  const notices = [
    ...(rows.length < asked.length ? ['Showing one radar. Choose another with --where frequency=GHz.'] : []),
    ...own,
  ];
  for (const notice of notices) warn(notice);
  await (isPage
    ? writePage(path, { title, notices, body: { kind: 'gallery', label: 'Figure', figures } })
    : writeSvg(path, { ...figures[0], title, notes: [...(figures[0].notes ?? []), ...notices] }));
}
