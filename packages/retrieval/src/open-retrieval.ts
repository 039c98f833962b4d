// What a retrieval starts from: the observed spectra, the way to fit them, and which of them make each row.
import { InputError, type Warn } from '@dropspec/common';
import { altitudeIn, type Overrides, sweepName, type Where } from '@dropspec/results';
import { surveyed } from './spectrum/survey.ts';
import { type AttenuationOptions, loadSetup } from './any-shape/setup.ts';
import { type MeanOptions, meansOver, windowLengthOf } from './mean/mean-series.ts';
import type { Method } from './method.ts';
import { type Observed, type ObservedOptions, type ObservedSources, openObserved } from './observed.ts';
import type { Radar } from './radar.ts';
import type { Observation } from './retrieval.ts';
import { situationOf } from './site.ts';
import { checkTables } from './table/check-table.ts';
import { loadTables } from './table/load-table.ts';
import { eachAlone, joinedByGate, type GateSeries } from './gate-series.ts';

export interface RetrievalRequest extends ObservedOptions, AttenuationOptions, MeanOptions {
  /** One of these two: a sweep, as a path or an object, or the path of a lookup table. */
  readonly sweep?: string | object;
  readonly table?: string;
  /** The height whose air the table has, m. */
  readonly tableHeight?: number;
  readonly overrides?: Overrides;
  readonly where?: Where;
  readonly warn: Warn;
}

export interface OpenRetrieval extends Observed {
  readonly method: Method;
  readonly gates: GateSeries;
  /** Whether the series is one of means over time. */
  readonly isMean: boolean;
}

async function methodFor(observed: Observed, request: RetrievalRequest): Promise<Method> {
  const { name, series, frequency } = observed;
  const { where = {}, warn } = request;
  const observing = surveyed(observed, warn);
  const frequencies = series.frequencies.map((own) => own ?? frequency);
  if (request.table !== undefined) {
    const tables = await loadTables(request.table, frequencies, { where, height: request.tableHeight });
    checkTables(tables, observing.kinds, warn);
    return { table: tables[0], others: tables.length > 1 ? tables.slice(1) : undefined };
  }
  const setup = await loadSetup(request.sweep!, observing, { ...request, frequencies });
  const needsRange = setup.radars.some(
    ({ model, range }) => range === undefined && (model === 'inertial3d' || setup.fixed.edr !== undefined),
  );
  if (needsRange && series.heights.some(Number.isNaN))
    throw new InputError(
      `${name}: has spectra without a height. Add a column height_m, or give radar.range in ${sweepName(request.sweep!)}`,
    );
  return { setup };
}

/** The caller closes its series. With `isLazy`, that holds no spectrum until it is asked to. */
export async function openRetrieval(
  sources: ObservedSources,
  request: RetrievalRequest,
  isLazy: boolean,
): Promise<OpenRetrieval> {
  const { sweep, table, warn } = request;
  if ((sweep === undefined) === (table === undefined))
    throw new InputError('retrieve needs --sweep with a sweep file, or --table with a result');
  if (table !== undefined && (request.attenuation === 'column' || request.calibrationSd !== undefined))
    throw new InputError('--attenuation column: needs --sweep. With a table, give --path-loss');
  const length = windowLengthOf(request);
  const altitude = sweep === undefined ? undefined : await altitudeIn(sweep, request);
  const observed = await openObserved(sources, { ...request, altitude, severalRadars: true }, warn, isLazy);
  try {
    const method = await methodFor(observed, request);
    const { stated } = observed;
    // A mean needs the Nyquist velocity and the averages of its members, which only the sweep may give.
    const completed = (place: number, own: Observation): Radar => {
      if ('table' in method) return own.radar;
      const { nyquist, averages } = situationOf(method.setup, place, own).radar;
      return { ...own.radar, nyquist, averages };
    };
    const series = length === undefined ? observed.series : meansOver(observed, length, warn, completed);
    const gates =
      'table' in method
        ? eachAlone(series, stated)
        : joinedByGate(series, stated, !method.setup.calibration, warn);
    return { ...observed, series, method, gates, isMean: length !== undefined };
  } catch (error) {
    observed.series.close();
    throw error;
  }
}
