import type { Command } from 'commander';

export function defineBrandCommands(_program: Command): void {}
