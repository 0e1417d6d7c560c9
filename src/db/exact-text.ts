// PostgreSQL text holds neither NUL nor half a surrogate pair, and cutting a key can leave such a half.
const UNSTORABLE = /[\\\0\p{Surrogate}]/gu;
const ESCAPE = /\\([0-9a-f]{4})/g;

/** Any string as storable text. A prefix stays a prefix, so indexes still serve autocomplete. */
export function toStoredText(text: string): string {
  return text.replace(UNSTORABLE, (unit) => `\\${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

export function fromStoredText(stored: string): string {
  return stored.replace(ESCAPE, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)));
}
