import { type Standing, standingOf } from '../messages/dialect.ts';
import { placeholdersOf } from '../messages/placeholders.ts';
import type { Syntax } from '../messages/syntax.ts';
import { groupBy } from '../model/collections.ts';
import { textOf } from '../model/entry.ts';
import { fileOf, filesOf } from '../model/settings.ts';
import { count, listSome, quote } from '../model/wording.ts';
import { roleOf } from '../project/allowances.ts';
import { mergedNeighbours } from '../project/neighbours.ts';
import { asSource } from '../project/sources.ts';
import type { TranslationSet } from '../project/translation-set.ts';
import { isKnown } from '../runtimes/evidence.ts';
import { describeFallbacks } from './fallbacks.ts';
import { joinParagraphs } from './paragraphs.ts';

const MOST_SETS_APART = 8;
const MOST_NAMES = 8;
const MOST_PATHS = 3;

/** A few lines for each set. Where there are many, those that are read alike share theirs, unless `all` is asked for. */
export function explainSets(sets: readonly TranslationSet[], all = false): string[] {
  const isApart = all || sets.length <= MOST_SETS_APART;
  const groups = groupBy(sets, (set) => (isApart ? set : likenessOf(set)));
  const blocks = Array.from(groups.values(), (group) => blockOf(group, all));
  if (groups.size < sets.length) blocks.push(['--set NAME shows one set, and --all each of them.']);
  return joinParagraphs(blocks);
}

function likenessOf(set: TranslationSet): string {
  const { format, runtime, evidence, dialect, reference } = set;
  return JSON.stringify([
    [format.name, runtime.name, evidence.strength, evidence.dependency?.name],
    [dialect.standings, set.settings.syntax, reference.locale.name, reference.locale.base],
    describeFallbacks(set),
  ]);
}

function blockOf(sets: readonly TranslationSet[], all: boolean): string[] {
  const [first] = sets;
  if (!first) return [];
  const some = (items: readonly string[], most: number) =>
    listSome([...new Set(items)], all ? Infinity : most);
  const names = some(
    sets.map(({ settings }) => settings.name),
    MOST_NAMES,
  );
  const paths = sets.flatMap(({ settings }) => settings.template ?? filesOf(settings));
  const catalogs = sets.flatMap((set) => set.catalogs);
  const locales = [...new Set(catalogs.map(({ locale }) => locale.name))];
  const files = (state: string) =>
    catalogs.flatMap((one) => (one.state === state && fileOf(one.locale)) || []);
  const merged = mergedNeighbours(first).map(({ settings }) => settings.name);
  const example = sets.length > 1 ? ` (in ${first.settings.name})` : '';
  const origin = first.settings.isDiscovered ? ', found without a configuration' : '';
  const unread = (label: string, own: string[]) =>
    own.length > 0 ? [`${label}: ${some(own, MOST_PATHS)}`] : [];
  return [
    sets.length > 1 ? `${count(sets.length, 'set')}: ${names}` : `Set ${names}`,
    ...labelled('Files', [
      `${some(paths, MOST_PATHS) || 'the database'} (${first.format.name}${origin})`,
      ...unread('Absent', files('absent')),
      ...unread('Unreadable', files('broken')),
      ...(sets.length === 1 && merged.length > 0 ? [`Merged with those of ${some(merged, MOST_PATHS)}`] : []),
    ]),
    ...labelled('Locales', [`${locales.length}: ${some(locales, MOST_NAMES)}`]),
    ...labelled('Base', [baseOf(first, sets.length === 1)]),
    ...labelled('Runtime', [runtimeOf(first, example)]),
    ...labelled('Syntax', syntaxesOf(first, example)),
    ...labelled('Fallback', describeFallbacks(first)),
  ];
}

function labelled(label: string, lines: readonly string[]): string[] {
  return lines.map((line, index) => `  ${(index === 0 ? label : '').padEnd(10)}${line}`);
}

function baseOf({ reference: { locale }, settings }: TranslationSet, namesFile: boolean): string {
  const path = namesFile ? fileOf(locale) : undefined;
  const name = path === undefined ? locale.name : `${locale.name} (${path})`;
  if (!locale.base) return `none, since no locale is marked as the base. The reference locale is ${name}.`;
  const reason = settings.isDiscovered
    ? 'its path marks it as the source language'
    : 'the configuration states it';
  return `${name}, because ${reason}.`;
}

function runtimeOf(set: TranslationSet, example: string): string {
  const { runtime, evidence } = set;
  const claim = `${runtime.name}, because ${evidence.reason}${example}.`;
  return isKnown(set) ? claim : `${claim} That is a guess. <set runtime="…"> states it.`;
}

function syntaxesOf(set: TranslationSet, example: string): string[] {
  const { dialect, settings, runtime } = set;
  const uses = usesOfSyntaxes(set);
  const reasons: Record<Standing, string> = {
    certain: settings.syntax ? 'stated by the set' : 'certain from the runtime or the format',
    likely: 'likely from the messages',
    occasional: 'only in the messages that use it',
    foreign: `plain text to ${runtime.title}, so its faults are warnings`,
  };
  const lines = dialect.syntaxes.map((syntax) => {
    const own = uses.get(syntax) ?? [];
    const [first] = own;
    const name = (syntax.variantOf ?? syntax).name;
    const standing = standingOf(dialect, syntax);
    if (!first)
      return `${name}, ${standing === 'likely' ? 'assumed' : reasons[standing]}. No source text uses it${example}.`;
    const amount = count(new Set(own.map(({ key }) => key)).size, 'source text uses', 'source texts use');
    return `${name}, ${reasons[standing]}. ${amount} it${example}, such as ${quote(first.text, 30)} in ${quote(first.key, 40)}.`;
  });
  const markers = dialect.markers.map(
    ({ start, end }) => `${quote(`${start}…${end}`)}, stated by <protect>.`,
  );
  return lines.length + markers.length > 0 ? [...lines, ...markers] : ['none, so no placeholder is checked.'];
}

function usesOfSyntaxes(set: TranslationSet): Map<Syntax, { key: string; text: string }[]> {
  const catalog = set.reference;
  const uses = catalog.entries.values().flatMap((entry) => {
    const source = roleOf(set, entry) ? undefined : asSource(set, { catalog, entry })?.entry;
    const placeholders = source ? placeholdersOf(textOf(source), set.dialect) : [];
    return placeholders.map(({ syntax, label, text }) => ({ syntax, key: entry.key, text: label ?? text }));
  });
  return groupBy(uses, ({ syntax }) => syntax);
}
