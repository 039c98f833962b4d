import fc from 'fast-check';
import { InputError } from '@dropspec/common';
import { parseRedisUrl } from './address.ts';

test.each([
  ['redis://queue', { host: 'queue', port: 6379, db: 0, password: 'fallback', tls: undefined }],
  [' REDIS://queue:7000/ \n', { host: 'queue', port: 7000, db: 0 }],
  ['redis://[::1]:7000/2', { host: '::1', port: 7000, db: 2 }],
  ['rediss://me:a%2Fb@queue', { username: 'me', password: 'a/b', tls: { servername: 'queue' } }],
  ['rediss://:a@b@127.0.0.1', { username: undefined, password: 'a@b', tls: { servername: undefined } }],
])('%j is read', (url, options) => {
  expect(parseRedisUrl(url, 'fallback').options).toMatchObject(options);
});

test.each([
  '',
  'queue:6379',
  'http://queue',
  'redis://',
  'redis://queue:port',
  'redis://queue/x',
  'redis://:100%@queue',
])('%j is refused', (url) => expect(() => parseRedisUrl(url)).toThrow(InputError));

test('no label or error shows a password, even one that was not encoded', () => {
  const around = fc.string({ unit: fc.constantFrom(...'/?#%@:1 a'.split('')), maxLength: 4 });
  fc.assert(
    fc.property(around, around, (before, after) => {
      let shown;
      try {
        shown = parseRedisUrl(`redis://me:${before}secret${after}@queue`).label;
      } catch (error) {
        shown = error.message;
      }
      expect(shown).not.toContain('secret');
    }),
    { seed: 1, numRuns: 2000 },
  );
});
