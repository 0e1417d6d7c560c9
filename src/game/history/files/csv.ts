import type { Readable } from 'node:stream';
import { InputError } from '../../../util/errors.js';
import { splitQuoted, splitters } from './cells.js';
import { type DateOptions, DateReader } from './dates.js';
import { findLayout, type Layout } from './layout.js';
import { LineQueue, MAX_LINES_IN_A_ROW } from './line-queue.js';
import { type Line, readLines } from './lines.js';
import { RowReader } from './row-reader.js';
import type { HistoryRow, HistorySource, Remarks } from './source.js';

const MAX_TITLE_LINES = 100;
/** Empty cells, the rules of a drawn table, a code fence, or an end-of-file mark. */
const BLANK = /^[\s\p{Cc},;|"`+=-]*$/u;
const HOLDS_UUID = /[0-9a-f]{8}(-?[0-9a-f]{4}){4}/i;

export interface CsvOptions extends DateOptions {
  readonly encoding?: string | undefined;
}

/** Reads as far as the header, so that a file which is no history is refused before anything else starts. */
export async function openCsv(
  input: Readable,
  options: CsvOptions,
  remarks: Remarks,
): Promise<HistorySource> {
  const close = async (): Promise<void> => void input.destroy();
  try {
    const dates = new DateReader(options);
    const queue = new LineQueue(readLines(input, options.encoding));
    const layout = await readLayout(queue, remarks);
    const table = new Table(layout, new RowReader(layout.columns, dates, remarks), remarks);
    return { places: 'line', rows: table.rows(queue), close };
  } catch (error) {
    await close();
    throw error;
  }
}

async function readLayout(queue: LineQueue, remarks: Remarks): Promise<Layout> {
  let isEmpty = true;
  for (let titles = 0; titles < MAX_TITLE_LINES; queue.skip(1)) {
    await queue.fill();
    const line = queue.peek(0);
    if (!line) break;
    if (BLANK.test(line.text)) continue;
    const layout = findLayout(line);
    if (layout && layout.header === undefined)
      remarks.note(
        line.number,
        'There is no header, so the columns are taken as id, event, wbkey, uuid, target, wbname.',
      );
    if (layout) return layout;
    if (HOLDS_UUID.test(line.text)) remarks.reject(line.number, 'The row comes before any header.');
    [isEmpty, titles] = [false, titles + 1];
  }
  throw new InputError(
    isEmpty
      ? 'The file is empty.'
      : 'The file has no header that names its columns. Add a first line such as: id,event,wbkey,uuid,target,wbname',
  );
}

class Table {
  private readonly lastColumn: number;

  constructor(
    private readonly layout: Layout,
    private readonly reader: RowReader,
    private readonly remarks: Remarks,
  ) {
    this.lastColumn = Math.max(...Object.values(layout.columns));
  }

  async *rows(queue: LineQueue): AsyncGenerator<HistoryRow> {
    for (;;) {
      if (queue.isLow) await queue.fill();
      const line = queue.peek(0);
      if (!line) return;
      const { row, lines } = this.isRow(line) ? this.readRow(line, queue) : { row: undefined, lines: 1 };
      queue.skip(lines);
      if (!row) continue;
      if (line.guessed)
        this.remarks.note(
          line.number,
          'The line is not UTF-8, so it is read as Windows-1252. --encoding names another.',
        );
      yield row;
    }
  }

  private isRow({ text }: Line): boolean {
    const { header, separator } = this.layout;
    return text !== header && (/\d/.test(text) || !BLANK.test(text.replaceAll(separator, '')));
  }

  private readRow(first: Line, queue: LineQueue): { row: HistoryRow | undefined; lines: number } {
    const { separator, width } = this.layout;
    let text = '';
    for (let lines = 1; lines <= MAX_LINES_IN_A_ROW; lines++) {
      const line = queue.peek(lines - 1);
      if (!line || (lines > 1 && this.startsAnotherRow(text, line))) break;
      text += line.text;
      const [cells, ...others] = this.readings(text);
      if (cells) return { row: this.withOtherKeys(this.reader.read(cells, first.number), others), lines };
      if (splitQuoted(text, separator) && !text.endsWith('\\')) break;
      text += line.ending;
    }

    const cells = splitQuoted(first.text, separator);
    if (cells && this.isWhole(cells)) return { row: this.reader.read(cells, first.number), lines: 1 };
    const fault = cells
      ? `has too ${cells.length < width ? 'few' : 'many'} cells: there should be ${width}`
      : 'has a quote that is not closed';
    this.remarks.reject(first.number, `The row ${fault}.`);
    return { row: undefined, lines: 1 };
  }

  /** A row that was cut off must not swallow the sound one after it. */
  private startsAnotherRow(above: string, { text }: Line): boolean {
    const completes = !HOLDS_UUID.test(above) && splitQuoted(above + text, this.layout.separator);
    return !completes && this.readings(text).length > 0;
  }

  /** The ways to split the text that give a sound row, likeliest first. */
  private readings(text: string): string[][] {
    const { separator } = this.layout;
    const mayDiffer = text.includes('\\') || text.includes(separator === '\t' ? '"' : `${separator} "`);
    const found: string[][] = [];
    for (const split of splitters) {
      const cells = split(text, separator);
      if (cells && this.isWhole(cells) && this.reader.fits(cells)) found.push(cells);
      if (this.reader.isOurExport || (found.length > 0 && !mayDiffer)) break;
    }
    return found;
  }

  private isWhole(cells: readonly string[]): boolean {
    return (
      cells.length > this.lastColumn && cells.slice(this.layout.width).every((cell) => cell.trim() === '')
    );
  }

  private withOtherKeys(row: HistoryRow | undefined, readings: readonly string[][]): HistoryRow | undefined {
    const otherKeys = readings
      .map((cells) => this.reader.cell(cells, 'key'))
      .filter((key) => key !== row?.key);
    return row && otherKeys.length > 0 ? { ...row, otherKeys } : row;
  }
}
