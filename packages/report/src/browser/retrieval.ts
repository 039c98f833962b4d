import type { Cell } from '../chart/figure.ts';
import type { RetrievalPage } from '../page-content.ts';
import { flagsIn, isAccepted } from '../retrieval/flags.ts';
import { gateFigure } from '../retrieval/gate.ts';
import { columnFigures, mapFigure } from '../retrieval/maps.ts';
import { keep, recalled, recalledIndex } from './address.ts';
import { Chart } from './chart.ts';
import { checkbox, element, menu, slider } from './elements.ts';
import type { Origin } from './save.ts';

const MAP_SIZE = { width: 740, height: 280 };
const GATE_SIZE = { width: 360, height: 240 };

/** A time–height picture, and below it the fit at the point that was chosen. */
export function retrievalView(
  { grid, variable: first, accepted: usual }: RetrievalPage,
  origin: Origin,
): HTMLElement {
  const { across, up, gates, quantities } = grid;
  const names = quantities.map(({ name }) => name);
  const [map, detail] = [new Chart(origin), new Chart(origin)];
  const sliders = element('div', { className: 'settings' });
  let variable = names[recalledIndex('variable', names) ?? names.indexOf(first)];
  const accepted = new Set(recalled('accept')?.split(' ') ?? usual);
  const showMap = (): void => map.show(() => mapFigure(grid, variable, accepted, MAP_SIZE));

  const isShown = (gate: (typeof gates)[number][number]): boolean => !!gate && isAccepted(gate, accepted);
  const firstShown = Math.max(
    0,
    gates.findIndex((own) => own.some(isShown)),
  );
  let [column, row] = [
    recalledIndex('time', across.names) ?? firstShown,
    recalledIndex('height', up.names) ?? Math.max(0, gates[firstShown].findIndex(isShown)),
  ];
  function showGate(): void {
    map.frame({ panel: 0, column, row });
    detail.show(() => gateFigure(grid, [column, row], GATE_SIZE));
  }
  function choose(cell: Cell): void {
    [column, row] = cell;
    keep({ time: across.names[column], height: up.names[row] });
    showGate();
  }
  const showSliders = (): void =>
    sliders.replaceChildren(
      slider('Time', across.names, column, (index) => choose([index, row])),
      slider('Height', up.names, row, (index) => choose([column, index])),
    );
  map.onPick = (cell) => {
    choose(cell);
    showSliders();
  };
  showMap();
  showGate();
  showSliders();

  const flags = [...flagsIn(grid)].map(([flag, count]) =>
    checkbox(`${flag} (${count})`, grid.flagMeanings[flag], accepted.has(flag), (isTicked) => {
      accepted[isTicked ? 'add' : 'delete'](flag);
      keep({ accept: [...accepted].join(' ') });
      showMap();
    }),
  );
  const controls = [
    menu('Variable', names, names.indexOf(variable), (index) => {
      variable = names[index];
      keep({ variable });
      showMap();
    }),
    flags.length > 0
      ? element('fieldset', {}, element('legend', {}, 'Accept rows that are flagged'), ...flags)
      : '',
    element('p', {}, 'Click or tap a point to see its fit.'),
    sliders,
  ];
  const ofColumns = columnFigures(grid, MAP_SIZE).map((figure) => {
    const chart = new Chart(origin);
    chart.show(() => figure);
    return chart;
  });
  return element(
    'section',
    {},
    element('aside', {}, ...controls),
    element('div', {}, ...[map, detail, ...ofColumns].map((chart) => chart.element)),
  );
}
