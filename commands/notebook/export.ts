import { stringify } from 'csv-stringify/sync';
import { defineCommand } from '../../src/discord/command.js';
import { colourLabel } from '../../src/discord/looks.js';
import { md } from '../../src/discord/markdown.js';
import { allEntries } from '../../src/game/notebook/entries.js';
import { toCell } from '../../src/history/spreadsheet-text.js';
import { colourOf } from '../../src/notebook/report.js';
import { InputError } from '../../src/support/errors.js';
import { plural } from '../../src/support/plural.js';
import { stripCodes } from '../../src/text/index.js';

export const exportNotebook = defineCommand({
  name: 'export',
  description: 'Download your notebook as a spreadsheet',
  async run(context) {
    const entries = await allEntries(context);
    if (entries.length === 0)
      throw new InputError('Your notebook is empty. /notebook add, paste or upload fills it.');
    const rows = entries.map((entry) => {
      const colour = colourOf(entry);
      return {
        entry: entry.id,
        name: toCell(stripCodes(entry.name)),
        colour: colour === undefined ? '' : colourLabel(colour),
        recipe: toCell(entry.recipe),
        status: 'reported',
        shared: entry.shared ? 'yes' : 'no',
        added: entry.addedAt.toISOString(),
      };
    });
    const data = stringify(rows, { header: true, bom: true, quoted_string: true });
    return {
      text: md`Your notebook, with ${plural(entries.length, 'entry', 'entries')}. /notebook search finds one by word or ingredient.`,
      files: [{ name: 'notebook.csv', data }],
    };
  },
});
