import { colourLabel } from '../../src/discord/looks.js';
import { code, type Markdown, md } from '../../src/discord/markdown.js';
import type { Entry } from '../../src/game/notebook/entries.js';
import { colourOf } from '../../src/notebook/report.js';
import { stripCodes } from '../../src/text/index.js';
import { shorten } from '../../src/workshop/shorten.js';

export const REPORTED = 'Reported by players, not verified. Entries earn no rank';

/** Ten of the longest lines must fit in one card. The export holds them whole. */
export function entryLine(entry: Entry): Markdown {
  const colour = colourOf(entry);
  const name = md`**${shorten(stripCodes(entry.name), 60)}**${colour !== undefined && ` (${colourLabel(colour)})`}`;
  return md`${code(`#${entry.id}`)} ${name} from ${code(shorten(entry.recipe, 160))}`;
}
