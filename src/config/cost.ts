import { z } from 'zod';
import { type Item, plainItem } from '../item/item.js';
import type { ConfigFile } from './config-file.js';
import { section, text, wholeNumber } from './values.js';

const stack = section({ type: text(100), amount: wholeNumber(0).default(1) });

export async function readCost(file: ConfigFile): Promise<Item | undefined> {
  const read = await file.read(['cost'], z.prefault(stack, { type: 'experience_bottle', amount: 10 }));
  return read && plainItem(read.type.toLowerCase().replace('exp_bottle', 'experience_bottle'), read.amount);
}
