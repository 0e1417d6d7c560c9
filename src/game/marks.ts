import { eq } from 'drizzle-orm';
import { only } from '../db/connection.js';
import { guilds } from '../db/schema/index.js';
import type { Item } from '../item/item.js';
import { loreOf, loreTagsOf, MAX_LORE_LINES, withLoreTags, withName } from '../item/parts/text.js';
import { InputError } from '../support/errors.js';
import { parseLegacy, plainText, stripCodes, writeComponent } from '../text/index.js';
import type { Scope } from './game.js';

/** Whether a line would pass for a maker's mark that this server has ever used. */
export function looksLikeMark({ settings, guild }: Scope, line: string): boolean {
  return [settings.makersMark, ...guild.marks].some((mark) => lookOf(mark) === lookOf(line));
}

export function isMarked(scope: Scope, item: Item): boolean {
  return loreOf(item).some((line) => looksLikeMark(scope, plainText(line)));
}

export function requireBrandable(scope: Scope, item: Item): void {
  if (isMarked(scope, item)) {
    throw new InputError(
      "That item already bears the maker's mark, so its name is locked for good. Choose another item.",
    );
  }
  if (loreTagsOf(item).length >= MAX_LORE_LINES) {
    throw new InputError(
      `That item has ${MAX_LORE_LINES} lines of lore, which leaves no room for the maker's mark.`,
    );
  }
}

/** The item as the plugin leaves it: renamed, with the mark after any lore it had. */
export function applyBrand(item: Item, name: string, mark: string): Item {
  const asBukkit = { colourCancelsItalic: true };
  const lore = [...loreTagsOf(item), writeComponent(parseLegacy(mark, asBukkit))];
  return withLoreTags(withName(item, parseLegacy(name, asBukkit)), lore);
}

/** Call it in the transaction that first puts the current mark on an item. */
export async function rememberMark({ db, guild, settings }: Scope): Promise<void> {
  if (guild.marks.includes(settings.makersMark)) return;
  const thisGuild = eq(guilds.id, guild.id);
  const { marks } = only(
    await db.select({ marks: guilds.marks }).from(guilds).where(thisGuild).for('no key update'),
  );
  await db
    .update(guilds)
    .set({ marks: [...new Set([...marks, settings.makersMark])] })
    .where(thisGuild);
}

/** Colour, case, spacing and invisible characters do not make a different mark. */
function lookOf(text: string): string {
  const visible = stripCodes(text)
    .normalize('NFKC')
    .replace(/[\s\p{Default_Ignorable_Code_Point}]/gu, '');
  return visible.toLowerCase() || text;
}
