import { sql } from 'drizzle-orm';
import { toStoredText } from '../../db/exact-text.js';
import type { NamedKey } from '../discoveries/naming.js';
import type { Scope } from '../game.js';
import { listSeasons, openSeason, sameRules } from '../running-season.js';
import { searchText } from '../search.js';
import type { HistoryRow, HistoryRows, Remarks } from './files/source.js';
import { RecordedBrands } from './recorded-brands.js';
import { copyInto, copyLine } from './sql.js';

const MAX_REMEMBERED_KEYS = 50_000;
const PROGRESS_STEP = 10_000;

export interface Staged {
  readonly rows: number;
  /** If so, no row can be a repeat of another. */
  readonly idsAscend: boolean;
  readonly datesAscend: boolean;
  /** The places in `aliases` at which some row has a key other than its own. */
  readonly aliasPlaces: readonly number[];
}

interface Remembered {
  readonly recordedName: string | undefined;
  /** The columns of `staged` that follow from the key. Undefined if such rows are left out. */
  readonly columns: string | undefined;
  readonly remark: string | undefined;
}

/** Streams the rows into the scratch tables `staged` and `staged_words`. */
export async function stage(
  scope: Scope,
  source: HistoryRows,
  remarks: Remarks,
  onProgress: (rows: number) => void,
): Promise<Staged> {
  const { db, season, now } = scope;
  const brands = new RecordedBrands(season);
  const otherRules = await rulesOfOtherSeasons(scope);
  const aliasPlaces = new Set<number>();
  const wordNumbers = new Map<string, number>();
  const remembered = new Map<string, Remembered>();
  let [rows, lastId, idsAscend, lastTime, datesAscend] = [0, -1, true, -Infinity, true];

  function wordNumber(word: string): number {
    const number = wordNumbers.get(word) ?? wordNumbers.size + 1;
    wordNumbers.set(word, number);
    return number;
  }

  function columnsOf(row: HistoryRow, { key, name, colour, length, rarity, oneIn, words }: NamedKey): string {
    const numbers = `{${[...new Set(words)].map(wordNumber).join()}}`;
    const texts = [key, name, searchText(name)].map(toStoredText);
    return copyLine([colour, length, oneIn, rarity, numbers, aliasesOf(row, key), ...texts]);
  }

  /** Rules pad, cut and mend a key, so another season may hold this row under another key. */
  function aliasesOf(row: HistoryRow, key: string): string | undefined {
    const aliases = otherRules.map((rules, place) => {
      const alias = rules.judge(row).named?.key ?? row.key;
      if (alias === key) return null;
      aliasPlaces.add(place);
      return toStoredText(alias);
    });
    return aliases.some((alias) => alias !== null) ? JSON.stringify(aliases) : undefined;
  }

  function lineOf(row: HistoryRow): string | undefined {
    const { place, pluginId, usedAt, key, name, material, account, userId } = row;
    let known = remembered.get(key);
    if (!known || known.recordedName !== name || row.otherKeys) {
      const { named, remark } = brands.judge(row);
      known = { recordedName: name, columns: named && columnsOf(row, named), remark };
      if (remembered.size < MAX_REMEMBERED_KEYS && !row.otherKeys) remembered.set(key, known);
    }
    if (known.remark) remarks[known.columns === undefined ? 'reject' : 'note'](place, known.remark);
    if (known.columns === undefined) return undefined;
    const time = usedAt.getTime();
    if (time > now.getTime())
      remarks.note(place, 'The date is in the future. Check the time zone and the date order.');

    if (pluginId !== undefined) [idsAscend, lastId] = [idsAscend && pluginId > lastId, pluginId];
    datesAscend &&= time >= lastTime;
    lastTime = time;
    if (++rows % PROGRESS_STEP === 0) onProgress(rows);
    return `${copyLine([rows, pluginId, time, account, userId, material])}\t${known.columns}`;
  }

  // PostgreSQL has time to spare while we read, so it turns the milliseconds into dates.
  await db.execute(sql`
    create temp table staged (
      row_no int, plugin_id bigint, used_ms float8,
      used_at timestamptz generated always as (to_timestamp(used_ms / 1000)) stored,
      account uuid, user_id text collate "C", material text collate "C",
      colour smallint, length smallint, one_in float8, rarity text, word_nos int[], aliases jsonb,
      key text collate "C", name text collate "C", search text collate "C"
    ) on commit drop`);
  await copyInto(db, 'staged', source, lineOf);
  await db.execute(sql`analyze staged`);

  await db.execute(
    sql`create temp table staged_words (word_no int, word text collate "C", search text collate "C") on commit drop`,
  );
  await copyInto(db, 'staged_words', wordNumbers, ([word, number]) =>
    copyLine([number, toStoredText(word), toStoredText(searchText(word))]),
  );
  return { rows, idsAscend, datesAscend, aliasPlaces: [...aliasPlaces] };
}

async function rulesOfOtherSeasons(scope: Scope): Promise<RecordedBrands[]> {
  const others = (await listSeasons(scope)).filter(
    (row) => row.keyCount > 0 && !sameRules(row, scope.season),
  );
  const opened = await Promise.all(others.map((row) => openSeason(scope.game, scope.db, row)));
  return opened.map((season) => new RecordedBrands(season));
}
