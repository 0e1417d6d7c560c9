import { stringify } from 'yaml';
import type { Data } from './format.js';

/** YAML as servers read it: version 1.1, where an unquoted `no` or `1:30` would not be text. */
export function writeYaml(value: Data): string {
  return stringify(value, {
    version: '1.1',
    lineWidth: 0,
    indentSeq: false,
    singleQuote: true,
    blockQuote: false,
    doubleQuotedMinMultiLineLength: Number.POSITIVE_INFINITY,
    aliasDuplicateObjects: false,
  });
}
