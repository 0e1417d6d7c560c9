import { and, desc, eq, inArray } from 'drizzle-orm';
import { type Brand, type Rarity, rate } from '../../brand/index.js';
import { refusalOf } from '../../brand/refusals.js';
import { brands, keys, words } from '../../db/schema/index.js';
import type { Scope, Season } from '../game.js';
import { keptSeason } from '../running-season.js';

export interface NamedKey extends Brand {
  /** Cut and padded. */
  readonly key: string;
  readonly length: number;
  readonly rarity: Rarity;
  readonly oneIn: number;
}

interface KeptKey extends NamedKey {
  /** The season in which it was found. */
  readonly from: Season;
}

/** The brand that a key gives in the running season. A key that gives none is refused. */
export async function nameKey(scope: Scope, input: string): Promise<NamedKey> {
  const kept = await keptBrand(scope, scope.season, input);
  if (kept) return kept;
  const naming = scope.season.engine.name(input);
  if (naming.refused) throw refusalOf(naming);
  const length = naming.words.length;
  return { length, ...naming, ...rate(scope.season.odds, { colour: naming.colour, length }) };
}

/** The brand of a key that was known in a season whose brands `season` keeps. */
export async function keptBrand(scope: Scope, season: Season, input: string): Promise<KeptKey | undefined> {
  const earlier = await keptSeason(scope, season);
  if (!earlier) return undefined;
  return (await keptBrand(scope, earlier, input)) ?? knownBrand(scope, earlier, input);
}

async function knownBrand({ db }: Scope, season: Season, input: string): Promise<KeptKey | undefined> {
  const key = season.engine.normalise(input);
  if (key === undefined) return undefined;
  const [known] = await db
    .select({ brand: brands })
    .from(keys)
    .innerJoin(brands, eq(brands.id, keys.brandId))
    .where(and(eq(keys.seasonId, season.id), eq(keys.key, key)))
    .orderBy(desc(keys.lastUsedAt));
  if (!known) return undefined;
  const { name, colour, length, rarity, oneIn, wordIds } = known.brand;
  const entries = await db.select({ word: words.word }).from(words).where(inArray(words.id, wordIds));
  return { from: season, key, name, colour, length, rarity, oneIn, words: entries.map(({ word }) => word) };
}
