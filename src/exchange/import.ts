import { changeFor } from '../fixes/plans.ts';
import { withLineFeeds } from '../formats/lines.ts';
import { type Catalog, catalogOf, distinctKeys } from '../model/catalog.ts';
import type { InsertChange, SetChange } from '../model/change.ts';
import { getOrCreate, groupBy } from '../model/collections.ts';
import { quote } from '../model/wording.ts';
import type { TranslationSet } from '../project/translation-set.ts';
import { glossaryFaultsOf } from '../rules/glossary.ts';
import { faultsOfText, type TextFault } from '../rules/new-text.ts';
import type { Cell } from './exchange.ts';
import { underPresentKeys } from './former-keys.ts';
import { localeNamed } from './reading.ts';
import { type CheckableSheet, gapsByKey } from './sheet.ts';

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

type Remark = (level: ImportRemark['level'], cell: Cell, message: string) => void;

/** By key. A file may have several rows for one. */
type CellsByKey = Map<string, Cell[]>;

/** The changes that a file's cells ask for, and a remark on each that is not made or is doubtful. */
export function planImport(
  set: TranslationSet,
  sheet: CheckableSheet,
  cells: readonly Cell[],
  locales: readonly string[],
): { incoming: ImportedChange[]; remarks: ImportRemark[] } {
  const remarks = new Map<string, ImportRemark>();
  const remark: Remark = (level, { line }, message) => {
    getOrCreate(remarks, message, () => ({ level, message, line }));
  };
  const edited = editedCellsByCatalog(set, sheet, cells, locales, remark);
  const incoming = [...edited.keys()].flatMap((catalog) => soundChanges(set, sheet, catalog, edited, remark));
  return { incoming, remarks: [...remarks.values()].sort((a, b) => a.line - b.line) };
}

/** The cells that differ from the project, and that it has a place for. */
function editedCellsByCatalog(
  set: TranslationSet,
  sheet: CheckableSheet,
  cells: readonly Cell[],
  locales: readonly string[],
  remark: Remark,
): Map<Catalog, CellsByKey> {
  const rows = new Map(sheet.rows.map((row) => [row.id, row]));
  const keys = distinctKeys(set);
  const edited = new Map<Catalog, CellsByKey>();
  const filled = underPresentKeys(set, cells).filter(({ value }) => value.trim() !== '');
  for (const [written, own] of groupBy(filled, ({ locale }) => locale)) {
    const catalog = catalogOf(set, localeNamed(sheet, written) ?? '');
    if (!catalog && own[0])
      remark('warning', own[0], `The set has no locale ${quote(written)}, so its texts are passed over.`);
    if (!catalog || (locales.length > 0 && !locales.includes(catalog.locale.name))) continue;
    const { name } = catalog.locale;
    for (const cell of own) {
      const present = rows.get(cell.id)?.cells.get(name);
      const entry = catalog.entries.get(cell.id);
      if (hasText(cell, present?.text) || hasText(cell, entry?.value)) continue;
      if (entry?.opaque) {
        remark('warning', cell, `The value of ${quote(cell.id)} is not text, and is never overwritten.`);
      } else if (!rows.has(cell.id) && !keys.has(cell.id)) {
        remark('warning', cell, `The set has no key ${quote(cell.id)}, and it is not created.`);
      } else if (!present || (!entry && !present.isMissing)) {
        remark('warning', cell, `${name} has no use for ${quote(cell.id)}, and it is not created.`);
      } else {
        const byKey = getOrCreate(edited, catalog, (): CellsByKey => new Map());
        getOrCreate(byKey, cell.id, () => []).push(cell);
      }
    }
  }
  return edited;
}

function hasText({ value }: Cell, text: string | undefined): boolean {
  return text !== undefined && withLineFeeds(text) === withLineFeeds(value);
}

/** The changes to one locale whose texts have no error. A source that the file changes too is the one compared with. */
function soundChanges(
  set: TranslationSet,
  sheet: CheckableSheet,
  catalog: Catalog,
  edited: ReadonlyMap<Catalog, CellsByKey>,
  remark: Remark,
): ImportedChange[] {
  const { name } = catalog.locale;
  const gaps = gapsByKey(set, catalog);
  return [...(edited.get(catalog) ?? [])].flatMap(([key, own]): ImportedChange | [] => {
    const [cell] = own as [Cell];
    const rival = own.find(({ value }) => value !== cell.value);
    const newSource = edited.get(set.reference)?.get(key)?.[0]?.value;
    const known = sheet.originalOf(key, name);
    const original = known && { ...known, text: newSource ?? known.text };
    const hadReturns = `${catalog.entries.get(key)?.value ?? ''}${known?.text ?? ''}`.includes('\r');
    const value = hadReturns ? cell.value : withLineFeeds(cell.value);
    const faults: TextFault[] = rival
      ? [{ severity: 'error', problem: `has another text in line ${rival.line}` }]
      : [
          ...faultsOfText(set, { catalog, key, value }, original, known),
          ...(original && catalog !== set.reference
            ? glossaryFaultsOf(set, { catalog, key, value }, original.text)
            : []),
        ];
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
}
