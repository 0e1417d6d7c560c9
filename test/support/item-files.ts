/** A plugin's save file of `count` Bukkit items, about 250 bytes each. */
export function bukkitFile(count: number) {
  const entries = Array.from(
    { length: count },
    (_, slot) => `  slot${slot}:
    ==: org.bukkit.inventory.ItemStack
    v: 3700
    type: DIAMOND_SWORD
    meta:
      ==: ItemMeta
      meta-type: UNSPECIFIC
      display-name: '{"text":"Blade ${slot + 1}"}'
      enchants:
        DAMAGE_ALL: 5
`,
  );
  return `items:\n${entries.join('')}`;
}
