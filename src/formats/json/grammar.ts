import type { BracketGroup, BracketMember, BracketGrammar, LiteralWriter } from '../brackets/grammar.ts';
import { unicodeEscape } from '../escapes.ts';
import { JsonScanner, type JsonToken } from './scanner.ts';

export const jsonGrammar: BracketGrammar = {
  tree(text) {
    const scanner = new JsonScanner(text);
    return readGroup(scanner, scanner.next());
  },
  missingRoot: (text) => (new JsonScanner(text).next() === 'end' ? ['{}'] : undefined),
  literalWriter,
  lineComments: ['//'],
  separator: ': ',
  indent: '  ',
  trailingComma: false,
};

/** The text is known to parse. */
function readGroup(scanner: JsonScanner, opener: JsonToken): BracketGroup {
  const { start, end: contentStart } = scanner;
  const list = opener === '[';
  const members: BracketMember[] = [];
  let token = scanner.next();
  while (token !== '}' && token !== ']' && token !== 'end') {
    const memberStart = scanner.start;
    const [name, keyEnd] = list ? [members.length, memberStart] : [scanner.string(), scanner.end];
    if (!list) token = scanner.next() === ':' ? scanner.next() : 'end';
    const valueStart = scanner.start;
    const group = token === '{' || token === '[' ? readGroup(scanner, token) : undefined;
    const valueEnd = scanner.end;
    token = scanner.next();
    const comma = token === ',' ? scanner.start : undefined;
    members.push({ name, group, start: memberStart, keyEnd, valueStart, valueEnd, comma });
    if (token === ',') token = scanner.next();
  }
  return { list, members, start, contentStart, contentEnd: scanner.start };
}

/** Escapes as the file does: PHP's `json_encode` writes `\u00e9` and `\/`, and most other tools neither. */
function literalWriter(text: string): LiteralWriter {
  const escapesUnicode = !/[\u0080-\uffff]/.test(text) && /\\u(?!00[0-7])[\da-f]{4}/i.test(text);
  const upperHex = /\\u\d{0,3}[A-F]/.test(text);
  const escapesSlashes = text.includes('\\/') && !/[^\\]\//.test(text);
  const escape = (unit: string) => unicodeEscape(unit, upperHex ? 'upper' : 'lower');
  const spell = (value: string | number) => {
    const plain = JSON.stringify(String(value));
    const spelled = escapesUnicode ? plain.replace(/[\u0080-\uffff]/g, escape) : plain;
    return escapesSlashes ? spelled.replaceAll('/', '\\/') : spelled;
  };
  return { key: spell, value: spell, brackets: (list) => (list ? ['[', ']'] : ['{', '}']) };
}
