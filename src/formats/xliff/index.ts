import { editEach, NO_SUCH_KEY } from '../declining.ts';
import type { Format } from '../format.ts';
import { lineEndNear } from '../lines.ts';
import { entryCollector } from '../entry-collector.ts';
import { removeSpans } from '../spans.ts';
import { xmlComments } from '../xml/comments.ts';
import { childrenOf, type XmlElement } from '../xml/nodes.ts';
import type { Shortcut } from '../xml/parse.ts';
import { insertUnits } from './insert.ts';
import { readPlainUnits } from './plain-units.ts';
import { survey } from './survey.ts';
import { entryOf, holdsSources, readUnits, type XliffUnit } from './units.ts';
import { XliffWriter } from './write.ts';

export const xliff: Format = {
  survey,

  parse(text, context, take) {
    const { entries, add } = entryCollector(take);
    if (text.trim() === '') return { entries };
    const isSourceFile = holdsSources(text, context);
    const visit = (unit: XliffUnit) => {
      add(entryOf(text, unit, isSourceFile));
      return true;
    };
    const shortcut: Shortcut = (at, ancestors) => readPlainUnits(text, at, ancestors, add);
    const isKeyedById = context.survey === undefined && context.options.key !== 'source';
    readUnits(text, context, visit, isKeyedById ? shortcut : undefined);
    return { entries };
  },

  set(text, changes, context) {
    const writer = new XliffWriter(text, context);
    const units = writer.unitsByKey();
    return editEach(changes, context, (change) => {
      const unit = units.get(change.key);
      return unit ? writer.setTarget(unit, change) : NO_SUCH_KEY;
    });
  },

  insert: insertUnits,

  remove(text, changes, context) {
    const writer = new XliffWriter(text, context);
    const keys = new Set(changes.map(({ key }) => key));
    const doomed = new Set(writer.units.filter(({ key }) => keys.has(key)).map(({ element }) => element));
    return removeSpans(text, withEmptiedGroups(writer.root, doomed), writer.isSpaced());
  },

  rename(text, changes, context) {
    const writer = new XliffWriter(text, context);
    const units = writer.unitsByKey();
    return editEach(changes, context, ({ key, segments }) => {
      const unit = units.get(key);
      const name = segments.join('.');
      if (!unit) return NO_SUCH_KEY;
      return writer.xml.objection(name) ?? writer.xml.setAttribute(unit.element, writer.keyAttribute, name);
    });
  },

  comments: xmlComments,

  create({ locale, referenceLocale }, model) {
    const [from, to] = [referenceLocale, locale].map((name) => name.replace(/[^a-z\d]+/gi, '-'));
    // The model's first <file> gives its name, which keys and runtimes may go by.
    const [, id = 'messages'] = /<file\s(?:[^<>]{0,999}\s)?id="([^"<]*)"/.exec(model) ?? [];
    const [, original = 'messages'] = /\soriginal="([^"<]*)"/.exec(model) ?? [];
    const lines = /<xliff[^>]*\sversion=["']2/.test(model)
      ? [
          `<xliff xmlns="urn:oasis:names:tc:xliff:document:2.0" version="2.0" srcLang="${from}" trgLang="${to}">`,
          `  <file id="${id}">`,
        ]
      : [
          '<xliff xmlns="urn:oasis:names:tc:xliff:document:1.2" version="1.2">',
          `  <file source-language="${from}" target-language="${to}" datatype="plaintext" original="${original}">`,
          '    <body>',
          '    </body>',
        ];
    return ['<?xml version="1.0" encoding="utf-8"?>', ...lines, '  </file>', '</xliff>', ''].join(
      lineEndNear(model),
    );
  },
};

function withEmptiedGroups(element: XmlElement, doomed: ReadonlySet<XmlElement>): XmlElement[] {
  if (doomed.has(element)) return [element];
  const children = childrenOf(element);
  const inner = children.flatMap((child) => withEmptiedGroups(child, doomed));
  const isEmptied =
    element.name.endsWith('group') &&
    children.length > 0 &&
    children.every((child, index) => inner[index] === child);
  return isEmptied ? [element] : inner;
}
