import { inRows } from '../chart/figure.ts';
import { formatNumber } from '../chart/text.ts';
import type { RetrievalPage } from '../page-content.ts';
import { columnPanels, gatePanels, hasTrustedRows, timeHeightPanel } from '../retrieval/views.ts';
import { Chart } from './chart.ts';
import { element, menu, slider } from './elements.ts';

const MAP_SIZE = { width: 740, height: 280 };
const GATE_SIZE = { width: 360, height: 240 };
const IN_TITLE = ['sigma', 'updraft', 'rain_rate', 'mass_weighted_diameter', 'path_attenuation', 'residual'];

/** A time–height picture, and below it the fit at the point that was chosen. */
export function retrievalView({ grid, variable: first }: RetrievalPage): HTMLElement {
  const { across, up, gates, quantities } = grid;
  const names = quantities.map(({ name }) => name);
  const [map, detail] = [new Chart(), new Chart()];
  const sliders = element('div', { className: 'settings' });
  let [variable, onlyTrusted] = [first, hasTrustedRows(grid)];
  const showMap = (): void =>
    map.show(() => ({ rows: [[timeHeightPanel(grid, variable, onlyTrusted, MAP_SIZE)]] }));

  const place = { column: 0, row: 0 };
  function showGate(): void {
    const gate = gates[place.column][place.row];
    const where = [across.names[place.column], up.names[place.row], gate?.label].filter(Boolean).join(', ');
    const panels = gate ? gatePanels(grid, gate, GATE_SIZE) : [];
    const values = IN_TITLE.filter((name) => gate && names.includes(name)).map(
      (name) => `${name} ${formatNumber(gate!.values[names.indexOf(name)], 3)}`,
    );
    const empty = {
      ...GATE_SIZE,
      x: { title: '' },
      y: { title: '' },
      series: [],
      message: gate ? 'This file holds no spectra' : 'No record here',
    };
    detail.show(() => ({
      title: gate ? `${where}: ${gate.flags.join('+') || 'ok'}` : where,
      notes: [values.join(', ')],
      rows: inRows(panels.length > 0 ? panels : [empty], 2),
    }));
  }
  function choose(column: number, row: number): void {
    Object.assign(place, { column, row });
    const move =
      (key: keyof typeof place) =>
      (index: number): void => {
        place[key] = index;
        showGate();
      };
    sliders.replaceChildren(
      slider('Time', across.names, column, move('column')),
      slider('Height', up.names, row, move('row')),
    );
    showGate();
  }
  map.onPick = choose;

  const isShown = (gate: (typeof gates)[number][number]): boolean =>
    gate !== null && !(onlyTrusted && gate.flags.length > 0);
  const column = Math.max(
    0,
    gates.findIndex((own) => own.some(isShown)),
  );
  choose(column, Math.max(0, gates[column].findIndex(isShown)));
  showMap();
  const controls = [
    menu('Variable', names, names.indexOf(variable), (index) => {
      variable = names[index];
      showMap();
    }),
    menu('Rows', ['all', 'only ok'], Number(onlyTrusted), (index) => {
      onlyTrusted = index === 1;
      showMap();
    }),
    element('p', {}, 'Click a point to see its fit.'),
    sliders,
  ];
  const ofColumns = columnPanels(grid, MAP_SIZE).map((panel) => {
    const chart = new Chart();
    chart.show(() => ({ rows: [[panel]] }));
    return chart;
  });
  return element(
    'section',
    {},
    element('aside', {}, ...controls),
    element('div', {}, ...[map, detail, ...ofColumns].map((chart) => chart.element)),
  );
}
