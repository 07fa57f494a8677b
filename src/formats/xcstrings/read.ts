import { getOrCreate } from '../../model/collections.ts';
import type { Entry } from '../../model/entry.ts';
import { ParseError } from '../../model/errors.ts';
import { keyOfPart, type Part } from '../apple/parts.ts';
import { type Member, memberOf } from '../apple/tree.ts';
import { parseCatalog } from './parse.ts';
import { membersOf, type Unit, unitsOf } from './units.ts';

export interface StringCatalog {
  sourceLanguage: string;
  byLocale: Map<string, Entry[]>;
}

const SOURCE_LANGUAGE = /"sourceLanguage"\s*:\s*"([\w-]+)"/;
/** Such as `cart.title`. Its text stands in the code or in a storyboard. */
const NAME = /^[a-z\d-]+[._][\w.-]*[a-z\d]$/i;

/** Each locale of a set asks for the same text in turn. */
let latest: { text: string; outcome: StringCatalog | ParseError } | undefined;

export function readCatalog(text: string): StringCatalog {
  if (latest?.text !== text) latest = { text, outcome: outcomeOf(text) };
  // An equal text is slower to compare than the same one.
  latest.text = text;
  if (latest.outcome instanceof ParseError) throw latest.outcome;
  return latest.outcome;
}

/** The source language first. A file that does not parse has only that, which is enough to report its fault. */
export function localesIn(text: string): string[] {
  const source = sourceLanguageOf(text);
  try {
    const others = [...readCatalog(text).byLocale.keys()].filter((name) => /^[\w@-]+$/.test(name));
    return [...new Set([source, ...others.sort()])];
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    return [source];
  }
}

export function sourceLanguageOf(text: string): string {
  return SOURCE_LANGUAGE.exec(text)?.[1] ?? 'en';
}

function outcomeOf(text: string): StringCatalog | ParseError {
  const catalog: StringCatalog = { sourceLanguage: sourceLanguageOf(text), byLocale: new Map() };
  if (text.trim() === '') return catalog;
  try {
    const root = parseCatalog(text, (message) => {
      addMessage(text, message, catalog);
    });
    const lacking = ['sourceLanguage', 'strings'].find((name) => !memberOf(root, name));
    if (lacking) throw new ParseError(`A string catalog needs "${lacking}". Add it.`, root.start);
    membersOf(text, memberOf(root, 'strings'));
    return catalog;
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    return error;
  }
}

function addMessage(text: string, message: Member, { sourceLanguage, byLocale }: StringCatalog): void {
  membersOf(text, message);
  const { name, start } = message;
  const comment = memberOf(message, 'comment')?.text;
  const wish = memberOf(message, 'shouldTranslate');
  const whole: Part = {
    message: name,
    steps: [],
    isStale: memberOf(message, 'extractionState')?.text === 'stale',
    isUntranslatable: wish !== undefined && text.startsWith('false', wish.valueStart),
  };
  const marks = whole.isStale || whole.isUntranslatable ? whole : undefined;
  const entriesOf = (locale: string) => getOrCreate(byLocale, locale, () => []);

  function entryOf({ steps, specifier, argument, value, state, way }: Unit, isSource: boolean): Entry {
    const written = value.text ?? '';
    const isPlain = steps.length === 0 && !written.includes('#@');
    return {
      key: steps.length === 0 ? name : keyOfPart(name, steps),
      value: written,
      offset: isSource && steps.length === 0 ? start : (way.at(-2)?.start ?? start),
      valueOffset: value.valueStart,
      valueEnd: value.end,
      // Xcode leaves a source's own text in the state "new".
      shown: state?.text === 'new' && !isSource ? '' : undefined,
      needsReview: state?.text === 'needs_review' || undefined,
      comment,
      native: isPlain ? marks : { ...whole, steps, specifier, argument },
    };
  }

  let hasSource = false;
  for (const localization of membersOf(text, memberOf(message, 'localizations'))) {
    const isSource = localization.name === sourceLanguage;
    for (const unit of unitsOf(text, localization)) {
      entriesOf(localization.name).push(entryOf(unit, isSource));
      hasSource ||= isSource;
    }
  }
  if (hasSource) return;
  entriesOf(sourceLanguage).push({
    key: name,
    value: name,
    offset: start,
    valueOffset: start,
    valueEnd: keyEndOf(text, message),
    shown: name.length < 200 && NAME.test(name) ? '' : undefined,
    comment,
    native: { ...whole, isKeyAlone: true },
  });
}

export function keyEndOf(text: string, { valueStart }: Member): number {
  return text.lastIndexOf('"', valueStart - 1) + 1;
}
