// A chart on which a click on a spectrogram draws the spectrum there.
import type { Figure, HeatPanel, LinePanel } from '../chart/figure.ts';
import { nearestOf, reading } from '../chart/readout.ts';
import { GIVEN } from '../chart/styles.ts';
import { keep, recalled } from './address.ts';
import { Chart } from './chart.ts';
import { element } from './elements.ts';
import type { Origin } from './save.ts';

const SIZE = { width: 740, height: 220 };

/** The heights or the times of a spectrogram. */
function gatesOf({ velocityAxis, rows, columns }: HeatPanel): readonly number[] {
  return velocityAxis === 'x' ? rows : columns;
}

function spectrumOf(map: HeatPanel, gate: number): LinePanel {
  const [velocity, other, x, y] =
    map.velocityAxis === 'x'
      ? [map.x, map.y, map.columns, map.values.map((column) => column[gate])]
      : [map.y, map.x, map.rows, map.values[gate]];
  return {
    ...SIZE,
    title: [map.title, reading(other, gatesOf(map)[gate])].filter(Boolean).join(', '),
    subtitle: ['With the bins of the spectrogram.'],
    x: { ...velocity, range: [x[0], x[x.length - 1]] },
    y: { title: map.color.title, range: map.color.range },
    series: [{ name: 'spectrum', style: GIVEN, x, y }],
    message: y.some(Number.isFinite)
      ? undefined
      : 'No record here, or no echo within the range of the colours',
  };
}

export function chartWithSpectra(origin: Origin): Pick<Chart, 'element' | 'show'> {
  const [chart, detail] = [new Chart(origin), new Chart(origin)];
  const hint = element('p', {}, 'Click or tap the spectrogram to see the spectrum there.');
  const holder = element('div', {}, chart.element);
  let figure: Figure;

  /** The gate is kept by its height or time, so it stays chosen while a control changes the spectrogram. */
  function showSpectrum(): void {
    const panels = figure.rows.flat();
    const maps = panels.filter(
      (panel): panel is HeatPanel => 'velocityAxis' in panel && !!panel.velocityAxis,
    );
    const map = maps[Number(recalled('map'))] ?? maps.at(0);
    const wanted = map && recalled(`gate.${(map.velocityAxis === 'x' ? map.y : map.x).title}`);
    const gate = map ? nearestOf(gatesOf(map).map((at) => Math.abs(at - Number(wanted)))) : -1;
    const below = gate >= 0 ? detail.element : map ? hint : undefined;
    for (const other of [hint, detail.element]) if (other !== below) other.remove();
    if (below && !below.isConnected) holder.append(below);
    if (gate < 0) return chart.frame(undefined);
    chart.frame({ panel: panels.indexOf(map), [map.velocityAxis === 'x' ? 'row' : 'column']: gate });
    detail.show(() => ({ title: figure.title, rows: [[spectrumOf(map, gate)]] }));
  }
  chart.onDrawn = (drawn) => {
    figure = drawn;
    showSpectrum();
  };
  chart.onPick = ([column, row], panel) => {
    const panels = figure.rows.flat();
    const map = panels[panel] as HeatPanel;
    if (!map.velocityAxis) return;
    const [{ title }, gate] =
      map.velocityAxis === 'x' ? [map.y, map.rows[row]] : [map.x, map.columns[column]];
    const earlier = panels.slice(0, panel).filter((other) => 'velocityAxis' in other && other.velocityAxis);
    keep({ map: String(earlier.length), [`gate.${title}`]: String(gate) });
    // It may lie far below the spectrogram.
    detail.onDrawn = () => {
      detail.onDrawn = undefined;
      detail.element.scrollIntoView({ block: 'nearest' });
    };
    showSpectrum();
  };
  return { element: holder, show: (makeFigure) => chart.show(makeFigure) };
}
