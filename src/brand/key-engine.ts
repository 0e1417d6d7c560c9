import { plural } from '../support/plural.js';
import { colourChoice, countChoice, loadChooser, wordChoice } from './chooser.js';
import { type Engine, type Naming, named, type Refusal } from './naming.js';
import { isBlank, type KeyRules, listOf, type Slot } from './rules.js';

export async function loadKeyEngine(rules: KeyRules, secret: string | undefined): Promise<Engine> {
  const { keyLength, anyLength } = rules;
  const padding = String.fromCharCode(rules.paddingUnit);
  const chooseColour = await loadChooser(colourChoice(rules), secret);
  const chooseCount = await loadChooser(countChoice(rules), secret);
  const wordSlots = await Promise.all(
    rules.words.map(async (slot, position) => ({
      slot,
      list: listOf(rules, slot),
      choose: await loadChooser(wordChoice(rules, slot, position), secret),
    })),
  );

  function normalise(input: string): string | undefined {
    if (input.length === keyLength) return input;
    return anyLength ? input.slice(0, keyLength).padEnd(keyLength, padding) : undefined;
  }

  function name(input: string): Naming {
    const key = normalise(input);
    if (key === undefined) return wrongLength(keyLength);
    const colour = chooseColour(key);
    if (colour === undefined) return failed(rules.colour);
    const lastWord = chooseCount(key);
    if (lastWord === undefined) return failed(rules.count);

    const words: string[] = [];
    for (const { slot, list, choose } of wordSlots) {
      if (words.length > lastWord) break;
      const entry = choose(key);
      if (entry === undefined) return failed(slot);
      words.push(list[entry] ?? '');
    }
    if (colour < 0) return { refused: 'no-colour', message: `That key gives no colour. ${advice(input)}` };
    if (words.length === 0)
      return { refused: 'no-words', message: `That key gives no words. ${advice(input)}` };
    if (words.every(isBlank)) {
      return { refused: 'no-words', message: 'That key gives a blank name. Change a few of its characters.' };
    }
    return named(key, colour, words);
  }

  function advice(input: string): string {
    return input.length < keyLength && rules.paddingUnit >= 0x80
      ? `Make it longer, up to ${plural(keyLength, 'character')}, using plain letters and digits.`
      : 'Use plain letters and digits in place of accented or non-Latin characters.';
  }

  function failed(slot: Slot): Refusal {
    const fix =
      slot.function === 'Module'
        ? 'Try another key, and tell a manager if it keeps happening.'
        : `Use ${keyLength} plain letters or digits, with no accented or non-Latin characters.`;
    return { refused: 'plugin-fails', message: `These rules cannot work out a brand for that key. ${fix}` };
  }

  return { name, normalise };
}

function wrongLength(keyLength: number): Refusal {
  return {
    refused: 'wrong-length',
    message: `A key must be exactly ${plural(keyLength, 'character')} long. Most emoji count as two.`,
  };
}
