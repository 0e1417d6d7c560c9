import type { Tally } from './tally.js';

export async function checkDiscord(_folder: string, _tally: Tally) {}
