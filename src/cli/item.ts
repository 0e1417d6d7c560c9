import type { Command } from 'commander';

export function defineItemCommands(_program: Command): void {}
