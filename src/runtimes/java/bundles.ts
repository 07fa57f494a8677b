import { posix } from 'node:path';
import { groupBy } from '../../model/collections.ts';
import { isEnglish, isLocaleName } from '../../model/language.ts';
import { listSome } from '../../model/wording.ts';
import type { FileTree, Finds, FoundFiles } from '../conventions.ts';
import { sourcesElsewhere } from './class-path.ts';
import { areTranslated, hasMostKeysIn, languageOfSource, textsIn } from './contents.ts';
import { viewPathsOf } from './hosts.ts';

/** A file named `NAME_locale.properties`. */
interface Member {
  path: string;
  /** The path up to the locale's underscore. */
  stem: string;
  locale: string;
  /** What follows the locale. Wicket has `.utf8.properties`. */
  ending: string;
}

const EXTENSION = '.properties';
/** Spring Boot's profiles, which may be named as languages are: `application-it.properties`. */
const PROFILE = /(?:^|\/)(?:application|bootstrap)(?:-[\w-]+)?\.properties$/;
/** A locale with a variant: `no_NO_NY`. */
const WITH_VARIANT = /^([a-z]{2,3}_[A-Z]{2})_\w+$/;
const TELLING_NAME =
  /messages?|strings|labels|texts|translations?|bundle|i18n|l10n|locali[sz]ation|\b(?:lang|languages?|locales?|nls)\b/i;
const LONE_SOURCE = /(?:^|\/)src\/main\/.*\/[Mm]essages\.properties$/;
const IN_XML = /_[a-z]{2,3}(?:_\w+)?\.properties\.xml$/;
const MOST_SAMPLED = 6;
const MOST_NAMED = 5;

/** Finds resource bundles. Most `.properties` files are settings, so a name with a locale is not enough. */
export async function findBundles(tree: FileTree): Promise<Finds> {
  const files = tree.paths.filter((path) => path.endsWith(EXTENSION));
  const present = new Set([...files, ...tree.paths.filter((path) => /\.(?:jelly|groovy)$/.test(path))]);
  const hasView = (stem: string) => viewPathsOf(stem).some((path) => present.has(path));
  const bundles = groupBy(
    files.flatMap((path) => memberAt(path, present) ?? []),
    ({ stem, ending }) => stem + ending,
  );
  const wanted = [...bundles].flatMap(([neutral, members]) => [
    neutral,
    ...sampleOf(members).map(({ path }) => path),
  ]);
  const elsewhere = sourcesElsewhere(bundles, files);
  const contents = await tree.textsOf([...wanted, ...elsewhere.values()].filter((path) => present.has(path)));
  for (const [neutral, source] of elsewhere) {
    const sample = sampleOf(bundles.get(neutral) ?? []).map(({ path }) => textsIn(contents.get(path)));
    if (!hasMostKeysIn(textsIn(contents.get(source)), sample)) elsewhere.delete(neutral);
  }
  const taken = new Set(elsewhere.values());
  const byName = groupBy([...bundles.keys()], (neutral) => posix.basename(neutral));
  const found: FoundFiles[] = [];
  const silent = files.filter((path) => PROFILE.test(path) || hasView(path.slice(0, -EXTENSION.length)));
  const doubtful: Member[] = [];
  for (const [neutral, members] of bundles) {
    const [{ stem, ending }] = members as [Member];
    if (members.every(({ path }) => taken.has(path))) continue;
    const base = baseOf(elsewhere.get(neutral) ?? neutral, members, contents, hasView(stem));
    if (!base || /[*%]/.test(stem)) {
      doubtful.push(...members);
      continue;
    }
    if (base.source === undefined) silent.push(neutral);
    const also = members.map(({ locale }) => locale).filter((locale) => !isLocaleName(locale));
    const isUnique = byName.get(posix.basename(neutral))?.length === 1;
    found.push({
      name: stem
        .split('/')
        .slice(isUnique ? -1 : -2)
        .join('.'),
      format: { name: 'properties', options: {} },
      pattern: `${stem}_%locale%${ending}`,
      ...base,
      ...(also.length > 0 && { also }),
    });
  }
  const inXml = tree.paths.filter((path) => IN_XML.test(path));
  const passedOver: NonNullable<Finds['passedOver']> = [
    { paths: [...silent, ...tree.paths.filter(isFreeMarkerTemplate)] },
    ...explained(
      doubtful,
      (names) =>
        `Not checked, because they may be settings or have no file of source texts: ${names}. If they are translations, name them in phpunuhi.xml.`,
    ),
    ...explained(
      inXml.flatMap((path) => {
        const member = memberAt(path.replace(/\.xml$/, ''), present);
        return member ? { ...member, path, ending: `${member.ending}.xml` } : [];
      }),
      (names) => `Not checked, because Unuhi cannot read properties in XML: ${names}.`,
    ),
  ];
  // Its translations may lie in a folder that is taken for a build, or not exist yet.
  const lone =
    found.length + doubtful.length === 0 ? files.find((path) => LONE_SOURCE.test(path)) : undefined;
  if (lone)
    passedOver.push({
      paths: [lone],
      message: `Not checked, because no translation lies beside it: ${lone}.`,
    });
  return { found, passedOver };
}

