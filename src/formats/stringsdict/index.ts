import { groupBy } from '../../model/collections.ts';
import { isForm, partNamed, partOf, variableOf } from '../apple/parts.ts';
import { emptiedMembers, memberOf } from '../apple/tree.ts';
import { wholeMessages } from '../apple/whole-messages.ts';
import { editEach, NO_SUCH_KEY } from '../declining.ts';
import { entryCollector } from '../entry-collector.ts';
import type { EditContext, Format } from '../format.ts';
import { lineEndNear } from '../lines.ts';
import { removeSpans } from '../spans.ts';
import { xmlComments } from '../xml/comments.ts';
import { readPlainPlurals } from './plain-plurals.ts';
import { parsePlist } from './plist.ts';
import { FORMAT_KEY, type PlistText, soleVariableOf, textsOf } from './read.ts';
import { PlistWriter } from './write.ts';

const ONLY_A_VARIABLE = 'A text that is only a variable would give its forms other keys. Write it by hand.';

export const stringsdict: Format = {
  parse(text, _, take) {
    const { entries, add } = entryCollector(take);
    if (text.trim() === '') return { entries };
    parsePlist(
      text,
      (message) => {
        for (const { entry } of textsOf(message)) add(entry);
      },
      (at) => readPlainPlurals(text, at, add),
    );
    return { entries };
  },

  set(text, changes, context) {
    const { texts, writer } = open(text, context);
    const members = new Map(texts.map(({ entry, way }) => [entry.key, way.at(-1)]));
    return editEach(changes, context, ({ key, value }) => {
      const member = members.get(key);
      if (!member) return NO_SUCH_KEY;
      if (member.name === FORMAT_KEY && soleVariableOf(value) !== undefined) return ONLY_A_VARIABLE;
      const { xml } = writer;
      return xml.objection(value) ?? xml.setContent(member.value, xml.content(value, member.value));
    });
  },

  insert(text, changes, context) {
    const { texts, writer } = open(text, context);
    const entries = texts.map(({ entry }) => entry);
    const parts = wholeMessages(changes, entries, context, ({ steps, change }) => {
      if (steps.some((step) => /^(?:phrase|plural|choice)=/.test(step)))
        return 'Only texts that vary by plural, device or width can be added.';
      if (!isForm(steps.at(-1)) && soleVariableOf(change.value) !== undefined) return ONLY_A_VARIABLE;
      return writer.xml.objection(change.key, change.value);
    });
    for (const part of parts) writer.add(part);
    const neighbours = new Map(parts.map(({ message, change }) => [message, change.after]));
    return writer.edits((message) => {
      const key = neighbours.get(message);
      return key === undefined ? undefined : partNamed(key).message;
    });
  },

  remove(text, changes, context) {
    const { texts } = open(text, context);
    const asked = new Map(changes.map((change) => [change.key, change]));
    const isAsked = ({ entry }: PlistText) => asked.has(entry.key);
    for (const own of groupBy(texts, ({ way }) =>
      way.findLast((one) => memberOf(one, FORMAT_KEY)),
    ).values()) {
      const staying = own.filter((one) => !isAsked(one));
      if (staying.length === 0 || staying.some(holdsFormat)) continue;
      for (const { entry } of own) {
        const change = asked.get(entry.key);
        if (change && own.some((one) => !holdsFormat(one))) {
          context.refuse(change, 'The variables that stay need the text that names them.');
          asked.delete(entry.key);
        }
      }
    }
    const doomed = emptiedMembers(
      texts.filter(isAsked).map(({ way }) => way),
      texts.filter((one) => !isAsked(one)).map(({ way }) => way),
    );
    return removeSpans(text, [...doomed]);
  },

  comments: xmlComments,

  create: (_, model) =>
    [
      '<?xml version="1.0" encoding="UTF-8"?>',
      '<!DOCTYPE plist PUBLIC "-//Apple//DTD PLIST 1.0//EN" "http://www.apple.com/DTDs/PropertyList-1.0.dtd">',
      '<plist version="1.0">',
      '<dict>',
      '</dict>',
      '</plist>',
      '',
    ].join(lineEndNear(model)),
};

/** Whether a text is its message's format, or a plural form that stands for it. */
function holdsFormat({ entry }: PlistText): boolean {
  const part = partOf(entry);
  return variableOf(part) === undefined && !part.steps.at(-1)?.startsWith('choice=');
}

function open(text: string, context: EditContext) {
  const table = parsePlist(text);
  return { texts: (table.members ?? []).flatMap(textsOf), writer: new PlistWriter(text, table, context) };
}
