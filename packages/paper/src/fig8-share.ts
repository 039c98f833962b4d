// A figure that the paper lacks: in three-dimensional turbulence, the radar's volume sets the size of the effect.
import { MILLIMETRE } from '@dropspec/physics';
import { GIVEN, type LinePanel, nthStyle, type Series } from '@dropspec/report';
import { firstPoint, motionAt, restoreSweep, shareInBeam } from '@dropspec/sweep';
import type { Finding } from './claim.ts';
import { logSpaced, PAPER_BEAM, WHOLE } from './setup.ts';

/** Nominal values, at gates low enough for rain: degrees, metres and seconds. Sites choose other gates and dwells. */
const RADARS = {
  'Metek MRR-2': { beamwidth: 2, range: 450, range_resolution: 150, dwell: 10 },
  'ARM WACR': { beamwidth: 0.19, range: 460, range_resolution: 43, dwell: 2 },
  'RPG FMCW-94': { beamwidth: 0.48, range: 300, range_resolution: 4, dwell: 0.5 },
};

/** m s⁻¹. */
const HORIZONTAL_WIND = 10;
/** mm. */
const DIAMETERS = logSpaced(0.02, 6, 120);

function shares(radar: object): Pick<Series, 'x' | 'y'> {
  const sweep = restoreSweep({ radar, air: { horizontal_wind: HORIZONTAL_WIND }, dsd: {} }, {});
  const point = firstPoint(sweep);
  const [{ dropAt }, shareOf] = [motionAt(sweep, point), shareInBeam(point)];
  return { x: DIAMETERS, y: DIAMETERS.map((diameter) => shareOf(dropAt(diameter * MILLIMETRE))) };
}

function volumeText({ beamwidth, range, range_resolution: gate }: typeof PAPER_BEAM): string {
  return `${beamwidth}°, ${gate} m gates, at ${range} m`;
}

export function shareFinding(): Finding {
  const panel: LinePanel = {
    ...WHOLE,
    x: { title: 'Diameter (mm)', range: [0, 6] },
    y: { title: 'Share of the air’s σ that a drop keeps', range: [0.6, 1] },
    legend: 'bottom',
    series: [
      ...Object.entries(RADARS).map(([name, radar], n) => ({
        name: `${name}: ${volumeText(radar)}, ${radar.dwell} s dwell`,
        style: nthStyle(n),
        ...shares(radar),
      })),
      { name: `The paper’s radar: ${volumeText(PAPER_BEAM)}, no dwell`, style: GIVEN, ...shares(PAPER_BEAM) },
    ],
  };
  const notes = [
    `The model inertial3d, in a horizontal wind of ${HORIZONTAL_WIND} m s⁻¹, at 15 °C and 1000 hPa. ` +
      'The share does not depend on the dissipation rate. The radars’ settings are nominal.',
  ];
  return {
    figure: { title: 'The smaller the radar’s volume, the more inertia matters', notes, rows: [[panel]] },
    claims: [],
  };
}
