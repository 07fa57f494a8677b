import { posix } from 'node:path';
import { groupBy } from '../../model/collections.ts';
import { textOf } from '../../model/entry.ts';
import { applyEdits } from '../../model/text-edits.ts';
import { interfaceFilesOf } from '../apple/interface-files.ts';
import { partOf } from '../apple/parts.ts';
import { Additions } from '../apple/tree.ts';
import type { Composer } from '../traits.ts';
import { emptyCatalog, open } from './layout.ts';
import { addPart, stateOf } from './units.ts';

/** The folders of early Mac OS X, which Foundation still loads. */
const OLD_NAMES = new Map(
  Object.entries({
    Dutch: 'nl',
    English: 'en',
    French: 'fr',
    German: 'de',
    Italian: 'it',
    Japanese: 'ja',
    Spanish: 'es',
  }),
);

export const composer: Composer = {
  async pathFor(path, locale, hasAny) {
    const { dir, name } = posix.parse(path);
    if (dir.endsWith('.lproj')) {
      const folder = (await hasAny(interfaceFilesOf(path))) ? 'mul.lproj' : '';
      return posix.join(dir, '..', folder, `${name}.xcstrings`);
    }
    const folders = dir.split('/').filter((folder) => folder !== locale);
    const table = name.replace(locale, '').replace(/^[._-]|[._-]$/g, '');
    const isNamedByLocale = folders.length === dir.split('/').length;
    return posix.join(...folders, `${(isNamedByLocale ? table : name) || 'Localizable'}.xcstrings`);
  },

  objectionTo: (path) =>
    path.includes('.bundle/') ? 'A .bundle folder is copied as it is, so a catalog may not load.' : undefined,

  nameOf: (locale) =>
    locale === 'Base'
      ? undefined
      : (OLD_NAMES.get(locale) ?? locale.replaceAll('_', '-').replace(/-x-source$/, '')),

  compose(sourceLocale, byLocale, leftOver) {
    const text = emptyCatalog(sourceLocale, '\n');
    const { messages, layout } = open(text);
    const additions = new Additions(messages);
    const texts = [...byLocale]
      .sort(([a], [b]) => Number(b === sourceLocale) - Number(a === sourceLocale))
      .flatMap(([locale, entries]) => entries.map((entry) => ({ locale, entry })));
    for (const [message, own] of groupBy(texts, ({ entry }) => partOf(entry).message)) {
      const comment = own.map(({ entry }) => entry.comment).find(Boolean);
      if (comment) additions.add([message, 'comment'], JSON.stringify(comment));
      const isStale = own.every(({ entry }) => leftOver.has(entry));
      additions.add([message, 'extractionState'], JSON.stringify(isStale ? 'stale' : 'migrated'));
      for (const { locale, entry } of own)
        addPart(additions, locale, partOf(entry), textOf(entry), stateOf(entry.needsReview));
    }
    return applyEdits(text, layout.addAll(additions));
  },

  advice:
    'In Xcode, add each catalog to its target and remove the files that it replaces. A target with both does not build.',
};
