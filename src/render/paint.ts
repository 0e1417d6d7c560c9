import { channelsOf, mixColours, rgbOf, type Style } from '../text/index.js';
import { DOTS_PER_PIXEL as PIXEL } from './font/glyph.js';
import type { Line, PlacedGlyph } from './layout.js';
import { Surface } from './surface.js';

const MARGIN = 4 * PIXEL;
const TEXT_HEIGHT = 8 * PIXEL;
const LINE_HEIGHT = 10 * PIXEL;
const TITLE_GAP = 2 * PIXEL;
const STRIKETHROUGH_TOP = 3.5 * PIXEL;

// The game's translucent colours, as they come out over its panel.
const PANEL = 0x100010;
const BORDER_TOP = 0x24005b;
const BORDER_BOTTOM = 0x180033;

const WHITE = 0xffffff;

/** Black and dark blue are below this; dark red and dark grey are above it. */
const MIN_LUMINANCE = 0.04;

interface Pen {
  readonly ink: number;
  /** Moves the glyph down and right by this many of its font's pixels. */
  readonly shift: number;
  /** Thickens the glyph on every side by this many dots. */
  readonly spread: number;
}

export function paintTooltip(lines: readonly Line[]): Surface {
  const topOf = (index: number): number => MARGIN + index * LINE_HEIGHT + (index > 0 ? TITLE_GAP : 0);
  const width = Math.max(...lines.map((line) => line.width)) + 2 * MARGIN;
  const surface = new Surface(width, topOf(lines.length - 1) + TEXT_HEIGHT + MARGIN);
  paintPanel(surface);
  lines.forEach((line, index) => {
    paintLayer(surface, line, topOf(index), (rgb) => backingPen(surface, rgb));
    paintLayer(surface, line, topOf(index), (rgb) => ({ ink: surface.ink(rgb), shift: 0, spread: 0 }));
  });
  return surface;
}

function paintPanel(surface: Surface): void {
  const { width, height } = surface;
  const [innerWidth, innerHeight] = [width - 2 * PIXEL, height - 2 * PIXEL];
  surface.dots.fill(surface.ink(PANEL));
  for (const x of [0, width - PIXEL])
    for (const y of [0, height - PIXEL]) surface.fill(x, y, PIXEL, PIXEL, 0);
  for (let y = PIXEL; y <= innerHeight; y += PIXEL) {
    const ink = surface.ink(mixColours(BORDER_TOP, BORDER_BOTTOM, (y - PIXEL) / (innerHeight - PIXEL)));
    surface.fill(PIXEL, y, y === PIXEL || y === innerHeight ? innerWidth : PIXEL, PIXEL, ink);
    surface.fill(innerWidth, y, PIXEL, PIXEL, ink);
  }
}

/** A shadow, or for a colour that would vanish into the panel, a pale outline like that of a glowing sign. */
function backingPen(surface: Surface, rgb: number): Pen {
  if (luminance(rgb) < MIN_LUMINANCE)
    return { ink: surface.ink(mixColours(rgb, WHITE, 0.7)), shift: 0, spread: PIXEL };
  return { ink: surface.ink((rgb & 0xfcfcfc) >> 2), shift: 1, spread: 0 };
}

function luminance(rgb: number): number {
  const [red, green, blue] = channelsOf(rgb);
  return 0.2126 * (red / 255) ** 2.2 + 0.7152 * (green / 255) ** 2.2 + 0.0722 * (blue / 255) ** 2.2;
}

function paintLayer(surface: Surface, line: Line, top: number, penFor: (rgb: number) => Pen): void {
  let style: Style | undefined;
  let pen: Pen | undefined;
  for (const placed of line.glyphs) {
    if (!pen || placed.style !== style) pen = penFor(rgbOf(placed.style.color) ?? WHITE);
    style = placed.style;
    paintGlyph(surface, placed, top, pen);
  }
}

function paintGlyph(
  surface: Surface,
  { glyph, style, x, advance }: PlacedGlyph,
  lineTop: number,
  pen: Pen,
): void {
  const { ink, shift, spread } = pen;
  const left = MARGIN + x + shift * glyph.weight - spread;
  const top = lineTop + shift * glyph.weight - spread;
  const growth = 2 * spread;
  for (const stroke of glyph.strokes) {
    const slant = style.italic ? PIXEL - ((stroke.y + 2) >> 2) : 0;
    const width = style.bold ? stroke.boldWidth : stroke.width;
    surface.fill(left + stroke.x + slant, top + stroke.y, width + growth, 1 + growth, ink);
  }
  const ruleWidth = advance + PIXEL + growth;
  if (style.underlined) surface.fill(left - PIXEL, top + TEXT_HEIGHT, ruleWidth, PIXEL + growth, ink);
  if (style.strikethrough)
    surface.fill(left - PIXEL, top + STRIKETHROUGH_TOP, ruleWidth, PIXEL + growth, ink);
}
