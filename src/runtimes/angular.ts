import { posix } from 'node:path';
import { angularIcu } from '../messages/syntaxes/angular.ts';
import { braces } from '../messages/syntaxes/braces.ts';
import { laravel } from '../messages/syntaxes/laravel.ts';
import { xliff } from '../messages/syntaxes/xliff.ts';
import type { Catalog } from '../model/catalog.ts';
import { type Entry, textOf } from '../model/entry.ts';
import { type Clues, type Evidence, sign } from './evidence.ts';
import type { EntryFault, Runtime, RuntimeSet } from './runtime.ts';

const EXTRACTED = /<file\s[^<>]{0,999}original=["']ng2?\.template["']/;
const OWN_NAMES = /\{VAR_(?:PLURAL|SELECT)\b|\s(?:id|equiv)=["']INTERPOLATION["']/;
const OWN_UNIT = /<trans-unit\s[^<>]{0,999}datatype=["']html["']/;
const UNPARSED = /<!\[CDATA\[[^]*?\]\]>|<!--[^]*?-->/g;
const FOREIGN_ELEMENT = /<(?!(?:x|g|bx|ex|bpt|ept|ph|it|mrk|pc|cp|sc|ec|sm|em)[\s/>])([a-z][\w:-]*)/i;
const NAME_IN_BRACES = /\{\w+\}/g;

const PERHAPS_OWN_READER = {
  severity: 'warning',
  consequence:
    'Angular would cut the text short at the brace, but a program that fills in such names may read the file itself. "&#123;" is right for both.',
} as const;

/** `@angular/localize`, with the XLIFF files of `ng extract-i18n`. */
export const angularRuntime: Runtime = {
  name: 'angular',
  title: 'Angular',
  formats: ['xliff'],
  migration: {
    loads: ['xliff'],
    obstacles: { json: 'Its own JSON has "locale" and "translations", and other placeholders.' },
  },
  usualFormats: [],
  packages: { 'package.json': ['@angular/localize', '@angular/core'] },
  recognise,
  layout: { extractedPaths },
  syntaxes: [angularIcu],
  // A case of one word looks like the first, and a "|" in Angular is text.
  lookalikes: [braces, laravel],
  companions: [xliff],
  statedSource: ({ source }, isInSourceLanguage) => (isInSourceLanguage ? undefined : source),
  faultsIn,
  shows: { forMissing: 'source', forEmpty: 'blank' },
  takesNoBlanks: 'Angular shows the source for a missing unit, and nothing for an empty one.',
};

/** `ng extract-i18n` writes into the workspace's own folder, unless it is told another. */
function extractedPaths(template: string, folders: readonly string[]): string[] {
  const { name, ext } = posix.parse(template);
  if (ext !== '.xlf' && ext !== '.xliff') return [];
  const neutral = name.replace(/[._-]%locale%|%locale%[._-]?/, '') || 'messages';
  return folders.map((folder) => folder + neutral + ext);
}

function recognise({ set, fromManifest }: Clues): Evidence | undefined {
  const { text } = set.reference.source;
  if (EXTRACTED.test(text)) return sign('its file says that it was extracted from Angular templates');
  if (OWN_NAMES.test(text)) return sign('its placeholders have the names that Angular gives them');
  // The server of an Angular program may have XLIFF files of its own.
  const isLikely = OWN_UNIT.test(text) || fromManifest?.reason.endsWith('/localize') === true;
  return isLikely && !/\sresname=/.test(text) ? fromManifest : undefined;
}

/** What makes Angular reject a whole file, and no comparison with the source would show. */
function* faultsIn(catalog: Catalog, set: RuntimeSet): Iterable<EntryFault> {
  const { entries, source } = catalog;
  if (catalog === set.reference || set.settings.syntax?.length === 0) return;
  const fault = { rule: 'MESSAGE_SYNTAX', severity: 'error', problem: 'cannot be parsed' } as const;
  for (const entry of entries.where((slot) => /[<{]/.test(entries.textAt(slot) ?? ''))) {
    const written = source.text.slice(entry.valueOffset, entry.valueEnd).replace(UNPARSED, '');
    const [, element] = (entry.inline ? FOREIGN_ELEMENT.exec(written) : undefined) ?? [];
    // A brace that is written as an entity, or stands in CDATA, is text.
    const flaw =
      written.includes('{') && hasFlawedSource(entry) ? angularIcu.flaw?.(textOf(entry)) : undefined;
    if (element !== undefined) {
      const consequence = `Angular knows no element <${element}>, and would reject the file. Use the placeholders of the source.`;
      yield { ...fault, at: entry, consequence };
    } else if (flaw) {
      yield {
        ...fault,
        at: entry,
        ...(repeatsNamesOfSource(entry) ? PERHAPS_OWN_READER : { consequence: flaw.reason }),
        range: { start: flaw.offset, end: flaw.offset + 1 },
      };
    }
  }
}

/** Code may have a brace in its text that no translation may repeat. */
function hasFlawedSource({ source = '' }: Entry): boolean {
  return angularIcu.flaw?.(source) !== undefined;
}

function repeatsNamesOfSource(entry: Entry): boolean {
  const rest = textOf(entry).replace(NAME_IN_BRACES, (name) => (entry.source?.includes(name) ? '' : name));
  return !angularIcu.flaw?.(rest);
}
