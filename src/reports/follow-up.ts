import { whatBlanksShow } from '../fixes/blanks.ts';
import type { LocaleKey } from '../follow-up/plan.ts';
import type { SkippedKey, SettledValue } from '../follow-up/values.ts';
import { groupBy } from '../model/collections.ts';
import { count, list } from '../model/wording.ts';
import { skipsBlanks } from '../project/fallbacks.ts';
import { fit, leftOut, listSection, type Section, sizeOf } from './markdown-section.ts';
import { code, fold, paragraphs, prose, tableRow } from './markdown-text.ts';

export interface FollowUpSummary {
  /** Trusted Markdown that says what it is for. */
  opening: string;
  service: string;
  values: readonly SettledValue[];
  skips: readonly SkippedKey[];
  orphans: readonly LocaleKey[];
}

const ROOM = 60_000;
const OPEN_ROWS = 30;
const HEADER = `${tableRow(['Locale', 'Key', 'Source', 'Translation', 'Made by'])}\n${tableRow(Array<string>(5).fill(':--'))}`;

export function followUpReport({ opening, service, values, skips, orphans }: FollowUpSummary): string {
  const has = (by: SettledValue['by']) => values.some((value) => value.by === by);
  const head = paragraphs(
    opening,
    has('machine')
      ? '> [!NOTE]\n> These translations are machine-made. Read them before you merge. Commit corrections to this branch: they are kept.'
      : '',
    has('pseudo')
      ? '> [!WARNING]\n> The texts by `pseudo` are for a trial, and are no translations. Do not merge them into a locale that users see.'
      : '',
    has('reuse')
      ? 'A reused translation is the one that the locale has for the same source text under another key. Check that it fits here too.'
      : '',
    blankWarning(values.filter(({ by }) => by === 'blank')),
  );
  const makers = {
    machine: `${code(service)} (machine)`,
    pseudo: '`pseudo` (machine)',
    reuse: 'reused from',
    person: 'a person',
    rename: 'the old key',
    blank: '',
    removal: '',
  };
  const rows = [...groupBy(values, ({ catalog }) => catalog.locale.name).values()]
    .flat()
    .map(({ catalog, key, source, text, by, reusedKey }) => {
      return tableRow([
        code(catalog.locale.name),
        code(key),
        source ? code(source) : '',
        text === undefined ? '_removed_' : text === '' ? '_empty_' : code(text),
        by === 'reuse' ? `${makers[by]} ${code(reusedKey ?? '')}` : makers[by],
      ]);
    });
  const table: Section = {
    items: rows,
    render: (shown) => {
      const body = [HEADER, ...shown].join('\n');
      return paragraphs(
        '#### Changes',
        shown.length > OPEN_ROWS ? fold(count(shown.length, 'change'), body) : body,
        shown.length < rows.length ? leftOut(count(rows.length - shown.length, 'change')) : '',
      );
    },
  };
  const skipped = unfoldedList(
    'Skipped',
    Array.from(
      groupBy(skips, ({ reason }) => reason),
      ([reason, own]) => `- ${named(own)}: ${prose(reason)}`,
    ),
  );
  const leftOver = unfoldedList(
    'Keys that the reference locale lacks, left as they are',
    Array.from(groupBy(orphans, ({ key }) => key).values(), (own) => `- ${named(own)}`),
  );
  const lesser = [skipped, leftOver].map((section) => fit(section, ROOM / 6));
  return `${paragraphs(head, fit(table, ROOM - sizeOf(head + lesser.join(''))), ...lesser)}\n`;
}

function blankWarning(blanks: readonly SettledValue[]): string {
  if (blanks.length === 0) return '';
  const remedy = 'Fill them in on this branch, or set the input `service`.';
  if (blanks.every(({ set }) => skipsBlanks(set)))
    return `> [!NOTE]\n> Some keys are inserted empty. ${remedy}`;
  const shown = whatBlanksShow(blanks);
  const effect = shown === undefined ? ', and some runtimes show that as blank text.' : `. ${shown}`;
  return `> [!WARNING]\n> Some keys are inserted empty${effect} ${remedy}`;
}

function named(localeKeys: readonly LocaleKey[]): string {
  const keys = [...new Set(localeKeys.map(({ key }) => key))];
  const shown =
    keys.length > 3
      ? count(keys.length, 'key')
      : list(keys.map((key) => (key === '' ? 'The file' : code(key))));
  return `${shown} in ${[...new Set(localeKeys.map(({ catalog }) => code(catalog.locale.name)))].join(', ')}`;
}

function unfoldedList(heading: string, items: string[]): Section {
  return listSection(heading, 'line', items, Infinity);
}
