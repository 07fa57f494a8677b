import { braces } from '../messages/syntaxes/braces.ts';
import { i18next } from '../messages/syntaxes/i18next.ts';
import { typesafeBraces } from '../messages/syntaxes/typesafe-i18n.ts';
import type { CatalogSet } from '../model/catalog.ts';
import { gettextPlurals } from '../plurals/gettext.ts';
import { mapPlurals } from '../plurals/maps.ts';
import { type Clues, type Evidence, sign } from './evidence.ts';
import { inlangVariants } from './inlang-variants.ts';
import { belowLocale, standsUnderLocales } from './locale-key.ts';
import type { Runtime } from './runtime.ts';

/** For a set whose runtime is not known, or has no name here. */
export const genericRuntime: Runtime = {
  name: 'generic',
  title: 'an unknown runtime',
  usualFormats: [],
  syntaxes: [],
  syntaxesFor: (set) => (isOfTypesafeI18n(set) ? [typesafeBraces] : []),
  lookalikes: [braces, i18next],
  plurals: [gettextPlurals, mapPlurals],
  // XLIFF and PO state a source beside each text, which says more than another translation does.
  statedSource: ({ source }, isInSourceLanguage) => (isInSourceLanguage ? undefined : source),
  recognise,
  adapt: (format, _settings, stored) => (standsUnderLocales(stored) ? belowLocale(format) : format),
  ...inlangVariants,
};

function recognise({ set }: Clues): Evidence | undefined {
  if (isOfTypesafeI18n(set)) return sign('its base has the types of typesafe-i18n');
  return standsUnderLocales(set) ? sign('each of its files stands under the name of its locale') : undefined;
}

function isOfTypesafeI18n({ reference }: CatalogSet): boolean {
  const start = reference.source.text.slice(0, 1000);
  return start.includes('BaseTranslation') && /i18n-types|typesafe-i18n/.test(start);
}
