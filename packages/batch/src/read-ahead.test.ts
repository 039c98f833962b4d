import fc from 'fast-check';
import { MemoryStore, withMethods } from '@dropspec/store';
import { readingAhead } from './read-ahead.ts';

async function storeOf(contents) {
  const [store, asked] = [new MemoryStore(), [] as string[]];
  for (const [block, bytes] of contents.entries()) if (bytes) await store.put(`${block}.block`, bytes);
  const get = (key) => (asked.push(key), store.get(key));
  return { store, asked, ahead: await readingAhead(withMethods(store, { get })) };
}

test('in any order it reads what the store has, and fetches no block twice', () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(fc.option(fc.uint8Array()), { maxLength: 6 }),
      fc.array(fc.tuple(fc.nat(6), fc.nat(12), fc.nat(12))),
      async (contents, reads) => {
        const { store, ahead, asked } = await storeOf(contents);
        for (const [block, offset, length] of reads) {
          const readFrom = async (one, into = new Uint8Array(length)) => [
            await one.read(`${block}.block`, offset, into),
            into,
          ];
          expect(await readFrom(ahead)).toEqual(await readFrom(store));
        }
        expect(asked).toEqual([...new Set(asked)]);
      },
    ),
    { seed: 22 },
  ));

test('it asks for the next blocks only while they are read in order', async () => {
  const { ahead, asked } = await storeOf(Array(100).fill('x'));
  await ahead.get('50.block');
  expect(asked).toHaveLength(1);
  await ahead.get('51.block');
  expect([asked.length, asked.at(-1)]).toEqual([34, '83.block']);
});
