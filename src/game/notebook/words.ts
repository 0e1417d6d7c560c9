import { wordsOf } from '../visibility.js';

/** Every word with a space on either side, so that SQL can match whole words and phrases. */
export function spacedWords(text: string): string {
  return ['', ...wordsOf(text), ''].join(' ');
}
