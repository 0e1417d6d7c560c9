import { hash } from 'node:crypto';
import { loadEngine } from '../src/brand/index.js';
import { slotsOf } from '../src/brand/rules.js';
import { sampleKeys } from '../src/brand/samples.js';
import { loadConfig } from '../src/config/load.js';
import { packageFile } from '../src/support/package-file.js';
import { race, report } from './report.js';

const KEYS = 50_000;
const TARGET = 0.6;

const { rules } = await loadConfig(packageFile('test/fixtures/brands/stock'));
if (rules.scheme !== 'keys') throw new Error('The stock rules take keys.');
const engine = await loadEngine(rules);
const keys = [...sampleKeys(rules.keyLength, KEYS)];

// The baseline makes just the digest calls that these keys need, on text prepared beforehand,
// with the one-shot call and string output, which are Node's fastest.
const calls = keys.flatMap((key) => {
  const naming = engine.name(key);
  if (naming.refused) throw new Error('The stock rules accept every full-length keyboard key.');
  return slotsOf(rules)
    .slice(0, 2 + naming.words.length)
    .flatMap((slot) =>
      'digest' in slot ? { digest: slot.digest, text: slot.chars.map((at) => key[at]).join('') } : [],
    );
});

let kept = 0;
const { ours, bare } = await race(
  {
    ours() {
      for (const key of keys) {
        const naming = engine.name(key);
        if (!naming.refused) kept += naming.name.length;
      }
    },
    bare() {
      for (const { digest, text } of calls) kept += hash(digest, text, 'binary').length;
    },
  },
  15,
);
if (kept === 0) throw new Error('Nothing was computed.');

const rate = (ms: number) => `${(KEYS / ms / 1000).toFixed(2)} million keys a second`;
report({
  work: `Naming keys with the stock rules, at ${(calls.length / KEYS).toFixed(2)} digests a key`,
  measured: `${rate(ours)}, ${Math.round((100 * bare) / ours)}% of the baseline`,
  baseline: `${rate(bare)} for the bare digest calls`,
  target: `at least ${TARGET * 100}%`,
  met: bare / ours >= TARGET,
});
