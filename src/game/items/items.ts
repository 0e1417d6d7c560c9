import { and, eq, type SQL } from 'drizzle-orm';
import { defineQuery, type Inputs, only } from '../../db/connection.js';
import { brands, items, members } from '../../db/schema/index.js';
import { messages, Refusal } from '../../language/messages.js';
import type { Item } from '../../minecraft/item/item.js';
import { packStack, unpackStack } from '../../minecraft/item/stored-stack.js';
import { displayName } from '../../minecraft/item/summary.js';
import type { Player, Scope } from '../game.js';
import { isBrandHidden, isItemHidden } from '../visibility.js';

const MAX_LABEL_LENGTH = 200;

const say = messages('items', {
  notYours: 'You have no item #{number}. /collection lists yours.',
});

export type ItemRow = typeof items.$inferSelect;

export type BrandRow = typeof brands.$inferSelect;

/** An item that the member described, or the number of one that they own. */
export type ItemChoice = { readonly item: Item } | { readonly ownedId: number };

export interface OwnedItem {
  readonly row: ItemRow;
  readonly item: Item;
  readonly brand: BrandRow | null;
}

/** The columns that describe an item's stack. */
export function stackColumns(item: Item, limit?: number): Pick<ItemRow, 'material' | 'label' | 'stack'> {
  return {
    material: item.id,
    label: displayName(item).slice(0, MAX_LABEL_LENGTH),
    stack: packStack(item, limit),
  };
}

/** Whether the item, or its brand, must not reach other members. */
export function isKeptFromOthers({ settings }: Scope, { row, item, brand }: OwnedItem): boolean {
  return (brand !== null && isBrandHidden(settings, brand)) || isItemHidden(settings, item, row);
}

/** Any item of the server. With `lock`, nothing else changes it until the transaction ends. */
export function findItem(scope: Scope, id: number, { lock = false } = {}): Promise<OwnedItem | undefined> {
  return loadItem(scope, id, lock);
}

/** As `findItem`, but it must be the player's own. */
export async function ownedItem(player: Player, id: number, { lock = false } = {}): Promise<OwnedItem> {
  const found = await loadItem(player, id, lock, eq(members.userId, player.userId));
  if (!found) throw new Refusal(say.notYours({ number: String(id) }));
  return found;
}

async function loadItem(
  { db, guild }: Scope,
  id: number,
  lock: boolean,
  owner?: SQL,
): Promise<OwnedItem | undefined> {
  if (lock) await db.select({ id: items.id }).from(items).where(eq(items.id, id)).for('no key update');
  const [found] = await db
    .select({ row: items, brand: brands })
    .from(items)
    .innerJoin(members, eq(members.id, items.ownerId))
    .leftJoin(brands, eq(brands.id, items.brandId))
    .where(and(eq(items.id, id), eq(items.guildId, guild.id), owner));
  return found && { ...found, item: unpackStack(found.row.stack) };
}

type Made = Pick<ItemRow, 'guildId' | 'makerId' | 'mark' | 'material' | 'label' | 'stack' | 'createdAt'>;

const insertMade = defineQuery(
  (db, { guildId, makerId, mark, material, label, stack, createdAt }: Inputs<Made>) =>
    db
      .insert(items)
      .values({ guildId, ownerId: makerId, makerId, mark, material, label, stack, createdAt })
      .returning({ id: items.id }),
);

/** Gives a newly branded item to its maker, and gives its number. */
export async function storeMade(
  { db, guild, settings, now }: Scope,
  makerId: number,
  stack: ReturnType<typeof stackColumns>,
): Promise<number> {
  const made = { guildId: guild.id, makerId, mark: settings.makersMark, createdAt: now, ...stack };
  return only(await insertMade(db, made)).id;
}
