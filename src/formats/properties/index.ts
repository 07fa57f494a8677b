import { isUtf8 } from 'node:buffer';
import { siteOnLine } from '../comments.ts';
import { editEach, NO_SUCH_KEY } from '../declining.ts';
import { entryCollector } from '../entry-collector.ts';
import type { Format } from '../format.ts';
import { insertLinesAfter, insertLinesBefore, lineStart, removeLines } from '../lines.ts';
import { appendLines, besideNeighbour, leadOf } from '../spans.ts';
import { isContinuedAt, propertiesIn, type Property, readProperties } from './read.ts';
import { spellerFor, styleOfTranslations } from './spelling.ts';

const COMMENT = /^[ \t\f]*[#!]/;

export const properties: Format = {
  parse(text, _context, take) {
    const { entries, add } = entryCollector(take);
    readProperties(text, ({ key, value, offset, valueOffset, valueEnd, comment }) => {
      add({ key, value, offset, valueOffset, valueEnd, comment });
    });
    return { entries };
  },

  survey: styleOfTranslations,

  set(text, changes, context) {
    const byKey = lastOfEachKey(propertiesIn(text));
    const spell = spellerFor(text, context);
    return editEach(changes, context, ({ key, value }) => {
      const property = byKey.get(key);
      if (!property) return NO_SUCH_KEY;
      const { keyEnd, valueOffset, valueEnd: end } = property;
      // A key may stand alone, without a separator.
      return /^(?:\\\s*)*$/.test(text.slice(keyEnd, valueOffset))
        ? { start: keyEnd, end, text: `=${spell.value(value)}` }
        : { start: valueOffset, end, text: spell.value(value) };
    });
  },

  insert(text, changes, context) {
    const all = propertiesIn(text);
    const byKey = lastOfEachKey(all);
    const floors = new Map(all.map((property, index) => [property, all[index - 1]?.valueEnd ?? 0]));
    const spell = spellerFor(text, context);
    const { referenceText = '' } = context;
    const usualSeparator =
      all.length > 0 ? separatorOf(text, all[0]) : separatorOf(referenceText, propertiesIn(referenceText)[0]);
    return changes.map((change) => {
      const beside = besideNeighbour(change, (key) => byKey.get(key), all.at(-1));
      const separator = separatorOf(text, beside?.neighbour) ?? usualSeparator ?? '=';
      const line = spell.key(change.key) + separator + spell.value(change.value);
      if (!beside) return appendLines(text, [line]);
      const { neighbour, side } = beside;
      if (side === 'after') {
        // Only a blank line ends a value that has a backslash as the file's last character.
        const lines = isContinuedAt(text, neighbour.valueEnd) ? ['', line] : [line];
        return insertLinesAfter(text, neighbour.valueEnd, lines);
      }
      // Comments at the very top head the file. Others stay with their key.
      const lead = leadOf(text, neighbour.offset, floors.get(neighbour) ?? 0, COMMENT);
      return insertLinesBefore(text, lead === 0 ? neighbour.offset : lead, [line]);
    });
  },

  remove(text, changes) {
    const keys = new Set(changes.map(({ key }) => key));
    const leaving = propertiesIn(text).filter(({ key }) => keys.has(key));
    return removeLines(
      text,
      leaving.map(({ offset, valueEnd }) => ({ start: offset, end: valueEnd })),
    );
  },

  rename(text, changes, context) {
    const names = new Map(changes.map(({ key, segments }) => [key, segments.join('.')]));
    const spell = spellerFor(text, context);
    return propertiesIn(text).flatMap(({ key, offset, keyEnd }) => {
      const name = names.get(key);
      return name === undefined ? [] : { start: offset, end: keyEnd, text: spell.key(name) };
    });
  },

  comments: {
    sitesIn: (text) =>
      propertiesIn(text).map(({ offset }, index, all) => {
        const site = siteOnLine(text, offset, all[index - 1]?.valueEnd ?? 0, COMMENT);
        const line = lineStart(text, offset);
        // Comments at the very top head the file, as a licence does.
        return site.above?.start === 0 ? { ...site, above: { start: line, end: line } } : site;
      }),
    spell: (line) => `# ${line}`,
  },

  create: () => '',

  // As a resource bundle does since Java 9.
  charset: (_start, bytes) => (bytes && !isUtf8(bytes) ? 'iso-8859-1' : undefined),
};

function lastOfEachKey(all: readonly Property[]): Map<string, Property> {
  return new Map(all.map((property) => [property.key, property]));
}

/** Without the padding that lines values up. */
function separatorOf(text: string, property: Property | undefined): string | undefined {
  const written = property ? text.slice(property.keyEnd, property.valueOffset) : '';
  const separator = written.replace(/[ \t]+/g, ' ');
  return /^ ?[=:] ?$/.test(separator) ? separator : undefined;
}
