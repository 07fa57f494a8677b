import { NeedsRunningError } from '../../model/errors.ts';
import { editEach, NO_SUCH_KEY } from '../declining.ts';
import { escapeInQuotes } from '../escapes.ts';
import type { Format } from '../format.ts';
import { appendLines, besideNeighbour, blankLineAbove, insertBeside, removeSpans } from '../spans.ts';
import { stringsComments } from './comments.ts';
import { isPropertyList, propertyList } from './property-list.ts';
import { readStrings, type StringsStatement } from './read.ts';

const asStatements: typeof propertyList = {
  parse: (text) => ({ entries: readStrings(text) }),

  set(text, changes, context) {
    const statements = byKey(readStrings(text));
    return editEach(changes, context, ({ key, value }) => {
      const statement = statements.get(key);
      if (!statement) return NO_SUCH_KEY;
      const { valueOffset: start, valueEnd: end } = statement;
      // `"key";` is short for a value that equals its key.
      return { start, end, text: (start === end ? ' = ' : '') + spell(value) };
    });
  },

  insert(text, changes) {
    const all = readStrings(text);
    const statements = byKey(all);
    const spaced = isSpaced(text, all);
    return changes.map((change) => {
      const beside = besideNeighbour(change, (key) => statements.get(key), all.at(-1));
      const model = beside?.neighbour;
      const between = model ? text.slice(model.keyEnd, model.valueOffset) : '';
      // The comments of a moved key are brought along as they are written.
      const takesNote = change.fromSet === undefined && (!model || model.comment !== undefined);
      const comment = takesNote ? change.origin?.comment : undefined;
      const lines = [
        ...(comment ? [`/* ${comment.replaceAll('*/', '* /').replace(/[\r\n]+/g, ' ')} */`] : []),
        `${spell(change.key)}${between === '=' ? '=' : ' = '}${spell(change.value)};`,
      ];
      return beside ? insertBeside(text, beside, lines, spaced) : appendLines(text, lines);
    });
  },

  remove(text, changes) {
    const all = readStrings(text);
    const keys = new Set(changes.map(({ key }) => key));
    const spaced = isSpaced(text, all);
    // Between tightly listed statements, a comment heads a whole section.
    const spanOf = (statement: StringsStatement) =>
      spaced ? statement : { start: statement.offset, end: statement.end };
    return removeSpans(text, all.filter(({ key }) => keys.has(key)).map(spanOf), spaced);
  },

  rename(text, changes) {
    const names = new Map(changes.map(({ key, segments }) => [key, segments.join('.')]));
    return readStrings(text).flatMap(({ key, offset, keyEnd, valueEnd }) => {
      const name = names.get(key);
      if (name === undefined) return [];
      return {
        start: offset,
        end: keyEnd,
        text: spell(name) + (valueEnd === keyEnd ? ` = ${spell(key)}` : ''),
      };
    });
  },
};

const COMPILED =
  'This is a compiled property list, so its texts are not checked. plutil -convert xml1 makes it text.';

const spellingOf = (text: string) => (isPropertyList(text) ? propertyList : asStatements);

export const strings: Format = {
  parse(text, context) {
    if (isCompiled(text)) throw new NeedsRunningError(COMPILED, 0);
    return spellingOf(text).parse(text, context);
  },
  set: (text, changes, context) => spellingOf(text).set(text, changes, context),
  insert: (text, changes, context) => spellingOf(text).insert(text, changes, context),
  remove: (text, changes, context) => spellingOf(text).remove(text, changes, context),
  rename: (text, changes, context) => spellingOf(text).rename(text, changes, context),
  comments: stringsComments,
  create: () => '',
  charset: (start) => (isCompiled(start) ? 'binary' : undefined),
};

function isCompiled(text: string): boolean {
  return text.startsWith('bplist0');
}

function byKey(statements: StringsStatement[]): Map<string, StringsStatement> {
  return new Map(statements.map((statement) => [statement.key, statement]));
}

/** Whether blank lines set most statements apart. */
function isSpaced(text: string, statements: StringsStatement[]): boolean {
  const apart = statements.slice(1).filter(({ start }) => blankLineAbove(text, start) !== undefined);
  return statements.length === 1
    ? statements[0]?.comment !== undefined
    : apart.length * 2 > statements.length - 1;
}

function spell(value: string): string {
  return `"${escapeInQuotes(value)}"`;
}
