import { firstPoint, sigmaAt, type Sweep } from '@dropspec/sweep';
import { settingLabel, withUnit } from '../result/labels.ts';

/** Says which wind `followDrops` takes from a sweep. */
export function windLabel(sweep: Sweep): string {
  const point = firstPoint(sweep);
  const label = (name: string, value: number, unit: string): string =>
    settingLabel(name, withUnit([value], unit)[0]);
  const seed = typeof point.seeds === 'number' ? 0 : point.seeds[0];
  const generated = [
    label('sigma', sigmaAt(point), 'm s-1'),
    label('time_scale', point.time_scale, 's'),
    `seed ${seed}`,
  ];
  return [
    ...(point.wind_file === undefined ? generated : [`wind from ${point.wind_file}`]),
    ...(point.updraft === 0 ? [] : [label('updraft', point.updraft, 'm s-1')]),
  ].join(', ');
}
