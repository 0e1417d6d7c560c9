import type { Settings } from '../config/settings.js';
import type { Item } from '../item/item.js';
import { loreOf } from '../item/parts/text.js';
import { displayName } from '../item/summary.js';
import { plainText } from '../text/index.js';
import { searchText } from './search.js';

/** Whether the text holds one of `blocked_words` as a whole word or phrase, in any case. */
export function holdsBlockedWord({ blockedWords }: Settings, text: string): boolean {
  if (blockedWords.length === 0) return false;
  const spaced = spacedWords(text);
  return blockedWords.some(
    (blocked) => spacedWords(blocked) !== '  ' && spaced.includes(spacedWords(blocked)),
  );
}

/** Whether a brand must stay out of public view. Its finders and the mods still see it. */
export function isBrandHidden(settings: Settings, brand: { name: string; hidden: boolean }): boolean {
  return brand.hidden || holdsBlockedWord(settings, brand.name);
}

/** Whether an item's picture must stay out of public view. */
export function isItemHidden(settings: Settings, item: Item, row: { hidden: boolean }): boolean {
  return (
    row.hidden || holdsBlockedWord(settings, [displayName(item), ...loreOf(item).map(plainText)].join(' '))
  );
}

function spacedWords(text: string): string {
  const words =
    searchText(text)
      .normalize('NFKC')
      .match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  return ` ${words.join(' ')} `;
}
