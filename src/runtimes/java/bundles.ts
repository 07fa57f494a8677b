import { posix } from 'node:path';
import { propertiesIn } from '../../formats/properties/read.ts';
import { groupBy } from '../../model/collections.ts';
import { ParseError } from '../../model/errors.ts';
import { isEnglish, isLocaleName } from '../../model/language.ts';
import { list } from '../../model/wording.ts';
import type { FileTree, Finds, FoundFiles } from '../conventions.ts';

/** A file named `NAME_locale.properties`. */
interface Member {
  path: string;
  /** The path up to the locale's underscore. */
  stem: string;
  locale: string;
}

type Texts = ReadonlyMap<string, string>;

const EXTENSION = '.properties';
/** Spring Boot's profiles, which may be named as languages are: `application-it.properties`. */
const PROFILE = /(?:^|\/)(?:application|bootstrap)(?:-[\w-]+)?\.properties$/;
/** A locale with a variant: `no_NO_NY`. */
const WITH_VARIANT = /^([a-z]{2,3}_[A-Z]{2})_\w+$/;
const TELLING_NAME =
  /messages?|strings|labels|texts|translations?|bundle|i18n|l10n|locali[sz]ation|\b(?:lang|languages?|locales?|nls)\b/i;
/** Words, and no address, class, path, number or switch. */
const PROSE = /^(?!\S*:\/\/)(?:.*\p{L}[,.:]? +[\p{L}{%]|\p{Lu}\p{Ll}+[.:!?…]*\s*$|.*[^\0-\x7f])/u;
const MOST_SAMPLED = 6;
const MOST_NAMED = 5;

/** Finds resource bundles. Most `.properties` files are settings, so a name with a locale is not enough. */
export async function findBundles(tree: FileTree): Promise<Finds> {
  const files = tree.paths.filter((path) => path.endsWith(EXTENSION));
  const present = new Set(files);
  const views = new Set(tree.paths.filter((path) => /\.(?:jelly|groovy)$/.test(path)));
  const bundles = groupBy(
    files.flatMap((path) => memberAt(path, present) ?? []),
    ({ stem }) => stem,
  );
  const samples = new Map(Array.from(bundles, ([stem, members]) => [stem, sampleOf(members)]));
  const wanted = [...samples].flatMap(([stem, sample]) => [
    stem + EXTENSION,
    ...sample.map(({ path }) => path),
  ]);
  const contents = await tree.textsOf(wanted.filter((path) => present.has(path)));
  const byName = groupBy([...bundles.keys()], (stem) => posix.basename(stem));
  const found: FoundFiles[] = [];
  const silent = files.filter((path) => PROFILE.test(path));
  const doubtful: Member[] = [];
  for (const [stem, members] of bundles) {
    const neutral = stem + EXTENSION;
    const english = samples.get(stem)?.find(({ locale }) => isEnglish(locale));
    const neutralTexts = textsIn(contents.get(neutral));
    // Spring needs a file without a locale, so some projects keep an empty one.
    const hasSource = present.has(neutral) && (!english || neutralTexts?.size !== 0);
    const sampled = (samples.get(stem) ?? []).map(({ path }) => textsIn(contents.get(path)));
    const [source, ...translations] = hasSource ? [neutralTexts, ...sampled] : sampled;
    const isTelling = TELLING_NAME.test(stem.split('/').slice(-2).join('/'));
    const isBundle = isTelling
      ? hasSource || english !== undefined || members.length > 1
      : (hasSource || english !== undefined) && areTranslated(source, translations);
    // A view of Jenkins holds source texts itself. Only one in Jelly is read, and only beside a base file.
    const hasOtherSource = views.has(`${stem}.groovy`) || (!hasSource && views.has(`${stem}.jelly`));
    if (!isBundle || hasOtherSource || /[*%]/.test(stem)) {
      doubtful.push(...members);
      continue;
    }
    if (!hasSource) silent.push(neutral);
    const also = members.map(({ locale }) => locale).filter((locale) => !isLocaleName(locale));
    const name = posix.basename(stem);
    found.push({
      name: byName.get(name)?.length === 1 ? name : stem.split('/').slice(-2).join('.'),
      format: { name: 'properties', options: {} },
      pattern: `${stem}_%locale%${EXTENSION}`,
      ...(hasSource ? { base: 'en', source: neutral } : { base: english?.locale }),
      ...(also.length > 0 && { also }),
    });
  }
  return { found, passedOver: [{ paths: silent }, ...(doubtful.length > 0 ? [explained(doubtful)] : [])] };
}

function memberAt(path: string, present: ReadonlySet<string>): Member | undefined {
  const name = posix.basename(path, EXTENSION);
  const folder = path.slice(0, path.lastIndexOf('/') + 1);
  // `pt_BR.properties` is no Breton member of a bundle `pt`.
  if (isLocaleName(name.split(/[.-]/).at(-1) ?? '') && /_[A-Z]/.test(name)) return undefined;
  const readings = Array.from(name.matchAll(/(?<=.)_/g), ({ index }) => ({
    path,
    stem: folder + name.slice(0, index),
    locale: name.slice(index + 1),
  })).filter(({ locale }) => /^[a-z]/.test(locale) && isLocaleName(locale.replace(WITH_VARIANT, '$1')));
  return readings.find(({ stem }) => present.has(stem + EXTENSION)) ?? readings[0];
}

/** English first, and of that the plainest. */
function sampleOf(members: readonly Member[]): Member[] {
  const rankOf = ({ locale }: Member) =>
    isEnglish(locale) ? ['en_GB', 'en_US', 'en'].indexOf(locale) + 2 : 0;
  return members.toSorted((a, b) => rankOf(b) - rankOf(a)).slice(0, MOST_SAMPLED);
}

/** Nothing for a file that does not parse. */
function textsIn(content = ''): Texts | undefined {
  try {
    return new Map(propertiesIn(content).map(({ key, value }) => [key, value]));
  } catch (error) {
    if (error instanceof ParseError) return undefined;
    throw error;
  }
}

/** Whether the source holds prose, and another file has its keys or none yet. A broken file must not hide its bundle. */
function areTranslated(source: Texts | undefined, translations: readonly (Texts | undefined)[]): boolean {
  if (!source) return translations.some((texts) => !texts || holdsProse(texts));
  const sharesKeys = (texts: Texts | undefined) =>
    !texts || texts.size === 0 || [...texts.keys()].some((key) => source.has(key));
  return holdsProse(source) && translations.some(sharesKeys);
}

function holdsProse(texts: Texts): boolean {
  const values = [...texts.values()].filter((value) => value !== '');
  return (
    values.length > 0 && values.filter((value) => PROSE.test(value.slice(0, 200))).length * 2 >= values.length
  );
}

function explained(members: readonly Member[]): { paths: string[]; message: string } {
  const names = Array.from(
    groupBy(members, ({ stem }) => stem),
    ([stem, own]) => (own.length === 1 ? (own[0]?.path ?? '') : `${stem}_*${EXTENSION}`),
  );
  const rest = names.length - MOST_NAMED;
  const named = list(rest > 1 ? [...names.slice(0, MOST_NAMED), `${rest} more`] : names);
  return {
    paths: members.map(({ path }) => path),
    message: `Not checked, because they may be settings or have no file of source texts: ${named}. If they are translations, name them in phpunuhi.xml.`,
  };
}
