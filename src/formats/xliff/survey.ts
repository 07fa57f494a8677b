import type { FormatContext, SetFile } from '../format.ts';
import { keyOfUnit, type Survey, walkUnits } from './walk.ts';

/** Both start with their word, since a search for a word is many times faster than one for a class of signs. */
const UNTRANSLATABLE = /translate(?<=\stranslate)\s*=\s*["']no["']/;
const FILE = /file[\s>](?<=<(?:[\w.-]+:)?file[\s>])/g;

/** What decides the keys of a set, and no single file can tell. Nothing for an ordinary set. */
export function survey(files: readonly SetFile[]): Survey | undefined {
  const isSpecial = ({ text }: SetFile) => UNTRANSLATABLE.test(text) || (text.match(FILE)?.length ?? 0) > 1;
  const special = files.filter(isSpecial);
  if (special.length === 0) return undefined;
  const repeatedIds = new Set(special.flatMap(repeatedIdsIn));
  const translatable = new Map<string, boolean>();
  for (const { text, context } of files.filter((file) => file.context.reference)) {
    const keyed: FormatContext = { ...context, survey: { repeatedIds, translatable } };
    walkUnits(text, (unit) => {
      const key = keyOfUnit(text, unit, keyed);
      if (key !== undefined) translatable.set(key, unit.isTranslatable || translatable.get(key) === true);
      return true;
    });
  }
  return { repeatedIds, translatable };
}

/** The ids that stand in several `<file>` elements of one document. */
function repeatedIdsIn({ text }: SetFile): string[] {
  const firstFiles = new Map<string, string>();
  const repeated: string[] = [];
  walkUnits(text, ({ id, fileName, isTranslatable }) => {
    if (id === undefined || !isTranslatable) return true;
    if (!firstFiles.has(id)) firstFiles.set(id, fileName);
    else if (firstFiles.get(id) !== fileName) repeated.push(id);
    return true;
  });
  return repeated;
}
