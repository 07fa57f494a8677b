import { changeFor } from '../fixes/plans.ts';
import { withLineFeeds } from '../formats/lines.ts';
import { type Catalog, catalogOf, distinctKeys } from '../model/catalog.ts';
import type { InsertChange, SetChange } from '../model/change.ts';
import { getOrCreate, groupBy } from '../model/collections.ts';
import { quote } from '../model/wording.ts';
import { needsOf } from '../project/needs.ts';
import type { TranslationSet } from '../project/translation-set.ts';
import { faultsOfText, type TextFault } from '../rules/new-text.ts';
import type { Cell } from './exchange.ts';
import { underPresentKeys } from './former-keys.ts';
import { localeNamed } from './reading.ts';
import type { CheckableSheet } from './sheet.ts';

export interface ImportRemark {
  level: 'error' | 'warning';
  message: string;
  line: number;
}

export interface ImportedChange {
  set: TranslationSet;
  catalog: Catalog;
  change: SetChange | InsertChange;
}

/** The changes that a file's cells ask for, and a remark on each that is not made or is doubtful. */
export function planImport(
  set: TranslationSet,
  sheet: CheckableSheet,
  cells: readonly Cell[],
  locales: readonly string[],
): { incoming: ImportedChange[]; remarks: ImportRemark[] } {
  const remarks = new Map<string, ImportRemark>();
  const remark = (level: ImportRemark['level'], { line }: Cell, message: string) =>
    getOrCreate(remarks, message, () => ({ level, message, line }));
  const rows = new Map(sheet.rows.map((row) => [row.id, row]));
  const keys = distinctKeys(set);
  const wanted = new Map<Catalog, Map<string, Cell[]>>();

  for (const [written, own] of groupBy(
    underPresentKeys(set, cells).filter(({ value }) => value.trim() !== ''),
    ({ locale }) => locale,
  )) {
    const catalog = catalogOf(set, localeNamed(sheet, written) ?? '');
    if (!catalog && own[0])
      remark('warning', own[0], `The set has no locale ${quote(written)}, so its texts are passed over.`);
    if (!catalog || (locales.length > 0 && !locales.includes(catalog.locale.name))) continue;
    for (const cell of own) {
      const present = rows.get(cell.id)?.cells.get(catalog.locale.name)?.text;
      const entry = catalog.entries.get(cell.id);
      if (
        [present, entry?.value].some(
          (text) => text !== undefined && withLineFeeds(text) === withLineFeeds(cell.value),
        )
      )
        continue;
      if (entry?.opaque)
        remark('warning', cell, `The value of ${quote(cell.id)} is not text, and is never overwritten.`);
      else if (!rows.has(cell.id) && !keys.has(cell.id))
        remark('warning', cell, `The set has no key ${quote(cell.id)}, and it is not created.`);
      else if (
        present === undefined ||
        (!entry && !rows.get(cell.id)?.cells.get(catalog.locale.name)?.isMissing)
      )
        remark(
          'warning',
          cell,
          `${catalog.locale.name} has no use for ${quote(cell.id)}, and it is not created.`,
        );
      else
        getOrCreate(
          getOrCreate(wanted, catalog, () => new Map<string, Cell[]>()),
          cell.id,
          () => [],
        ).push(cell);
    }
  }

  const incoming = [...wanted].flatMap(([catalog, byKey]) => {
    const { name } = catalog.locale;
    const gaps = new Map(
      needsOf(set)
        .get(catalog)
        ?.gaps.map((gap) => [gap.key, gap]),
    );
    return [...byKey].flatMap(([key, own]): ImportedChange | [] => {
      const [cell] = own as [Cell];
      const rival = own.find(({ value }) => value !== cell.value);
      const newSource = wanted.get(set.reference)?.get(key)?.[0]?.value;
      const known = sheet.originalOf(key, name);
      const original = known && { ...known, text: newSource ?? known.text };
      const hadReturns = `${catalog.entries.get(key)?.value ?? ''}${known?.text ?? ''}`.includes('\r');
      const value = hadReturns ? cell.value : withLineFeeds(cell.value);
      const faults: TextFault[] = rival
        ? [{ severity: 'error', problem: `has another text in line ${rival.line}` }]
        : faultsOfText(set, { catalog, key, value }, original, known);
      const isRejected = faults.some(({ severity }) => severity === 'error');
      for (const { severity, problem, consequence } of faults) {
        const sentences = [
          `${quote(key)} in ${name} ${problem}.`,
          consequence,
          isRejected && 'It is not imported.',
        ];
        remark(severity, cell, sentences.filter(Boolean).join(' '));
      }
      return isRejected ? [] : { set, catalog, change: changeFor({ key, gap: gaps.get(key) }, value, false) };
    });
  });
  return { incoming, remarks: [...remarks.values()].sort((a, b) => a.line - b.line) };
}
