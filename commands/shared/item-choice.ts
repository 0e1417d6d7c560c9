import type { Context, Suggestion } from '../../src/discord/command.js';
import type { Upload } from '../../src/discord/uploads.js';
import type { ItemChoice } from '../../src/game/branding.js';
import { allItemIds } from '../../src/item/data/items.js';
import { bare } from '../../src/item/item.js';
import { parseItem } from '../../src/item/parse.js';

export interface ChosenItem {
  readonly choice: ItemChoice;
  /** What reading it lost or guessed. */
  readonly warnings: readonly string[];
}

/** The one item that `item:` or `file:` names, or `undefined` when neither is given. */
export async function chooseItem(
  _context: Context,
  { item, file }: { item: string | undefined; file: Upload | undefined },
): Promise<ChosenItem | undefined> {
  const input = item ?? (await file?.download());
  if (input === undefined) return undefined;
  const found = parseItem(input);
  return { choice: { item: found.item }, warnings: found.warnings.map(({ message }) => message) };
}

export function suggestBrandable(_context: Context, typed: string): Suggestion[] {
  const names = allItemIds().map(bare);
  return names.filter((name) => name.includes(typed.toLowerCase())).map((name) => ({ name, value: name }));
}
