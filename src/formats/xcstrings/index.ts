import type { TextEdit } from '../../model/change.ts';
import { groupBy } from '../../model/collections.ts';
import { keyOfPart, partOf } from '../apple/parts.ts';
import { Additions, emptiedMembers, type Member, memberOf } from '../apple/tree.ts';
import { type NewPart, wholeMessages } from '../apple/whole-messages.ts';
import { editEach, NO_SUCH_KEY } from '../declining.ts';
import type { Format } from '../format.ts';
import { lineEndNear } from '../lines.ts';
import { editAcrossLocales } from './across-locales.ts';
import { emptyCatalog, open } from './layout.ts';
import { readCatalog, sourceLanguageOf } from './read.ts';
import { addPart, membersOf, stateOf, type Unit, unitsOf } from './units.ts';

const spell = (value: string) => JSON.stringify(value);

export const xcstrings: Format = {
  parse: (text, { locale }) => ({ entries: [...(readCatalog(text).byLocale.get(locale) ?? [])] }),

  set(text, changes, context) {
    const { messages, layout } = open(text);
    const additions = new Additions(messages);
    const units = new Map(unitsIn(text, messages, context.locale).map((unit) => [unit.key, unit]));
    // The phrases of a shortcut share one state.
    const states = new Map<Member, TextEdit>();
    const edits = editEach(changes, context, ({ key, value, machine }) => {
      const unit = units.get(key);
      if (unit?.state) states.set(unit.state, replacement(unit.state, stateOf(machine)));
      if (unit) return replacement(unit.value, value);
      if (additions.along([key]).length === 0) return NO_SUCH_KEY;
      addPart(additions, context.locale, { message: key, steps: [] }, value, stateOf(machine));
      return [];
    });
    const added = layout.addAll(additions);
    return [...edits, ...states.values(), ...added];
  },

  insert(text, changes, context) {
    const { sourceLanguage, byLocale } = readCatalog(text);
    const { messages, layout } = open(text);
    const additions = new Additions(messages);
    const isNew = ({ message }: NewPart) => additions.along([message]).length === 0;
    const parts = wholeMessages(changes, byLocale.get(context.locale) ?? [], context, (part) => {
      if (isNew(part) && context.locale !== sourceLanguage)
        return `The catalog has no such key. Add it to ${sourceLanguage} first.`;
      const isPhrase = part.steps.some((step) => step.startsWith('phrase='));
      return isPhrase ? 'Add the phrases of an App Shortcut in Xcode.' : undefined;
    });
    for (const part of parts) {
      const { message, change } = part;
      if (isNew(part)) {
        // Without this state, Xcode takes a key that it does not find in the code for stale.
        additions.add([message, 'extractionState'], spell('manual'));
        if (change.origin?.comment) additions.add([message, 'comment'], spell(change.origin.comment));
        if (part.isUntranslatable) additions.add([message, 'shouldTranslate'], 'false');
      }
      const state = change.isUnfinished ? 'new' : stateOf(change.machine);
      addPart(additions, context.locale, part, change.value, state);
    }
    return layout.addAll(additions);
  },

  remove(text, changes, context) {
    const { sourceLanguage, byLocale } = readCatalog(text);
    const { messages, layout } = open(text);
    const asked = new Map(changes.map((change) => [change.key, change]));
    const gone = new Set<string>();
    if (context.locale === sourceLanguage) {
      const translations = [...byLocale].flatMap(([locale, own]) => (locale === sourceLanguage ? [] : own));
      const translated = new Set(translations.map((entry) => partOf(entry).message));
      for (const [message, own] of groupBy(
        byLocale.get(sourceLanguage) ?? [],
        (one) => partOf(one).message,
      )) {
        const removals = own.flatMap(({ key }) => asked.get(key) ?? []);
        if (removals.length < own.length) continue;
        if (!translated.has(message)) gone.add(message);
        for (const change of translated.has(message) ? removals : []) {
          context.refuse(change, 'Other locales of the catalog still have this key.');
          asked.delete(change.key);
        }
      }
    }
    const units = unitsIn(text, messages, context.locale);
    const doomed = emptiedMembers(
      units.filter(({ key }) => asked.has(key)).map(({ way }) => way),
      units.filter(({ key }) => !asked.has(key)).map(({ way }) => way),
    );
    for (const message of messages.members ?? []) {
      const all = memberOf(message, 'localizations');
      if (gone.has(message.name)) doomed.add(message);
      else if (all?.members?.length && all.members.every((one) => doomed.has(one))) doomed.add(all);
    }
    return layout.remove(messages, doomed);
  },

  editAcrossLocales,

  create: ({ referenceLocale }, model) =>
    emptyCatalog(model === '' ? referenceLocale : sourceLanguageOf(model), lineEndNear(model)),
};

function unitsIn(text: string, messages: Member, locale: string): (Unit & { key: string })[] {
  return membersOf(text, messages).flatMap((message) =>
    membersOf(text, memberOf(message, 'localizations'))
      .filter(({ name }) => name === locale)
      .flatMap((localization) => unitsOf(text, localization))
      .map((unit) => ({ ...unit, key: keyOfPart(message.name, unit.steps) })),
  );
}

function replacement({ valueStart, end }: Member, value: string): TextEdit {
  return { start: valueStart, end, text: spell(value) };
}
