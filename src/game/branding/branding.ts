import { eq } from 'drizzle-orm';
import { refusalOf } from '../../brand/refusals.js';
import { defineQuery, type Inputs, only } from '../../db/connection.js';
import { brands, items, members } from '../../db/schema/index.js';
import { messages, Refusal } from '../../language/messages.js';
import type { Item } from '../../minecraft/item/item.js';
import { packStack, unpackStack } from '../../minecraft/item/stored-stack.js';
import { Confirmation, type Pending } from '../confirmations.js';
import { keptBrand, type NamedKey, nameKey } from '../discoveries/naming.js';
import { type RecordedUse, recordUse } from '../discoveries/record-use.js';
import { claimHunts, type WonHunt } from '../events/hunts.js';
import { currentPrice, type Price } from '../events/price.js';
import type { Player } from '../game.js';
import { type ItemChoice, ownedItem, stackColumns, storeMade } from '../items/items.js';
import { applyBrand, rememberMark, requireBrandable } from '../items/marks.js';
import { describeAmount } from '../members/currency.js';
import { changeBalance, ensureMember, findMember, NOBODY, type Who, whoColumns } from '../members/members.js';
import { knowsKey } from '../words/known-keys.js';

const say = messages('branding', {
  whereToLook: 'The brand is in your /collection.',

  marked: "Item #{id} already bears the maker's mark, so its name is locked for good.",
  tooPoor:
    'Not enough to pay: a brand costs {price}, and your balance is {balance}. {daily, select, true {/daily pays more once a day.} other {A manager can grant you more.}}',
});

interface Order {
  readonly input: string;
  readonly memberId: number;
  /** The member pays what the prompt showed. */
  readonly price: number;
  readonly source: { readonly stack: string } | { readonly ownedId: number };
}

/** Holds no name: that stays hidden until it is paid for. */
export interface BrandOffer extends Pending {
  readonly key: string;
  /** The member has paid for this key before, or bought it. */
  readonly known: boolean;
  readonly item: Item;
  readonly price: Price;
  readonly balance: number;
}

export interface Branding extends RecordedUse {
  readonly named: NamedKey;
  readonly itemId: number;
  readonly item: Item;
  readonly balance: number;
  readonly wonHunts: readonly WonHunt[];
}

export const brandConfirmation = new Confirmation<Order>('brand', {
  command: '/brand',
  whereToLook: say.whereToLook(),
});

export async function offerBrand(player: Player, input: string, choice: ItemChoice): Promise<BrandOffer> {
  const found = await findMember(player, player.userId);
  const { key, known } = await previewKey(player, found?.id ?? NOBODY, input);
  const item = 'item' in choice ? choice.item : await unbrandedItem(player, choice.ownedId);
  requireBrandable(player, item);
  const source = 'item' in choice ? { stack: packStack(item) } : choice;
  const [member, price] = await Promise.all([
    found ?? ensureMember(player, player.userId),
    currentPrice(player),
  ]);
  if (member.balance < price.amount) throw tooPoor(player, price.amount, member.balance);

  const pending = await brandConfirmation.ask(player, {
    input,
    memberId: member.id,
    price: price.amount,
    source,
  });
  return { key, known, item, price, balance: member.balance, ...pending };
}

/** The confirmation, payment, item, use, first discovery and announcement happen together or not at all. */
export function confirmBrand(player: Player, confirmationId: string): Promise<Branding> {
  return brandConfirmation.confirm(player, confirmationId, async (inside, order) => {
    const { memberId, price } = order;
    const named = await nameKey(inside, order.input);
    const { item, itemId } = await storeBrandedItem(inside, order, named.name);
    const paid = await changeBalance(inside, { memberId, amount: -price, reason: 'brand', itemId });
    if (paid === undefined) throw tooPoor(inside, price, (await ensureMember(inside, inside.userId)).balance);

    const use = { named, memberId, itemId, material: item.id };
    const wonHunts = await claimHunts(inside, use);
    const balance = wonHunts.reduce((sum, hunt) => sum + hunt.reward, paid);
    return { named, itemId, item, balance, wonHunts, ...(await recordUse(inside, use)) };
  });
}

/** What a prompt may say of a key. Whether another member has used it, now or in a kept season, changes nothing. */
async function previewKey(
  player: Player,
  memberId: number,
  input: string,
): Promise<Pick<BrandOffer, 'key' | 'known'>> {
  const { season } = player;
  const knower = { season, memberId };
  const [naming, kept] = [season.engine.name(input), await keptBrand(player, season, input)];
  const known = kept
    ? await knowsKey(player, knower, kept.key)
    : !naming.refused && (await knowsKey(player, knower, naming.key));
  if (kept && (known || (await knowsKey(player, { ...knower, season: kept.from }, kept.key))))
    return { key: kept.key, known };
  if (naming.refused) throw refusalOf(naming);
  return { key: naming.key, known };
}

const selectFinder = defineQuery((db, { brandId }: Inputs<{ brandId: number }>) =>
  db
    .select({ ...whoColumns, foundAt: brands.foundAt })
    .from(brands)
    .innerJoin(members, eq(members.id, brands.finderId))
    .where(eq(brands.id, brandId)),
);

export async function firstFinder({ db }: Player, brandId: number): Promise<Who & { foundAt: Date }> {
  return only(await selectFinder(db, { brandId }));
}

async function storeBrandedItem(
  player: Player,
  order: Order,
  name: string,
): Promise<{ item: Item; itemId: number }> {
  const { db, settings } = player;
  const { source, memberId } = order;
  const blank =
    'stack' in source
      ? unpackStack(source.stack)
      : await unbrandedItem(player, source.ownedId, { lock: true });
  requireBrandable(player, blank);
  await rememberMark(player);

  const item = applyBrand(blank, name, settings.makersMark);
  // The prompt has checked the size. A refusal here would be free, and would tell how long the name is.
  const stack = stackColumns(item, Infinity);
  if ('stack' in source) return { item, itemId: await storeMade(player, memberId, stack) };
  await db
    .update(items)
    .set({ ...stack, makerId: memberId, mark: settings.makersMark })
    .where(eq(items.id, source.ownedId));
  return { item, itemId: source.ownedId };
}

async function unbrandedItem(player: Player, id: number, options?: { lock: boolean }): Promise<Item> {
  const { item, brand } = await ownedItem(player, id, options);
  if (brand) throw new Refusal(say.marked({ id: String(id) }));
  return item;
}

function tooPoor({ settings }: Player, price: number, balance: number): Refusal {
  return new Refusal(
    say.tooPoor({ price: describeAmount(settings, price), balance, daily: settings.economy.daily > 0 }),
  );
}
