import { entryCollector } from '../entry-collector.ts';
import type { EntryTaker, FormatContext, ParsedFile } from '../format.ts';
import {
  headerField,
  isHeader,
  keyOfForm,
  MACHINE_COMMENT,
  type MessageIdentity,
  showsSource,
  sourceOf,
} from './messages.ts';
import { type PoMessage, visitPo } from './read-po.ts';
import { Twins } from './twins.ts';

export const FUZZY = /^#,.*\bfuzzy\b/;
const NO_NOTES: readonly string[] = [];

export function readPoEntries(text: string, context: FormatContext, take?: EntryTaker): ParsedFile {
  const { entries, add } = entryCollector(take);
  const fallsBack = showsSource(context);
  let pluralForms: string | undefined;
  const twins = new Twins();
  visitPo(text, (message) => {
    twins.add(message);
    if (isHeader(message)) pluralForms = headerField(message.forms[0]?.value ?? '', 'Plural-Forms');
    else addEntries(add, text, message, fallsBack);
  });
  return { entries, pluralForms, overridden: twins.in(text) };
}

function addEntries(add: EntryTaker, text: string, message: PoMessage, fallsBack: boolean): void {
  const comments =
    message.comments.length === 0
      ? NO_NOTES
      : message.comments.map(({ start, end }) => text.slice(start, end));
  const isFuzzy = comments.some((line) => FUZZY.test(line));
  const remarks = comments.filter((line) => line.startsWith('#.')).map((line) => line.slice(2).trim());
  const native: MessageIdentity = {
    context: message.context,
    id: message.id,
    plural: message.plural,
    notes: comments,
  };
  for (const [form, { value, start, end }] of message.forms.entries()) {
    const source = sourceOf(message, form);
    add({
      key: keyOfForm(message, form),
      value,
      offset: message.offset,
      valueOffset: start,
      valueEnd: end,
      shown: isFuzzy || value === '' ? (fallsBack ? source : '') : undefined,
      needsReview: comments.includes(MACHINE_COMMENT) || undefined,
      source,
      form: message.plural === undefined ? undefined : form,
      comment: remarks.length > 0 ? remarks.join(' ') : undefined,
      native,
    });
  }
}
