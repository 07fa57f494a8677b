import type { InsertChange, SetChange, TextEdit } from '../../model/change.ts';
import { escapeInQuotes } from '../escapes.ts';
import type { EditContext, Format } from '../format.ts';
import { insertLinesAfter, insertLinesBefore, lineEndNear } from '../lines.ts';
import { appendLines, besideNeighbour, insertBeside, removeSpans } from '../spans.ts';
import {
  declines,
  objectionToCharacters,
  objectionToForms,
  objectionToMessage,
  writableChanges,
} from './compiling.ts';
import {
  type NewMessage,
  newMessagesOf,
  changesByMessage,
  FORM_GAP,
  formsLeft,
  MACHINE_COMMENT,
  type MessageIdentity,
  keyOf,
  keyOfForm,
  newHeader,
  renamedTo,
} from './messages.ts';
import { FUZZY, readPoEntries } from './po-entries.ts';
import { retireObsolete } from './twins.ts';
import { type PoMessage, readPo } from './read-po.ts';

export const po: Format = {
  parse: readPoEntries,

  set(text, changes, context) {
    const sound = changesByMessage(readPo(text), writableChanges(changes, context)).filter(
      ([message, own]) => {
        const old = textsOf(message);
        const forms = old.map((value, form) => own[form]?.value ?? value);
        // Writing all its forms ends a message's being fuzzy, and so has msgfmt look at it for the first time.
        return !declines(own, objectionToForms(message, own.every(Boolean) ? [] : old, forms), context);
      },
    );
    return sound.flatMap(([message, own]) => [
      ...commentEdits(text, message, own),
      ...message.forms.flatMap(({ start, end }, form) => {
        const change = own[form];
        return change ? { start, end, text: spell(change.value).join(lineEndNear(text, start)) } : [];
      }),
    ]);
  },

  insert(text, changes, context) {
    const all = readPo(text);
    const byKey = new Map(
      all.flatMap((message) => message.forms.map((_, form) => [keyOfForm(message, form), message] as const)),
    );
    const byIdentity = new Map(all.map((message) => [keyOf(message), message]));
    const added = new Set<string>();
    const moreForms: TextEdit[] = [];
    const newMessages = newMessagesOf(writableChanges(changes, context)).flatMap((newMessage) => {
      const [first] = newMessage.changes;
      const existing = byIdentity.get(keyOf(newMessage.identity));
      if (
        !first ||
        newMessage.firstForm !== (existing?.forms.length ?? 0) ||
        (existing && existing.plural === undefined)
      ) {
        for (const change of newMessage.changes) context.refuse(change, FORM_GAP);
        return [];
      }
      const old = existing ? textsOf(existing) : [];
      const forms = [...old, ...newMessage.changes.map(({ value }) => value)];
      if (
        declines(newMessage.changes, objectionToForms(existing ?? newMessage.identity, old, forms), context)
      )
        return [];
      if (existing) {
        moreForms.push(
          insertLinesAfter(text, existing.end, formLines(newMessage)),
          ...machineMark(text, existing, newMessage.changes),
        );
        return [];
      }
      added.add(keyOf(newMessage.identity));
      const beside = besideNeighbour(first, (key) => byKey.get(key), all.at(-1));
      const lines = messageLines(newMessage, context);
      return beside ? insertBeside(text, beside, lines, true) : appendLines(text, [...lines, '']);
    });
    return [...moreForms, ...newMessages, ...retireObsolete(text, added)];
  },

  remove(text, changes, { refuse }) {
    const spans = changesByMessage(readPo(text), changes).flatMap(([message, own]) => {
      const left = formsLeft(own, refuse);
      const firstGone = message.forms[left];
      return firstGone ? { start: left === 0 ? message.start : firstGone.keyword, end: message.end } : [];
    });
    return removeSpans(text, spans, true);
  },

  /** In place, so that comments and the fuzzy flag stay. */
  rename(text, changes, context) {
    const all = readPo(text);
    const taken = new Set(all.map(keyOf));
    const added = new Set<string>();
    const edits = changesByMessage(all, changes).flatMap(([message, own]) => {
      const keys = own.map((change) => change?.segments.join('.'));
      const renamed = renamedTo(message, keys[0] ?? '');
      const reason = keys.some((key, form) => key !== keyOfForm(renamed, form))
        ? 'The forms of a plural can only be renamed together.'
        : taken.has(keyOf(renamed))
          ? 'The file has a message with this msgid already.'
          : (objectionToCharacters(keyOf(renamed), context) ?? objectionToMessage(renamed, textsOf(message)));
      if (declines(own, reason, context)) return [];
      taken.add(keyOf(renamed));
      added.add(keyOf(renamed));
      return { ...message.name, text: nameLines(renamed).join(lineEndNear(text, message.offset)) };
    });
    return [...edits, ...retireObsolete(text, added)];
  },

  create: (context, model) =>
    ['msgid ""', ...statement('msgstr', newHeader(context)), ''].join(lineEndNear(model)),

  charset: (start) =>
    /^[ \t]{0,9}(?:msgstr[ \t]{0,9})?"(?:[^\n]{0,999}\\n)?Content-Type:[^\n]{0,80}charset=([\w.:-]+)/im.exec(
      start,
    )?.[1],
};

