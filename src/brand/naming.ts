export interface Brand {
  /** `§`, the colour code, then the words. */
  readonly name: string;
  /** From 0 to 15. */
  readonly colour: number;
  readonly words: readonly string[];
}

export type RefusalCode = 'wrong-length' | 'plugin-fails' | 'no-colour' | 'no-words' | 'bad-ingredients';

export interface Refusal {
  readonly refused: RefusalCode;
  /** Says how to change the key, and never quotes it. */
  readonly message: string;
}

export type Naming = (Brand & { readonly key: string; readonly refused?: undefined }) | Refusal;

export interface Engine {
  name(input: string): Naming;
  /** The key as it would be played, or `undefined` if the input cannot be one. Idempotent. */
  normalise(input: string): string | undefined;
}

export interface EngineOptions {
  /** From `serverSecret`. Needed when the rules have a `Keyed` slot. */
  readonly secret?: string | undefined;
}

const colourCodes = [...'0123456789abcdef'].map((digit) => `§${digit}`);

export function colourCode(colour: number): string {
  return colourCodes[colour] ?? '';
}
