import { posix } from 'node:path';
import { rethrowBug } from '../model/bugs.ts';
import { type Catalog, speaksSourceLanguage } from '../model/catalog.ts';
import { groupBy, sumOf } from '../model/collections.ts';
import { foldersAbove } from '../model/folders.ts';
import { filesOf } from '../model/settings.ts';
import { count } from '../model/wording.ts';
import { needsOf } from '../project/needs.ts';
import type { TranslationSet } from '../project/translation-set.ts';
import { lacksBase } from '../project/wanted.ts';
import type { Snapshot } from '../storage/snapshot.ts';

/** The files by which translation platforms know a project. */
const PLATFORMS: [name: string, file: RegExp][] = [
  ['Crowdin', /^\.?crowdin(?:[._-][\w-]+)?\.ya?ml$/],
  ['Weblate', /^(?:\.weblate(?:\.ini)?|weblate\.(?:ini|ya?ml))$/],
  ['Transifex', /^(?:\.tx\/|\.?transifex\.ya?ml)$/],
  ['Lokalise', /^\.?lokalise\.(?:ya?ml|json|cfg)$/],
  ['Phrase', /^\.phrase(?:app)?\.ya?ml$/],
  ['Tolgee', /^(?:\.tolgeerc(?:\.\w+)?|tolgee\.config\.\w+)$/],
  ['Localazy', /^localazy\.json$/],
  ['Localizely', /^localizely\.ya?ml$/],
  ['SimpleLocalize', /^simplelocalize\.ya?ml$/],
  ['POEditor', /^\.?poeditor(?:\.(?:ya?ml|json)|rc)?$/],
  ['locize', /^\.locize$/],
  ['Smartling', /^smartling(?:-config\.json|\.yml)$/],
  ['Pontoon', /^l10n\.toml$/],
  ['Zanata', /^zanata\.xml$/],
  ['WebTranslateIt', /^\.wti$/],
];

/** A locale lags when it lacks this many texts, and this share of all. Fewer can be an oversight. */
const MANY_TEXTS = 10;
const NOTABLE_SHARE = 0.01;
/** With this many gaps in all, more than one in a locale is no oversight either. */
const MANY_GAPS = 50;

/**
 * Why a project is taken to translate later, worded to follow "because". Nothing without strong evidence, since a
 * project that keeps its translations complete must fail on one missing key.
 */
export async function evidenceOfLaterTranslation(
  snapshot: Snapshot,
  sets: readonly TranslationSet[],
): Promise<string | undefined> {
  return (await platformNear(snapshot, sets)) ?? lagIn(sets);
}

async function platformNear(
  snapshot: Snapshot,
  sets: readonly TranslationSet[],
): Promise<string | undefined> {
  const references = filesOf({ locales: sets.map(({ reference }) => reference.locale) });
  for (const folder of new Set(['', '.github/', ...references.flatMap(foldersAbove)])) {
    for (const name of (await snapshot.list(folder).catch(rethrowBug)) ?? []) {
      const [platform] = PLATFORMS.find(([, file]) => file.test(name)) ?? [];
      if (platform) return `${posix.join(folder, name)} shows that the project uses ${platform}`;
    }
  }
  return undefined;
}

function lagIn(sets: readonly TranslationSet[]): string | undefined {
  const translations = sets.flatMap((set) =>
    [...needsOf(set)]
      .filter(([catalog]) => isTranslation(set, catalog))
      .map(([{ locale }, needs]) => ({ name: locale.name, needs })),
  );
  const locales = [...groupBy(translations, ({ name }) => name).values()];
  const lacks = locales.map((own) => {
    const required = sumOf(own, ({ needs }) => needs.required);
    return { required, lacking: required - sumOf(own, ({ needs }) => needs.translated) };
  });
  const fewest = sumOf(lacks, ({ lacking }) => lacking) >= MANY_GAPS ? 2 : MANY_TEXTS;
  const lagging = lacks.filter(
    ({ lacking, required }) => lacking >= fewest && lacking >= required * NOTABLE_SHARE,
  );
  if (lagging.length * 2 <= locales.length) return undefined;
  return `${lagging.length} of ${count(locales.length, 'translation')} already ${lagging.length === 1 ? 'lacks' : 'lack'} ${count(
    sumOf(lagging, ({ lacking }) => lacking),
    'text',
  )}`;
}

/** An overlay lags by design, and of a file that does not parse nothing is known. */
function isTranslation(set: TranslationSet, catalog: Catalog): boolean {
  const isSource = catalog === set.reference && speaksSourceLanguage(catalog);
  return (
    !isSource && catalog.state !== 'broken' && !set.fallbacks.has(catalog.locale.name) && !lacksBase(set)
  );
}
