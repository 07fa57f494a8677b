import type { Original } from '../../messages/original.ts';
import { laravel } from '../../messages/syntaxes/laravel.ts';
import { phpPrintf } from '../../messages/syntaxes/printf-variants.ts';
import { type Catalog, textIn } from '../../model/catalog.ts';
import { type Entry, textOf } from '../../model/entry.ts';
import { quote } from '../../model/wording.ts';
import { isKnown } from '../evidence.ts';
import type { EntryFault, Runtime, RuntimeSet } from '../runtime.ts';
import { speaksLanguageOfKeys } from '../text-keys.ts';
import { laravelCode } from './code.ts';
import { fullKeyOf, isInArrays, isInJson, overridesPackage } from './files.ts';
import {
  argumentsOfOwnRule,
  argumentsOfValidator,
  isOptional,
  SAMPLE_KEY,
  shipsWithFramework,
} from './framework.ts';
import { hasSourceInKeys, isInHalfOfTranslations, isKeyTheSource, sourceInKey } from './json.ts';
import { recogniseLaravel } from './recognise.ts';

const KEY_IS_SHOWN = 'Laravel shows the key, which is the source text.';
const OVERRIDES_PACKAGE =
  'The files under lang/vendor replace single texts of a package, which has the others.';

export const laravelRuntime: Runtime = {
  name: 'laravel',
  title: 'Laravel',
  formats: ['php', 'json'],
  migration: {
    loads: [],
    obstacles: {
      json: 'It reads JSON only from lang/<locale>.json, where each key is flat and starts with its group.',
      php: 'It reads PHP only from lang/<locale>/<group>.php, by keys that start with the group.',
    },
  },
  usualFormats: ['php'],
  packages: {
    'composer.json': [
      'laravel/framework',
      'laravel/lumen-framework',
      'illuminate/translation',
      'illuminate/support',
      'illuminate/contracts',
      'spatie/laravel-package-tools',
      'orchestra/testbench',
    ],
  },
  recognise: recogniseLaravel,
  layout: {
    ownFolder: /(?:^|\/)lang\/vendor\/$/,
    loadsAll: /(?:^|\/)lang\/vendor\/[^/]+\/%locale%/,
    namesFolders: /(?:^|\/)lang\/(?:vendor\/[^/]+\/)?%locale%\/\*\.php$/,
    sourceIsElsewhere: /%\/(?:auth|pagination|passwords|validation)\.php$/,
  },
  hasFlatKeys: (set) =>
    isInJson(set) && !set.reference.entries.table.models.some(({ parents }) => parents?.length),
  syntaxes: [laravel],
  companions: [phpPrintf],

  roleOf: ({ key }, set) =>
    key.endsWith('.rule-name') && fullKeyOf(key, set) === SAMPLE_KEY
      ? { kind: 'note', reason: "It is the framework's sample of a custom message." }
      : undefined,
  statedSource: sourceInKey,
  needsNoBaseFile: (set) => hasSourceInKeys(set) || overridesPackage(set),
  describe,
  faultsIn: faultsInFrameworkTexts,

  mayAdd,
  isNeededBeyondBase: (entry, set) => isKeyTheSource(entry, set) && isInHalfOfTranslations(entry, set),
  mayOmit,
  mayBeBlank: (entry, catalog, set) =>
    speaksLanguageOfKeys(catalog) && isKeyTheSource(entry, set) ? KEY_IS_SHOWN : undefined,
  shows: { forMissing: 'source', forEmpty: 'blank' },
  showsFor: (set) => (isInJson(set) ? { forMissing: 'key', forEmpty: 'key' } : undefined),

  numbersPrintfArguments: isInArrays,
  code: laravelCode,
};

function describe(source: Entry, _: Catalog, set: RuntimeSet): Omit<Original, 'text'> {
  // A name that clings to a word, as in "Page:number", cannot be told from prose until a translation frees it.
  const wording = speaksLanguageOfKeys(set.reference) ? textIn(set.reference, source.key) : undefined;
  const texts = [textOf(source), wording ?? ''];
  const inSource = texts.flatMap((text) => text.match(/(?<=[^\s|]:)[a-z]\w*/g) ?? []);
  const supplied = [...argumentsOfValidator(fullKeyOf(source.key, set)), ...inSource];
  // Where the key is the source, the source language's own wording may name more.
  const inWording = texts[0] === texts[1] ? [] : laravel.scan(texts[1] ?? '', []);
  return { supplied, perhapsSupplied: inWording.map(({ name }) => name) };
}

function mayAdd(entry: Entry, _: Catalog, set: RuntimeSet): string | undefined {
  const fullKey = fullKeyOf(entry.key, set);
  if (overridesPackage(set)) return OVERRIDES_PACKAGE;
  if (isOptional(fullKey)) return "Laravel's validator looks for it in each locale, and English needs none.";
  if (shipsWithFramework(fullKey)) return 'Its English text ships with Laravel.';
  if (isKeyTheSource(entry, set)) return KEY_IS_SHOWN;
  return hasSourceInKeys(set) && !entry.parents?.length
    ? 'Laravel looks for every key in the JSON file first, also for those of PHP files and packages.'
    : undefined;
}

function mayOmit(origin: Entry, catalog: Catalog, set: RuntimeSet): string | undefined {
  const fullKey = fullKeyOf(origin.key, set);
  if (overridesPackage(set)) return OVERRIDES_PACKAGE;
  if (isOptional(fullKey) && !hasSourceText(origin.key, set)) return "Laravel's validator does without it.";
  if (!speaksLanguageOfKeys(catalog)) return undefined;
  if (shipsWithFramework(fullKey)) return 'Its English text ships with Laravel.';
  return isKeyTheSource(origin, set) ? KEY_IS_SHOWN : undefined;
}

function hasSourceText(key: string, { reference }: RuntimeSet): boolean {
  return speaksLanguageOfKeys(reference) && reference.entries.has(key);
}

/** A message of the validator whose English is not in the project is held to what its rule supplies. */
function* faultsInFrameworkTexts(catalog: Catalog, set: RuntimeSet): Iterable<EntryFault> {
  if (!isKnown(set) || overridesPackage(set) || fullKeyOf('', set) !== 'validation.') return;
  for (const entry of catalog.entries.values()) {
    const names = argumentsOfOwnRule(fullKeyOf(entry.key, set));
    if (!names || entry.opaque || hasSourceText(entry.key, set)) continue;
    // The validator replaces a name wherever it stands, even with a case ending attached.
    const unknown = laravel
      .scan(textOf(entry), [])
      .find(({ name }) => !names.some((known) => name.startsWith(known)));
    if (!unknown) continue;
    yield {
      at: entry,
      rule: 'PLACEHOLDER',
      severity: 'error',
      problem: `has the unknown placeholder ${quote(unknown.text)}`,
      consequence: `Laravel's validator has no such value for this rule. ${laravel.unsupplied}`,
      range: unknown,
    };
  }
}
