import { printableLines } from '@dropspec/sweep';

export function warn(message: string): void {
  console.error(`warning: ${printableLines(message)}`);
}
