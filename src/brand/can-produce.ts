import { colourChoice, countChoice, loadChooser, wordChoice } from './chooser.js';
import type { EngineOptions } from './naming.js';
import { surveyReach } from './reach.js';
import { type KeyRules, listOf, positionsOf, type Rules } from './rules.js';
import { everyKey } from './samples.js';

export interface Wanted {
  /** A whole entry of a word list, in any letter case. */
  readonly word?: string | undefined;
  readonly colour?: number | undefined;
  readonly length?: number | undefined;
}

/** Whether some key of keyboard characters gives a brand with all that is wanted. */
export async function canProduce(
  rules: Rules,
  wanted: Wanted,
  { secret }: EngineOptions = {},
): Promise<boolean> {
  const reach = await surveyReach(rules, secret);
  const lengths = [...reach.lengths].filter((length) => length === (wanted.length ?? length));
  const places = reach.words.slice(0, Math.max(0, ...lengths));
  const eachIsPossible =
    [...reach.colours].some((colour) => colour === (wanted.colour ?? colour)) &&
    places.some((words) => [...words].some((word) => isWanted(word, wanted)));
  return eachIsPossible && (rules.scheme === 'ingredients' || canCoincide(rules, wanted, secret));
}

function isWanted(word: string, wanted: Wanted): boolean {
  return wanted.word === undefined || word.trim().toLowerCase() === wanted.word.trim().toLowerCase();
}

/** Slots that share the same one or two characters may never agree, so those keys are all tried. */
async function canCoincide(rules: KeyRules, wanted: Wanted, secret: string | undefined): Promise<boolean> {
  const [colour, count] = [colourChoice(rules), countChoice(rules)];
  const words = wanted.word === undefined ? [] : rules.words;
  const slots = [count.slot, ...(wanted.colour === undefined ? [] : [colour.slot]), ...words];
  const positions = [...new Set(slots.flatMap(positionsOf))];
  if (positions.length > 2 || (!secret && slots.some((slot) => slot.function === 'Keyed'))) return true;

  const chooseColour = wanted.colour === undefined ? undefined : await loadChooser(colour, secret);
  const chooseCount = await loadChooser(count, secret);
  const wordTests = await Promise.all(
    words.map(async (slot, position) => {
      const choose = await loadChooser(wordChoice(rules, slot, position), secret);
      return (key: string) => isWanted(listOf(rules, slot)[choose(key) ?? -1] ?? '', wanted);
    }),
  );
  return [...everyKey(rules.keyLength, positions)].some((key) => {
    const length = 1 + (chooseCount(key) ?? -1);
    if (length < 1 || length !== (wanted.length ?? length) || chooseColour?.(key) !== wanted.colour)
      return false;
    return wanted.word === undefined || wordTests.slice(0, length).some((test) => test(key));
  });
}
