import type { Catalog } from '../../model/catalog.ts';
import { quote } from '../../model/wording.ts';
import type { EntryFault } from '../runtime.ts';

/** The bytes of a character of UTF-8, read as ISO-8859-1. */
const MISREAD_CHARACTER = /[\xc3-\xdb][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}/g;

/** Java knows neither UTF-16 nor a byte-order mark, and takes both for text. */
export function encodingFaults({ source, entries, state }: Catalog): EntryFault[] {
  const { encoding, text } = source;
  if (state !== 'read' || !encoding) return [];
  const fault = { rule: 'MESSAGE_SYNTAX', severity: 'error', at: 0 } as const;
  const remedy = 'Save it as UTF-8 without a byte-order mark.';
  if (encoding.charset.startsWith('utf-16')) {
    const consequence = `Java finds none of its keys, unless the program or its build states the encoding. ${remedy}`;
    return [{ ...fault, severity: 'warning', problem: 'is in UTF-16', consequence }];
  }
  if (encoding.charset === 'iso-8859-1') {
    const misread = text.match(MISREAD_CHARACTER) ?? [];
    // One such pair may be meant, as in "Fuß«".
    if (misread.length < 2) return [];
    const at = text
      .replace(/[\xc2-\xf4][\x80-\xbf]{1,3}/g, ({ length }) => ' '.repeat(length))
      .search(/[\x80-\xff]/);
    const consequence = `Java may then read all of it as ISO-8859-1, and show ${quote(misread[0] ?? '')} for one character. ${remedy}`;
    return [
      {
        ...fault,
        at: Math.max(at, 0),
        severity: 'warning',
        problem: 'seems to be UTF-8, but has a byte that is not',
        consequence,
      },
    ];
  }
  // Before a comment or an empty line, the mark only makes a key that nothing asks for.
  const first = encoding.byteOrderMark
    ? entries.values().find(({ offset }) => offset === text.search(/[^ \t\f]/))
    : undefined;
  if (!first) return [];
  const consequence = `Java takes the mark for a part of the first key, and does not find ${quote(first.key)}. ${remedy}`;
  return [{ ...fault, problem: 'starts with a byte-order mark', consequence }];
}
