import type { CompoundTag } from '../../nbt/tag.js';
import { DataVersion, NEWEST_DATA_VERSION } from '../data/versions.js';
import type { Warnings } from '../format.js';
import type { Item } from '../item.js';
import { lowerTag, silence } from './downgrade.js';
import { minecraft, reportLosses } from './losses.js';
import { readTag, upgradeComponents } from './upgrade.js';

export { readTag };

/** The item's `tag` in a version, 1.20.4 at the latest. Wear is always in it, as `Damage`. */
export function writeTag(item: Item, dataVersion: number, warnings: Warnings): CompoundTag {
  const version = Math.min(dataVersion, DataVersion.V1_20_4);
  const components = upgradeComponents(item.components, silence, NEWEST_DATA_VERSION);
  const tag = lowerTag({ ...item, components }, version);
  reportLosses(components, readTag(item.id, tag, silence, version), minecraft(version), warnings);
  return tag;
}
