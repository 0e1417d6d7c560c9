import { type Context, defineCommand } from '../../src/discord/command.js';
import { ACCENT } from '../../src/discord/looks.js';
import { lines, md } from '../../src/discord/markdown.js';
import type { Reply } from '../../src/discord/reply.js';
import { ownedItem } from '../../src/game/items.js';
import { marksOf } from '../../src/game/marks.js';
import type { Item } from '../../src/item/item.js';
import type { Preview } from '../../src/workshop/read.js';
import { describeStack } from '../../src/workshop/source.js';
import { readGiven } from '../shared/item-choice.js';
import { overflowing, showWarnings } from '../shared/remarks.js';
import { shareButton } from '../shared/share.js';
import { noItemGiven, sourceOptions } from './options.js';
import { showOwned } from './owned-card.js';

const MAX_LISTED_ITEMS = 8;
const NEXT_STEPS = '/brand it, keep it with /item edit, or /item convert it';

export const show = defineCommand({
  name: 'show',
  description: "See an item's tooltip: one of yours, pasted text or a file",
  options: sourceOptions,
  buttons: [shareButton],
  async run(context, options) {
    const { game, userId } = context;
    const given = (await readGiven(context, options)) ?? noItemGiven();
    if ('item' in given) return showMaterial(context, given.item);
    if ('ownedId' in given) {
      const owned = await ownedItem(context, given.ownedId);
      return showOwned(context, owned, await game.workshop.draw(userId, owned.item));
    }
    const order = { ...given.source, marks: marksOf(context) };
    return showPreview(await game.workshop.run(userId, 'previewItem', order, given.size), options.pick ?? 1);
  },
});

async function showMaterial({ game, userId }: Context, item: Item): Promise<Reply> {
  const picture = await game.workshop.draw(userId, item);
  return { cards: [{ title: md`${describeStack(item)}`, picture, footer: NEXT_STEPS, colour: ACCENT }] };
}

function showPreview(
  { title, format, picture, marked, total, listing, remarks }: Preview,
  pick: number,
): Reply {
  const warnings = showWarnings(remarks);
  const others = overflowing(total > 1 ? listing : [], MAX_LISTED_ITEMS, 'items.txt');
  const body = lines(
    marked &&
      md`**Unverified:** it bears a maker's mark, but anyone can type one. Only an item with a number is known to be branded here.`,
    ...warnings.shown,
    total > 1 && md`**This is item ${pick} of ${total}.** Add pick: to see another.`,
    ...others.shown,
  );
  const card = {
    title: md`${title}`,
    body: body.source === '' ? undefined : body,
    picture: { alt: picture.alt, png: Buffer.from(picture.png) },
    footer: `Read as ${format} · ${marked ? '/item convert writes it in another format' : NEXT_STEPS}`,
    colour: ACCENT,
  };
  return { cards: [card], files: [...warnings.files, ...others.files] };
}
