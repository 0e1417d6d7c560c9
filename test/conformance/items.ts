import type { Tally } from './tally.js';

export async function checkItems(_folder: string, _tally: Tally) {}
