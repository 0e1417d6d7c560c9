import { join, type Markdown, type Part } from '../discord/markdown.js';
import type { Picture } from '../discord/reply.js';
import { publicItem } from '../game/announcements/finds.js';
import type { Game } from '../game/game.js';
import { renderTooltip } from '../render/tooltip.js';

/** One of the config's `messages`, with its `{placeholders}` filled. The rest of it stays text. */
export function fillMessage(template: string, values: Readonly<Record<`{${string}}`, Part>>): Markdown {
  const known = new Map(Object.entries(values));
  return join(
    template.split(/(\{\w+\})/).map((piece) => known.get(piece) ?? piece),
    '',
  );
}

/** A post is worth making without its picture. */
export async function pictureOf(game: Game, itemId: number | undefined): Promise<Picture | undefined> {
  const item = itemId === undefined ? undefined : await publicItem(game, itemId);
  const without = (err: unknown): undefined =>
    void game.log.error({ err }, 'An announcement has no picture.');
  return item && renderTooltip(item).catch(without);
}
