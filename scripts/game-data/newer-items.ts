const MINECRAFT_26_2 = 4903;

const stoneFamily = (stone: string): string[] => [
  ...[stone, `polished_${stone}`, `${stone}_brick`].flatMap((base) => [
    base.replace(/_brick$/, '_bricks'),
    ...['slab', 'stairs', 'wall'].map((shape) => `${base}_${shape}`),
  ]),
  `chiseled_${stone}`,
];
const titleOf = (name: string): string =>
  name.replaceAll('_', ' ').replace(/\b./g, (letter) => letter.toUpperCase());

/** Rows for the items of releases that minecraft-data has no tables for yet. */
export const newerItems = [
  ...[
    ...stoneFamily('sulfur'),
    ...stoneFamily('cinnabar'),
    'potent_sulfur',
    'sulfur_spike',
    'sulfur_cube_spawn_egg',
  ].map((name) => [name, titleOf(name), 64, 0, MINECRAFT_26_2] as const),
  ['sulfur_cube_bucket', 'Bucket of Sulfur Cube', 1, 0, MINECRAFT_26_2] as const,
  ['music_disc_bounce', 'Music Disc', 1, 0, MINECRAFT_26_2] as const,
];
