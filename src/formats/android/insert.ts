import type { InsertChange, TextEdit } from '../../model/change.ts';
import { groupBy } from '../../model/collections.ts';
import { PLURAL_CATEGORIES, pluralRulesOf } from '../../plurals/cldr.ts';
import type { EditContext, Editor } from '../format.ts';
import { besideNeighbour, insertBeside } from '../spans.ts';
import { xmlComments } from '../xml/comments.ts';
import { attributeOf, type XmlElement } from '../xml/nodes.ts';
import { detailsOf } from './details.ts';
import { idOf, ResourceFile } from './file.ts';
import { memberKey, objectionToName, readKey, type ResourceKey, splitStem } from './keys.ts';
import type { Resource } from './resources.ts';

const QUANTITIES: readonly string[] = PLURAL_CATEGORIES;

export const insert: Editor<InsertChange> = (text, changes, context) => {
  const file = new ResourceFile(text, context);
  const leads = leadsIn(text, context);
  const appended: string[] = [];
  const edits = [...groupBy(changes, ({ key }) => idOf(readKey(key))).values()].flatMap((group) => {
    const own = group.toSorted((a, b) => rankOf(a.key) - rankOf(b.key));
    const [first] = group as [InsertChange];
    const key = readKey(first.key);
    const existing = file.resourceFor(key);
    const objection = objectionTo(file, key, own, context);
    if (objection !== undefined) {
      for (const change of own) context.refuse(change, objection);
      return [];
    }
    if (existing) return addItems(file, existing, own);
    const beside = besideNeighbour(first, (one) => file.holderOf(one)?.resource, file.resources.at(-1));
    const lines = resourceLines(file, key, own, beside?.neighbour.holders[0]?.element);
    if (!beside) {
      for (const line of lines) appended.push(line);
      return [];
    }
    const { element } = beside.neighbour;
    return insertBeside(text, { neighbour: leads(element, beside.side), side: beside.side }, lines);
  });
  return appended.length > 0 ? [file.writer.append(file.root, appended)] : edits;
};

/** An element with its comments on one side, so that nothing comes between them. */
function leadsIn(text: string, context: EditContext) {
  const sites = new Map(
    text.includes('<!--') ? xmlComments.sitesIn(text, context).map((site) => [site.start, site]) : [],
  );
  return ({ start, end }: XmlElement, side: 'before' | 'after') => {
    const { above, beside } = sites.get(start) ?? {};
    const lead =
      side === 'before' && above && above.start < above.end ? text.indexOf('<', above.start) : start;
    return { start: lead, end: beside?.end ?? end };
  };
}

function rankOf(key: string): number {
  const { kind, member } = readKey(key);
  return kind === 'plurals' ? QUANTITIES.indexOf(member) : Number(member);
}

/** Android takes an array or a plural whole from one locale, so half of one is worse than none. */
function objectionTo(
  file: ResourceFile,
  key: ResourceKey,
  changes: readonly InsertChange[],
  { locale, reference }: EditContext,
): string | undefined {
  const { kind, stem } = key;
  const existing = file.resourceFor(key);
  const members = changes.map((change) => readKey(change.key).member);
  if (kind === 'array') {
    if (file.compiler === 'moko') return 'moko-resources has no arrays.';
    const length = existing?.holders.length ?? 0;
    if (members.some((member, index) => Number(member) !== length + index))
      return 'The array lacks an item before this one.';
    if (!existing && !reference && file.sourceOf(memberKey(stem, members.length)))
      return "The array would be shorter than its source's, which can crash the app. Give all its items at once.";
  }
  if (existing) return undefined;
  if (kind === 'plurals' && !members.includes('other') && file.sourceOf(memberKey(stem, 'other'))) {
    const forms = [...(pluralRulesOf(locale)?.numbers.keys() ?? ['other'])];
    if (!forms.every((form) => members.includes(form)))
      return 'Without the form "other", the app would crash on some numbers. Give that form too.';
  }
  return objectionToName(splitStem(stem).name) ?? file.writer.objection(stem);
}

function addItems(file: ResourceFile, { element, holders }: Resource, changes: InsertChange[]): TextEdit[] {
  const line = (change: InsertChange) => itemLine(file, change, holders[0]?.element);
  const [first] = holders;
  if (!first) return [file.writer.append(element, changes.map(line))];
  return changes.map((change) => {
    const earlier = holders.findLast(({ key }) => rankOf(key) < rankOf(change.key));
    const neighbour = (earlier ?? first).element;
    return insertBeside(file.text, { neighbour, side: earlier ? 'after' : 'before' }, [line(change)]);
  });
}

function resourceLines(
  file: ResourceFile,
  { kind, stem }: ResourceKey,
  changes: readonly InsertChange[],
  peer: XmlElement | undefined,
): string[] {
  const { writer } = file;
  const [first] = changes as [InsertChange];
  const { name, product } = splitStem(stem);
  const model = detailsOf(first.origin);
  const attributes = [
    writer.attribute('name', name),
    ...(product === undefined ? [] : [writer.attribute('product', product)]),
    ...(model?.isUntranslatable ? ['translatable="false"'] : []),
    ...(first.fromSet !== undefined ? lintAttributes(file, model?.ignoredByLint) : []),
  ].join(' ');
  if (kind === 'string') {
    const { content, needsMark } = contentOf(file, first, peer);
    const mark = needsMark || model?.isUnformatted ? ' formatted="false"' : '';
    return [`<string ${attributes}${mark}>${content}</string>`];
  }
  const tag = kind === 'plurals' ? file.pluralTag : changes.some(isTyped) ? 'array' : 'string-array';
  const items = changes.map((change) => writer.step + itemLine(file, change, peer));
  return [`<${tag} ${attributes}>`, ...items, `</${tag}>`];
}

function lintAttributes({ root, writer }: ResourceFile, checks = ''): string[] {
  const isDeclared = attributeOf(root, 'xmlns:tools') !== undefined;
  return checks !== '' && isDeclared ? [writer.attribute('tools:ignore', checks)] : [];
}

/** Whether it copies an item that is a number, say, which only a plain `<array>` keeps as one. */
function isTyped({ origin, value }: InsertChange): boolean {
  return origin?.opaque === true && origin.value === value && !detailsOf(origin)?.isReference;
}

function itemLine(file: ResourceFile, change: InsertChange, peer: XmlElement | undefined): string {
  const { kind, member } = readKey(change.key);
  const quantity = kind === 'plurals' ? ` quantity="${member}"` : '';
  return `<item${quantity}>${contentOf(file, change, peer).content}</item>`;
}

function contentOf(file: ResourceFile, change: InsertChange, peer: XmlElement | undefined) {
  const { value, origin } = change;
  const model = detailsOf(origin);
  if (model?.isReference && value === origin?.value)
    return { content: file.writer.content(value), needsMark: false };
  return file.spell(value, model, isTyped(change) ? undefined : peer);
}
