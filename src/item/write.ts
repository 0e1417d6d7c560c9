import { InputError } from '../support/errors.js';
import { dataVersionOf, NEWEST_DATA_VERSION } from './data/versions.js';
import type { FormatName, ItemWarning } from './format.js';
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
  readonly warnings: readonly ItemWarning[];
}

/** A strict conversion that would have lost something. */
export class LossError extends InputError {
  override name = 'LossError';

  constructor(readonly losses: readonly ItemWarning[]) {
    const lines = losses.map(({ message }) => `- ${message}`);
    super(['Nothing was written, because a strict conversion may lose nothing:', ...lines].join('\n'));
  }
}

export function refuseLosses(warnings: readonly ItemWarning[]): void {
  const losses = warnings.filter(({ kind }) => kind === 'loss');
  if (losses.length > 0) throw new LossError(losses);
}

export function writeItems(items: readonly Item[], { to, minecraft, strict }: WriteOptions): WrittenItems {
  const format = formatNamed(to);
  const dataVersion = minecraft === undefined ? NEWEST_DATA_VERSION : dataVersionOf(minecraft);
  const warnings: ItemWarning[] = [];
  const text = format.write(items, { ...collectWarnings((warning) => warnings.push(warning)), dataVersion });
  if (strict) refuseLosses(warnings);
  return { text, extension: format.extension, warnings };
}
