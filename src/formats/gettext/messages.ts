import type { Change, InsertChange } from '../../model/change.ts';
import { groupBy } from '../../model/collections.ts';
import type { Entry } from '../../model/entry.ts';
import { isEnglish } from '../../model/language.ts';
import { pluralFormsFor } from '../../plurals/gettext-formula.ts';
import type { FormatContext } from '../format.ts';

/** What identifies a message, in PO and MO alike. */
export interface MessageIdentity {
  context: string | undefined;
  id: string;
  plural: string | undefined;
  /** The comment lines that come from the source code, which every locale repeats. */
  notes?: readonly string[];
}

const FORM = /\[(\d{1,3})\]$/;

/** Not `fuzzy`, which gettext would not show. */
export const MACHINE_COMMENT = '# Machine translation by Unuhi.';
export const NO_NUL = 'gettext cannot hold the character U+0000.';
export const FORM_GAP = 'It would leave a gap in the plural forms of its message.';

export function keyOf({ context, id }: MessageIdentity): string {
  return context === undefined ? id : `${context}::${id}`;
}

export function keyOfForm(message: MessageIdentity, form: number): string {
  return message.plural === undefined ? keyOf(message) : `${keyOf(message)}[${form}]`;
}

export function isHeader({ context, id }: MessageIdentity): boolean {
  return id === '' && context === undefined;
}

export function headerField(header: string, name: string): string | undefined {
  return new RegExp(`^${name}:(.*)$`, 'im').exec(header)?.[1]?.trim();
}

export function sourceOf({ id, plural }: MessageIdentity, form: number): string {
  return form > 0 ? (plural ?? id) : id;
}

/** In the source language, gettext falls back to the `msgid`. */
export function showsSource({ reference, isBase, locale, path }: FormatContext): boolean {
  return (reference && (isBase !== false || isEnglish(locale))) || path.endsWith('.pot');
}

export function newHeader({ locale, pluralForms = pluralFormsFor(locale) }: FormatContext): string {
  const fields = [
    `Language: ${locale}`,
    'MIME-Version: 1.0',
    'Content-Type: text/plain; charset=UTF-8',
    'Content-Transfer-Encoding: 8bit',
    ...(pluralForms ? [`Plural-Forms: ${pluralForms}`] : []),
  ];
  return fields.map((field) => `${field}\n`).join('');
}

export interface NewMessage {
  identity: MessageIdentity;
  /** In the order of their forms. */
  changes: InsertChange[];
  /** The form of the first change, or -1 when they are not consecutive. */
  firstForm: number;
}

/** Insertions by the message that they are forms of. */
export function newMessagesOf(changes: readonly InsertChange[]): NewMessage[] {
  const parsed = changes.map((change) => ({ change, ...identify(change) }));
  return [...groupBy(parsed, ({ identity }) => keyOf(identity)).values()].flatMap((own) => {
    const [first] = own.sort((a, b) => a.form - b.form);
    if (!first) return [];
    const isRun = own.every(({ form }, index) => form === first.form + index);
    return {
      identity: first.identity,
      changes: own.map(({ change }) => change),
      firstForm: isRun ? first.form : -1,
    };
  });
}

function identify({ key, origin }: InsertChange): { identity: MessageIdentity; form: number } {
  const twin = identityOf(origin);
  // A key that comes unchanged from another format is looked up whole.
  if (!twin && origin?.key === key)
    return { identity: { context: undefined, id: key, plural: undefined }, form: 0 };
  const form = twin?.plural === undefined ? undefined : FORM.exec(key)?.[1];
  return { identity: renamedTo(twin, key), form: Number(form ?? 0) };
}

/** The message that has this key, and is otherwise like its twin. */
export function renamedTo(twin: MessageIdentity | undefined, key: string): MessageIdentity {
  const stem = twin?.plural === undefined ? key : key.replace(FORM, '');
  if (twin && keyOf(twin) === stem) return twin;
  const context = contextIn(stem, twin);
  const id = context === undefined ? stem : stem.slice(context.length + 2);
  return { context, id, plural: stem === key ? undefined : twin?.plural, notes: twin?.notes ?? [] };
}

/** What stands before `::`. A context or a msgid may hold `::` itself, which only the twin can tell. */
function contextIn(key: string, twin: MessageIdentity | undefined): string | undefined {
  if (twin?.context !== undefined && key.startsWith(`${twin.context}::`)) return twin.context;
  if (twin && key.endsWith(`::${twin.id}`)) return key.slice(0, -`::${twin.id}`.length);
  const [context, ...rest] = key.split('::');
  const separatorsInId = twin ? twin.id.split('::').length - 1 : 0;
  return rest.length > separatorsInId ? context : undefined;
}

export function identityOf(entry: Entry | undefined): MessageIdentity | undefined {
  const native = entry?.native;
  return typeof native === 'object' && native && 'plural' in native ? (native as MessageIdentity) : undefined;
}

/** Such as `fuzzy` and `c-format`. */
export function flagsOf(entry: Entry | undefined): string[] {
  const lines = identityOf(entry)?.notes?.filter((line) => line.startsWith('#,')) ?? [];
  return lines.flatMap((line) =>
    line
      .slice(2)
      .trim()
      .split(/[\s,]+/),
  );
}

/** For each message that changes, its changes by form. */
export function changesByMessage<M extends MessageIdentity & { forms: unknown[] }, C extends Change>(
  messages: readonly M[],
  changes: readonly C[],
): [M, (C | undefined)[]][] {
  const byKey = new Map(changes.map((change) => [change.key, change]));
  return messages
    .map((message): [M, (C | undefined)[]] => [
      message,
      message.forms.map((_, form) => byKey.get(keyOfForm(message, form))),
    ])
    .filter(([message, own]) => !isHeader(message) && own.some(Boolean));
}

/** How many forms are left, after declining the removals that would leave a gap. */
export function formsLeft<C extends Change>(
  removals: (C | undefined)[],
  refuse: (change: C, reason: string) => void,
): number {
  const left = removals.findLastIndex((removal) => !removal) + 1;
  for (const removal of removals.slice(0, left)) if (removal) refuse(removal, FORM_GAP);
  return left;
}
