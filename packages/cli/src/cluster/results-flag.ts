import { accessSync, constants, mkdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { InputError, messageOf } from '@dropspec/common';

export function prepareResults(directory: string): string {
  try {
    mkdirSync(directory, { recursive: true });
    accessSync(directory, constants.W_OK);
    return resolve(directory);
  } catch (error) {
    throw new InputError(
      `--results ${directory}: is not a folder that can be written (${messageOf(error)}). Choose another`,
    );
  }
}
