import { stripCodes } from '../../text/index.js';
import { recordAudit } from '../audit.js';
import type { Player } from '../game.js';
import { type NamedKey, nameKey } from '../naming.js';

/** A key's brand, free and recorded as no discovery. Only the audit knows. */
export async function previewKey(manager: Player, input: string): Promise<NamedKey> {
  const named = await nameKey(manager, input);
  await recordAudit(manager, {
    action: 'preview',
    summary: `Previewed a key that gives ${stripCodes(named.name)} (${named.rarity})`,
  });
  return named;
}
