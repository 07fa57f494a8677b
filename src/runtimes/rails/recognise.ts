import { posix } from 'node:path';
import { detectSyntaxes } from '../../messages/syntaxes/detect.ts';
import { rails } from '../../messages/syntaxes/rails.ts';
import type { Catalog, CatalogSet } from '../../model/catalog.ts';
import { languageOf } from '../../model/language.ts';
import { fileOf } from '../../model/settings.ts';
import { type Clues, type Evidence, guess, sign } from '../evidence.ts';
import { roleOf } from './keys.ts';

const FIRST_KEY = /^(?:["':]|! ?["'])?(\w[\w@-]{0,30})["']? ?:/m;
const RAILS_FOLDER = /^(?:.*\/)?config\/locales\//;
const OTHER_FOLDER = /^(?:.*\/)?locales?\//;

/** Rails loads only what stands under a locale's name, which Symfony, Hugo and vue-i18n do not write. */
export function recognise({
  set,
  path,
  hasSyntax,
  hasOtherSyntax,
  fromManifest,
}: Clues): Evidence | undefined {
  const model = [set.reference, ...set.catalogs].find(({ entries }) => entries.size > 0) ?? set.reference;
  // One file may have the wrong name at its root.
  if (!(RAILS_FOLDER.test(path) ? set.catalogs : [model]).some(hasLocaleKey))
    return hasSyntax ? guess('its placeholders are written that way') : undefined;
  const rooted = "its texts stand under the locale's name";
  if (hasOtherSyntax && !hasOnlyLookalikes(model)) return RAILS_FOLDER.test(path) ? guess(rooted) : undefined;
  if (RAILS_FOLDER.test(path)) return sign(`${rooted} in config/locales`);
  if (hasSyntax) return sign(`${rooted} and have Ruby's placeholders`);
  return fromManifest ?? guess(rooted);
}

/** The reader leaves a root key that names the locale out of the keys. */
function hasLocaleKey({ source, entries, locale }: Catalog): boolean {
  const name = FIRST_KEY.exec(source.text)?.[1];
  if (name === undefined || languageOf(name)?.code !== languageOf(locale.name)?.code) return false;
  return entries.keys()[0]?.split('.')[0] !== name;
}

/** Date and number patterns look like the placeholders of other runtimes. */
function hasOnlyLookalikes({ entries }: Catalog): boolean {
  const messages = entries.values().filter((entry) => !roleOf(entry));
  return (detectSyntaxes(messages, new Set([rails])).main ?? rails) === rails;
}

/** The folder whose files, with those of its subfolders, make one tree for each locale. */
export function loadPathOf({ reference }: CatalogSet): string | undefined {
  const path = fileOf(reference.locale);
  if (path === undefined) return undefined;
  const folder = RAILS_FOLDER.exec(path) ?? OTHER_FOLDER.exec(path);
  return folder?.[0] ?? posix.dirname(path);
}

/** A file's name says nothing of the locales in it. */
export function mergedFiles(set: CatalogSet) {
  const folder = loadPathOf(set);
  if (folder === undefined) return undefined;
  const hasSubfolders = OTHER_FOLDER.test(folder);
  return { folder, hasSubfolders, includes: (path: string) => /\.(?:ya?ml|rb)$/.test(path) };
}
