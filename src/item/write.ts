import { InputError } from '../support/errors.js';
import { dataVersionOf, NEWEST_DATA_VERSION } from './data/versions.js';
import type { FormatName, ItemFormat, ItemWarning } from './format.js';
import { formatNamed } from './formats/index.js';
import { collectWarnings } from './input/warnings.js';
import type { Item } from './item.js';

export interface WriteOptions {
  readonly to: FormatName;
  /** The game version to write for, such as `1.20.4`. The newest by default. */
  readonly minecraft?: string | undefined;
  /** Throw a `LossError` rather than lose anything. */
  readonly strict?: boolean | undefined;
}

export interface WrittenItems {
  readonly text: string;
  /** For a file of this text, without the dot. */
  readonly extension: string;
  readonly warnings: readonly WriteWarning[];
}

export interface WriteWarning extends ItemWarning {
  /** For a loss among several items, the indexes of those that suffer it. */
  readonly items?: readonly number[];
}

/** A strict conversion that would have lost something. */
export class LossError extends InputError {
  override name = 'LossError';

  constructor(readonly losses: readonly ItemWarning[]) {
    const lines = losses.map(({ message }) => `- ${message}`);
    super(['Nothing was written, because a strict conversion may lose nothing:', ...lines].join('\n'));
  }
}

const isLoss = ({ kind }: ItemWarning): boolean => kind === 'loss';

export function refuseLosses(warnings: readonly ItemWarning[]): void {
  const losses = warnings.filter(isLoss);
  if (losses.length > 0) throw new LossError(losses);
}

export function writeItems(items: readonly Item[], { to, minecraft, strict }: WriteOptions): WrittenItems {
  const format = formatNamed(to);
  const dataVersion = minecraft === undefined ? NEWEST_DATA_VERSION : dataVersionOf(minecraft);
  const { text, warnings } = write(format, items, dataVersion);
  if (strict) refuseLosses(warnings);
  const traced = items.length > 1 && warnings.some(isLoss);
  return {
    text,
    extension: format.extension,
    warnings: traced ? traceLosses(warnings, format, items, dataVersion) : warnings,
  };
}

function write(
  format: ItemFormat,
  items: readonly Item[],
  dataVersion: number,
): { text: string; warnings: ItemWarning[] } {
  const warnings: ItemWarning[] = [];
  const text = format.write(items, { ...collectWarnings((warning) => warnings.push(warning)), dataVersion });
  return { text, warnings };
}

/** A format writes a list in one go, so each item is written again alone to learn whose loss is whose. */
function traceLosses(
  warnings: readonly ItemWarning[],
  format: ItemFormat,
  items: readonly Item[],
  dataVersion: number,
): WriteWarning[] {
  const sufferers = new Map(warnings.filter(isLoss).map(({ message }): [string, number[]] => [message, []]));
  for (const [index, item] of items.entries()) {
    for (const { message } of write(format, [item], dataVersion).warnings)
      sufferers.get(message)?.push(index);
  }
  return warnings.map((warning) =>
    isLoss(warning) ? { ...warning, items: sufferers.get(warning.message) } : warning,
  );
}
