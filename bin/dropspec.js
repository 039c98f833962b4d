#!/usr/bin/env node
import { existsSync, readFileSync } from 'node:fs';

/** Node reserves 10 GB of addresses for each WebAssembly instance, unless it is started with this. */
const WITHOUT_RESERVE = '--disable-wasm-trap-handler';
const LIMITS = '/proc/self/limits';

function hasAddressLimit() {
  return existsSync(LIMITS) && /^Max address space +\d/m.test(readFileSync(LIMITS, 'utf8'));
}

/** Runs the command in a second Node, and passes on signals and the exit code. */
async function restart() {
  const { spawn } = await import('node:child_process');
  const child = spawn(process.execPath, [...process.execArgv, WITHOUT_RESERVE, ...process.argv.slice(1)], {
    stdio: ['inherit', 'inherit', 'inherit', 'ipc'],
    // In its own group, so that it gets a terminal's Ctrl-C once and not twice. glibc would reserve 64 MB for each thread.
    detached: true,
    env: { MALLOC_ARENA_MAX: '2', ...process.env },
  });
  const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'];
  for (const signal of signals) process.on(signal, () => child.kill(signal));
  child.on('exit', (code, signal) => {
    for (const one of signals) process.removeAllListeners(one);
    if (signal) process.kill(process.pid, signal);
    process.exitCode = code ?? 1;
  });
}

const command = new URL('../dist/cli.js', import.meta.url);
const isRestarted = process.execArgv.includes(WITHOUT_RESERVE);
if (!existsSync(command)) {
  console.error('dropspec is not built yet. Run "npm start" or "pnpm install" in its folder.');
  process.exitCode = 1;
} else if (!isRestarted && hasAddressLimit()) {
  await restart();
} else {
  if (isRestarted && process.channel) {
    // If the first Node is killed, this one must not go on alone.
    process.on('disconnect', () => process.kill(process.pid, 'SIGKILL'));
    process.channel.unref();
  }
  const { compileCommand, startCommand } = await import(command.href);
  startCommand(compileCommand());
}
