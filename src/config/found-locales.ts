import type { XmlElement } from '../formats/xml/nodes.ts';
import type { LocaleSettings } from '../model/settings.ts';
import { quote } from '../model/wording.ts';
import type { FileLayout } from '../runtimes/conventions.ts';
import { listFiles } from '../storage/listing.ts';
import { type Snapshot, submoduleExcuse } from '../storage/snapshot.ts';
import { readFallbacks, statesOnlyFallback } from './fallbacks.ts';
import type { ConfigFile } from './file.ts';
import { resolveWritten, statedLocales } from './locales.ts';
import { withLocale } from './paths.ts';
import { type Expansion, Pattern } from './pattern.ts';
import { expandTables } from './tables.ts';
import { attributeValue, children, type Value } from './values.ts';

export interface FoundLocales extends Omit<Expansion, 'locales'> {
  locales: LocaleSettings[];
}

/** The sets that `<locales pattern>` makes. A `<locale>` inside it adds to what is found, or overrides it. */
export async function findLocales(
  file: ConfigFile,
  parent: XmlElement,
  written: Value,
  snapshot: Snapshot,
  layouts: readonly FileLayout[],
): Promise<FoundLocales[]> {
  const text = resolveWritten(file, written, attributeValue(parent, 'basePath')?.text);
  const objection = Pattern.objectionTo(text);
  if (objection)
    throw file.mistake(
      written,
      `pattern cannot be ${quote(written.text)}. ${objection} Write lang/%locale%/*.php, for example.`,
    );
  const withPaths = children(parent, 'locale').filter((element) => !statesOnlyFallback(element));
  const stated = statedLocales(file, parent, withPaths);
  if (stated.length > 0 && text.includes('*')) {
    throw file.mistake(
      parent,
      'A pattern with a star makes several sets, so no <locale> with a path can go with it. Remove one of the two.',
    );
  }
  const pattern = new Pattern(text, layouts);
  const base = attributeValue(parent, 'base');
  const source = await readSource(file, parent, snapshot);
  const options = {
    base: base?.text ?? (pattern.tables && !stated.some((locale) => locale.base) ? 'en' : undefined),
    source: source?.path,
    also: attributeValue(parent, 'also')?.text.split(/[\s,]+/),
  };
  const list = async (withIgnored: boolean) => [
    ...new Set([
      ...(await listFiles(snapshot, pattern.folder || '.', { withIgnored })),
      ...(source?.files ?? []),
    ]),
  ];
  let files = await list(false);
  let expansions = await expandTables(pattern, files, options, snapshot);
  // A pattern that names ignored files alone, such as compiled ones, means them.
  if (expansions.length === 0)
    expansions = await expandTables(pattern, (files = await list(true)), options, snapshot);
  if (expansions.length === 0) {
    throw file.mistake(
      written,
      (await submoduleExcuse(snapshot, text)) ??
        `No locale file matches ${text}. Correct the pattern, which starts from the folder of this file.`,
    );
  }
  const present = new Set(files);
  const hasBase = expansions.some(({ locales }) =>
    locales.some((locale) => locale.base && present.has(locale.path)),
  );
  if (base && !hasBase && !pattern.tables && !stated.some(({ name }) => name === base.text)) {
    throw file.mistake(
      base,
      `The base locale has no file at ${withLocale(text, base.text)}. Create it, or name another base.`,
    );
  }
  const place = file.placeOf(parent);
  const statesBase = stated.some((locale) => locale.base);
  const found = expansions.map(({ locales, ...rest }) => {
    const all = new Map<string, LocaleSettings>(
      locales.map((locale) => [
        locale.name,
        { ...locale, store: 'file', base: locale.base && !statesBase, place, found: true },
      ]),
    );
    for (const locale of stated)
      all.set(locale.name, { ...locale, base: locale.base || (all.get(locale.name)?.base ?? false) });
    return { ...rest, locales: [...all.values()] };
  });
  const withFallbacks = readFallbacks(
    file,
    parent,
    found.flatMap(({ locales }) => locales),
  );
  return found.map((set) => ({ ...set, locales: withFallbacks(set.locales) }));
}

/** The path that `source` states, and the files that it may mean. */
async function readSource(
  file: ConfigFile,
  parent: XmlElement,
  snapshot: Snapshot,
): Promise<{ path: string; files: string[] } | undefined> {
  const written = attributeValue(parent, 'source');
  if (!written) return undefined;
  if (!attributeValue(parent, 'base'))
    throw file.mistake(
      written,
      'source needs the name of its language. Write base="en" beside it, for example.',
    );
  const path = resolveWritten(file, written, attributeValue(parent, 'basePath')?.text);
  const [start = '', end] = path.split('*');
  const folder = start.slice(0, start.lastIndexOf('/') + 1);
  const isMeant = (one: string) =>
    end === undefined ? one === path : one.startsWith(start) && one.endsWith(end);
  // Only a pattern that reaches into folders can have sources there, and the source may lie at the root.
  const isDeep = attributeValue(parent, 'pattern')?.text.match(/\*[^*/]*\//);
  const listed = isDeep
    ? await listFiles(snapshot, folder || '.')
    : (await snapshot.list(folder)).map((name) => folder + name);
  const files = listed.filter(isMeant);
  if (files.length > 0) return { path, files };
  throw file.mistake(
    written,
    `No source file matches ${path}. Correct the path, which starts from the folder of this file.`,
  );
}
