import type { Settings } from '../../config/settings/settings.js';
import { type GameEvent, hasTarget, usualTitles } from '../../game/events/events.js';
import { discounted } from '../../game/events/price.js';
import { describeRepeat } from '../../game/events/repeat.js';
import { describeAmount } from '../../game/members/currency.js';
import { holdsBlockedWord } from '../../game/visibility.js';
import { messages } from '../../language/messages.js';
import { colourLabel } from './looks.js';
import { authored, join, type Markdown, md, time } from './markdown.js';

const CUSTOM_EMOJI = /(<a?:\w+:\d+>)/;

const say = messages('eventLooks', {
  ...usualTitles,
  discount: '**{percent}% off:** a brand costs {price}.',
  hunt: 'The first to make {quarry} wins {reward}.',
  pickedHunt: 'Each round has a target of its own, and the first to make it wins {reward}.',
  newOnly: 'The brand must be new to its finder.',
  riddleTerms: 'Guess its key with /riddle.',
  rewardedRiddle: 'Guess its key with /riddle. The first solver wins {reward}.',
  ends: 'Ends {when}.',
  quarry:
    'a brand{hasLength, select, true { of **{length, plural, one {# word} other {# words}}**} other {}}{hasColour, select, true { in **{colour}**} other {}}{hasWord, select, true { with the word **{word}**} other {}}',
});

/** A title that the bot gave is said in the reader's language. A manager's is plain text with their server's emoji. */
export function eventTitle({ title }: Pick<GameEvent, 'title'>): Markdown {
  if (title === usualTitles.riddle) return say.riddle();
  if (title === usualTitles.dailyRiddle) return say.dailyRiddle();
  return join(
    title.split(CUSTOM_EMOJI).map((piece, index) => (index % 2 === 1 ? authored(piece) : piece)),
    '',
  );
}

/** The same for a button, whose label would spell a server's emoji out. */
export function eventLabel({ title }: Pick<GameEvent, 'title'>): Markdown {
  const words = title.split(CUSTOM_EMOJI).filter((_, index) => index % 2 === 0);
  return eventTitle({ title: words.join('').trim() });
}

/** What an event offers, and how often. A one-off announcement offers nothing. */
export function eventTerms(settings: Settings, event: GameEvent): Markdown | undefined {
  const { repeat, newOnly } = event;
  const terms = [
    offerOf(settings, event),
    newOnly && say.newOnly(),
    repeat !== null && describeRepeat(repeat),
  ];
  return terms.some(Boolean) ? join(terms, ' ') : undefined;
}

/** `**Title** · its terms. Ends in 2 hours.` */
export function eventLine(settings: Settings, event: GameEvent): Markdown {
  const ending = event.endsAt !== null && say.ends({ when: time(event.endsAt, 'relative') });
  const details = join([eventTerms(settings, event), ending], ' ');
  return md`**${eventTitle(event)}**${details.source !== '' && md` · ${details}`}`;
}

/** `a brand of **2 words** in **Gold** with the word **Fang**` */
export function quarry(settings: Settings, { word, colour, length }: GameEvent): Markdown {
  return say.quarry({
    hasLength: length !== null,
    length: length ?? 0,
    hasColour: colour !== null,
    colour: colour !== null && colourLabel(colour),
    hasWord: word !== null,
    // It may have been blocked since the hunt was made.
    word: word === null || holdsBlockedWord(settings, word) ? '???' : word,
  });
}

function offerOf(settings: Settings, event: GameEvent): Markdown | undefined {
  const { kind, percent } = event;
  const reward = describeAmount(settings, event.reward ?? 0);
  if (percent !== null)
    return say.discount({
      percent,
      price: describeAmount(settings, discounted(settings.cost.count, percent)),
    });
  if (kind === 'riddle') return event.reward === null ? say.riddleTerms() : say.rewardedRiddle({ reward });
  if (kind !== 'hunt') return undefined;
  return hasTarget(event)
    ? say.hunt({ quarry: quarry(settings, event), reward })
    : say.pickedHunt({ reward });
}
