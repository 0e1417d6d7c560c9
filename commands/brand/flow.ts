import {
  type Arguments,
  buttonFor,
  type Context,
  type Form,
  type Options,
} from '../../src/bot/interactions/command.js';
import { eventTitle } from '../../src/bot/replies/event-looks.js';
import { ACCENT } from '../../src/bot/replies/looks.js';
import { code, lines, type Markdown, md } from '../../src/bot/replies/markdown.js';
import type { Reply } from '../../src/bot/replies/reply.js';
import {
  type BrandOffer,
  brandConfirmation,
  confirmBrand,
  offerBrand,
} from '../../src/game/branding/branding.js';
import { keyToEdit, materialToRepeat } from '../../src/game/branding/try-again.js';
import { describeAmount } from '../../src/game/members/currency.js';
import { messages } from '../../src/language/messages.js';
import { plainItem } from '../../src/minecraft/item/item.js';
import { describeStack } from '../../src/minecraft/item/summary.js';
import { defineConfirmButtons, expiryNote } from '../shared/confirm-buttons.js';
import { chooseItem, suggestBrandable } from '../shared/item-choice.js';
import { knowerOf } from '../shared/key-parts.js';
import { pickOption } from '../shared/options.js';
import { showWarnings } from '../shared/remarks.js';
import { shareButton } from '../shared/share.js';
import { revealCard } from './reveal.js';

// The loop that /brand and /craft lead into: a prompt, the reveal, and a form that leads to the next prompt.

const say = messages(
  'brand',
  {
    itemOption: 'A material, one of your items, or a pasted item (default: a diamond sword)',
    fileOption: 'A file holding the item, in any format',
    title: 'Brand this item?',
    item: '**Item:** {item}',
    key: '**Key:** {key}',
    cutKey: '**Key:** {key} (only the first {length} characters count)',
    cost: '**Cost:** {price}',
    discountedCost: '**Cost:** {price} ({percent}% off: {title})',
    balance: '**Your balance:** {balance}',
    alreadyPaid: '⚠️ You have already paid for this key. It gives the same brand again, and nothing new.',
    terms: 'You see the name once you have paid, and it is locked on for good.',
    cancelled: 'Cancelled, and you paid nothing. Try another key with /brand.',
    tryAnother: 'Try another',
    share: 'Share',
    formTitle: 'Try another key',
    formLabel: 'Your secret key',
    formHint: 'Change a part to change its word. You see the price before you pay.',
  },
  {
    button: ['tryAnother', 'share'],
    formHeading: ['formTitle', 'formLabel'],
    choice: ['itemOption', 'fileOption', 'formHint'],
  },
);

export const MAX_KEY_LENGTH = 1000;
const DEFAULT_MATERIAL = 'diamond_sword';

export const itemOptions = {
  item: {
    type: 'string',
    description: say.itemOption(),
    suggest: suggestBrandable,
  },
  file: { type: 'attachment', description: say.fileOption() },
  pick: pickOption,
} as const satisfies Options;

const tryAnother: Form = {
  name: 'brand-again',
  access: 'members',
  look: { title: say.formTitle(), label: say.formLabel(), hint: say.formHint(), maxLength: MAX_KEY_LENGTH },
  prepare: async (context, [keyId]) => ({
    value: await keyToEdit(context, knowerOf(context), Number(keyId) || 0),
  }),
  async submit(context, [, itemId], key) {
    const material = (await materialToRepeat(context, Number(itemId) || 0)) ?? DEFAULT_MATERIAL;
    return prompt(context, await offerBrand(context, key, { item: plainItem(material) }), key, []);
  },
};

const confirmation = defineConfirmButtons({
  name: 'brand',
  access: 'members',
  async confirm(context, id) {
    const branding = await confirmBrand(context, id);
    const { keyId, itemId } = branding;
    const row = [
      buttonFor(tryAnother, [keyId, itemId], { label: say.tryAnother(), style: 'primary' }),
      buttonFor(shareButton, [itemId], { label: say.share() }),
    ];
    return { cards: [await revealCard(context, branding)], buttons: [row] };
  },
  async cancel(context, id) {
    await brandConfirmation.cancel(context, id);
    return { text: say.cancelled() };
  },
});

export const brandControls = [...confirmation.buttons, tryAnother, shareButton];

export async function promptFor(
  context: Context,
  key: string,
  source: Arguments<typeof itemOptions>,
  notes: readonly Markdown[] = [],
): Promise<Reply> {
  const chosen = await chooseItem(context, source);
  const offer = await offerBrand(context, key, chosen?.choice ?? { item: plainItem(DEFAULT_MATERIAL) });
  const { shown, files } = showWarnings(chosen?.warnings ?? []);
  return { files, ...prompt(context, offer, key, [...shown, ...notes]) };
}

function prompt({ settings }: Context, offer: BrandOffer, typed: string, notes: readonly Markdown[]): Reply {
  const { key, price, balance, known } = offer;
  const wasCut = key.length < typed.length && typed.startsWith(key);
  const shownKey = code(key.startsWith(typed) ? typed : key);
  const amount = describeAmount(settings, price.amount);
  const { discount } = price;
  const body = lines(
    say.item({ item: describeStack(offer.item) }),
    wasCut ? say.cutKey({ key: shownKey, length: key.length }) : say.key({ key: shownKey }),
    discount
      ? say.discountedCost({ price: amount, percent: discount.percent, title: eventTitle(discount) })
      : say.cost({ price: amount }),
    say.balance({ balance }),
    ...notes,
    md`\n${known ? say.alreadyPaid() : say.terms()}`,
    expiryNote(offer),
  );
  return { cards: [{ title: say.title(), body, colour: ACCENT }], buttons: [confirmation.row(offer)] };
}
