#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { Command, CommanderError } from 'commander';
import { codeOf, InputError } from '../support/errors.js';
import { packageFile } from '../support/package-file.js';
import { defineBackupCommands } from './backup.js';
import { defineBrandCommands } from './brand.js';
import { defineHistoryCommands } from './history.js';
import { defineItemCommands } from './item.js';
import { defineStartCommand } from './start.js';

const { version } = JSON.parse(readFileSync(packageFile('package.json'), 'utf8')) as { version: string };

const program = new Command('wordbank')
  .description('Turn secret keys into coloured brand names on Minecraft items.')
  .version(version)
  .option('--home <folder>', 'the home folder (default: $WORDBANK_HOME, else ./wordbank-home)')
  .configureHelp({ showGlobalOptions: true })
  .showHelpAfterError('Add --help for usage.')
  .exitOverride();

// Each action imports its own machinery, so `brand` and `item` load neither Discord nor the database.
defineStartCommand(program);
defineBrandCommands(program);
defineItemCommands(program);
defineHistoryCommands(program);
defineBackupCommands(program);

// `wordbank brand | head` closes the pipe early, which is no fault.
process.stdout.on('error', (error) => process.exit(codeOf(error) === 'EPIPE' ? 0 : 1));

try {
  loadDotEnv('.env');
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2;
  else if (error instanceof InputError) {
    console.error(error.message);
    process.exitCode = 1;
  } else throw error;
}

function loadDotEnv(path: string): void {
  try {
    process.loadEnvFile(path);
  } catch (error) {
    if (codeOf(error) !== 'ENOENT') throw error;
  }
}
