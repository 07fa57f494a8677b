import { i18next } from '../../messages/syntaxes/i18next.ts';
import type { Catalog } from '../../model/catalog.ts';
import { textOf } from '../../model/entry.ts';
import type { KeyedScheme } from '../../plurals/keyed.ts';
import { numberedSuffixPlurals, pairedSuffixPlurals } from '../../plurals/numbered-suffixes.ts';
import { suffixPlurals } from '../../plurals/suffixes.ts';
import { byManifestOrSyntax, type Clues, type Evidence, guess, sign } from '../evidence.ts';
import { danglingReferences } from '../references.ts';
import type { Runtime, RuntimeSet } from '../runtime.ts';
import { i18nextArguments } from './arguments.ts';
import {
  describe,
  doubtAboutAddition,
  doubtAboutGap,
  mayAdd,
  mayOmit,
  sourceKeyOf,
  stemOfVariant,
} from './contexts.ts';
import { DEFAULT_NAMESPACES, presenceOf } from './nesting.ts';
import { homeOfNewKey } from './new-keys.ts';

const LAST_WITH_JSON_V3_BY_DEFAULT = 20;
const LAST_WITH_JSON_V3 = 23;

export const i18nextRuntime: Runtime = {
  name: 'i18next',
  title: 'i18next',
  packages: {
    'package.json': [
      'i18next',
      'react-i18next',
      'next-i18next',
      'remix-i18next',
      'angular-i18next',
      'i18next-vue',
    ],
  },
  migration: { loads: ['json', 'yaml', 'js'] },
  usualFormats: ['json', 'yaml', 'js'],
  syntaxes: [i18next],
  // Its options set other delimiters, and plugins bring ICU and sprintf.
  hasReplaceableSyntax: true,
  plurals: [suffixPlurals],
  pluralsFor: (set) => [suffixPlurals, ...olderPlurals(set)],
  recognise,
  neighbourhoodOf: () => '',
  sourceKeyOf,
  stemOfVariant,
  describe,
  hasMessage(key, catalog, set) {
    const presence = presenceOf(key, catalog, set);
    return presence === 'present' || (presence === 'perhaps absent' && key.includes(':'));
  },
  faultsIn: (catalog, set) =>
    catalog === set.reference
      ? danglingReferences(catalog, i18next, '$t(', (key) => presenceOf(key, catalog, set))
      : [],
  mayAdd,
  doubtAboutAddition,
  doubtAboutGap,
  mayOmit,
  shows: { forMissing: 'source', forEmpty: 'blank' },
  code: {
    arguments: i18nextArguments,
    defaultGroups: DEFAULT_NAMESPACES,
    fallbackGroupsOption: 'fallbackNS',
    homeOfNewKey,
  },
};

function recognise(clues: Clues): Evidence | undefined {
  const { set, dependency, hasSyntax, hasOtherSyntax, isInUsualFormat, fromManifest } = clues;
  // An app's native or server texts stand below the same manifest.
  if (!isInUsualFormat && !hasSyntax) return undefined;
  if (hasOtherSyntax) {
    if (!dependency?.isNearest) return undefined;
    return guess(`${dependency.manifest} depends on ${dependency.name}, which can be given another syntax`);
  }
  if (fromManifest?.strength !== 'manifest' && hasSyntax && hasNesting(set.reference))
    return sign('a message includes another with $t()');
  return byManifestOrSyntax(clues);
}

/** A text about code would quote the key. */
function hasNesting({ entries }: Catalog): boolean {
  const candidates = entries.where((slot) => entries.textAt(slot)?.includes('$t(') ?? false);
  return candidates.some((entry) => /\$t\([\w.:-]{1,200}[,)]/.test(textOf(entry)));
}

function olderPlurals({ evidence: { dependency }, reference }: RuntimeSet): KeyedScheme[] {
  const major = dependency?.name === 'i18next' ? dependency.major : undefined;
  if (major !== undefined && major > LAST_WITH_JSON_V3) return [];
  if (major !== undefined && major <= LAST_WITH_JSON_V3_BY_DEFAULT) return [numberedSuffixPlurals];
  const { table } = reference.entries;
  const showsBothKinds = table.models.some(
    ({ key }) => key.endsWith('_plural') && table.slotOf(key.replace(/plural$/, '0')) !== undefined,
  );
  return [
    showsBothKinds || !table.models.some(({ key }) => key.endsWith('_plural'))
      ? numberedSuffixPlurals
      : pairedSuffixPlurals,
  ];
}
