import type { Syntax } from '../../messages/syntax.ts';
import { braces } from '../../messages/syntaxes/braces.ts';
import { icu } from '../../messages/syntaxes/icu.ts';
import { formatJs, linguiIcu, sharedIcu } from '../../messages/syntaxes/icu-libraries.ts';
import type { Catalog } from '../../model/catalog.ts';
import { textOf } from '../../model/entry.ts';
import { byManifestOrSyntax, guess, isKnown, sign } from '../evidence.ts';
import { keysById, NOTE } from '../records.ts';
import type { Runtime, RuntimeSet } from '../runtime.ts';
import { icuArguments } from './arguments.ts';
import { hasCompiledFile, isCompiled, isInNode } from './compiled.ts';
import {
  DEFAULT_MESSAGE,
  inDescriptorShape,
  isNote,
  textMemberOf,
  withFlatTranslations,
} from './descriptors.ts';

/** Those that hand each message to `intl-messageformat`, with its tags. */
const FORMATJS_PACKAGES = [
  'react-intl',
  'next-intl',
  'use-intl',
  '@formatjs/intl',
  'vue-intl',
  'gatsby-plugin-intl',
];
/** Those with the parser of messageformat. */
const LINGUI_PACKAGES = ['@lingui/core', '@lingui/react', '@messageformat/core'];
const OTHER_PACKAGES = [
  'svelte-i18n',
  'ember-intl',
  'i18next-icu',
  ...LINGUI_PACKAGES,
  'messageformat',
  'intl-messageformat',
];

const JAVASCRIPT_FILE = /\.(?:json[5c]?|ya?ml|[cm]?[jt]s)$/i;

const COMPILED = 'It is the compiled output of FormatJS. Check the files that it is made from.';

/** FormatJS, next-intl and the other libraries of ICU's MessageFormat. */
export const icuRuntime: Runtime = {
  name: 'icu',
  title: 'ICU',
  packages: { 'package.json': [...FORMATJS_PACKAGES, ...OTHER_PACKAGES] },
  lookalikes: [braces],
  migration: { loads: ['json', 'yaml', 'js'] },
  usualFormats: [],
  syntaxes: [icu],
  syntaxesFor: (set) => [syntaxOf(set)],
  recognise(clues) {
    const { set, path, hasOtherSyntax } = clues;
    // The manifest says nothing of a backend's files, and Lingui's PO files are judged as gettext's.
    if (!JAVASCRIPT_FILE.test(path)) return byManifestOrSyntax({ ...clues, fromManifest: undefined });
    if (hasCompiledFile(set.catalogs)) return sign('it holds the compiled output of FormatJS');
    const member = textMemberOf(set);
    if (member === DEFAULT_MESSAGE) return sign('its messages are the descriptors of FormatJS');
    const mayBeDescriptors = member !== undefined && !hasOtherSyntax;
    return (
      byManifestOrSyntax(clues) ?? (mayBeDescriptors ? guess('its messages are descriptors') : undefined)
    );
  },
  adapt: (format, _settings, stored) => withFlatTranslations(format, stored),
  completeChanges: inDescriptorShape,
  roleOf(entry, set) {
    if (hasCompiledFile(set.catalogs) && isInNode(entry)) return { kind: 'note', reason: COMPILED };
    const member = textMemberOf(set);
    return member !== undefined && isNote(entry, member) ? NOTE : undefined;
  },
  ...keysById((key, set) => {
    const member = textMemberOf(set);
    return member && (key.endsWith(`.${member}`) ? key : `${key}.${member}`);
  }),
  passesOver: whyPassedOver,
  mayOmit: (_origin, catalog) => whyPassedOver(catalog),
  // Some of the other libraries do not parse a message for which the program passes no values.
  describe: (source, _catalog, set) =>
    isOtherLibrary(set) && !set.settings.syntax && !textOf(source).includes('{')
      ? { syntaxes: [braces.name] }
      : undefined,
  code: { arguments: icuArguments, takesKeysWhole },
};

/** A program that keeps nested files for FormatJS flattens them itself. */
function takesKeysWhole({ evidence, reference }: Pick<RuntimeSet, 'evidence' | 'reference'>): boolean {
  const isNested = reference.entries.table.models.some(({ parents }) => parents?.length);
  return !isNested && ['react-intl', '@formatjs/intl', 'vue-intl'].includes(evidence.dependency?.name ?? '');
}

function whyPassedOver(catalog: Catalog): string | undefined {
  return isCompiled(catalog) ? COMPILED : undefined;
}

function syntaxOf(set: RuntimeSet): Syntax {
  if (isFormatJs(set)) return formatJs;
  if (!isOtherLibrary(set)) return icu;
  return LINGUI_PACKAGES.includes(set.evidence.dependency?.name ?? '') ? linguiIcu : sharedIcu;
}

function isFormatJs(set: RuntimeSet): boolean {
  const name = set.evidence.dependency?.name ?? '';
  return isKnown(set) && (FORMATJS_PACKAGES.includes(name) || textMemberOf(set) === DEFAULT_MESSAGE);
}

function isOtherLibrary(set: RuntimeSet): boolean {
  return isKnown(set) && set.evidence.dependency !== undefined && !isFormatJs(set);
}
