import { type Context, defineCommand } from '../../../src/bot/interactions/command.js';
import { definePagedList } from '../../../src/bot/interactions/paged-list.js';
import { eventTerms, eventTitle, quarry } from '../../../src/bot/replies/event-looks.js';
import { ACCENT, placeFooter } from '../../../src/bot/replies/looks.js';
import { join, lines, type Markdown, md, roleMention, time } from '../../../src/bot/replies/markdown.js';
import { type GameEvent, isSeries, openEvents } from '../../../src/game/events/events.js';
import { unwinnableHunts } from '../../../src/game/events/hunts.js';
import { placeOf } from '../../../src/game/paging.js';
import { guessableKeys } from '../../../src/game/riddles/pick-key.js';
import { plural } from '../../../src/util/plural.js';

const EVENTS_A_PAGE = 5;

const list = definePagedList<null>({
  name: 'events',
  access: 'managers',
  async show(context, _filters, page) {
    const open = await openEvents(context);
    const events = open.filter(({ seriesId }) => seriesId === null);
    const place = placeOf(page, events.length, EVENTS_A_PAGE);
    if (events.length === 0)
      return {
        place,
        reply: { text: md`No event is on or to come. Plan one with /wordbank-admin event create.` },
      };
    const shown = events.slice(place.offset, place.offset + EVENTS_A_PAGE);
    // A server without discoveries adopts new rules unasked.
    const unwinnable = await unwinnableHunts(shown, context.season);
    const roundOf = ({ id }: GameEvent): GameEvent | undefined =>
      open.find(({ seriesId }) => seriesId === id);
    const lacksKeys = guessableKeys(context.season.rules).length === 0;
    const entries = shown.map((event) =>
      lines(
        entry(context, event),
        describeRound(context, roundOf(event)),
        lacksKeys &&
          event.kind === 'riddle' &&
          isSeries(event) &&
          md`⚠️ These rules take no everyday word as a key, so I cannot pick one.`,
        unwinnable.includes(event) && md`⚠️ The rules have changed, and no key can win this.`,
      ),
    );
    const footer = placeFooter(
      place,
      plural(place.total, 'event'),
      '/wordbank-admin event cancel calls one off',
    );
    return {
      place,
      reply: { cards: [{ title: md`Events`, body: join(entries, '\n\n'), footer, colour: ACCENT }] },
    };
  },
});

export const eventList = defineCommand({
  name: 'list',
  description: 'The events that are on or to come',
  buttons: [list.button],
  run: (context) => list.open(context, null),
});

function describeRound({ settings }: Context, round: GameEvent | undefined): Markdown | undefined {
  if (!round?.endsAt) return undefined;
  return md`This round ends ${time(round.endsAt, 'relative')}${round.kind === 'hunt' && md`, and asks for ${quarry(settings, round)}`}.`;
}

function entry({ settings, now }: Context, event: GameEvent): Markdown {
  const { id, kind, startsAt, endsAt, pingRoleId } = event;
  const facts = [
    startsAt <= now ? md`On now` : md`Starts ${time(startsAt, 'full')}`,
    endsAt !== null && md`ends ${time(endsAt, 'full')}`,
    pingRoleId !== null && md`pings ${roleMention(pingRoleId)}`,
  ];
  return lines(
    md`**#${String(id)} ${eventTitle(event)}** (${kind})`,
    eventTerms(settings, event),
    join(facts, ' · '),
  );
}
