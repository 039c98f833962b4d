import fc from 'fast-check';
import { parseTicketId, ticketId } from './tickets.ts';

test("a job's id names it, and suits BullMQ even when the sweep's id is all digits", () => {
  const ticket = fc.record({
    id: fc.stringMatching(/^(\d{16}|[0-9a-f]{16})$/),
    job: fc.record({ block: fc.nat(), part: fc.nat() }),
  });
  fc.assert(
    fc.property(ticket, (given) => {
      expect(ticketId(given)).not.toMatch(/^\d+$|:/);
      expect(parseTicketId(ticketId(given))).toEqual(given);
    }),
    { seed: 1 },
  );
});

test.each([
  '',
  '../0123456789abc-0-0',
  '0123456789abcdef-0',
  '0123456789abcdef-01-0',
  '0123456789abcdef--1-0',
])('%j is no job', (id) => expect(parseTicketId(id)).toBeUndefined());
