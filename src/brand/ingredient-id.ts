/** The bare id for `minecraft:oak_log`, `OAK_LOG` or `Oak Log`. */
export function ingredientId(name: string): string | undefined {
  const id = name
    .trim()
    .toLowerCase()
    .replace(/^minecraft:/, '')
    .replace(/\s+/g, '_');
  return /^[a-z0-9_]+$/.test(id) ? id : undefined;
}
