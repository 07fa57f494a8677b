import { posix } from 'node:path';
import { TYPE } from '@formatjs/icu-messageformat-parser';
import { declaredPlaceholdersOf, writtenMetadataOf } from '../../formats/arb/metadata.ts';
import { membersOf } from '../../formats/arb/read.ts';
import type { ChoiceGrammar } from '../../messages/syntaxes/icu-grammar.ts';
import { elementsIn } from '../../messages/syntaxes/icu-parse.ts';
import { type Catalog, isInFile } from '../../model/catalog.ts';
import type { Entry } from '../../model/entry.ts';
import { isLocaleName, languageOf } from '../../model/language.ts';
import { quote } from '../../model/wording.ts';
import type { EntryFault, RuntimeSet } from '../runtime.ts';
import type { DartGenerator } from './generator.ts';
import { flawInMetadata } from './metadata.ts';

type Objection = Pick<EntryFault, 'at' | 'problem'> & Partial<EntryFault> & { reason: string };

/** Any other language must be stated in the file. */
const LANGUAGE_IN_NAME = /^(?:[a-z]{2}|fil|gsw)(?![a-z])/i;

export const DART_NAME = /^[a-z$][\w$]*$/;
export const NEEDS_DART_NAME =
  'gen-l10n needs a name of letters, digits and underscores that starts with a small letter.';

/** The Dart types that each use of a placeholder takes. */
const USES: Partial<Record<TYPE, { use: string; types: string[] }>> = {
  [TYPE.plural]: { use: 'a plural', types: ['num', 'int'] },
  [TYPE.select]: { use: 'a select', types: ['String'] },
  [TYPE.date]: { use: 'a date', types: ['DateTime'] },
  [TYPE.time]: { use: 'a date', types: ['DateTime'] },
};

/** What stops gen-l10n, beyond the syntax of a message. */
export function buildFaultsIn(
  catalog: Catalog,
  set: RuntimeSet,
  generator: DartGenerator,
  grammar: ChoiceGrammar,
): EntryFault[] {
  if (catalog.state !== 'read' || generator.kind === 'intl') return [];
  const isTemplate = catalog === set.reference;
  const objections = localeObjections(catalog, set);
  for (const entry of catalog.entries.values()) {
    const source = set.reference.entries.get(entry.key);
    // The generator looks only at the template's keys.
    if (!source) continue;
    const objection =
      (isTemplate ? templateObjection(entry, generator) : undefined) ??
      valueObjection(entry, isTemplate) ??
      useObjection(entry, source, generator, grammar) ??
      declarationObjection(entry, source);
    if (objection) objections.push(objection);
  }
  const isCertain = generator.kind === 'gen-l10n';
  return objections.map(({ reason, ...rest }) => {
    const severity = rest.severity ?? (isCertain ? 'error' : 'warning');
    const consequence = `${reason} The build ${severity === 'error' ? 'would' : 'may'} fail.`;
    return { rule: 'MESSAGE_SYNTAX', ...rest, severity, consequence };
  });
}

function localeObjections(catalog: Catalog, { catalogs }: RuntimeSet): Objection[] {
  if (!isInFile(catalog)) return [];
  const { text } = catalog.source;
  const stated = text.includes('"@@locale"')
    ? membersOf(text).findLast(({ key }) => key === '@@locale')
    : undefined;
  const named = localeInName(catalog.locale.path);
  if (stated && named !== undefined && stated.value !== named) {
    const problem = `has the "@@locale" ${quote(stated.value)}, but its name says ${quote(named)}`;
    return [{ at: stated.valueOffset, problem, reason: 'gen-l10n needs the two to be equal.' }];
  }
  if (!stated && !LANGUAGE_IN_NAME.test(catalog.locale.name)) {
    const reason = 'gen-l10n takes few languages of three letters from the name of a file.';
    return [{ at: 0, severity: 'warning', problem: 'lacks "@@locale"', reason }];
  }
  const language = languageOf(stated?.value ?? named ?? '')?.code;
  if (language === undefined || language === (stated?.value ?? named)) return [];
  const isParent = (other: Catalog) =>
    other.state !== 'absent' &&
    (other.locale.name === language || (isInFile(other) && localeInName(other.locale.path) === language));
  if (catalogs.some(isParent)) return [];
  const problem = `has no file for ${quote(language)} to fall back on`;
  return [
    { at: 0, problem, reason: 'gen-l10n needs one beside each regional locale, even if it holds only {}.' },
  ];
}

