import { posix } from 'node:path';
import { compilerOf } from '../../formats/android/details.ts';
import { groupBy } from '../../model/collections.ts';
import { foldersAbove } from '../../model/folders.ts';
import { count, list } from '../../model/wording.ts';
import type { FileLayout, FileTree, Finds, FoundFiles } from '../conventions.ts';
import { isLocaleFolder, moduleOf, qualifiersOf, resourceFolderOf, spellLocale } from './folders.ts';

const MOST_NAMED = 5;

export const androidLayout: FileLayout = {
  discover,
  spellLocale,
  tables: {
    pattern: /(?:^|\/)(?:values-|moko-resources\/|MR\/)%locale%\/[^/]+\.xml$/,
    isLocale: isLocaleFolder,
    sourceOf: (template) => template.replace('values-%locale%/', 'values/').replace('/%locale%/', '/base/'),
    holdsTexts,
  },
};

function holdsTexts(asUtf8: string): boolean {
  // In UTF-16, every other byte of a tag is zero.
  const fileText = asUtf8.replaceAll('\0', '');
  return /<(?:string|plurals?|string-array)[\s>]|<item\s[^<>]{0,200}type=["']string["']/.test(fileText);
}

async function discover(tree: FileTree): Promise<Finds> {
  const texts = await tree.textsOf(tree.paths.filter((path) => qualifiersOf(path) !== undefined));
  const gradleFolders = new Set(
    tree.paths.flatMap((path) => /^(.*\/|)build\.gradle(?:\.kts)?$/.exec(path)?.[1] ?? []),
  );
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
  const translated = new Set(
    [...folders].filter(([, paths]) => isTranslated(paths)).map(([folder]) => folder),
  );
  const checked = translated.size > 0 ? withTheirSources(translated, texts) : undefined;
  for (const [folder, paths] of folders) {
    const withTexts = paths.filter(hasTexts);
    if (!(checked?.has(folder) ?? awaitsTranslation(folder, withTexts))) {
      if (checked) untranslated.push(...withTexts);
      continue;
    }
    forDevices.push(...withTexts.filter((path) => qualifiersOf(path) !== '' && !isInLocale(path)));
    const compiler = compilerOf(paths[0] ?? '');
    const usesGradle =
      compiler === 'aapt2' && foldersAbove(`${folder}values`).some((one) => gradleFolders.has(one));
    found.push({
      name: nameOf(folder),
      format: { name: 'android', options: usesGradle ? { legacy: 'true' } : {} },
      pattern: `${folder}${compiler === 'moko' ? '' : 'values-'}%locale%/*.xml`,
      base: baseLocaleOf(
        paths.filter((path) => qualifiersOf(path) === '').map((path) => texts.get(path) ?? ''),
      ),
    });
  }
  return {
    found,
    passedOver: [
      {
        paths: [
          ...texts.keys(),
          ...tree.paths.filter((path) => path.endsWith('colors.xml') && compilerOf(path) === 'moko'),
        ],
      },
      ...notChecked(untranslated, 'no folder beside theirs has a translation'),
      ...notChecked(forDevices, 'their folders are for a kind of device, and not for a language'),
    ],
  };
}

/** Adds the source sets whose own texts are translated in another, as those of a flavour often are in `main`. */
function withTheirSources(translated: ReadonlySet<string>, texts: ReadonlyMap<string, string>): Set<string> {
  const checked = new Set(translated);
  for (const paths of groupBy([...texts.keys()], moduleOf).values()) {
    const bases = paths.filter((path) => qualifiersOf(path) === '');
    const isChecked = (path: string) => translated.has(resourceFolderOf(path));
    const someHas = (files: string[], name: string) => files.some((path) => texts.get(path)?.includes(name));
    const checkedBases = bases.filter(isChecked);
    const translations = paths.filter((path) => isChecked(path) && qualifiersOf(path) !== '');
    for (const path of bases.filter((one) => !isChecked(one))) {
      const names = texts.get(path)?.match(/<(?:string|plurals|string-array) name="[^"]+"/g) ?? [];
      if (names.some((name) => !someHas(checkedBases, name) && someHas(translations, name)))
        checked.add(resourceFolderOf(path));
    }
  }
  return checked;
}

/** An app that has no translation yet. Flutter and React Native keep only their app's name, under `android/`. */
function awaitsTranslation(folder: string, withTexts: readonly string[]): boolean {
  const isMain = /(?:^|\/)(?:src\/main\/res|composeResources|moko-resources|MR)\/$|^res\/$/.test(folder);
  return isMain && !/(?:^|\/)android\//.test(folder) && withTexts.some((path) => qualifiersOf(path) === '');
}

/** The path of the module, and the source set unless that is the main one: `feature-login`, `app-debug`. */
function nameOf(folder: string): string {
  const telling = folder
    .split('/')
    .filter(
      (name) => !/^(?:src|main|commonMain|res|composeResources|moko-resources|resources|MR|)$/.test(name),
    );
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
