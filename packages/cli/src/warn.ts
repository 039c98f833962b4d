import { printableLines } from '@dropspec/common';

export function warn(message: string): void {
  console.error(`warning: ${printableLines(message)}`);
}
