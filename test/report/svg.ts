import { readFileSync } from 'node:fs';

/** The lines of text in an SVG file, still escaped. */
export function textsIn(path) {
  return Array.from(readFileSync(path, 'utf8').matchAll(/>([^<]+)<\/(text|tspan)>/g), ([, text]) => text);
}
