import { posix } from 'node:path';
import { withOptions } from '../formats/with-options.ts';
import type { Original } from '../messages/original.ts';
import { braces } from '../messages/syntaxes/braces.ts';
import { i18next } from '../messages/syntaxes/i18next.ts';
import { icu } from '../messages/syntaxes/icu.ts';
import { phpIcu } from '../messages/syntaxes/php-icu.ts';
import { phpPrintf } from '../messages/syntaxes/printf-variants.ts';
import { symfony } from '../messages/syntaxes/symfony.ts';
import type { Catalog, CatalogSet } from '../model/catalog.ts';
import { remembered } from '../model/collections.ts';
import { type Entry, textOf } from '../model/entry.ts';
import { fileOf } from '../model/settings.ts';
import { type Clues, type Evidence, guess, sign } from './evidence.ts';
import { homeInGroup, type KeyHome, type LackingKey } from './new-key-homes.ts';
import type { Runtime, RuntimeSet } from './runtime.ts';
import { holdsStorefrontSnippets } from './shopware.ts';
import { symfonyArguments, translatorSettingsOf } from './symfony-arguments.ts';
import { hasMostlyTextKeys, isSentence, isTextKey, speaksLanguageOfKeys } from './text-keys.ts';

const ICU_MARK = '+intl-icu';
/** `translations/DOMAIN.LOCALE.EXTENSION`, also in a folder below. */
const DOMAIN_FILE = /(?:^|\/)translations\/(?:[^/]+\/)?[^/.]+(?:\.[^/.]+){2,4}$/;
/** Symfony's own components have texts in these. */
const FRAMEWORK_DOMAINS = ['validators', 'security'];
/** The last two are those of KnpTimeBundle and PagerfantaBundle. */
const BUNDLE_DOMAIN = /Bundle$|^(?:time|pagerfanta)$/;
const UNFIT_INI_KEY = /^(?:yes|no|on|off|true|false|null|none)$|[{}|&~!()^"$;[\t]/i;
const KEY_IS_SHOWN = 'Symfony shows the key, which is the source text.';

export const symfonyRuntime: Runtime = {
  name: 'symfony',
  title: 'Symfony',
  migration: {
    loads: ['xliff', 'yaml', 'php', 'json', 'ini', 'po', 'mo'],
    needsOwnKeys: true,
    objections: {
      ini: (key) =>
        UNFIT_INI_KEY.test(key) ? 'Symfony reads INI with PHP, which does not take this key.' : undefined,
      mo: (_, value) =>
        value.includes('\\') ? 'Symfony takes a backslash in an MO file for an escape.' : undefined,
    },
  },
  usualFormats: ['xliff', 'php'],
  packages: {
    'composer.json': [
      'symfony/translation',
      'symfony/framework-bundle',
      'symfony/symfony',
      'symfony/translation-contracts',
      'shopware/core',
      'shopware/storefront',
    ],
  },
  recognise,
  layout: {
    formatOptions: {
      format: 'xliff',
      pattern: /(?:^|\/)translations\/\*\.%locale%/,
      options: { key: 'source' },
    },
    syntaxMark: { ending: ICU_MARK, syntax: icu },
  },
  // Symfony looks a unit up by its name or source, not by its id.
  adapt: (format, { format: { options } }, stored) =>
    /\.(?:xlf|xliff)$/.test(pathOf(stored)) && options.key === undefined
      ? withOptions(format, { key: 'source' })
      : format,

  syntaxes: [symfony],
  syntaxesFor: (set) => (pathOf(set).includes(`${ICU_MARK}.`) ? [phpIcu] : [symfony]),
  lookalikes: [i18next],
  // It replaces whatever text the code names, so a program may choose its own marks.
  companions: [phpPrintf, braces],

  // All files of a domain make one catalog, whatever their formats.
  neighbourhoodOf: (set) =>
    DOMAIN_FILE.test(pathOf(set)) ? `${posix.dirname(pathOf(set))}/${domainOf(pathOf(set))}` : undefined,
  mergesNeighbours: true,
  sideFileOf: translatorSettingsOf,

  statedSource,
  needsNoBaseFile: hasMostlyTextKeys,
  describe,
  mergedFiles,
  mayAdd,
  mayOmit: (origin, catalog, set) =>
    speaksLanguageOfKeys(catalog) && isKeyTheSource(origin, set) ? KEY_IS_SHOWN : undefined,
  shows: { forMissing: 'source', forEmpty: 'blank' },
  code: {
    arguments: symfonyArguments,
    defaultGroups: ['messages'],
    homeOfNewKey,
    takesTextsAsKeys: true,
    keysForText: (text) => [text, labelOfField(text)],
    looksUpItself: isFrameworkText,
    isLibraryKey: (key, set) => isFrameworkText(key, set) || rewordsBundle(set),
  },
};

/** What code calls the domain of a file: `messages` for `messages+intl-icu`. */
export function withoutIcuMark(group: string): string {
  return group.endsWith(ICU_MARK) ? group.slice(0, -ICU_MARK.length) : group;
}

/** A form's field without a label gets this one: `Plain password` for `plainPassword`. */
function labelOfField(name: string): string {
  if (!/^\w+$/.test(name)) return name;
  const words = name.replace(/[A-Z]/g, '_$&').replace(/_+/g, ' ').trim().toLowerCase();
  return words.charAt(0).toUpperCase() + words.slice(1);
}

function isFrameworkText(key: string, set: CatalogSet): boolean {
  return FRAMEWORK_DOMAINS.includes(domainOf(pathOf(set))) && isSentence(key);
}

/** An application rewords the texts of a bundle in a file of its domain. */
function rewordsBundle(set: CatalogSet): boolean {
  return BUNDLE_DOMAIN.test(domainOf(pathOf(set))) && !pathOf(set).includes('Bundle/');
}

/** Symfony looks in one domain only. A script may have been handed any. */
function homeOfNewKey(lacking: LackingKey, set: CatalogSet): KeyHome | undefined {
  const { key, namespaces, place, isUnbound } = lacking;
  const meansDefault = !isUnbound && /\.(?:php|twig)$/.test(place.file);
  const own = domainOf(pathOf(set));
  const wanted = namespaces?.[0] ?? (meansDefault ? 'messages' : own);
  return DOMAIN_FILE.test(pathOf(set)) && wanted !== own ? homeInGroup(set, own, wanted, key) : undefined;
}

function pathOf({ reference }: CatalogSet): string {
  return fileOf(reference.locale) ?? '';
}

function domainOf(path: string): string {
  return withoutIcuMark(posix.basename(path).split('.').slice(0, -2).join('.'));
}

function recognise({ set, path, hasSyntax, hasOtherSyntax, fromManifest }: Clues): Evidence | undefined {
  if (path.includes(`${ICU_MARK}.`)) return sign(`the name of ${path} has ${ICU_MARK}`);
  if (holdsStorefrontSnippets(path)) return sign("it holds snippets of Shopware's storefront");
  const byLooks = hasSyntax ? guess('it is written as Symfony writes it') : undefined;
  if (!DOMAIN_FILE.test(path)) return hasSyntax ? (fromManifest ?? byLooks) : undefined;
  if (hasOtherSyntax) return undefined;
  if (hasSyntax || FRAMEWORK_DOMAINS.includes(domainOf(path)) || hasOwnPlaceholders(set))
    return sign(`${path} is named and written as Symfony has it`);
  // A front end's libraries read JSON under such names too.
  if (path.endsWith('.json')) return fromManifest;
  return (
    fromManifest ?? (hasTightBraces(set) ? undefined : guess(`${path} is named as Symfony names its files`))
  );
}

/** `{{ limit }}` is also i18next's, but only in JSON is that likely. */
function hasOwnPlaceholders(set: CatalogSet): boolean {
  const spaced = /\{\{ \w{1,99} \}\}/;
  if (pathOf(set).endsWith('.json') || hasTightBraces(set)) return false;
  return set.reference.entries.values().some((entry) => spaced.test(entry.key) || spaced.test(textOf(entry)));
}

function hasTightBraces({ reference }: CatalogSet): boolean {
  return reference.entries.values().some((entry) => /\{\{\w/.test(textOf(entry)));
}

function isKeyTheSource({ key, parents, source }: Entry, set: CatalogSet): boolean {
  return !parents?.length && (source === undefined || source === key) && isTextKey(key, set);
}

/** The source language's file has the last word. A `<source>` is often a name such as `label.save`, and no text. */
function statedSource(entry: Entry, isInSourceLanguage: boolean, set: RuntimeSet): string | undefined {
  if (isInSourceLanguage) return undefined;
  const { key, source } = entry;
  if (source !== undefined && source !== key)
    return isSentence(source) || /^\p{Lu}\p{Ll}*$/u.test(source) ? source : undefined;
  return isKeyTheSource(entry, set) ? key : undefined;
}

/** A locale may have a message in ICU that its source has in the plain file. Symfony passes `%name%` on as `name`. */
function describe(source: Entry, _: Catalog, set: RuntimeSet): Omit<Original, 'text'> | undefined {
  if (set.neighbours.length === 0 || set.reference.entries.has(source.key)) return undefined;
  const names = textOf(source).match(/(?<=[%{] ?)\w+/g) ?? [];
  const isIcu = pathOf(set).includes(ICU_MARK);
  return isIcu ? { supplied: names } : { perhapsSupplied: names.map((name) => `%${name}%`) };
}

/** The files of one domain and locale make one catalogue, whatever their formats. */
function mergedFiles(set: CatalogSet) {
  const path = pathOf(set);
  const includes = (name: string) =>
    name.split('.').at(-2) === set.reference.locale.name && domainOf(name) === domainOf(path);
  return { folder: posix.dirname(path), hasSubfolders: false, includes };
}

function mayAdd(entry: Entry, _: Catalog, set: RuntimeSet): string | undefined {
  if (isSentence(entry.key) && FRAMEWORK_DOMAINS.includes(domainOf(pathOf(set))))
    return 'Symfony and its bundles have messages of their own in this domain, which a locale may reword.';
  return isKeyTheSource(entry, set) && !listsEveryKey(set.reference) ? KEY_IS_SHOWN : undefined;
}

/** A base that mostly repeats keys as their texts needs none of those entries, and so is kept as the list of all keys. */
const listsEveryKey = remembered(
  ({ entries }: Catalog) =>
    entries.values().filter((entry) => textOf(entry) === entry.key).length * 2 >= entries.size &&
    entries.size > 0,
);
