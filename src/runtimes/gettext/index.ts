import { posix } from 'node:path';
import { braces } from '../../messages/syntaxes/braces.ts';
import { i18next } from '../../messages/syntaxes/i18next.ts';
import { linguiIcu } from '../../messages/syntaxes/icu-libraries.ts';
import { python } from '../../messages/syntaxes/python.ts';
import type { Catalog, CatalogSet } from '../../model/catalog.ts';
import { remembered } from '../../model/collections.ts';
import type { Entry } from '../../model/entry.ts';
import { isEnglish } from '../../model/language.ts';
import { gettextPlurals } from '../../plurals/gettext.ts';
import { guess, sign } from '../evidence.ts';
import type { Runtime, RuntimeSet } from '../runtime.ts';
import { faultsInFile } from './file-faults.ts';
import { flagsInUse, syntaxesOfMessage } from './flags.ts';
import { sourceTextOf } from './sources.ts';

export const gettextRuntime: Runtime = {
  name: 'gettext',
  title: 'gettext',
  migration: { loads: ['po', 'mo'] },
  usualFormats: ['po', 'mo'],
  syntaxes: [python],
  plurals: [gettextPlurals],
  // gettext only looks texts up. The program fills them in, in any syntax.
  syntaxesFor: (set) => (isOfLingui(set) ? [linguiIcu] : []),
  lookalikes: [python, braces, i18next],
  recognise({ isInUsualFormat, set, path }) {
    if (!isInUsualFormat) return undefined;
    if (isOfLingui(set)) return sign('Lingui has written its files');
    if (path.includes('LC_MESSAGES/')) return sign('its files are in LC_MESSAGES');
    return flagsInUse(set.reference).size > 0
      ? sign("its messages have xgettext's format flags")
      : guess('it is a PO or MO file');
  },
  statedSource: (entry, _isInSourceLanguage, set) => sourceTextOf(entry, set),
  describe: syntaxesOfMessage,
  // Lingui compiles its files itself, and not with msgfmt.
  faultsIn: (catalog, set) => (isOfLingui(set) ? [] : faultsInFile(catalog)),
  mayBeBlank: whyMsgidWillDo,
  mayOmit: whyMsgidWillDo,
  ifDuplicated: (set) =>
    isOfLingui(set) || isOfBabel(set) ? undefined : 'msgfmt refuses to compile the file.',
  shows: { forMissing: 'source', forEmpty: 'source' },
  layout: { sourceIsElsewhere: /\.(?:po|mo)$/, sourcePaths: templatePaths, extractedPaths },
  code: { isUnscanned: true },
};

/** A platform may put its own name into the header, but it keeps the comments. */
function isOfLingui({ reference }: CatalogSet): boolean {
  return hasMarkOfLingui(reference);
}

const hasMarkOfLingui = remembered(({ source: { text } }: Catalog) =>
  ['X-Generator: @lingui/cli', '\n#. js-lingui'].some((mark) => text.includes(mark)),
);

/** Babel has its own compiler, and itself leaves an obsolete message beside one that has come back. */
function isOfBabel({ reference }: CatalogSet): boolean {
  return reference.source.text.includes('"Generated-By: Babel');
}

function whyMsgidWillDo(_entry: Entry, { locale }: Catalog, { reference }: RuntimeSet): string | undefined {
  const hasEnglishTemplate = reference.source.path.endsWith('.pot') && isEnglish(reference.locale.name);
  return hasEnglishTemplate && !locale.base && /^en(?:[-_]US)?$/i.test(locale.name)
    ? 'gettext shows the msgid, which is in this language.'
    : undefined;
}

/** The `.pot` beside the locales, in a folder below them, or else in or beside the folder above. */
function extractedPaths(template: string, folders: readonly string[], files: readonly string[]): string[] {
  if (!template.endsWith('.po')) return [];
  const [folder = '', above = folder] = folders;
  const name = posix.basename(template, '.po').replace(/[._-]%locale%|%locale%[._-]?/, '');
  const templates = files.filter((path) => path.endsWith('.pot') && path.startsWith(above));
  const within = (start: string, rest: RegExp) =>
    templates.filter((path) => path.startsWith(start) && rest.test(path.slice(start.length)));
  return [
    within(folder, /^[^/]+$/),
    within(folder, /^[^/]+\/(?:LC_MESSAGES\/)?[^/]+$/),
    within(above, /^(?:(?:templates?|pot)\/)?[^/]+$/),
  ].flatMap((paths) => {
    if (name !== '') return paths.filter((path) => posix.basename(path, '.pot') === name);
    return paths.length === 1 ? paths : [];
  });
}

/** Where the `.pot` of some `.po` files may be. */
function templatePaths(template: string, present: ReadonlySet<string>): string[] {
  if (!template.endsWith('.po')) return [];
  const folder = template.slice(0, template.lastIndexOf('/', template.indexOf('%locale')) + 1);
  const name = posix.basename(template, '.po').replace(/[._-]?%locale%/, '');
  if (name !== '') return [`${folder}${name}.pot`, `${folder}templates/LC_MESSAGES/${name}.pot`];
  const templates = [...present].filter(
    (path) => path.endsWith('.pot') && path === folder + posix.basename(path),
  );
  return templates.length === 1 ? templates : [];
}
