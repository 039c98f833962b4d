import { mkdirSync, readdirSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DamagedDataError } from '@dropspec/common';
import { scratchFolder } from '../../../test/support/files.ts';
import { describeWithMinio, scratchPrefix, startMinio } from '../../../test/support/s3.ts';
import { FolderStore, MemoryStore, openStore, temporaryPath } from './index.ts';

const textOf = (bytes) => bytes && Buffer.from(bytes).toString();

describe('the contract of a store, in a folder', () => {
  contract(() => new FolderStore(join(scratchFolder(), 'a store')));
});
describe('the contract of a store, in memory', () => {
  contract(() => new MemoryStore());
});
describeWithMinio('the contract of a store, in MinIO', () => {
  beforeAll(startMinio);
  contract(() => openStore(scratchPrefix()));
});

function contract(open) {
  let store;
  beforeEach(async () => {
    store = open();
    await store.make();
  });

  test('what is absent is no error', async () => {
    const nothing = store.at('nothing');
    await store.delete('nothing');
    expect([
      await nothing.get('a'),
      await nothing.has('a'),
      await nothing.read('a', 0, new Uint8Array(4)),
    ]).toEqual([undefined, false, 0]);
    expect([await nothing.list(), await nothing.files()]).toEqual([[], []]);
  });

  test('a key has what was last put, whole or in a range', async () => {
    await store.put('ü +%.bin', 'earlier');
    await store.put('ü +%.bin', ['01234', Buffer.from('56789')]);
    await store.put('empty', []);
    const into = Buffer.alloc(4);
    expect([
      textOf(await store.get('ü +%.bin')),
      await store.has('ü +%.bin'),
      textOf(await store.get('empty')),
    ]).toEqual(['0123456789', true, '']);
    expect([await store.read('ü +%.bin', 3, into), textOf(into)]).toEqual([4, '3456']);
    expect([await store.read('ü +%.bin', 8, into), textOf(into)]).toEqual([2, '8956']);
    expect(await store.read('ü +%.bin', 10, into)).toBe(0);
  });

  test('a put that fails leaves the earlier content, and pieces may share their memory', async () => {
    function* pieces(fails) {
      const piece = Buffer.alloc(2);
      for (const letter of 'abc') yield piece.fill(letter);
      if (fails) throw new Error('cut off');
    }
    await store.put('a', pieces(false));
    await expect(store.put('a', pieces(true))).rejects.toThrow('cut off');
    expect([textOf(await store.get('a')), await store.list()]).toEqual(['aabbcc', ['a']]);
  });

  test('of puts at once, one is whole', async () => {
    const contents = ['a', 'b', 'c'].map((letter) => Array(50).fill(letter.repeat(1000)));
    await Promise.all(contents.map((content) => store.put('key', content)));
    expect(contents.map((content) => content.join(''))).toContain(textOf(await store.get('key')));
  });

  test('names nest, and one is deleted with all below it but not with its namesakes', async () => {
    for (const key of ['a/b/0.0', 'a/.zarray', 'ab', 'a.partial/x']) await store.put(key, key);
    expect((await store.list()).sort()).toEqual(['a', 'a.partial', 'ab']);
    expect(await store.at('a').files()).toEqual([
      { key: '.zarray', bytes: 9, modified: expect.any(Number) },
      { key: 'b/0.0', bytes: 7, modified: expect.any(Number) },
    ]);
    await store.at('a').removeIfEmpty();
    expect(textOf(await store.at('a').at('b').get('0.0'))).toBe('a/b/0.0');
    await store.delete('a');
    expect((await store.files()).map(({ key }) => key)).toEqual(['a.partial/x', 'ab']);
  });

  test('it adopts a local file', async () => {
    const path = temporaryPath(store.scratch);
    writeFileSync(path, 'made here');
    await store.adopt('result', path);
    expect(textOf(await store.get('result'))).toBe('made here');
    expect(readdirSync(store.scratch).map((name) => join(store.scratch, name))).not.toContain(path);
  });

  test('of creations at once, one succeeds and stands', async () => {
    const letters = ['a', 'b', 'c', 'd'];
    const created = await Promise.all(letters.map((letter) => store.create('x/key', Buffer.from(letter))));
    expect(letters.filter((_, i) => created[i])).toEqual([textOf(await store.get('x/key'))]);
    expect((await store.files()).map(({ key }) => key)).toEqual(['x/key']);
  });

  test('it copies from its own kind and from another, and deletes several names at once', async () => {
    const [own, other] = [open(), new MemoryStore()];
    await own.make();
    await own.put('a/ü +%?.0', 'own');
    await other.put('ab', 'other');
    await store.copy('a/ü +%?.0', own);
    await store.copy('ab', other);
    await expect(store.copy('absent', own)).rejects.toThrow(DamagedDataError);
    expect([textOf(await store.get('a/ü +%?.0')), textOf(await store.get('ab'))]).toEqual(['own', 'other']);
    await store.put('abc', '');
    await store.delete([]);
    await store.delete(['a', 'abc', 'absent']);
    expect(await store.list()).toEqual(['ab']);
  });
}

test('a late put does not bring back a folder that was deleted', async () => {
  const results = new FolderStore(scratchFolder());
  await results.at('work').make();
  await results.delete('work');
  await expect(results.at('work').put('0.block', 'late')).rejects.toThrow(DamagedDataError);
  expect(await results.list()).toEqual([]);
});

test('a folder is cleared of its own abandoned files, and of no others', async () => {
  const folder = scratchFolder();
  const [old, fresh, users] = [temporaryPath(folder), temporaryPath(folder), join(folder, 'notes.tmp')];
  mkdirSync(old);
  for (const path of [fresh, users]) writeFileSync(path, '');
  for (const path of [old, users]) utimesSync(path, 0, 0);
  await new FolderStore(folder).make();
  expect(readdirSync(folder).map((name) => join(folder, name))).toEqual([fresh, users].sort());
});
