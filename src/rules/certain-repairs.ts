import type { MessageFault } from '../messages/fault.ts';
import { isSameWord } from '../messages/only-repair.ts';
import { placeholdersOf } from '../messages/placeholders.ts';
import { type Holding, speaksSourceLanguage } from '../model/catalog.ts';
import { remembered } from '../model/collections.ts';
import { textOf } from '../model/entry.ts';
import { asSource } from '../project/sources.ts';
import type { TranslationSet } from '../project/translation-set.ts';

/** The text with a fault's repair in it. */
export function repairedText(
  text: string,
  { range, repair }: Pick<MessageFault, 'range' | 'repair'>,
): string | undefined {
  return range && repair !== undefined
    ? text.slice(0, range.start) + repair + text.slice(range.end)
    : undefined;
}

/** The faults of a text, without the repairs that break it in another way or may hide a wrong sentence. */
export function withCertainRepairs(
  set: TranslationSet,
  source: Holding,
  text: string,
  faultsOf: (text: string) => MessageFault[],
): MessageFault[] {
  const faults = faultsOf(text);
  return faults.map((fault) => {
    const repaired = repairedText(text, fault);
    if (repaired === undefined) return fault;
    // Where the reference locale is only another translation, the slip may be its own.
    const isBesideTranslation = source.catalog === set.reference && !speaksSourceLanguage(set.reference);
    if (isBesideTranslation && fault.rule === 'PLACEHOLDER') return { ...fault, repair: undefined };
    // A text that did not parse has not shown its other faults yet.
    const breaksMore =
      fault.rule !== 'MESSAGE_SYNTAX' &&
      faultsOf(repaired).some(({ rule }) => !faults.some((known) => known.rule === rule));
    return breaksMore || mayBeAnotherMessage(set, text, fault) ? { ...fault, repair: undefined } : fault;
  });
}

/** A placeholder of another message suggests that its whole sentence was pasted here. A new name would hide that. */
function mayBeAnotherMessage(
  set: TranslationSet,
  text: string,
  { range, repair = '' }: MessageFault,
): boolean {
  const part = range ? text.slice(range.start, range.end) : '';
  return !isSameWord(part, repair) && placeholdersInSources(set).has(part);
}

const placeholdersInSources = remembered((set: TranslationSet): ReadonlySet<string> => {
  const { reference: catalog, dialect } = set;
  const sources = catalog.entries.values().flatMap((entry) => asSource(set, { catalog, entry })?.entry ?? []);
  return new Set(
    sources.flatMap((source) => placeholdersOf(textOf(source), dialect).map(({ text }) => text)),
  );
});
