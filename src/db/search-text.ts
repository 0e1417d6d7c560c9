import { stripCodes } from '../minecraft/text/index.js';
import { foldName } from '../util/fold.js';

// These fill stored columns, and a brand is found again by its `search`. Change them only with `refoldNames`,
// and recount `tallies`, which shelves brands by the first letter of `search`.

/** A name or word as searches compare it. */
export function searchText(text: string): string {
  return foldName(stripCodes(text));
}

/** The words of a text as searches compare them. */
export function wordsOf(text: string): string[] {
  return searchText(text).match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
}

/** Every word with a space on either side, so that SQL can match whole words and phrases. */
export function spacedWords(text: string): string {
  return ['', ...wordsOf(text), ''].join(' ');
}
