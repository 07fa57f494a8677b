import { readableTexts } from '../../config/readable-texts.ts';
import { getOrCreate } from '../../model/collections.ts';
import { filesOf } from '../../model/settings.ts';
import { withoutPluralSuffix } from '../../plurals/suffixes.ts';
import type { ReviewedProject } from '../../review/reviewed-project.ts';
import { namespaceOf } from '../../runtimes/references.ts';
import { isSource } from '../../usage/files/languages.ts';
import { isTestFile, listSourceFiles } from '../../usage/files/source-files.ts';
import type { Candidate } from '../spared.ts';

const QUOTES = [/(?<!\\)"/, /(?<!\\)'/, /(?<!\\)`/];
/** Code names a message, and not the member that holds its text or one of its forms. */
const MEMBER = /\.(?:message|defaultMessage|zero|one|two|few|many|other|\d+)$|\[\d+\]$/;
const FILES_AT_ONCE = 200;

/**
 * The keys that a source file has between quotes, each with the reason to keep it. This needs no scanner, so it
 * serves any language. A team that writes its texts in another language first may have forgotten only the base.
 */
export async function quotedInCode(
  { snapshot, configuration }: ReviewedProject,
  candidates: readonly Candidate[],
): Promise<Map<Candidate, string>> {
  const byName = new Map<string, Candidate[]>();
  for (const candidate of candidates)
    for (const name of namesOf(candidate)) getOrCreate(byName, name, () => []).push(candidate);
  const reasons = new Map<Candidate, string>();
  if (byName.size === 0) return reasons;
  const localeFiles = new Set(configuration.sets.flatMap(filesOf));
  const paths = (await listSourceFiles(snapshot, '.')).filter(
    (path) => isSource(path) && !isTestFile(path) && !localeFiles.has(path) && !hasTwin(path, localeFiles),
  );
  for (let start = 0; start < paths.length; start += FILES_AT_ONCE) {
    for (const [path, text] of await readableTexts(snapshot, paths.slice(start, start + FILES_AT_ONCE))) {
      for (const name of betweenQuotes(text)) {
        const reason = `${path} has it in quotes. Add it to the base locale, or name it to unuhi key:remove.`;
        for (const candidate of byName.get(name) ?? []) getOrCreate(reasons, candidate, () => reason);
      }
    }
  }
  return reasons;
}

function namesOf({ set, catalog, key }: Candidate): Set<string> {
  const message = withoutPluralSuffix(key).replace(MEMBER, '');
  const names = set.reference.entries.has(message) ? [key] : [key, message];
  const namespace = namespaceOf(set);
  const source = catalog.entries.get(key)?.source;
  const all = names.flatMap((name) => [name, `${namespace}.${name}`, `${namespace}:${name}`]);
  return new Set(source && key.includes(source) ? [...all, source] : all);
}

/** `de.js` beside `de.json` or `de.po` is made from it, and has all its keys. */
function hasTwin(path: string, localeFiles: ReadonlySet<string>): boolean {
  return ['.json', '.po'].some((extension) => localeFiles.has(path.replace(/\.\w+$/, extension)));
}

/** Also what stands between two strings, since an apostrophe in a comment would put any count out of step. */
function betweenQuotes(text: string): string[] {
  return QUOTES.flatMap((quote) => text.split(quote).slice(1, -1)).map((part) =>
    part.replace(/\\(?=["'`])/g, ''),
  );
}
