import type { Change } from '../../model/change.ts';
import { groupBy } from '../../model/collections.ts';
import { applyEdits } from '../../model/text-edits.ts';
import { partOf } from '../apple/parts.ts';
import { Additions, type Branch } from '../apple/tree.ts';
import type { Format } from '../format.ts';
import { open } from './layout.ts';
import { readCatalog } from './read.ts';
import { addPart } from './units.ts';

/** A key is stated once for all locales. It goes, or moves with its comment and states, when all its texts do. */
export const editAcrossLocales: NonNullable<Format['editAcrossLocales']> = (text, changesByLocale) => {
  const done = new Set<Change>();
  const isLeaving = ({ kind }: Change) => kind === 'remove' || kind === 'rename';
  if (![...changesByLocale.values()].flat().some(isLeaving)) return { text, done };
  const { sourceLanguage, byLocale } = readCatalog(text);
  const texts = [...byLocale].flatMap(([locale, entries]) => {
    const changes = groupBy(changesByLocale.get(locale) ?? [], ({ key }) => key);
    return entries.map((entry) => ({
      message: partOf(entry).message,
      changes: changes.get(entry.key) ?? [],
    }));
  });
  const byMessage = groupBy(texts, ({ message }) => message);
  const leaving = new Map<string, string | null>();
  const taken = new Set(byMessage.keys());
  for (const [message, own] of byMessage) {
    const [fate, ...others] = new Set(own.map(({ changes }) => fateOf(message, changes)));
    if (fate === undefined || others.length > 0 || (fate !== null && taken.has(fate))) continue;
    leaving.set(message, fate);
    if (fate !== null) taken.add(fate);
    for (const change of own.flatMap(({ changes }) => changes)) done.add(change);
  }
  if (leaving.size === 0) return { text, done };

  // A key that is its own source text must leave that text behind.
  const kept = (byLocale.get(sourceLanguage) ?? [])
    .filter((entry) => partOf(entry).isKeyAlone && typeof leaving.get(entry.key) === 'string')
    .map(({ key }) => key);
  return { text: moved(withKeysAsTexts(text, kept, sourceLanguage), leaving), done };
};

function withKeysAsTexts(text: string, keys: readonly string[], locale: string): string {
  if (keys.length === 0) return text;
  const { messages, layout } = open(text);
  const additions = new Additions(messages);
  for (const key of keys) addPart(additions, locale, { message: key, steps: [] }, key, 'translated');
  return applyEdits(text, layout.addAll(additions));
}

function moved(text: string, leaving: ReadonlyMap<string, string | null>): string {
  const before = open(text);
  const doomed = before.messages.members?.filter(({ name }) => leaving.has(name)) ?? [];
  const arriving: Branch = new Map();
  for (const { name, valueStart, end } of doomed) {
    const fate = leaving.get(name);
    if (typeof fate === 'string') arriving.set(fate, text.slice(valueStart, end));
  }
  const without = applyEdits(text, before.layout.remove(before.messages, new Set(doomed)));
  if (arriving.size === 0) return without;
  const after = open(without);
  return applyEdits(without, after.layout.add(after.messages, arriving));
}

/** The message's new name, or null if the text is removed. Nothing if anything else happens to it. */
function fateOf(message: string, [change, ...others]: readonly Change[]): string | null | undefined {
  if (others.length > 0) return undefined;
  if (change?.kind !== 'rename') return change?.kind === 'remove' ? null : undefined;
  const steps = change.key.slice(message.length);
  const key = change.segments.join('.');
  return key.endsWith(steps) ? key.slice(0, key.length - steps.length) : undefined;
}
