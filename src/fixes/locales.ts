import { ConfigurationEditor } from '../config/edit-locales.ts';
import { xmlTraits } from '../formats/index.ts';
import { catalogOf, type FileCatalog, isInFile } from '../model/catalog.ts';
import type { FileUpdate } from '../model/change.ts';
import { UnuhiError } from '../model/errors.ts';
import { isLocaleName } from '../model/language.ts';
import { filesOf } from '../model/settings.ts';
import { quote } from '../model/wording.ts';
import { parentOfNewLocale } from '../project/fallbacks.ts';
import { parseSet } from '../project/parse-set.ts';
import { type Project, requireLocales } from '../project/project.ts';
import type { TranslationSet } from '../project/translation-set.ts';
import { wayTo } from './editing/shared-files.ts';
import {
  faultsOfNewFiles,
  type NewLocale,
  noticesOfStarts,
  planCopyOfParent,
  planUnfinished,
} from './new-locale.ts';
import { planStructure, removalOf } from './plans.ts';
import { type LocaleChanges, rewrite, type Rewrite } from './rewrite.ts';
import { requireSecondReading } from './second-reading.ts';
import { insertBlanks, type Insertion } from './structure.ts';

/** Adds a locale to each set that lacks it. A file that exists already is left as it is. */
export async function addLocale(
  project: Project,
  sets: readonly TranslationSet[],
  asked: string,
): Promise<Insertion> {
  if (!/^[\p{L}\p{N}][\p{L}\p{N}_@+-]*$/u.test(asked))
    throw new UnuhiError(`${quote(asked)} cannot be part of a path. Name a locale such as pt-BR.`);
  const lacking = sets.filter((set) => !catalogOf(set, nameIn(set, asked)));
  if (lacking.length === 0) throw new UnuhiError(`There is a locale ${quote(asked)} already.`);
  const editor = await ConfigurationEditor.open(project.snapshot, project.configuration);
  const plan: LocaleChanges[] = [];
  const starts: LocaleChanges[] = [];
  const copies: LocaleChanges[] = [];
  const added: NewLocale[] = [];
  const parents = new Set<string>();
  for (const before of lacking) {
    const { settings, catalogs, reference, format } = before;
    const sharesItsStore = format.traits?.shared !== undefined;
    const name = nameIn(before, asked);
    const isLocale = before.runtime.layout?.tables?.isLocale(name) ?? isLocaleName(name);
    if (settings.template !== undefined && !isLocale && isLocaleName(reference.locale.name)) {
      throw new UnuhiError(
        `A pattern would not take ${quote(name)} for a locale. Name a language, such as pt-BR.`,
        settings.place,
      );
    }
    // Without a configuration, only its texts can show that a shared file has the locale.
    const isInFileAlone = sharesItsStore && settings.isDiscovered && format.traits?.marksUnfinished;
    const locale = isInFileAlone
      ? { ...reference.locale, name, base: false }
      : editor.add(settings, name, sharesItsStore);
    if (locale.store === 'database') continue;
    const files = await project.snapshot.read([locale.path]);
    const set = await parseSet(project, { ...settings, locales: [...settings.locales, locale] }, files, {
      compat: false,
      parsed: catalogs,
      like: before,
    });
    if (isInFileAlone) {
      starts.push(...planUnfinished(set, name));
      continue;
    }
    // Shopware would show an empty element in place of the default language's text.
    const isToFill = ({ catalog }: LocaleChanges) =>
      catalog.locale === locale && catalog.entries.size === 0 && !sharesItsStore;
    const own = planStructure(set).filter(isToFill);
    const parent = parentOfNewLocale(set, name);
    if (parent !== undefined && set.runtime.inheritsNoKeys) {
      copies.push(...planCopyOfParent(set, name, parent));
      continue;
    }
    if (parent !== undefined) parents.add(parent);
    added.push({ set, locale });
    plan.push(...own.map((part) => (parent === undefined ? part : { ...part, changes: [] })));
  }
  const { outcome, notices } = await insertBlanks(project, plan);
  const started = await rewrite(project, [...starts, ...copies]);
  notices.push(...noticesOfStarts(starts, asked), ...(await faultsOfNewFiles(project, added, outcome)));
  if (copies.length > 0) {
    const message = `${asked} starts with copies of its language's texts, since the app would not look there for a missing key.`;
    notices.push({ level: 'notice', message });
  }
  for (const parent of parents) {
    const message = `${asked} starts without keys, since it falls back on ${parent}. Add only the texts that differ.`;
    notices.push({ level: 'notice', message });
  }
  return {
    outcome: {
      files: [...outcome.files, ...started.files, ...(await configurationUpdates(editor))],
      applied: [...outcome.applied, ...started.applied],
      refusals: [...outcome.refusals, ...started.refusals],
    },
    notices,
  };
}

