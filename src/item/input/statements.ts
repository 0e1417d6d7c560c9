import { ParseError } from '../../support/errors.js';

/** A command, an item line or a block of base64, which may run over several lines. */
export interface Statement {
  /** Trimmed. */
  readonly text: string;
  /** Where it starts, counted from 1. */
  readonly line: number;
  readonly column: number;
}

const BASE64_START = /^@?(?:H4sI|rO0AB|AQAA|AAAA)/;
const BASE64_LINE = /^[\w+/-]*={0,2}$/;
const FRESH_START = /^(?:\/|(?:minecraft:)?give\s|execute\s)/i;

/** Splits plain text into statements, leaving out blank lines and `#` comments. */
export function* statementsOf(text: string): Generator<Statement> {
  const lines = text.split('\n');
  for (let first = 0; first < lines.length; first++) {
    const line = lines[first] ?? '';
    const start = line.trim();
    if (start === '' || start.startsWith('#')) continue;
    const last = BASE64_START.test(start) ? endOfBase64(lines, first) : endOfBrackets(lines, first);
    yield {
      text: lines
        .slice(first, last + 1)
        .join('\n')
        .trim(),
      line: first + 1,
      column: line.search(/\S/) + 1,
    };
    first = last;
  }
}

function endOfBase64(lines: readonly string[], first: number): number {
  let last = first;
  for (;;) {
    const next = lines[last + 1]?.trim();
    if (!next || (lines[last]?.trimEnd().endsWith('=') && next !== '=')) return last;
    if (!BASE64_LINE.test(next) || (/^(?:H4sIAAAA|rO0AB)/.test(next) && !isWrappedList(lines[first] ?? '')))
      return last;
    last += 1;
  }
}

/** A list of stacks holds further gzip streams, so one may begin a line by chance. */
function isWrappedList(firstLine: string): boolean {
  return /^\s*A[AQ]AA/.test(firstLine);
}

function endOfBrackets(lines: readonly string[], first: number): number {
  // Brackets and backslashes in an Essentials line are part of a name.
  if (/^\s*\S+ \d+ [a-z]/i.test(lines[first] ?? '')) return first;
  let depth = 0;
  for (let last = first; ; last++) {
    const line = (lines[last] ?? '').trim();
    depth += bracketBalance(line);
    const next = lines[last + 1]?.trim();
    if (next === undefined) return last;
    if (line.endsWith('\\')) continue;
    // A line that was cut off must not swallow the items after it.
    const carriesOn = /(?:^|[[{,:=;])$/.test(line) || /^(?:[\]},]|$)/.test(next);
    if (depth <= 0 || !carriesOn || FRESH_START.test(next)) return last;
  }
}

function bracketBalance(line: string): number {
  let balance = 0;
  let quote: string | undefined;
  for (let index = 0; index < line.length; index++) {
    const character = line[index];
    if (quote !== undefined) {
      if (character === '\\') index += 1;
      else if (character === quote) quote = undefined;
    } else if (character === '"' || character === "'") quote = character;
    else if (character === '{' || character === '[') balance += 1;
    else if (character === '}' || character === ']') balance -= 1;
  }
  return balance;
}

/** The error's message, with a position inside the statement turned into one inside the whole text. */
export function relocate(error: Error, { text, line, column }: Statement): string {
  if (!(error instanceof ParseError)) return error.message;
  if (error.message !== new ParseError(error.reason, error.offset, text).message) return error.message;
  return error.message.replace(/line (\d+), column (\d+)$/, (_, innerLine: string, innerColumn: string) => {
    const shift = innerLine === '1' ? column - 1 : 0;
    return `line ${Number(innerLine) + line - 1}, column ${Number(innerColumn) + shift}`;
  });
}
