import type { Item } from '../item/item.js';
import { plural } from '../support/plural.js';
import type { StyledText } from '../text/index.js';
import { altText } from './alt-text.js';
import { layOut } from './layout.js';
import { MAX_LINES, MAX_PICTURE_SIDE } from './limits.js';
import { tooltipLines } from './lines/index.js';
import { paintTooltip } from './paint.js';
import { encodePng } from './png.js';

export interface Tooltip {
  readonly png: Buffer;
  readonly alt: string;
  readonly width: number;
  readonly height: number;
  /** Whether lines were left out or shortened to fit. The picture shows where. */
  readonly truncated: boolean;
}

/** Draws the item's tooltip as the game would. */
export async function renderTooltip(item: Item): Promise<Tooltip> {
  const all = tooltipLines(item);
  const shown = all.length > MAX_LINES ? shorten(all) : all;
  const lines = shown.map(layOut);
  const surface = paintTooltip(lines);
  // Chat apps blur what they enlarge, so a picture is doubled whenever it has the room.
  const zoom = Math.max(surface.width, surface.height) * 2 <= MAX_PICTURE_SIDE ? 2 : 1;
  return {
    png: encodePng(surface, zoom),
    alt: altText(shown, 'An item with a blank name'),
    width: surface.width * zoom,
    height: surface.height * zoom,
    truncated: shown !== all || lines.some((line) => line.cut),
  };
}

function shorten(lines: readonly StyledText[]): StyledText[] {
  const kept = lines.slice(0, MAX_LINES - 1);
  const sign = `… and ${plural(lines.length - kept.length, 'more line')}`;
  return [...kept, [{ text: sign, color: 'gray', italic: true }]];
}
