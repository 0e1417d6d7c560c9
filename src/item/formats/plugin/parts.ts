import {
  asList,
  asNumber,
  asString,
  byteTag,
  type CompoundTag,
  child,
  compoundTag,
  floatTag,
  intTag,
  listTag,
  stringTag,
  type Tag,
} from '../../../nbt/tag.js';
import { type BannerPattern, findBannerPattern } from '../../data/banner-patterns.js';
import { type Dye, findDye } from '../../data/dyes.js';
import { bukkitPotionNames, type Effect, findEffect, findPotion, type Potion } from '../../data/effects.js';
import { enchantmentIdAt, findEnchantment } from '../../data/enchantments.js';
import { DataVersion, NEWEST_DATA_VERSION } from '../../data/versions.js';
import type { Warnings, WriteContext } from '../../format.js';
import { bare, componentOf, type Item, withComponent } from '../../item.js';
import {
  enchantmentsOf,
  storedEnchantmentsOf,
  withEnchantments,
  withStoredEnchantments,
} from '../../parts/enchantments.js';
import { upgradeComponents } from '../../vanilla/components.js';

const TICKS_PER_SECOND = 20;

/** A Java `int`, written in plain digits. */
export function integerOf(text: string | undefined): number | undefined {
  if (text === undefined || !/^[-+]?\d+$/.test(text)) return undefined;
  const value = Number(text);
  return (value | 0) === value ? value | 0 : undefined;
}

/** From three channels of 0 to 255. */
export function rgbFrom(channels: readonly string[]): number | undefined {
  const values = channels.map((channel) => integerOf(channel.trim()) ?? -1);
  if (values.length !== 3 || values.some((value) => value < 0 || value > 255)) return undefined;
  return values.reduce((rgb, value) => (rgb << 8) | value);
}

/** The item in the one form that every reader gives, so that equal items compare equal. */
export function canonical(item: Item, warnings: Warnings): Item {
  return { ...item, components: upgradeComponents(item.components, warnings, NEWEST_DATA_VERSION) };
}

export function wearOf(item: Item): number {
  return Math.max(0, asNumber(componentOf(item, 'damage')) ?? 0);
}

export const isDyeable = ({ id }: Item): boolean => /^minecraft:(?:leather_|wolf_armor$)/.test(id);
export const isBanner = ({ id }: Item): boolean => /^minecraft:(?:\w+_banner|shield)$/.test(id);
export const isHead = ({ id }: Item): boolean => id === 'minecraft:player_head';
export const holdsPotion = ({ id }: Item): boolean => /^minecraft:(?:\w*potion|tipped_arrow)$/.test(id);

/** Sets one field of a compound component, keeping its other fields. */
export function withField(item: Item, id: string, key: string, value: Tag): Item {
  const component = componentOf(item, id);
  const fields = component?.type === 'compound' ? Object.fromEntries(component.value) : {};
  return withComponent(item, id, compoundTag({ ...fields, [key]: value }));
}

/** Plugins store the enchantments that they put on an enchanted book. */
export function withLevels(item: Item, levels: ReadonlyMap<string, number>): Item {
  return item.id === 'minecraft:enchanted_book'
    ? withStoredEnchantments(item, levels)
    : withEnchantments(item, levels);
}

export function levelsOf(item: Item): Map<string, number> {
  return item.id === 'minecraft:enchanted_book' ? storedEnchantmentsOf(item) : enchantmentsOf(item);
}

/** The levels that the target version has, by vanilla id or, before 1.13 or on request, by Bukkit's name. */
export function namedLevels(
  levels: ReadonlyMap<string, number>,
  { dataVersion }: WriteContext,
  bukkitNames = false,
): [string, number][] {
  return [...levels].flatMap(([id, level]): [string, number][] => {
    const enchantment = findEnchantment(id);
    if (!enchantment || enchantment.since > dataVersion || level < 1) return [];
    if (bukkitNames || dataVersion < DataVersion.V1_13)
      return [[enchantment.bukkitName.toLowerCase(), level]];
    return [[bare(enchantmentIdAt(enchantment.id, dataVersion) ?? id), level]];
  });
}