/** A locale's name as the set has it, or else as its runtime spells it. */
function nameIn(set: TranslationSet, name: string): string {
  if (catalogOf(set, name)) return name;
  const spell = (one: string) => set.runtime.layout?.spellLocale?.(one, set.settings.template) ?? one;
  return set.catalogs.find(({ locale }) => spell(locale.name) === spell(name))?.locale.name ?? spell(name);
}

async function configurationUpdates(editor: ConfigurationEditor): Promise<FileUpdate[]> {
  const updates = await editor.updates();
  for (const update of updates) await requireSecondReading({ traits: xmlTraits }, update);
  return updates;
}

/** A file that another locale still needs, even through a link, is `kept`, and only loses this locale's part. */
export async function removeLocale(
  project: Project,
  sets: readonly TranslationSet[],
  asked: string,
): Promise<{ outcome: Rewrite; doomed: FileCatalog[]; kept: string[] }> {
  const editor = await ConfigurationEditor.open(project.snapshot, project.configuration);
  const leaving = sets.flatMap((set) =>
    set.catalogs
      .filter(({ locale }) => locale.name === nameIn(set, asked))
      .map((catalog) => ({ set, catalog })),
  );
  if (leaving.length === 0) requireLocales(project.sets, [asked]);
  const staying = project.configuration.sets
    .flatMap(({ locales }) => locales)
    .filter((locale) => !leaving.some(({ catalog }) => catalog.locale === locale));
  const needed = new Set(filesOf({ locales: staying }).flatMap((path) => wayTo(project.snapshot, path)));
  const kept = new Set<string>();
  const plan: LocaleChanges[] = [];
  const doomed = new Map<string, FileCatalog>();
  for (const { set, catalog } of leaving) {
    const { base, name } = catalog.locale;
    if (base || set.catalogs.length === 1) {
      throw new UnuhiError(
        `${name} is the ${base ? 'base' : 'only'} locale of the set ${set.settings.name}, and cannot be removed. Give the set another first.`,
        catalog.locale.place,
      );
    }
    editor.remove(set.settings, name);
    if (!isInFile(catalog) || catalog.state === 'absent') continue;
    const { path, iniSection } = catalog.locale;
    const way = wayTo(project.snapshot, path);
    const [ownFileOrLink = path] = way;
    const hasOwnPart = iniSection !== undefined || set.format.traits?.shared !== undefined;
    if (!needed.has(ownFileOrLink)) doomed.set(ownFileOrLink, catalog);
    else if (!hasOwnPart) kept.add(path);
    if (hasOwnPart && way.some((step) => needed.has(step)))
      plan.push({ set, catalog, changes: catalog.entries.keys().map(removalOf) });
  }
  const name = leaving[0]?.catalog.locale.name ?? asked;
  if (!staying.some((locale) => locale.name === name))
    editor.removeThreshold(project.configuration.files[0] ?? '', name);
  const outcome = await rewrite(project, plan);
  return {
    outcome: { ...outcome, files: [...outcome.files, ...(await configurationUpdates(editor))] },
    doomed: [...doomed.values()],
    kept: [...kept],
  };
}
