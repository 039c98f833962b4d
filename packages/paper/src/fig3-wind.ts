import { cube, meanAndDeviation, power, square, vonKarmanSpectrum } from '@dropspec/physics';
import { followDrops, GIVEN, type LinePanel, nthStyle } from '@dropspec/report';
import { firstPoint, sigmaAt, type Sweep } from '@dropspec/sweep';
import { type Claim, type Finding, listed, verdictOf } from './claim.ts';
import { HALF, PAPER_BEAM, paperSweep, POINT } from './setup.ts';

function dissipationClaims(): Claim[] {
  const [printed, integrated] = ['borque2016', 'kolmogorov'].map((formula) =>
    sigmaAt(firstPoint(paperSweep({ radar: PAPER_BEAM, turbulence: { edr: 5e-3, edr_formula: formula } }))),
  );
  return [
    {
      source: 'Eq. 7',
      claim: 'ε = 0.005 m² s⁻³ gives σ = 0.27 m s⁻¹ in a 0.3° beam, with 30 m gates, at 1 km',
      computed: `${listed([printed], 4)} m s⁻¹`,
      test: 'Within 0.01 m s⁻¹',
      verdict: verdictOf(Math.abs(printed - 0.27) <= 0.01),
    },
    {
      source: 'Eq. 7',
      claim: 'That is the spread of the air within the radar’s volume',
      computed:
        `Kolmogorov’s spectrum gives ${listed([integrated], 3)} m s⁻¹ there. Eq. 7 is ${listed([100 * (1 - printed / integrated)], 0)} % lower, ` +
        `so an ε retrieved with it is ${listed([cube(integrated / printed)], 1)} times too high`,
      test: 'σ within 10 %',
      verdict: verdictOf(Math.abs(printed / integrated - 1) <= 0.1),
    },
  ];
}

/** Hz. */
const SAMPLING_RATE = 2;
const INERTIAL_SUBRANGE_FROM = 0.2;

/** The wind of Sect. 2.2. */
export function illustrativeWind(timeScale: number = POINT.time_scale): Sweep {
  return paperSweep({
    turbulence: { sigma: 0.3, time_scale: timeScale, sampling_rate: SAMPLING_RATE, duration: 1000 },
  });
}

/** The one-sided power spectral density at each frequency, under a Hann window, m² s⁻² Hz⁻¹. */
function periodogram(wind: Float64Array, frequencies: readonly number[]): number[] {
  const { mean } = meanAndDeviation(wind);
  const windowed = wind.map((speed, t) => (speed - mean) * square(Math.sin((Math.PI * t) / wind.length)));
  const windowPower = (3 / 8) * wind.length;
  return frequencies.map((frequency) => {
    const turn = (2 * Math.PI * frequency) / SAMPLING_RATE;
    const [real, imaginary] = [Math.cos, Math.sin].map((wave) =>
      windowed.reduce((sum, value, t) => sum + value * wave(turn * t), 0),
    );
    return (2 * (square(real) + square(imaginary))) / (SAMPLING_RATE * windowPower);
  });
}

/** By least squares, on logarithmic axes. */
function slopeOf(x: readonly number[], y: readonly number[]): number {
  const { mean, deviation } = meanAndDeviation(x.map(Math.log));
  return (
    x.reduce((sum, at, i) => sum + (Math.log(at) - mean) * Math.log(y[i]), 0) / x.length / square(deviation)
  );
}

export function windFinding(): Finding {
  const { times, wind } = followDrops(illustrativeWind(), [], false);
  const spacing = SAMPLING_RATE / wind.length;
  const x = Array.from({ length: wind.length / 2 - 2 }, (_, k) => (k + 1) * spacing);
  const density = periodogram(wind, x);
  const shape = x.map((frequency) => vonKarmanSpectrum(frequency, POINT.time_scale));
  const level = square(0.3) / shape.reduce((sum, value) => sum + value * spacing, 0);
  const first = x.findIndex((frequency) => frequency >= INERTIAL_SUBRANGE_FROM);
  const slope = slopeOf(x.slice(first), density.slice(first));
  // Raised, so that it does not hide the curve that it is to be compared with.
  const guide = [0.1, 1].map((frequency) => 4 * level * shape[shape.length - 1] * power(frequency, -5 / 3));
  const spectrum: LinePanel = {
    ...HALF,
    title: '(a) Spectrum',
    x: { title: 'Frequency (Hz)', scale: 'log', range: [1e-3, 1] },
    y: { title: 'Power density (m² s⁻² Hz⁻¹)', scale: 'log', range: [1e-4, 10] },
    legend: 'bottom-left',
    series: [
      { name: 'this series', style: { ...GIVEN, color: '#888888', width: 0.75 }, x, y: density },
      { name: 'von Kármán', style: nthStyle(0), x, y: shape.map((value) => level * value) },
      { name: 'slope −5/3', style: nthStyle(1), x: [0.1, 1], y: guide },
    ],
  };
  const series: LinePanel = {
    ...HALF,
    title: '(b) Time series',
    x: { title: 'Time (s)', range: [0, 1000] },
    y: { title: 'Wind, positive down (m s⁻¹)' },
    series: [{ name: 'wind', style: { ...GIVEN, width: 0.5 }, x: [...times], y: [...wind] }],
  };
  const notes = [
    `σ = 0.3 m s⁻¹, sampled at 2 Hz. The paper states no time scale; it is ${POINT.time_scale} s here.`,
  ];
  const claim: Claim = {
    source: 'Fig. 3',
    claim: 'The wind’s spectrum falls with a slope of −5/3',
    computed: `${listed([slope], 2)}, from 0.2 to 1 Hz`,
    test: 'Within 0.1',
    verdict: verdictOf(Math.abs(slope + 5 / 3) <= 0.1),
  };
  return {
    figure: { title: 'Fig. 3. The generated wind', notes, rows: [[spectrum, series]] },
    claims: [...dissipationClaims(), claim],
  };
}
