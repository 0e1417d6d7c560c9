import { resolve } from 'node:path';
import type { Command } from 'commander';

/** The home folder that `command` was pointed at. */
export function homeOf(command: Command): string {
  const { home } = command.optsWithGlobals<{ home?: string }>();
  return resolve(home ?? (process.env.WORDBANK_HOME || 'wordbank-home'));
}