/** Where a bundle has its source texts. Nothing when its files may be settings. */
function baseOf(
  neutral: string,
  members: readonly Member[],
  contents: ReadonlyMap<string, string>,
  hasView: boolean,
): Pick<FoundFiles, 'base' | 'source'> | undefined {
  const sample = sampleOf(members).map(({ locale, path }) => ({
    locale,
    texts: textsIn(contents.get(path)),
  }));
  const english = sample.find(({ locale }) => isEnglish(locale));
  const neutralTexts = textsIn(contents.get(neutral));
  // A view of Jenkins holds source texts itself.
  if (hasView) return contents.has(neutral) ? { base: 'en', source: neutral } : {};
  // Spring needs a file without a locale, so some projects keep an empty one.
  const hasSource = contents.has(neutral) && (!english || neutralTexts?.size !== 0);
  const sampled = sample.map(({ texts }) => texts);
  const [source, ...translations] = hasSource ? [neutralTexts, ...sampled] : sampled;
  const isBundle = TELLING_NAME.test(neutral.split('/').slice(-2).join('/'))
    ? hasSource || english !== undefined || members.length > 1
    : (hasSource || english !== undefined) && areTranslated(source, translations);
  if (!isBundle) return undefined;
  return hasSource
    ? { base: neutralTexts ? languageOfSource(neutralTexts, sample) : 'en', source: neutral }
    : { base: english?.locale };
}

/** Fluent has the same extension, but its paths name a locale. */
function isFreeMarkerTemplate(path: string): boolean {
  if (!path.endsWith('.ftl') || !/(?:^|\/)(?:src\/main|WEB-INF|themes?)\//.test(path)) return false;
  const names = path.slice(0, -'.ftl'.length).split('/').slice(-3);
  return !names.some((name) => isLocaleName(name) || /^(?:locales?|l10n|i18n)$/.test(name));
}

function memberAt(path: string, present: ReadonlySet<string>): Member | undefined {
  const ending = path.endsWith(`.utf8${EXTENSION}`) ? `.utf8${EXTENSION}` : EXTENSION;
  const name = posix.basename(path, ending);
  const folder = path.slice(0, path.lastIndexOf('/') + 1);
  // `pt_BR.properties` is no Breton member of a bundle `pt`.
  if (isLocaleName(name.split(/[.-]/).at(-1) ?? '') && /_[A-Z]/.test(name)) return undefined;
  const readings = Array.from(name.matchAll(/(?<=.)_/g), ({ index }) => ({
    path,
    stem: folder + name.slice(0, index),
    locale: name.slice(index + 1),
    ending,
  })).filter(({ locale }) => /^[a-z]/.test(locale) && isLocaleName(locale.replace(WITH_VARIANT, '$1')));
  return readings.find(({ stem }) => present.has(stem + ending)) ?? readings[0];
}

/** English first, and of that the plainest. */
function sampleOf(members: readonly Member[]): Member[] {
  const rankOf = ({ locale }: Member) =>
    isEnglish(locale) ? ['en_GB', 'en_US', 'en'].indexOf(locale) + 2 : 0;
  return members.toSorted((a, b) => rankOf(b) - rankOf(a)).slice(0, MOST_SAMPLED);
}

function explained(
  members: readonly Member[],
  say: (names: string) => string,
): NonNullable<Finds['passedOver']> {
  if (members.length === 0) return [];
  const names = Array.from(
    groupBy(members, ({ stem, ending }) => `${stem}_*${ending}`),
    ([pattern, own]) => (own.length === 1 ? (own[0]?.path ?? '') : pattern),
  );
  return [{ paths: members.map(({ path }) => path), message: say(listSome(names, MOST_NAMED)) }];
}
