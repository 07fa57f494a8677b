import { posix } from 'node:path';
import { isForCompose } from '../../formats/android/details.ts';
import { groupBy } from '../../model/collections.ts';
import { count, list } from '../../model/wording.ts';
import type { FileLayout, FileTree, Finds, FoundFiles } from '../conventions.ts';
import { isLocaleFolder, moduleOf, qualifiersOf, resourceFolderOf, spellLocale } from './folders.ts';

const MOST_NAMED = 5;

export const androidLayout: FileLayout = {
  discover,
  spellLocale,
  tables: {
    pattern: /(?:^|\/)values-%locale%\/[^/]+\.xml$/,
    isLocale: isLocaleFolder,
    sourceOf: (template) => template.replace('values-%locale%/', 'values/'),
    holdsTexts,
  },
};

function holdsTexts(asUtf8: string): boolean {
  // In UTF-16, every other byte of a tag is zero.
  const fileText = asUtf8.replaceAll('\0', '');
  return /<(?:string|plurals|string-array)[\s>]|<item\s[^<>]{0,200}type=["']string["']/.test(fileText);
}

async function discover(tree: FileTree): Promise<Finds> {
  const texts = await tree.textsOf(tree.paths.filter((path) => qualifiersOf(path) !== undefined));
  const gradleFiles = new Set(tree.paths.filter((path) => /(?:^|\/)build\.gradle(?:\.kts)?$/.test(path)));
  const isInLocale = (path: string) => isLocaleFolder(qualifiersOf(path) ?? '');
  const hasTexts = (path: string) => holdsTexts(texts.get(path) ?? '');
  const found: FoundFiles[] = [];
  const untranslated: string[] = [];
  const forDevices: string[] = [];
  const folders = groupBy([...texts.keys()], resourceFolderOf);
  const isTranslated = (paths: string[]) => {
    const names = new Set(paths.filter(hasTexts).map((path) => posix.basename(path)));
    return paths.some((path) => isInLocale(path) && names.has(posix.basename(path)));
  };
  const hasTranslations = [...folders.values()].some(isTranslated);
  for (const [folder, paths] of folders) {
    const withTexts = paths.filter(hasTexts);
    if (hasTranslations ? !isTranslated(paths) : !awaitsTranslation(folder, withTexts)) {
      if (hasTranslations) untranslated.push(...withTexts);
      continue;
    }
    forDevices.push(...withTexts.filter((path) => qualifiersOf(path) !== '' && !isInLocale(path)));
    const sample = `${folder}values/strings.xml`;
    const usesGradle = ['', '.kts'].some((ending) =>
      gradleFiles.has(`${moduleOf(sample)}build.gradle${ending}`),
    );
    found.push({
      name: nameOf(folder),
      format: { name: 'android', options: usesGradle && !isForCompose(sample) ? { legacy: 'true' } : {} },
      pattern: `${folder}values-%locale%/*.xml`,
      base: baseLocaleOf(
        paths.filter((path) => qualifiersOf(path) === '').map((path) => texts.get(path) ?? ''),
      ),
    });
  }
  return {
    found,
    passedOver: [
      { paths: [...texts.keys()] },
      ...notChecked(untranslated, 'no folder beside theirs has a translation'),
      ...notChecked(forDevices, 'their folders are for a kind of device, and not for a language'),
    ],
  };
}

/** An app that has no translation yet. Flutter and React Native keep only their app's name, under `android/`. */
function awaitsTranslation(folder: string, withTexts: readonly string[]): boolean {
  const isMain = /(?:^|\/)(?:src\/main\/res|composeResources)\/$|^res\/$/.test(folder);
  return isMain && !/(?:^|\/)android\//.test(folder) && withTexts.some((path) => qualifiersOf(path) === '');
}

/** The path of the module, and the source set unless that is the main one: `feature-login`, `app-debug`. */
function nameOf(folder: string): string {
  const telling = folder
    .split('/')
    .filter((name) => !/^(?:src|main|commonMain|res|composeResources|)$/.test(name));
  return telling.join('-') || 'app';
}

/** `tools:locale` on the root states the language of `values`. */
function baseLocaleOf(fileTexts: readonly string[]): string {
  const stated = fileTexts.map(
    (text) => /<resources\s[^<>]{0,999}?tools:locale=["']([\w+-]{2,20})["']/.exec(text)?.[1],
  );
  return spellLocale(stated.find(Boolean) ?? 'en');
}

function notChecked(paths: string[], reason: string): NonNullable<Finds['passedOver']> {
  if (paths.length === 0) return [];
  const rest = paths.length - MOST_NAMED;
  const named = rest > 1 ? [...paths.slice(0, MOST_NAMED), count(rest, 'more file')] : paths;
  return [{ paths, message: `Android texts that are not checked, because ${reason}: ${list(named)}.` }];
}
