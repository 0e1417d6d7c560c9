import { defineCommand } from '../../src/discord/command.js';
import { ACCENT, placeFooter, whoMention } from '../../src/discord/looks.js';
import { lines, type Markdown, md, time } from '../../src/discord/markdown.js';
import { definePagedList } from '../../src/discord/paged-list.js';
import { type AuditRow, listAudit } from '../../src/game/audit.js';
import { pageOption } from '../shared/options.js';

const entries = definePagedList<null>({
  name: 'audit',
  access: 'managers',
  async show(context, _filters, page) {
    const log = await listAudit(context, page);
    const body =
      log.total > 0
        ? lines(...log.rows.map(describe))
        : md`Nothing yet. What managers do with /wordbank-admin appears here.`;
    const card = { title: md`Audit log`, body, footer: placeFooter(log, 'entry', 'entries'), colour: ACCENT };
    return { reply: { cards: [card] }, place: log };
  },
});

export const audit = defineCommand({
  name: 'audit',
  description: 'Read what managers have done, newest first',
  options: { page: pageOption },
  buttons: [entries.button],
  run: (context, { page }) => entries.open(context, null, page),
});

function describe({ at, summary, actorUserId, subjectId, subjectUserId }: AuditRow): Markdown {
  const subject = subjectId !== null && md` (${whoMention({ userId: subjectUserId, account: null })})`;
  return md`${time(at, 'full')} ${whoMention({ userId: actorUserId, account: null })}: ${summary}${subject}`;
}
