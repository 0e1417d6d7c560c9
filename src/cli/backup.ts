import type { Command } from 'commander';

export function defineBackupCommands(_program: Command): void {}
