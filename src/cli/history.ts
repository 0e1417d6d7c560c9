import type { Command } from 'commander';

export function defineHistoryCommands(_program: Command): void {}
