import { dialectToData } from '../../messages/dialect.ts';
import { getOrCreate } from '../../model/collections.ts';
import { languageOf, scriptOf } from '../../model/language.ts';
import type { CheckableSheet } from '../sheet.ts';
import type { EditorCell, EditorData } from './data.ts';

const RIGHT_TO_LEFT = ['Arab', 'Hebr', 'Thaa', 'Syrc', 'Nkoo', 'Adlm'];

export function editorDataOf(sheet: CheckableSheet): EditorData {
  const { set, source, locales, dialect } = sheet;
  const argumentLists = new Map<readonly string[], number>();
  const rows = sheet.rows.map(({ cells, ...row }) => ({
    ...row,
    cells: locales.map((name): EditorCell | null => {
      const cell = cells.get(name);
      if (!cell) return null;
      const state = cell.isMissing ? 'missing' : cell.isStale ? 'stale' : undefined;
      const whole = sheet.originalOf(row.id, name);
      if (!whole) return { text: cell.text, state };
      const { perhapsSupplied, ...original } = whole;
      const saysMore = Object.keys(original).length > 1 || original.text !== cells.get(source)?.text;
      const argumentList =
        perhapsSupplied && getOrCreate(argumentLists, perhapsSupplied, () => argumentLists.size);
      return { text: cell.text, state, argumentList, ...(saysMore && { original }) };
    }),
  }));
  const described = locales.map((name) => {
    const language = languageOf(name);
    const tag = [language?.code, language?.script, language?.region].filter(Boolean).join('-');
    return { name, tag, isRightToLeft: RIGHT_TO_LEFT.includes(scriptOf(name) ?? '') };
  });
  return {
    set,
    source,
    dialect: dialectToData(dialect),
    rows,
    argumentLists: [...argumentLists.keys()],
    locales: described,
  };
}
