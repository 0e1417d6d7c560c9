import {
  Composer,
  type CST,
  isAlias,
  isMap,
  isPair,
  isScalar,
  isSeq,
  Lexer,
  type ParsedNode,
  Parser,
  type ScalarTag,
  type YAMLMap,
} from 'yaml';
import { LimitError, ParseError } from '../../support/errors.js';
import { MAX_NESTING, MEGABYTE } from '../../support/limits.js';
import { orderedRecord } from '../../support/ordered-record.js';
import type { Data, Warnings } from '../format.js';
import { isDataList, isDataMap } from './document.js';

/** Servers write an alias for every repeated object, so the bound is on what aliases add, not on their number. */
const MAX_ALIASED_SIZE = 16 * MEGABYTE;
const SIZE_OF_A_VALUE = 16;

/** Servers read these words as booleans. YAML 1.1 would add `y` and `n`, which they do not. */
const booleanWords: ScalarTag = {
  tag: 'tag:yaml.org,2002:bool',
  default: true,
  test: /^(?:[Yy]es|YES|[Nn]o|NO|[Oo]n|ON|[Oo]ff|OFF)$/,
  resolve: (word) => /^(?:yes|on)$/i.test(word),
};

/** Every document of a YAML text, with exact integers. */
export function readYaml(text: string, warnings: Warnings): Data[] {
  // The library's own test for repeated keys takes quadratic time.
  const composer = new Composer({ intAsBigInt: true, uniqueKeys: false, customTags: [booleanWords] });
  const converter = new Converter(text, warnings);
  return Array.from(composer.compose(boundedTokens(text)), ({ errors: [error], contents }) => {
    if (error) throw new ParseError(`Broken YAML: ${error.message}`, error.pos[0], text);
    return converter.convert(contents, 0);
  });
}

function* boundedTokens(text: string): Generator<CST.Token> {
  const parser = new Parser();
  for (const lexeme of new Lexer().lex(text)) {
    yield* parser.next(lexeme);
    // The stack also holds the document and the current scalar.
    if (parser.stack.length > MAX_NESTING + 2) throw tooDeep();
  }
  yield* parser.end();
}

function tooDeep(): LimitError {
  return new LimitError(`The YAML is nested more than ${MAX_NESTING} levels deep, which is the limit.`);
}

class Converter {
  private readonly anchors = new Map<string, { value: Data; size: number; height: number }>();
  private size = 0;
  private aliasedSize = 0;
  private deepest = 0;

  constructor(
    private readonly text: string,
    private readonly warnings: Warnings,
  ) {}

  convert(node: ParsedNode | null, depth: number): Data {
    if (node === null) return null;
    if (isAlias(node)) return this.expand(node.source, node.range[0], depth);
    if (node.anchor === undefined) return this.valueOf(node, depth);
    const { size, deepest } = this;
    this.deepest = depth;
    const value = this.valueOf(node, depth);
    this.anchors.set(node.anchor, { value, size: this.size - size, height: this.deepest - depth });
    this.reach(deepest);
    return value;
  }

  private valueOf(node: ParsedNode, depth: number): Data {
    this.size += SIZE_OF_A_VALUE;
    if (isScalar(node)) {
      this.size += node.source.length;
      return scalarValue(node.value, node.source);
    }
    this.reach(depth + 1);
    if (isMap(node)) return this.mapOf(node, depth + 1);
    // The members of an `!!omap` or `!!pairs` list are pairs, not nodes.
    const members = isSeq(node) ? node.items : [];
    return members.map((member) =>
      isPair<ParsedNode, ParsedNode | null>(member)
        ? this.mapOf({ items: [member] }, depth + 2)
        : this.convert(member, depth + 1),
    );
  }

  private mapOf(node: Pick<YAMLMap.Parsed, 'items'>, depth: number): Data {
    const entries = new Map<string, Data>();
    const merged: Data[] = [];
    for (const pair of node.items) {
      const keyValue = this.convert(pair.key, depth);
      const key = isScalar(pair.key)
        ? pair.key.source
        : typeof keyValue === 'object'
          ? '?'
          : String(keyValue);
      const value = this.convert(pair.value, depth);
      if (key === '<<' && typeof value === 'object') {
        merged.push(value);
        continue;
      }
      if (entries.has(key)) {
        this.warnings.loss(
          key,
          `The key "${key}" appears twice in one map; as on a server, only the last counts.`,
        );
      }
      entries.set(key, value);
    }
    for (const source of merged.flatMap((value) => (isDataList(value) ? value : [value])).filter(isDataMap)) {
      for (const [key, value] of Object.entries(source)) if (!entries.has(key)) entries.set(key, value);
    }
    return orderedRecord(entries);
  }

  private expand(name: string, offset: number, depth: number): Data {
    const anchor = this.anchors.get(name);
    if (!anchor)
      throw new ParseError(
        `Broken YAML: no finished anchor &${name} comes before the alias`,
        offset,
        this.text,
      );
    this.size += anchor.size;
    this.aliasedSize += anchor.size;
    if (this.aliasedSize > MAX_ALIASED_SIZE) {
      throw new LimitError(
        `The YAML aliases expand to more than ${MAX_ALIASED_SIZE / MEGABYTE} MB, which is the limit.`,
      );
    }
    this.reach(depth + anchor.height);
    return anchor.value;
  }

  private reach(depth: number): void {
    if (depth > MAX_NESTING) throw tooDeep();
    this.deepest = Math.max(this.deepest, depth);
  }
}

function scalarValue(value: unknown, source: string): Data {
  if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : value;
  if (value === null || value instanceof Uint8Array) return value;
  return typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean'
    ? value
    : source;
}
