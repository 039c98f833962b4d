// Compiles assembly/ into src/kernel.wasm.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import asc from 'assemblyscript/asc';
import binaryen from 'assemblyscript/binaryen';

export async function buildKernel() {
  let compiled;
  const baseDir = fileURLToPath(new URL('.', import.meta.url));
  const { error } = await asc.main(
    [
      'assembly/index.ts',
      '--baseDir',
      baseDir,
      '-o',
      'kernel.wasm',
      '--enable',
      'simd',
      '--runtime',
      'stub',
      '--disableWarning',
      '112',
    ],
    { stderr: process.stderr, writeFile: (_name, contents) => void (compiled = contents) },
  );
  if (error) throw error;

  // Node 20 inlines no WebAssembly call, and asc only the smallest, so Binaryen is told to inline them all.
  const module = binaryen.readBinary(compiled);
  module.setFeatures(binaryen.Features.SIMD128 | binaryen.Features.BulkMemory);
  binaryen.setOptimizeLevel(3);
  binaryen.setShrinkLevel(0);
  binaryen.setAlwaysInlineMaxSize(1000);
  module.optimize();
  const path = new URL('src/kernel.wasm', import.meta.url);
  writeFileSync(path, module.emitBinary());
  return path;
}
