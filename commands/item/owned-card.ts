import { buttonFor, type Context } from '../../src/discord/command.js';
import { ACCENT, brandLine, colourRgb, whoMention } from '../../src/discord/looks.js';
import { join, lines, type Markdown, md, userMention } from '../../src/discord/markdown.js';
import type { Picture, Reply } from '../../src/discord/reply.js';
import { provenanceOf } from '../../src/game/inventory/owned.js';
import { isKeptFromOthers, type OwnedItem } from '../../src/game/items.js';
import { describeStack } from '../../src/workshop/source.js';
import { shareButton } from '../shared/share.js';

/** `#12 Old Faithful (Iron Axe)`, with its brand if it has one. */
export function ownedLine({ row, item, brand }: OwnedItem): Markdown {
  return brand
    ? md`${brandLine(brand)}, item #${String(row.id)}`
    : md`**${describeStack(item)}**, item #${String(row.id)}`;
}

/** An item of the member's own, with its history, and `notes` below that. */
export async function showOwned(
  context: Context,
  owned: OwnedItem,
  picture: Picture | undefined,
  notes: readonly Markdown[] = [],
): Promise<Reply> {
  const { userId } = context;
  const { row, item, brand } = owned;
  const { maker, formerOwners, unlisted } = await provenanceOf(context, row);
  const owners = [
    unlisted > 0 && md`${unlisted} earlier`,
    ...formerOwners.map(whoMention),
    userMention(userId),
  ];
  const hidden = isKeptFromOthers(context, owned);
  const body = lines(
    brand ? md`**Brand:** ${brandLine(brand)}` : md`Not branded yet.`,
    maker && md`**Maker:** ${whoMention(maker)}`,
    md`**${formerOwners.length > 0 ? 'Owners' : 'Owner'}:** ${join(owners, ' → ')}`,
    hidden && md`The mods keep this one out of public view.`,
    ...notes,
  );
  const next = brand ? '/item export, edit or gift it' : `/brand item:#${row.id} gives it a brand`;
  const card = {
    title: md`${describeStack(item)}`,
    body,
    picture,
    footer: `Item #${row.id} · ${next}`,
    colour: brand ? colourRgb(brand.colour) : ACCENT,
  };
  const share = buttonFor(shareButton, [row.id], { label: 'Share', style: 'primary' });
  return { cards: [card], buttons: brand && !hidden ? [[share]] : [] };
}
