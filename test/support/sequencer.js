import Sequencer from '@jest/test-sequencer';

const SLOWEST_FIRST = [
  'test/package/',
  'test/cluster/faults',
  'test/python',
  'test/physics/accuracy',
  'test/',
];

function rankOf({ path }) {
  const rank = SLOWEST_FIRST.findIndex((part) => path.replaceAll('\\', '/').includes(`/${part}`));
  return rank < 0 ? SLOWEST_FIRST.length : rank;
}

/** A fresh clone has no timings from which jest could tell what to start first. */
export default class SlowestFirst extends Sequencer {
  async sort(tests) {
    return (await super.sort(tests)).toSorted((a, b) => rankOf(a) - rankOf(b));
  }
}
