import type { Command } from 'commander';

export function defineStartCommand(_program: Command): void {}
