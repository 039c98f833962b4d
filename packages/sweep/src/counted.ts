/** Where a comma goes between thousands: 1234567 has two such places. */
const THOUSANDS = /\B(?=(\d{3})+$)/g;

export function counted(count: number, one: string, many: string = `${one}s`): string {
  // toLocaleString would take 20 ms to load its tables.
  return `${String(count).replace(THOUSANDS, ',')} ${count === 1 ? one : many}`;
}