function textsOf({ forms }: PoMessage): string[] {
  return forms.map(({ value }) => value);
}

function machineMark(
  text: string,
  message: PoMessage,
  changes: readonly (SetChange | InsertChange | undefined)[],
): TextEdit[] {
  const isMarked = message.comments.some(({ start }) => text.startsWith(MACHINE_COMMENT, start));
  return !isMarked && changes.some((change) => change?.machine)
    ? [insertLinesBefore(text, message.start, [MACHINE_COMMENT])]
    : [];
}

/** A message whose forms are all written anew is no longer fuzzy, nor a machine's unless they are. */
function commentEdits(text: string, message: PoMessage, changes: (SetChange | undefined)[]): TextEdit[] {
  const edits = machineMark(text, message, changes);
  if (!changes.every(Boolean)) return edits;
  const byMachine = changes.some((change) => change?.machine);
  for (const span of message.comments) {
    const line = text.slice(span.start, span.end);
    const kept = withoutFuzzy(line);
    if (kept === '' || line.startsWith('#|') || (line === MACHINE_COMMENT && !byMachine))
      edits.push(...removeSpans(text, [span]));
    else if (kept !== line) edits.push({ ...span, text: kept });
  }
  return edits;
}

function withoutFuzzy(line: string): string {
  if (!FUZZY.test(line)) return line;
  const flags = line
    .split(',')
    .slice(1)
    .filter((flag) => flag.trim() !== 'fuzzy');
  return flags.length === 0 ? '' : ['#', ...flags].join(',');
}

function messageLines(newMessage: NewMessage, { canEncode }: EditContext): string[] {
  const { plural, notes = [] } = newMessage.identity;
  // A translator's comments and the fuzzy flag are about one translation, and go only where that does.
  const isMoved = newMessage.changes.some(({ fromSet }) => fromSet !== undefined);
  const kept = isMoved ? notes : notes.map(withoutFuzzy).filter((line) => /^#[.:,]/.test(line));
  return [
    ...(newMessage.changes.some(({ machine }) => machine) ? [MACHINE_COMMENT] : []),
    ...kept.filter(canEncode),
    ...nameLines(newMessage.identity),
    ...(plural === undefined ? [] : statement('msgid_plural', plural)),
    ...formLines(newMessage),
  ];
}

function nameLines({ context, id }: MessageIdentity): string[] {
  return [...(context === undefined ? [] : statement('msgctxt', context)), ...statement('msgid', id)];
}

function formLines({ identity, changes, firstForm }: NewMessage): string[] {
  return changes.flatMap(({ value }, index) =>
    statement(identity.plural === undefined ? 'msgstr' : `msgstr[${firstForm + index}]`, value),
  );
}

function statement(keyword: string, value: string): string[] {
  const [first = '""', ...rest] = spell(value);
  return [`${keyword} ${first}`, ...rest];
}

/** As gettext does, a text of several lines starts with an empty string. */
function spell(value: string): string[] {
  const lines = value.split(/(?<=\n)/).map((line) => `"${escapeInQuotes(line)}"`);
  return lines.length > 1 ? ['""', ...lines] : lines;
}
