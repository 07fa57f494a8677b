// What a new locale starts with where blanks or an empty file would do harm.
import { catalogOf, textIn } from '../model/catalog.ts';
import type { InsertChange } from '../model/change.ts';
import { isBlank, textOf } from '../model/entry.ts';
import type { Notice } from '../model/finding.ts';
import type { FileLocale } from '../model/settings.ts';
import { parentOfNewLocale } from '../project/fallbacks.ts';
import { needsOf } from '../project/needs.ts';
import type { Project } from '../project/project.ts';
import { reparseSet } from '../project/sets.ts';
import type { TranslationSet } from '../project/translation-set.ts';
import type { LocaleChanges, Rewrite } from './rewrite.ts';

/** Copies that are marked as untranslated. A regional locale gets the texts of its language, and any other those of the source. */
export function planUnfinished(set: TranslationSet, locale: string): LocaleChanges[] {
  const catalog = catalogOf(set, locale);
  if (!catalog) return [];
  const parent = catalogOf(set, parentOfNewLocale(set, locale) ?? '');
  const changes = (needsOf(set).get(catalog)?.gaps ?? [])
    .filter(({ origin }) => !isBlank(origin.entry))
    .map(({ key, segments, origin: { entry } }): InsertChange => {
      const inherited = textIn(parent, key) ?? '';
      const value = inherited === '' ? textOf(entry) : inherited;
      return { kind: 'insert', key, segments, value, origin: entry, isUnfinished: true };
    });
  return [{ set, catalog, changes }];
}

export function noticesOfStarts(plan: readonly LocaleChanges[], locale: string): Notice[] {
  const messages = plan.map(({ catalog, changes }) =>
    changes.length > 0
      ? `${locale} starts with copies that are marked as untranslated. Translate them, or run unuhi translate.`
      : `${catalog.source.path} has no text that ${locale} could start with. To add it there, run unuhi init first.`,
  );
  return Array.from(new Set(messages), (message) => ({ level: 'notice', message }));
}

export function planCopyOfParent(set: TranslationSet, locale: string, parent: string): LocaleChanges[] {
  const catalog = catalogOf(set, locale);
  if (catalog?.state !== 'absent') return [];
  const changes = (catalogOf(set, parent)?.entries.values() ?? []).map((entry): InsertChange => ({
    kind: 'insert',
    key: entry.key,
    segments: [entry.key],
    value: entry.value,
    origin: entry,
  }));
  return [{ set, catalog, changes }];
}

export interface NewLocale {
  set: TranslationSet;
  locale: FileLocale;
}

/** A new file may break the build by itself, as a region does that lacks its language. */
export async function faultsOfNewFiles(
  project: Project,
  added: readonly NewLocale[],
  { files }: Rewrite,
): Promise<Notice[]> {
  const notices: Notice[] = [];
  for (const { set: before, locale } of added) {
    const written = files.find(({ path }) => path === locale.path);
    if (!written) continue;
    const set = await reparseSet(project, before, new Map(), new Map([[written.path, written.after]]));
    const catalog = catalogOf(set, locale.name);
    for (const { at, severity, problem, consequence } of (catalog && set.runtime.faultsIn?.(catalog, set)) ??
      [])
      if (typeof at === 'number' && severity === 'error')
        notices.push({ level: 'warning', message: `${locale.path} ${problem}. ${consequence}` });
  }
  return notices;
}
