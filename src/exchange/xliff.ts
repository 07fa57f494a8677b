import { withUsualSpelling } from '../model/language.ts';
import { entryOf, readUnits } from '../formats/xliff/units.ts';
import { escapeAttribute, objectionTo } from '../formats/xml/edit.ts';
import { attributeOf, childrenOf } from '../formats/xml/nodes.ts';
import type { Entry } from '../model/entry.ts';
import { ParseError, UnuhiError } from '../model/errors.ts';
import { quote } from '../model/wording.ts';
import type { Exchange, SheetRow } from './exchange.ts';
import { readText } from './reading.ts';

/** Stands for a character that XML cannot hold. */
const CONTROL = /<x\s[^<>]{0,40}ctype="x-char-(\d{1,5})"[^<>]{0,40}>/g;

/** One XLIFF 1.2 file for each target, as translators' tools expect. */
export const xliff: Exchange = {
  write({ set, source, locales, rows }) {
    const tag = (name: string) => escapeAttribute(withUsualSpelling(name).replace(/[ _]/g, '-'));
    return locales
      .filter((name) => name !== source)
      .map((target) => {
        const lines = [
          '<?xml version="1.0" encoding="UTF-8"?>',
          '<xliff xmlns="urn:oasis:names:tc:xliff:document:1.2" version="1.2">',
          `  <file original="${escapeAttribute(set)}" datatype="plaintext" source-language="${tag(source)}" target-language="${tag(target)}">`,
          '    <body>',
          ...rows.flatMap((row) => unitLines(row, source, target)),
          '    </body>',
          '  </file>',
          '</xliff>',
        ];
        return { suffix: `.${target}.xlf`, text: `${lines.join('\n')}\n` };
      });
  },

  read: (bytes, present) =>
    readText(bytes, (source) => {
      const context = {
        path: '',
        locale: '',
        reference: false,
        referenceLocale: present.source,
        options: {},
      };
      const entries: Entry[] = [];
      const root = readUnits(source.text, context, (unit) => {
        entries.push(entryOf(source.text, unit, false));
        return true;
      });
      const files = childrenOf(root);
      const cells = entries.flatMap(({ key, value, offset, shown, source: original }) => {
        const file = files.find(({ end }) => end > offset) ?? root;
        const locale = attributeOf(file, 'target-language') ?? attributeOf(root, 'trgLang');
        if (locale === undefined)
          throw new ParseError(
            'The file names no target language. Add target-language to <file>.',
            file.start,
          );
        // Some tools copy the source into an unfinished target, and some mark each sentence.
        if (shown === '' && value === original) return [];
        const text = original?.includes('<mrk') ? value : value.replace(/<\/?mrk\b[^<>]*>/g, '');
        return {
          id: key,
          locale,
          value: text.replace(CONTROL, (_, code: string) => String.fromCharCode(Number(code))),
          line: source.placeAt(offset).line,
        };
      });
      return { cells };
    }),
};

function unitLines({ id, comment, cells }: SheetRow, source: string, target: string): string[] {
  const original = cells.get(source)?.text ?? '';
  const cell = cells.get(target);
  if (!cell) return [];
  const objection = objectionTo(id);
  if (objection)
    throw new UnuhiError(
      `${quote(id)} cannot go into XLIFF. ${objection} Remove it, or choose another format.`,
    );
  const content = (text: string) => escapeAttribute(text).replaceAll('&quot;', '"').replaceAll('\r', '&#13;');
  const withControls = (text: string) =>
    content(text).replace(/[^ -~]/gu, (sign: string, at: number) =>
      objectionTo(sign) ? `<x id="${at}" ctype="x-char-${sign.charCodeAt(0)}"/>` : sign,
    );
  const state = cell.isMissing
    ? 'needs-translation'
    : cell.isStale
      ? 'needs-review-translation'
      : 'translated';
  return [
    `      <trans-unit id="${escapeAttribute(id).replace(/[\t\n\r]/g, (sign) => `&#${sign.charCodeAt(0)};`)}" xml:space="preserve">`,
    `        <source>${withControls(original)}</source>`,
    `        <target state="${state}">${withControls(cell.text)}</target>`,
    ...(comment && !objectionTo(comment) ? [`        <note>${content(comment)}</note>`] : []),
    '      </trans-unit>',
  ];
}
