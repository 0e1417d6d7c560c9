const SCALE = 1e10;
/** As many bytes as a double holds exactly. */
const LEADING_BYTES = 6;
/** The bytes after the leading ones move the scaled ratio by less than this. */
const DOUBT = 1e-4;

/**
 * Reads `bytes` (one a character) as an unsigned integer, divides by the all-ones integer of that size,
 * and rounds as the plugin does: to ten decimal places, then to single precision.
 */
export function ratio(bytes: string): number {
  const length = Math.min(bytes.length, LEADING_BYTES);
  let leading = 0;
  let ones = 0;
  for (let index = 0; index < length; index++) {
    leading = leading * 256 + bytes.charCodeAt(index);
    ones = ones * 256 + 255;
  }
  const scaled = (leading / ones) * SCALE;
  const nearest = Math.floor(scaled + 0.5);
  const certain = Math.abs(scaled - nearest) < 0.5 - DOUBT;
  return Math.fround((certain ? nearest : scaledExactly(bytes)) / SCALE);
}

function scaledExactly(bytes: string): number {
  const value = BigInt(`0x${Buffer.from(bytes, 'latin1').toString('hex')}`);
  const ones = (1n << BigInt(8 * bytes.length)) - 1n;
  return Number((2n * value * BigInt(SCALE) + ones) / (2n * ones));
}
