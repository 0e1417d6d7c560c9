import { findItemId, suggestItem } from '../../data/items.js';
import { fromLegacyId } from '../../data/legacy-items.js';
import type { Data, DataMap, ItemFormat, ReadContext } from '../../format.js';
import { childPath, isDataList, isDataMap, joinPaths } from '../../input/document.js';
import { paperBytesFormat } from '../paper-bytes.js';
import { isKnownItem, readLine, splitLine } from './read-line.js';
import { isKnownToken } from './read-tokens.js';
import { writeLine } from './write-line.js';

const SERIALISED = /^(?:slot:\d+\s+)?@(?=\s*H4sI)/i;
const MONEY = /^\p{Sc}|^[\d.,]+\p{Sc}$/u;
const SHAPED_LIKE_A_LINE = /^(?:slot:\d+\s+)?[\w:.+',;-]+\s+\d+(?:\s|$)/i;

export const essentialsFormat: ItemFormat = {
  name: 'essentials',
  extension: 'txt',
  detect(value) {
    if (typeof value === 'string') return SERIALISED.test(value) || isSurelyALine(value);
    return isDataList(value) ? isEntryList(value) : isKit(value) || isKitsFile(value);
  },
  resembles(value) {
    if (isDataList(value))
      return value.length > 0 && value.every((entry) => typeof entry === 'string' && resemblesALine(entry));
    return typeof value === 'string' && resemblesALine(value);
  },
  read(value, context) {
    if (isDataList(value)) readEntries(value, '', context);
    else if (isKitsFile(value)) {
      for (const [name, kit] of Object.entries(value.kits)) {
        if (isDataMap(kit)) readKit(kit, childPath('kits', name), context);
      }
    } else if (isDataMap(value)) readKit(value, '', context);
    else readEntry(String(value).trim(), '', context);
  },
  write: (items, context) => items.map((item) => writeLine(item, context)).join('\n'),
};

/** `light 5` may be any setting, so a lone string must show something that only Essentials writes. */
function isSurelyALine(text: string): boolean {
  if (!/^\S+\s+\S/.test(text)) return false;
  const { isCommand, slot, name, data, amount, rest } = splitLine(text);
  if (amount !== undefined && !/^\d+$/.test(amount))
    return isCommand && isKnownItem(name) && isKnownToken(amount);
  if (!/^[\w:]+$/.test(name)) return false;
  const hasExtras =
    /^(?:\{\s*["\w]+\s*:|\[\s*[\w:!]+\s*=)/.test(rest) || rest.split(/\s+/, 20).some(isKnownToken);
  if (!isCommand) return amount !== undefined && (hasExtras || slot !== undefined) && isKnownItem(name);
  if (/^\d/.test(rest)) return false;
  const isVanilla =
    /^\/?give\s/i.test(text) && data === undefined && (findItemId(name) ?? fromLegacyId(name)) !== undefined;
  return hasExtras || (isKnownItem(name) && (/^[\w-]+:\S/.test(rest) || (rest === '' && !isVanilla)));
}

/** A bare item name counts, and so does a near miss of one, which earns a "did you mean". */
function resemblesALine(text: string): boolean {
  const { name, amount } = splitLine(text);
  if (SHAPED_LIKE_A_LINE.test(text))
    return isKnownItem(name) || /[_:]/.test(text) || suggestItem(name) !== '';
  if (amount !== undefined) return isKnownItem(name) && isKnownToken(amount);
  return (
    isKnownItem(name) ||
    (/^(?:minecraft:)?[a-z_]+$/i.test(name) && (/[_:]/.test(name) || suggestItem(name) !== ''))
  );
}

function isEntryList(entries: readonly Data[]): boolean {
  const isItem = (entry: string): boolean =>
    SERIALISED.test(entry) ||
    (/^[a-z]/i.test(entry) && SHAPED_LIKE_A_LINE.test(entry) && isSurelyAnEntry(entry));
  const fits = (entry: string): boolean =>
    isItem(entry) || MONEY.test(entry) || entry.startsWith('/') || resemblesALine(entry);
  return entries.every((entry) => typeof entry === 'string') && entries.some(isItem) && entries.every(fits);
}

function isSurelyAnEntry(entry: string): boolean {
  const { name, rest } = splitLine(entry);
  return rest === '' ? isKnownItem(name) : isSurelyALine(entry);
}

/** Other plugins have kits too, but keep their items as maps or in other text formats. */
function holdsEntries(kit: Data | undefined): kit is DataMap {
  if (!isDataMap(kit) || !isDataList(kit.items)) return false;
  return kit.items.every(
    (entry) => typeof entry !== 'object' && !/^(?:H4sI|rO0AB|[{[]|give\s)/.test(String(entry)),
  );
}

function isKit(value: Data): boolean {
  if (!holdsEntries(value) || typeof value.delay !== 'number' || !isDataList(value.items)) return false;
  return value.items.some(
    (entry) => SERIALISED.test(String(entry)) || isKnownItem(splitLine(String(entry)).name),
  );
}

function isKitsFile(value: Data): value is { kits: DataMap } {
  if (!isDataMap(value) || !isDataMap(value.kits) || Object.keys(value).length > 1) return false;
  const kits = Object.values(value.kits);
  return kits.length > 0 && kits.every(holdsEntries);
}

function readKit({ items }: DataMap, path: string, context: ReadContext): void {
  if (isDataList(items)) readEntries(items, childPath(path, 'items'), context);
}

function readEntries(entries: readonly Data[], path: string, context: ReadContext): void {
  for (const [index, value] of entries.entries()) {
    const entry = String(value).trim();
    const entryPath = childPath(path, index);
    const kind = entry.startsWith('/') ? 'a command' : MONEY.test(entry) ? 'money' : undefined;
    if (kind === undefined) readEntry(entry, entryPath, context);
    else {
      context.item(entryPath, (warnings) => {
        warnings.note(entry, `"${entry}" is ${kind}, not an item.`);
        return undefined;
      });
    }
  }
}

function readEntry(entry: string, path: string, context: ReadContext): void {
  if (!SERIALISED.test(entry)) {
    context.item(path, (warnings) => readLine(splitLine(entry), warnings));
    return;
  }
  // Inside `item`, a fault in the bytes as a whole spoils only this entry.
  context.item(path, () => {
    const base64 = entry.replace(SERIALISED, '').trim();
    paperBytesFormat.read(base64, {
      ...context,
      item: (below, read) => context.item(joinPaths(path, below), read),
    });
    return undefined;
  });
}
