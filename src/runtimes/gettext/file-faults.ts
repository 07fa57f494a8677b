import { MSGFMT_REJECTS } from '../../messages/syntaxes/msgfmt.ts';
import type { Catalog } from '../../model/catalog.ts';
import { remembered } from '../../model/collections.ts';
import { type Entry, textOf } from '../../model/entry.ts';
import type { KeyTable } from '../../model/key-table.ts';
import { identityOf } from '../../formats/gettext/messages.ts';
import { flawOfPluralForms, pluralFormsFor } from '../../plurals/gettext-formula.ts';
import { withoutFormIndex } from '../../plurals/gettext.ts';
import type { EntryFault } from '../runtime.ts';

/** What msgfmt rejects besides format strings. It passes over fuzzy and untranslated messages. */
export function* faultsInFile(catalog: Catalog): Generator<EntryFault> {
  const { entries } = catalog;
  const isAlwaysSuspect = suspectKeysOf(entries.table);
  const compiled = entries
    .where((slot) => isAlwaysSuspect[slot] === true || hasOuterLineBreak(entries.textAt(slot)))
    .filter((entry) => isCompiled(entry, catalog));
  const hasPlurals = compiled.some(({ form }) => form !== undefined);
  const header = headerFault(catalog, hasPlurals);
  if (header && entries.values().some((entry) => isCompiled(entry, catalog))) yield header;
  const amount = header ? NaN : Number(/nplurals=\s*(\d+)/.exec(catalog.pluralForms ?? '')?.[1]);
  for (const entry of compiled) {
    const fault = entry.form === amount ? surplusForm(entry, amount) : lineBreakFault(entry);
    if (fault) yield fault;
  }
}

/** By slot: the keys of plural forms, and those whose msgid starts or ends with a line break. */
const suspectKeysOf = remembered(({ models }: KeyTable) =>
  models.map((model) => model.key.endsWith(']') || hasOuterLineBreak(identityOf(model)?.id)),
);

function hasOuterLineBreak(text = ''): boolean {
  return text.startsWith('\n') || text.endsWith('\n');
}

function isCompiled(entry: Entry, { entries }: Catalog): boolean {
  const first = entry.form ? entries.get(`${withoutFormIndex(entry.key)}[0]`) : entry;
  return entry.source !== undefined && first !== undefined && first.value !== '' && first.shown === undefined;
}

function headerFault(
  { pluralForms = '', source, locale }: Catalog,
  hasPlurals: boolean,
): EntryFault | undefined {
  const isStated = pluralForms.includes('nplurals=') && pluralForms.includes('plural=');
  if (!isStated && !hasPlurals) return undefined;
  const cause = isStated ? flawOfPluralForms(pluralForms) : 'Its plurals need both "nplurals=" and "plural="';
  if (cause === undefined) return undefined;
  const usual = pluralFormsFor(locale.name);
  return {
    rule: 'PLURAL',
    severity: 'error',
    at: Math.max(source.text.indexOf('Plural-Forms:'), 0),
    problem: 'has no sound Plural-Forms header',
    consequence: `${cause}, so ${MSGFMT_REJECTS}${usual ? ` The usual one is "Plural-Forms: ${usual}".` : ''}`,
  };
}

function surplusForm(entry: Entry, amount: number): EntryFault {
  return {
    rule: 'PLURAL',
    severity: 'error',
    at: entry,
    problem: 'is a plural form too many',
    consequence: `The header says nplurals=${amount}, so it is never shown, and ${MSGFMT_REJECTS}`,
  };
}

function lineBreakFault(entry: Entry): EntryFault | undefined {
  const [id = '', text] = [identityOf(entry)?.id, textOf(entry)];
  const differsAt = (index: number) => (id.at(index) === '\n') !== (text.at(index) === '\n');
  if (id === '' || text === '' || !(differsAt(0) || differsAt(-1))) return undefined;
  return {
    rule: 'MESSAGE_SYNTAX',
    severity: 'error',
    at: entry,
    problem: `and its msgid do not both ${differsAt(0) ? 'start' : 'end'} with a line break`,
    consequence: 'msgfmt refuses to compile the file.',
  };
}
