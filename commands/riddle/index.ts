import {
  type Button,
  buttonFor,
  type Context,
  defineCommand,
  type Form,
} from '../../src/bot/interactions/command.js';
import { eventLabel } from '../../src/bot/replies/event-looks.js';
import { lines, time } from '../../src/bot/replies/markdown.js';
import type { Reply } from '../../src/bot/replies/reply.js';
import { riddleControls } from '../../src/bot/replies/riddle-looks.js';
import { openEvents } from '../../src/game/events/events.js';
import { makeGuess, requireGuessable, requireGuessLeft } from '../../src/game/riddles/guess.js';
import { hintsAt } from '../../src/game/riddles/hints.js';
import { MAX_GUESSES, markGuess, shapeOf } from '../../src/game/riddles/marks.js';
import { readPlay } from '../../src/game/riddles/plays.js';
import { loadRiddle, type Riddle, runningRiddles } from '../../src/game/riddles/riddles.js';
import { messages } from '../../src/language/messages.js';
import { showBoard } from './board.js';
import { shareGrid } from './share.js';

const MAX_OTHERS = 5;

const say = messages(
  'riddle',
  {
    formTitle: 'Guess the key',
    formLabel: 'Your guess',
    numberedLabel: 'Guess {number} of {guesses}',
    formHint: 'Free and private. Capitals do not matter.',
    shapeHint: '{shape}  ({length, plural, one {# character} other {# characters}})',
    none: 'No riddle is on right now.',
    next: 'The next begins {when}.',
    askManager: 'A manager can start a daily one with one button, in /wordbank-admin setup.',
    other: 'Also on: {title}',
  },
  {
    button: ['other'],
    formHeading: ['formTitle', 'formLabel', 'numberedLabel'],
    choice: ['formHint', 'shapeHint'],
  },
);

const guessForm: Form = {
  name: riddleControls.guess,
  access: 'members',
  look: { title: say.formTitle(), label: say.formLabel(), hint: say.formHint(), maxLength: 100 },
  async prepare(context, [id]) {
    const riddle = await loadRiddle(context, id);
    await requireGuessable(context, riddle);
    const { tries, guesses } = requireGuessLeft(await readPlay(context, riddle));
    // The form hides the board, so it repeats what is known.
    const rows = guesses.map((guess) => markGuess(riddle.key, guess));
    const shape = shapeOf(riddle.key, hintsAt(riddle, context.now).uncovered, rows);
    return {
      label: say.numberedLabel({ number: tries + 1, guesses: MAX_GUESSES }),
      hint: say.shapeHint({
        shape: shape.map((character) => character ?? '_').join(' '),
        length: shape.length,
      }),
    };
  },
  async submit(context, [id], text) {
    const riddle = await loadRiddle(context, id);
    return showBoard(context, riddle, await makeGuess(context, riddle, text));
  },
};

const viewButton: Button = {
  name: riddleControls.view,
  access: 'members',
  answer: 'new',
  press: async (context, [id]) => view(context, await loadRiddle(context, id)),
};

export const riddle = defineCommand({
  name: 'riddle',
  description: "Guess the key to today's riddle, and win its brand for free",
  buttons: [guessForm, viewButton, shareGrid],
  async run(context) {
    const [newest, ...others] = await runningRiddles(context);
    if (!newest) return noRiddle(context);
    const reply = await view(context, newest);
    const links = others
      .slice(0, MAX_OTHERS)
      .map((other) => buttonFor(viewButton, [other.id], { label: say.other({ title: eventLabel(other) }) }));
    return { ...reply, buttons: [...(reply.buttons ?? []), links] };
  },
});

async function view(context: Context, riddle: Riddle): Promise<Reply> {
  return showBoard(context, riddle, { play: await readPlay(context, riddle) });
}

async function noRiddle(context: Context): Promise<Reply> {
  const coming = (await openEvents(context)).filter(
    ({ kind, dueAt, endsAt }) => kind === 'riddle' && (!endsAt || dueAt < endsAt),
  );
  const nextAt = new Date(Math.min(...coming.map(({ dueAt }) => dueAt.getTime())));
  return {
    text: lines(
      say.none(),
      coming.length > 0 ? say.next({ when: time(nextAt, 'relative') }) : say.askManager(),
    ),
  };
}
