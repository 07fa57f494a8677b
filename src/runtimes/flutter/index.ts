import { declaredPlaceholdersOf, writtenMetadataOf } from '../../formats/arb/metadata.ts';
import type { Original } from '../../messages/original.ts';
import type { Syntax } from '../../messages/syntax.ts';
import { braces } from '../../messages/syntaxes/braces.ts';
import { dotnet } from '../../messages/syntaxes/dotnet.ts';
import {
  dartIntl,
  flutter,
  flutterEscaping,
  flutterRelaxed,
  flutterRelaxedEscaping,
} from '../../messages/syntaxes/flutter.ts';
import { i18next } from '../../messages/syntaxes/i18next.ts';
import { grammarOf } from '../../messages/syntaxes/icu-grammar.ts';
import { python } from '../../messages/syntaxes/python.ts';
import { vue } from '../../messages/syntaxes/vue-i18n.ts';
import { type Catalog, catalogOf, textIn } from '../../model/catalog.ts';
import { remembered } from '../../model/collections.ts';
import type { Entry } from '../../model/entry.ts';
import { isSameLanguage, languageOf } from '../../model/language.ts';
import { fileOf } from '../../model/settings.ts';
import { sign } from '../evidence.ts';
import type { Runtime, RuntimeSet } from '../runtime.ts';
import { objectionToArrival, requireDartNames } from './arrivals.ts';
import { discoverArbFiles } from './discover.ts';
import { buildFaultsIn } from './faults.ts';
import { type DartGenerator, generatorOf, settingsFilesOf } from './generator.ts';

/** Flutter's gen-l10n, and the packages that make Dart of the same files. */
export const flutterRuntime: Runtime = {
  name: 'flutter',
  title: 'Flutter',
  formats: ['arb'],
  migration: { loads: ['arb'], objectionToArrival },
  usualFormats: ['arb'],
  recognise: ({ isInUsualFormat }) => (isInUsualFormat ? sign('its files are ARB files') : undefined),
  layout: { discover: discoverArbFiles, spellLocale: (name) => name.replaceAll('-', '_') },
  sideFileOf: settingsFilesOf,
  completeChanges(changes, { locale }, set) {
    if (locale === set.reference.locale && generatorOfSet(set).kind === 'gen-l10n') requireDartNames(changes);
    return changes;
  },
  syntaxes: [flutter],
  syntaxesFor: (set) => [syntaxOf(generatorOfSet(set))],
  lookalikes: [braces, dotnet, i18next, python, vue],
  hasExactArguments: true,
  describe,
  doubtAboutGap,
  faultsIn(catalog, set) {
    const generator = generatorOfSet(set);
    return buildFaultsIn(catalog, set, generator, grammarOf(syntaxOf(generator)));
  },
  shows: { forMissing: 'source', forEmpty: 'blank' },
  takesNoBlanks: "Flutter shows the template's text for a missing message, and nothing for an empty one.",
  code: { isUnscanned: true },
};

const generatorOfSet = remembered(({ reference, sideFiles }: RuntimeSet) =>
  generatorOf(fileOf(reference.locale) ?? '', sideFiles ?? new Map()),
);

function syntaxOf({ kind, usesEscaping, isRelaxed }: DartGenerator): Syntax {
  if (kind === 'intl') return dartIntl;
  if (isRelaxed) return usesEscaping ? flutterRelaxedEscaping : flutterRelaxed;
  return usesEscaping ? flutterEscaping : flutter;
}

/** Each placeholder that the template declares is a parameter, whether its text uses it or not. */
function describe(source: Entry, _: Catalog, set: RuntimeSet): Omit<Original, 'text'> | undefined {
  const generator = generatorOfSet(set);
  if (!generator.isRelaxed && writtenMetadataOf(source) === undefined) return undefined;
  const syntax = syntaxOf(generator);
  const namesIn = (text: string) => syntax.scan(text, []).map(({ name }) => name);
  const supplied = [...declaredPlaceholdersOf(source).keys()].flatMap((name) => namesIn(`{${name}}`));
  if (!generator.isRelaxed) return { supplied };
  // With relax-syntax, braces around any other name are text.
  return { supplied, dispensable: namesIn(source.value).filter((name) => !supplied.includes(name)) };
}

/** gen-l10n makes a regional locale a subclass of its language, however many texts it has. */
function doubtAboutGap(key: string, { locale }: Catalog, set: RuntimeSet): string | undefined {
  const language = languageOf(locale.name)?.code;
  if (language === undefined || generatorOfSet(set).kind === 'intl') return undefined;
  return textIn(catalogOf(set, language), key) && isSameLanguage(language, locale.name)
    ? `Flutter shows the text of ${language}, which may do.`
    : undefined;
}
