import { setTimeout as sleep } from 'node:timers/promises';
import { UnavailableError } from '@dropspec/common';
import { MemoryStore, withTurn } from './index.ts';

const newTarget = () => ({ store: new MemoryStore(), name: 'out.zarr', pollMs: 2 });

test('a turn that lasts longer than a key takes to go stale is still the only one', async () => {
  const [target, events] = [newTarget(), [] as string[]];
  async function task() {
    events.push('in');
    for (let polls = 0; polls < 60; polls++) await sleep(target.pollMs);
    events.push('out');
  }
  await Promise.all([1, 2, 3].map(() => withTurn(target, task)));
  expect([events.join(' '), await target.store.list()]).toEqual(['in out in out in out', []]);
});

test('the turn of a run that has lost its server passes on', async () => {
  const target = newTarget();
  await expect(withTurn(target, () => Promise.reject(new UnavailableError('down')))).rejects.toThrow('down');
  expect(await target.store.files()).toHaveLength(1);
  expect([await withTurn(target, async () => 'next'), await target.store.list()]).toEqual(['next', []]);
});
