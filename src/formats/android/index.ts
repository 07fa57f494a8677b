import type { RenameChange } from '../../model/change.ts';
import { groupBy } from '../../model/collections.ts';
import { editEach, NO_SUCH_KEY } from '../declining.ts';
import { entryCollector } from '../entry-collector.ts';
import type { Format } from '../format.ts';
import { lineEndNear } from '../lines.ts';
import { removeSpans } from '../spans.ts';
import { xmlComments } from '../xml/comments.ts';
import { escapeApostrophes } from './apostrophes.ts';
import { detailsOf } from './details.ts';
import { ResourceFile } from './file.ts';
import { insert } from './insert.ts';
import { objectionToName, readKey, splitStem } from './keys.ts';
import { readResources } from './read.ts';
import type { Resource } from './resources.ts';
import { compileText } from './text.ts';

const XLIFF = ' xmlns:xliff="urn:oasis:names:tc:xliff:document:1.2"';

export const android: Format = {
  parse(text, context, take) {
    const { entries, add } = entryCollector(take);
    const notices = text.trim() === '' ? undefined : readResources(text, context, add);
    return notices?.length ? { entries, notices } : { entries };
  },

  set(text, changes, context) {
    const file = new ResourceFile(text, context);
    return editEach(changes, context, ({ key, value }) => {
      const holder = file.holderOf(key);
      if (!holder) return NO_SUCH_KEY;
      const { resource, element } = holder;
      const present = compileText(element, text);
      if (
        file.compiler === 'aapt2' &&
        present.details?.fault?.kind === 'apostrophe' &&
        present.value === value
      )
        return escapeApostrophes(element, text);
      const model = present.details ?? detailsOf(file.sourceOf(key));
      const { content, needsMark } = file.spell(value, model, element);
      const isMarked = needsMark && resource.kind === 'string';
      return [
        ...(isMarked ? file.writer.setAttribute(element, 'formatted', 'false') : []),
        file.writer.setContent(element, content),
      ];
    });
  },

  insert,

  remove(text, changes, context) {
    const byKey = new Map(changes.map((change) => [change.key, change]));
    const doomed = new ResourceFile(text, context).resources.flatMap(({ kind, element, holders }) => {
      const lastKept = holders.findLastIndex(({ key }) => !byKey.has(key));
      if (lastKept === -1) return holders.length > 0 ? element : [];
      return holders.flatMap((holder, index) => {
        const change = byKey.get(holder.key);
        if (!change) return [];
        if (kind !== 'array' || index > lastKept) return holder.element;
        context.refuse(change, 'The later items of its array would get other numbers.');
        return [];
      });
    });
    return removeSpans(text, doomed);
  },

  rename(text, changes, context) {
    const file = new ResourceFile(text, context);
    return [...groupBy(changes, ({ key }) => file.holderOf(key)?.resource)].flatMap(([resource, own]) => {
      const key = readKey(own[0]?.segments.join('.') ?? '');
      const objection = resource ? objectionToRenaming(file, resource, own) : NO_SUCH_KEY;
      if (objection !== undefined) for (const change of own) context.refuse(change, objection);
      if (!resource || objection !== undefined) return [];
      return file.writer.setAttribute(resource.element, 'name', splitStem(key.stem).name);
    });
  },

  comments: xmlComments,

  create(_, model) {
    const root = `<resources${model.includes('<xliff:g') ? XLIFF : ''}>`;
    return ['<?xml version="1.0" encoding="utf-8"?>', root, '</resources>', ''].join(lineEndNear(model));
  },
};

function objectionToRenaming(
  file: ResourceFile,
  resource: Resource,
  changes: RenameChange[],
): string | undefined {
  const targets = changes.map(({ key, segments }) => ({ old: readKey(key), ...readKey(segments.join('.')) }));
  const [first] = targets as [(typeof targets)[number]];
  const { name, product } = splitStem(first.stem);
  const isWhole =
    changes.length === resource.holders.length &&
    targets.every(({ old, stem, member }) => stem === first.stem && member === old.member);
  if (!isWhole) return 'A plural or an array can be renamed only as a whole, and stays what it is.';
  if (product !== splitStem(resource.stem).product)
    return 'A text for a product can be renamed only for the same.';
  return file.resourceFor(first) ? 'An empty resource has this name.' : objectionToName(name);
}
