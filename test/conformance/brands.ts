import type { Tally } from './tally.js';

export async function checkBrands(_folder: string, _tally: Tally) {}
