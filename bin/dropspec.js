#!/usr/bin/env node
import { existsSync } from 'node:fs';

const command = new URL('../dist/cli.js', import.meta.url);
if (existsSync(command)) {
  await import(command.href);
} else {
  console.error('dropspec is not built yet. Run "npm start" or "pnpm install" in its folder.');
  process.exitCode = 1;
}
