import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { formatNames } from '../../../../src/item/format.js';
import { formats } from '../../../../src/item/formats/index.js';
import { plainItem } from '../../../../src/item/item.js';
import { parseItems } from '../../../../src/item/parse.js';
import { writeItems } from '../../../../src/item/write.js';
import { assertRoundTrip, nameOfTarget, targets } from '../../../support/round-trip.js';
import { itemSpecs } from './arbitrary.js';
import { given } from './support.js';

const numRuns = Number(process.env.ITEM_RUNS ?? 100);

test('the table holds each format once', () => {
  expect(formats.map(({ name }) => name).sort()).toEqual([...formatNames].sort());
});

describe.each(targets.map((target) => [nameOfTarget(target), target] as const))('%s', (_, target) => {
  test('gives back the item, or a warning for each difference', () => {
    fc.assert(
      fc.property(itemSpecs, (spec) => assertRoundTrip(given(spec), target)),
      { seed: 20_251, numRuns },
    );
  });

  test('holds several plain items without a loss', () => {
    const items = [plainItem('stone', 3), plainItem('bow'), plainItem('red_wool', 64)];
    const { text } = writeItems(items, { ...target, strict: true });
    for (const from of [undefined, target.to]) {
      expect(parseItems(text, { from }).items.map(({ item }) => item)).toEqual(items);
    }
  });
});