export function modelDataTag(value: number): Tag {
  return compoundTag({ floats: listTag([floatTag(value)]) });
}

export function modelDataOf(item: Item, { dataVersion }: WriteContext): number | undefined {
  const value = asNumber(asList(child(componentOf(item, 'custom_model_data'), 'floats'))?.[0]);
  return dataVersion < DataVersion.V1_14 ? undefined : integerOf(String(value));
}

export interface TimedEffect {
  readonly effect: Effect;
  readonly amplifier: number;
  /** -1 is endless. */
  readonly seconds: number;
}

/** A later effect replaces an earlier one of its kind. */
export function withEffects(item: Item, effects: readonly TimedEffect[]): Item {
  const tags = new Map(effects.map((timed) => [timed.effect.id, effectTag(timed)]));
  return tags.size === 0
    ? item
    : withField(item, 'potion_contents', 'custom_effects', listTag([...tags.values()]));
}

function effectTag({ effect, amplifier, seconds }: TimedEffect): CompoundTag {
  return compoundTag({
    id: stringTag(effect.id),
    amplifier: byteTag((amplifier << 24) >> 24),
    duration: intTag(seconds < 0 ? -1 : Math.min(seconds * TICKS_PER_SECOND, 2 ** 31 - 1)),
  });
}

export function effectsOf(item: Item, { dataVersion }: WriteContext): TimedEffect[] {
  return (asList(child(componentOf(item, 'potion_contents'), 'custom_effects')) ?? []).flatMap((tag) => {
    const effect = findEffect(asString(child(tag, 'id')) ?? '');
    const ticks = asNumber(child(tag, 'duration')) ?? 0;
    const amplifier = (asNumber(child(tag, 'amplifier')) ?? 0) & 0xff;
    const seconds = ticks < 0 ? -1 : Math.ceil(ticks / TICKS_PER_SECOND);
    return effect && effect.since <= dataVersion ? [{ effect, amplifier, seconds }] : [];
  });
}

export function potionOf(item: Item, { dataVersion }: WriteContext): Potion | undefined {
  const potion = findPotion(asString(child(componentOf(item, 'potion_contents'), 'potion')) ?? '');
  return potion && potion.since <= dataVersion && holdsPotion(item) ? potion : undefined;
}

export interface Layer {
  readonly pattern: BannerPattern;
  readonly dye: Dye;
}

export function withLayers(item: Item, layers: readonly Layer[]): Item {
  const tags = layers.map(({ pattern, dye }) =>
    compoundTag({ pattern: stringTag(pattern.id), color: stringTag(dye.name) }),
  );
  return withComponent(item, 'banner_patterns', tags.length > 0 ? listTag(tags) : undefined);
}

export function layersOf(item: Item, { dataVersion }: WriteContext): Layer[] {
  return (asList(componentOf(item, 'banner_patterns')) ?? []).flatMap((tag) => {
    const pattern = findBannerPattern(asString(child(tag, 'pattern')) ?? '');
    const dye = findDye(asString(child(tag, 'color')) ?? '');
    return pattern && dye && pattern.since <= dataVersion ? [{ pattern, dye }] : [];
  });
}

export function ownerOf(item: Item): string | undefined {
  const name = asString(child(componentOf(item, 'profile'), 'name'));
  return isHead(item) && /^[\w.*-]+$/.test(name ?? '') ? name : undefined;
}

/** The name of the potion's kind in Bukkit's `PotionType`, which took the game's ids in 1.20.5. */
export function bukkitPotionName({ base }: Potion, { dataVersion }: WriteContext): string {
  return (dataVersion < DataVersion.V1_20_5 && bukkitPotionNames[base]) || base.toUpperCase();
}
