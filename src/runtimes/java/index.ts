import { braces } from '../../messages/syntaxes/braces.ts';
import { icu } from '../../messages/syntaxes/icu.ts';
import { messageFormat } from '../../messages/syntaxes/message-format.ts';
import { printf } from '../../messages/syntaxes/printf.ts';
import { textOf } from '../../model/entry.ts';
import { filesOf } from '../../model/settings.ts';
import { type Clues, type Evidence, guess, isKnown, sign } from '../evidence.ts';
import type { Runtime } from '../runtime.ts';
import { allowances } from './allowances.ts';
import { argumentsBeyondSource } from './arguments.ts';
import { findBundles } from './bundles.ts';
import { encodingFaults, misreadingFaults } from './encoding.ts';
import { hostOf, sideFileOf } from './hosts.ts';
import { syntaxesOfBundle, whatDoesNotApply } from './syntaxes.ts';

const MEMBER_OF_BUNDLE = /[^/]{3}_[a-z]{2,3}(?:_\w+)?(?:\.utf8)?\.properties$/;
/** UI5's own names, and the folders from which a browser gets the files, as for jQuery's plugin. */
const FOR_BROWSERS =
  /(?:^|\/)(?:webapp\/i18n\/|i18n\/i18n[._]|messagebundle[._]|(?:static|public|www|js|chrome)\/)/;
const MOZILLA_ARGUMENT = /%(?:\d\$)?S\b/;

export const javaRuntime: Runtime = {
  name: 'java',
  title: 'Java',
  migration: { loads: ['properties'] },
  usualFormats: ['properties'],
  syntaxes: [messageFormat],
  syntaxesFor: syntaxesOfBundle,
  lookalikes: [icu],
  // Bean Validation fills in `{min}`.
  companions: [printf, braces],
  recognise,
  layout: {
    discover: findBundles,
    spellLocale: (name) => name.replaceAll('-', '_'),
    sourcePaths: (template) =>
      /_%locale%(?:\.utf8)?\.properties$/.test(template) ? [template.replace('_%locale%.', '.')] : [],
  },
  describe: (source, _catalog, set) => ({
    ...whatDoesNotApply(textOf(source), set),
    ...argumentsBeyondSource(source.key, set),
  }),
  faultsIn: (catalog, set) => (isKnown(set) ? encodingFaults(catalog) : []),
  misreadsEncodingOf: (catalog, set) => isKnown(set) && misreadingFaults(catalog).length > 0,
  sideFileOf,
  ...allowances,
  shows: { forMissing: 'source', forEmpty: 'blank' },
  showsFor: (set) => (hostOf(set).view ? { forMissing: 'source', forEmpty: 'source' } : undefined),
  takesNoBlanks: "Java shows the base file's text for a missing key, and nothing for an empty one.",
  numbersPrintfArguments: () => true,
  code: { isUnscanned: true },
};

function recognise({ isInUsualFormat, path, set }: Clues): Evidence | undefined {
  if (!isInUsualFormat || FOR_BROWSERS.test(path)) return undefined;
  if (filesOf(set.settings).some((file) => MEMBER_OF_BUNDLE.test(file)))
    return sign('its files are named as those of a resource bundle');
  if (/(?:^|\/)src\/main\/(?:resources|java)\//.test(path))
    return sign('its files are among the resources of a Java build');
  const isMozillas = set.reference.entries.values().some((entry) => MOZILLA_ARGUMENT.test(textOf(entry)));
  return isMozillas ? undefined : guess('it is a properties file');
}
