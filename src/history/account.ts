const UUID = /^\{?([0-9a-f]{8})-?([0-9a-f]{4})-?([0-9a-f]{4})-?([0-9a-f]{4})-?([0-9a-f]{12})\}?$/i;

/** A Minecraft account's UUID, written with or without dashes, in its usual form. */
export function parseAccount(text: string): string | undefined {
  return UUID.exec(text.trim())?.slice(1).join('-').toLowerCase();
}
