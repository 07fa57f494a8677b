import type { Catalog } from '../../model/catalog.ts';
import { remembered } from '../../model/collections.ts';
import { scriptOf } from '../../model/language.ts';
import { quote } from '../../model/wording.ts';
import type { EntryFault } from '../runtime.ts';

/** The bytes of a character of UTF-8, read as ISO-8859-1. */
const MISREAD_CHARACTER = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xf4][\x80-\xbf]{2,3}/g;
/** Windows-1252 has its quotation marks and dashes there, and ISO-8859-1 nothing that shows. */
const CONTROL_CHARACTER = /[\x80-\x9f]/;
const WORD_OF_HIGH_BYTES = /[\xa1-\xff]{3}/;
const REMEDY = 'Save it as UTF-8 without a byte-order mark.';

/** Java reads UTF-8, or else ISO-8859-1. It takes a byte-order mark for text. */
export function encodingFaults(catalog: Catalog): EntryFault[] {
  const { encoding, text } = catalog.source;
  if (catalog.state !== 'read' || !encoding) return [];
  if (encoding.charset === 'iso-8859-1') return misreadingFaults(catalog);
  if (encoding.charset.startsWith('utf-16'))
    return warning(
      0,
      'is in UTF-16',
      'Java finds none of its keys, unless the program or its build states the encoding.',
    );
  if (!encoding.byteOrderMark) return [];
  // Before a comment or an empty line, the mark only makes a key that nothing asks for.
  const start = text.search(/[^ \t\f]/);
  const first = catalog.entries.values().find(({ offset }) => offset === start);
  if (!first) return [];
  const consequence = `Java takes the mark for a part of the first key, and does not find ${quote(first.key)}. ${REMEDY}`;
  return [
    {
      rule: 'MESSAGE_SYNTAX',
      severity: 'error',
      at: 0,
      problem: 'starts with a byte-order mark',
      consequence,
    },
  ];
}

/** That a file which Java reads as ISO-8859-1 is meant otherwise. */
export const misreadingFaults = remembered((catalog: Catalog): EntryFault[] => {
  const { encoding, text } = catalog.source;
  return encoding?.charset === 'iso-8859-1' ? (strayByteFault(text) ?? codePageFault(catalog)) : [];
});

function strayByteFault(text: string): EntryFault[] | undefined {
  const misread = text.match(MISREAD_CHARACTER) ?? [];
  const rest = text.replace(MISREAD_CHARACTER, ({ length }) => ' '.repeat(length));
  const strays = rest.match(/[\x80-\xff]/g) ?? [];
  // Such a pair may be meant, as in "Fuß«".
  if (misread.length <= strays.length) return undefined;
  return warning(
    Math.max(rest.search(/[\x80-\xff]/), 0),
    'seems to be UTF-8, but has a byte that is not',
    `Java may then read it as ISO-8859-1, and show ${quote(misread[0] ?? '')} for one character.`,
  );
}

function codePageFault({ source, entries, locale }: Catalog): EntryFault[] {
  const isOtherScript = (scriptOf(locale.name) ?? 'Latn') !== 'Latn';
  const suspect = entries.values().find(({ valueOffset, valueEnd }) => {
    const written = source.text.slice(valueOffset, valueEnd);
    return CONTROL_CHARACTER.test(written) || (isOtherScript && WORD_OF_HIGH_BYTES.test(written));
  });
  if (!suspect) return [];
  return warning(
    suspect.valueOffset,
    'may be in Windows-1252 or another code page',
    'Java reads it as ISO-8859-1, and would show wrong characters.',
  );
}

function warning(at: number, problem: string, consequence: string): EntryFault[] {
  return [
    { rule: 'MESSAGE_SYNTAX', severity: 'warning', at, problem, consequence: `${consequence} ${REMEDY}` },
  ];
}
