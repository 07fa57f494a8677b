// A .strings file may also be an XML property list, as plutil and some platforms write it.
import { ParseError } from '../../model/errors.ts';
import { quote } from '../../model/wording.ts';
import { editEach, NO_SUCH_KEY } from '../declining.ts';
import type { EditContext, Format } from '../format.ts';
import { besideNeighbour, insertBeside, removeSpans } from '../spans.ts';
import { parsePlist, type PlistMember } from '../stringsdict/plist.ts';
import { XmlWriter } from '../xml/edit.ts';

export function isPropertyList(text: string): boolean {
  return /^\s*<(?:\?xml|!DOCTYPE|plist)/.test(text);
}

export const propertyList: Required<Pick<Format, 'parse' | 'set' | 'insert' | 'remove' | 'rename'>> = {
  parse: (text) => ({ entries: (parsePlist(text).members ?? []).map(entryOf) }),

  set(text, changes, context) {
    const { byKey, xml } = open(text, context);
    return editEach(changes, context, ({ key, value }) => {
      const element = byKey.get(key)?.value;
      if (!element) return NO_SUCH_KEY;
      return xml.objection(value) ?? xml.setContent(element, xml.content(value, element));
    });
  },

  insert(text, changes, context) {
    const { table, byKey, xml } = open(text, context);
    const first: string[] = [];
    const edits = editEach(changes, context, (change) => {
      const objection = xml.objection(change.key, change.value);
      if (objection !== undefined) return objection;
      const lines = [
        `<key>${xml.content(change.key)}</key>`,
        `<string>${xml.content(change.value)}</string>`,
      ];
      const beside = besideNeighbour(change, (key) => byKey.get(key), table.members?.at(-1));
      if (!beside) first.push(...lines);
      return beside ? insertBeside(text, beside, lines) : [];
    });
    return first.length > 0 ? [xml.append(table.value, first)] : edits;
  },

  remove(text, changes) {
    const keys = new Set(changes.map(({ key }) => key));
    return removeSpans(text, parsePlist(text).members?.filter(({ name }) => keys.has(name)) ?? []);
  },

  rename(text, changes, context) {
    const { table, xml } = open(text, context);
    return editEach(changes, context, ({ key, segments }) => {
      const name = segments.join('.');
      const members = table.members?.filter((member) => member.name === key) ?? [];
      return xml.objection(name) ?? members.map((member) => xml.setContent(member.key, xml.content(name)));
    });
  },
};

function entryOf({ name, text, start, value }: PlistMember) {
  if (text === undefined)
    throw new ParseError(`${quote(name)} must be a text. Write it as a <string>.`, value.start);
  return {
    key: name,
    value: text,
    offset: start,
    valueOffset: value.contentStart,
    valueEnd: value.contentEnd,
  };
}

function open(text: string, context: EditContext) {
  const table = parsePlist(text);
  const byKey = new Map(table.members?.map((member) => [member.name, member]));
  return { table, byKey, xml: new XmlWriter(text, table.value, context, '\t') };
}
