import { Cursor } from '../../../nbt/cursor.js';
import { InputError, ParseError } from '../../../support/errors.js';
import { findItemId } from '../../data/items.js';
import { fromLegacyId } from '../../data/legacy-items.js';
import type { Data, ItemFormat } from '../../format.js';
import { placeholderAt } from '../../input/placeholder.js';
import { relocate, statementsOf } from '../../input/statements.js';
import { ITEM_NAME, joinLines, readGive, skipCommand } from './read.js';
import { writeGive } from './write.js';

const ITEM_DATA = /\[\s*(?:!|[\w.:/-]+\s*=)|\{\s*(?:[\w.+-]+|"[^"]*")\s*:/y;
/** Words after the count belong to Essentials' own give command. */
const COUNT_OR_END = /[ \t]*(?:\d+(?:[ \t]+\d+)?[ \t]*)?(?:$|[\r\n{])/y;
/** A selector or a placeholder for the player, which prose never has. */
const SURE_TARGET = /give\s+[@%{<$]/i;
const BARE_ITEM = /^\s*[a-z][\w.:/-]*(?:\s*[[{]|(?:[ \t]+\d+)?\s*$)/i;

/** Sure enough to tell a command from prose such as "give them stone tools". */
function isGive(value: Data): boolean {
  if (typeof value !== 'string') return false;
  const cursor = new Cursor(joinLines(value));
  const isCommand = skipCommand(cursor);
  if (!isCommand) cursor.offset = 0;
  const isSure = isCommand && SURE_TARGET.test(cursor.text.slice(0, cursor.offset));
  const name = cursor.match(ITEM_NAME)?.[0];
  if (name === undefined) return isSure && placeholderAt(cursor.text, cursor.offset) !== undefined;
  const isKnown = (): boolean => (findItemId(name) ?? fromLegacyId(name.replace(/:\d+$/, ''))) !== undefined;
  if (cursor.match(ITEM_DATA)) return isCommand || (/^[a-z]/i.test(name) && isKnown());
  if (!isCommand) return false;
  const endsAsGive = cursor.match(COUNT_OR_END) ?? placeholderAt(cursor.text, cursor.offset + 1);
  return isSure || (endsAsGive !== undefined && (name.includes('_') || isKnown()));
}

/** `/give` of every era, and an item written as in one: `id`, `id[components]` or `id{tag}`, then a count. */
export const giveFormat: ItemFormat = {
  name: 'give',
  extension: 'mcfunction',

  detect: isGive,

  resembles: (value) =>
    typeof value === 'string' && (skipCommand(new Cursor(joinLines(value))) || BARE_ITEM.test(value)),

  read(value, context) {
    const text = String(value);
    const statements = [...statementsOf(text)];
    if (statements.length === 1)
      return context.item('', (warnings) => readGive(statements[0]?.text ?? text, warnings));
    for (const statement of statements) {
      context.item(`line ${statement.line}`, (warnings) => {
        if (!isGive(statement.text) && !skipCommand(new Cursor(statement.text))) {
          warnings.note('line', 'This line is no give command, so it was passed over.');
          return undefined;
        }
        try {
          return readGive(statement.text, warnings);
        } catch (error) {
          throw error instanceof ParseError ? new InputError(relocate(error, statement)) : error;
        }
      });
    }
  },

  write: (items, context) => items.map((item) => writeGive(item, context)).join('\n'),
};
