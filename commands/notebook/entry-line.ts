import { colourLabel } from '../../src/discord/looks.js';
import { code, type Markdown, md } from '../../src/discord/markdown.js';
import type { Entry } from '../../src/game/notebook/entries.js';
import { colourOf } from '../../src/notebook/report.js';
import { stripCodes } from '../../src/text/index.js';

export const REPORTED = 'Reported by players, not verified. Entries earn no rank';

export function entryLine(entry: Entry): Markdown {
  const colour = colourOf(entry);
  const name = md`**${stripCodes(entry.name)}**${colour !== undefined && ` (${colourLabel(colour)})`}`;
  return md`${code(`#${entry.id}`)} ${name} from ${code(entry.recipe)}`;
}
