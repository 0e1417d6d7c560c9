import type { Scope } from '../game.js';

export interface Price {
  readonly amount: number;
  /** The event that lowers it. */
  readonly discount?: { readonly title: string; readonly percent: number };
}

export async function currentPrice({ settings }: Scope): Promise<Price> {
  return { amount: settings.cost.count };
}