/** As gen-l10n reads and spells it: the first tail of the name, from an underscore, that is a locale. */
function localeInName(path: string): string | undefined {
  const parts = posix.basename(path, '.arb').split('_');
  const tails = parts.map((_, index) => parts.slice(index).join('_'));
  const tail = tails.find((one) => isLocaleName(one) && LANGUAGE_IN_NAME.test(one));
  const language = tail === undefined ? undefined : languageOf(tail);
  const subtags = [language?.code, language?.script, language?.region].filter((one) => one !== undefined);
  return subtags.length === tail?.split(/[_-]/).length ? subtags.join('_') : undefined;
}

function templateObjection(entry: Entry, { requiresMetadata }: DartGenerator): Objection | undefined {
  if (!DART_NAME.test(entry.key)) {
    return { at: entry, problem: 'is no name for a Dart method', reason: NEEDS_DART_NAME };
  }
  if (!requiresMetadata || writtenMetadataOf(entry) !== undefined) return undefined;
  const reason = 'l10n.yaml has required-resource-attributes.';
  return { at: entry, problem: `lacks its metadata ${quote(`@${entry.key}`)}`, reason };
}

function valueObjection(entry: Entry, isTemplate: boolean): Objection | undefined {
  if (entry.opaque)
    return {
      at: entry,
      severity: 'error',
      problem: 'is no text',
      reason: 'An ARB message must be a string.',
    };
  const written = writtenMetadataOf(entry);
  const reason = written === undefined ? undefined : flawInMetadata(JSON.parse(written), isTemplate);
  const problem = `has faulty metadata in ${quote(`@${entry.key}`)}`;
  // Older versions read only the template's metadata.
  return reason === undefined
    ? undefined
    : { at: entry, problem, reason, ...(!isTemplate && { severity: 'warning' }) };
}

/** A placeholder has one Dart type for all locales. */
function useObjection(
  entry: Entry,
  source: Entry,
  { isRelaxed }: DartGenerator,
  grammar: ChoiceGrammar,
): Objection | undefined {
  if (!entry.value.includes('{') || !entry.value.includes(',')) return undefined;
  const usesIn = ({ value }: Entry) =>
    [...elementsIn(grammar.parse(value))].flatMap((element) => {
      const use = USES[element.type];
      return use && 'value' in element ? { ...use, name: element.value, location: element.location } : [];
    });
  const declared = declaredPlaceholdersOf(source);
  const own = usesIn(entry);
  const firstUses = new Map([...usesIn(source), ...own].toReversed().map(({ name, use }) => [name, use]));
  for (const { name, use, types, location } of own) {
    if (isRelaxed && !declared.has(name)) continue;
    const type = declared.get(name);
    const start = location?.start.offset ?? 0;
    const range = { start, end: entry.value.indexOf(',', start) };
    const fault = { at: entry, rule: 'PLACEHOLDER', severity: 'error', range } as const;
    const problem = `uses ${quote(name)} for ${use}`;
    if (type !== undefined && !types.includes(type))
      return {
        ...fault,
        problem,
        reason: `The template gives it the type ${type}, and not ${types.join(' or ')}.`,
      };
    const first = firstUses.get(name) ?? use;
    if (first !== use)
      return { ...fault, problem, reason: `It is also used for ${first}, and can have only one type.` };
  }
  return undefined;
}

function declarationObjection(entry: Entry, source: Entry): Objection | undefined {
  if (entry === source || writtenMetadataOf(entry) === undefined) return undefined;
  const inTemplate = declaredPlaceholdersOf(source);
  for (const [name, type] of declaredPlaceholdersOf(entry)) {
    const meant = inTemplate.get(name);
    if (type === undefined || meant === undefined || type === meant) continue;
    const problem = `gives ${quote(name)} the type ${type}, where the template has ${meant}`;
    const reason = 'Newer versions of gen-l10n need the two to be equal.';
    return { at: entry, rule: 'PLACEHOLDER', severity: 'warning', problem, reason };
  }
  return undefined;
}
