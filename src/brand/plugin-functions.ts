import { hash } from 'node:crypto';
import { ratio } from './ratio.js';
import type { DigestFunction, DigestName } from './rules.js';

/** A slot's value for a key, usually from 0 to 1, or `undefined` where the function fails. */
export type Measure = (key: string) => number | undefined;

const ZERO = 0x30;
const QUESTION_MARK = 0x3f;

/** The plugin encodes each unit alone, which turns half a surrogate pair into `?`. */
function unitAt(key: string, position: number): number {
  if (position < 0) return ZERO;
  const unit = key.charCodeAt(position);
  return unit >= 0xd800 && unit <= 0xdfff ? QUESTION_MARK : unit;
}

export function pickUnits(key: string, chars: readonly number[]): string {
  let picked = '';
  for (const position of chars) picked += position < 0 ? '0' : key.charAt(position);
  return picked;
}

/** Each rises steadily from about 0 to about 1. */
export const curves: Record<DigestFunction, (uniform: number) => number> = {
  HashMap: (uniform) => uniform,
  NormalDistribution: (uniform) => {
    const x = uniform * (0.898284 + 0.200051) - 0.200051;
    const square = x * x;
    const y = square * square * x - square * square + square * x - square + x + 0.25;
    return Math.fround(Math.min(1, Math.max(0, y)));
  },
  TwoTailDistribution: (uniform) => Math.fround(1 / (1 + Math.exp(-10 * (uniform - 0.5)))),
};

export function digestMeasure(name: DigestFunction, digest: DigestName, chars: readonly number[]): Measure {
  const curve = curves[name];
  return (key) => {
    let picked = '';
    for (const position of chars) picked += String.fromCharCode(unitAt(key, position));
    // A string result spares the allocation of a Buffer, which costs more than the digest itself.
    return curve(ratio(hash(digest, picked, 'binary')));
  };
}

export function modulusMeasure(modulus: number, chars: readonly number[]): Measure {
  return (key) => {
    let total = 0;
    for (const position of chars) total = (total | signExtendedBytes(unitAt(key, position))) % modulus;
    return modulus === 1 ? 0 : Math.fround(total / (modulus - 1));
  };
}

/** Every byte of a multi-byte character is negative in Java, so the first one's sign bits cover the rest. */
function signExtendedBytes(unit: number): number {
  if (unit < 0x80) return unit;
  const firstByte = unit < 0x800 ? 0xc0 | (unit >> 6) : 0xe0 | (unit >> 12);
  return firstByte - 0x100;
}

export function linearMeasure(chars: readonly number[]): Measure {
  return (key) => {
    let bytes = '';
    for (const position of chars) {
      const unit = unitAt(key, position);
      if (unit >= 0x80) return undefined;
      bytes += String.fromCharCode(unit, unit);
    }
    return bytes === '' ? undefined : ratio(bytes);
  };
}
