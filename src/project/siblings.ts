import type { Dialect } from '../messages/dialect.ts';
import { placeholdersOf } from '../messages/placeholders.ts';
import { speaksSourceLanguage } from '../model/catalog.ts';
import { getOrCreate, groupBy, remembered } from '../model/collections.ts';
import { type Entry, isBlank, textOf } from '../model/entry.ts';
import { languageOf } from '../model/language.ts';
import type { TranslationSet } from './translation-set.ts';

interface Peer {
  language: string;
  names: readonly string[];
}

const NONE: readonly string[] = [];

/**
 * The named arguments that the messages beside a source use. Code often passes one set of values to several texts of
 * a screen, so a translation may use one that its own source omits.
 */
export function argumentsOfSiblings(set: TranslationSet, source: Entry): readonly string[] {
  const group = groupOfKey(source.key);
  if (group === undefined || set.runtime.hasExactArguments) return NONE;
  const siblings = textsByGroup(set).get(group);
  return siblings ? namesIn(siblings) : NONE;
}

/**
 * The named arguments of a translation that its peers in two or more languages agree on, and that some source text uses.
 * When most translations have one that the source lacks, it is the source that changed. But a found set may have no
 * source at all, and the translation that stands in for it may be the one at fault.
 */
export function argumentsOfPeers(set: TranslationSet, entry: Entry): string[] {
  const { dialect, runtime } = set;
  if (runtime.hasExactArguments) return [];
  const lacksSource =
    set.settings.isDiscovered && !speaksSourceLanguage(set.reference) && entry.source === undefined;
  const names = namesIn({ entries: [entry], dialect }).filter(
    (name) => lacksSource || namesIn(allTexts(set)).includes(name),
  );
  if (names.length === 0) return [];
  const peers = peersOf(set, entry.key);
  return names.filter((name) => {
    const users = peers.filter(({ names }) => names.includes(name));
    const isAgreed = new Set(users.map(({ language }) => language)).size > 1;
    return isAgreed && (lacksSource || users.length * 2 < peers.length);
  });
}

const knownPeers = remembered<TranslationSet, Map<string, Peer[]>>(() => new Map());

function peersOf(set: TranslationSet, key: string): Peer[] {
  const { catalogs, dialect } = set;
  return getOrCreate(knownPeers(set), key, () =>
    catalogs.flatMap(({ locale, entries }) => {
      const entry = entries.get(key);
      const language = languageOf(locale.name)?.code ?? locale.name;
      return entry && !isBlank(entry) ? { language, names: namesIn({ entries: [entry], dialect }) } : [];
    }),
  );
}

const allTexts = remembered(({ reference, dialect }: TranslationSet) => ({
  entries: reference.entries.values(),
  dialect,
}));

/** Nothing for a key that is a sentence, and so belongs to one call alone. */
function groupOfKey(key: string): string | undefined {
  return /\s/.test(key) ? undefined : key.slice(0, key.lastIndexOf('.') + 1);
}

const textsByGroup = remembered(({ reference, dialect }: TranslationSet) => {
  const groups = groupBy(reference.entries.values(), ({ key }) => groupOfKey(key));
  return new Map(Array.from(groups, ([group, entries]) => [group, { entries, dialect }]));
});

const namesIn = remembered(
  ({ entries, dialect }: { entries: Entry[]; dialect: Dialect }): readonly string[] => {
    const names = new Set<string>();
    for (const entry of entries) {
      for (const { name, syntax, refersTo } of placeholdersOf(textOf(entry), dialect)) {
        const isNamed =
          !syntax.isPositional && !syntax.ownsTag && refersTo === undefined && !/^\d+$/.test(name);
        if (isNamed) names.add(name);
      }
    }
    return [...names];
  },
);
