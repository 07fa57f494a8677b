import type { Syntax } from '../messages/syntax.ts';
import { braces } from '../messages/syntaxes/braces.ts';
import { vue, vue8, vue9 } from '../messages/syntaxes/vue-i18n.ts';
import type { Catalog } from '../model/catalog.ts';
import { textOf } from '../model/entry.ts';
import { byManifestOrSyntax, type Clues, type Evidence, guess, isKnown, sign } from './evidence.ts';
import {
  danglingReferences,
  groupsIn,
  hasInLocaleOrBase,
  namespaceOf,
  type Presence,
  seesAllMessages,
} from './references.ts';
import type { Runtime, RuntimeSet } from './runtime.ts';
import { holdsAdministrationSnippets, holdsShopwareSnippets } from './shopware.ts';

/** The packages that bring it, each with its first major version that compiles messages. */
const FIRST_WITH_COMPILER: Record<string, number> = {
  'vue-i18n': 9,
  '@nuxtjs/i18n': 8,
  'nuxt-i18n': Infinity,
  'petite-vue-i18n': 0,
};

/** These ask the program's `t` for their texts, so a program merges their messages into its own. */
const GROUPS_OF_LIBRARIES = new Map([
  ['element-ui', ['el']],
  ['element-plus', ['el']],
  ['iview', ['i']],
  ['view-design', ['i']],
  ['view-ui-plus', ['i']],
  ['bk-magic-vue', ['bk']],
  ['vxe-table', ['vxe']],
  ['vxe-pc-ui', ['vxe']],
]);

const LITERAL = /\{'[@|${}]{1,2}'\}/;
const BRACKETED_LEVEL = /\[(?:(\d*)(?:\]|$)|'([^']*)(?:'\]|$)|"([^"]*)(?:"\]|$))/g;

export const vueRuntime: Runtime = {
  name: 'vue-i18n',
  title: 'vue-i18n',
  packages: { 'package.json': Object.keys(FIRST_WITH_COMPILER) },
  lookalikes: [braces],
  migration: { loads: ['json', 'yaml', 'js'] },
  usualFormats: ['json', 'yaml', 'js'],
  syntaxes: [vue],
  syntaxesFor: (set) => [syntaxOf(set)],
  recognise,
  neighbourhoodOf: () => '',
  hasMessage: (key, catalog, set) => presenceOf(key, catalog, set) === 'present',
  faultsIn: (catalog, set) =>
    catalog === set.reference
      ? danglingReferences(catalog, syntaxOf(set), '@', (key) => presenceOf(key, catalog, set))
      : [],
  code: {
    arguments: {
      showsUnfilled: (set) => syntaxOf(set) !== vue9,
      blanksUnfilled: (set, hasValues) => hasValues || syntaxOf(set) !== vue8,
    },
    keyOfPath,
    // Vuetify asks for these through its adapter, and a program mostly spreads in its texts for them.
    frameworkKeys: /^\$vuetify\./,
    groupsOfLibrary: (name) => GROUPS_OF_LIBRARIES.get(name) ?? [],
    mergesLibraries: true,
    handsOverMessages: /\b(?:(?:merge|set)LocaleMessage|createI18n|new VueI18n)\(/,
    // Element's components are handed `t` in the same way.
    looksUpItself: (key) => key.startsWith('el.'),
  },
  shows: { forMissing: 'source', forEmpty: 'blank' },
};

function recognise(clues: Clues): Evidence | undefined {
  // Which version of vue-i18n shows them is the platform's choice, and no plugin's manifest tells it.
  if (holdsAdministrationSnippets(clues.path)) return guess("it holds snippets of Shopware's administration");
  // An app's native or server texts stand below the same manifest.
  if (!clues.isInUsualFormat && !clues.hasSyntax) return undefined;
  const { entries } = clues.set.reference;
  const [example] = clues.hasOtherSyntax
    ? []
    : entries.where((slot) => LITERAL.test(entries.textAt(slot) ?? ''));
  const literal = example && LITERAL.exec(textOf(example))?.[0];
  return literal ? sign(`a message has the literal ${literal}`) : byManifestOrSyntax(clues);
}

function syntaxOf(set: Pick<RuntimeSet, 'evidence'>): Syntax {
  const { dependency, strength } = set.evidence;
  // Literals came with the compiler.
  if (strength === 'sign') return vue9;
  if (!isKnown(set)) return vue;
  if (dependency?.major === undefined) return vue9;
  return dependency.major < (FIRST_WITH_COMPILER[dependency.name] ?? 0) ? vue8 : vue9;
}

/** `list[0]` and `help['Why? Because.']`. The start of a path may end within a bracket. */
function keyOfPath(written: string): string {
  return written.replace(BRACKETED_LEVEL, (_, index = '', single = '', double = '', at: number) => {
    return `${at === 0 ? '' : '.'}${index}${single}${double}`;
  });
}

/** A program merges the files of a locale, either as they are or each under its name. */
function presenceOf(key: string, catalog: Catalog, set: RuntimeSet): Presence {
  const path = keyOfPath(key);
  const isPresent = [set, ...set.neighbours].some((one) => {
    const prefix = `${namespaceOf(one).replaceAll('/', '.')}.`;
    const names = [key, path, ...(path.startsWith(prefix) ? [path.slice(prefix.length)] : [])];
    const hasName = (own: Catalog) => names.some((name) => own.entries.has(name) || groupsIn(own).has(name));
    return hasInLocaleOrBase(one, catalog.locale.name, hasName);
  });
  if (isPresent) return 'present';
  return seesAllMessages(set) && !holdsShopwareSnippets(set) ? 'absent' : 'perhaps absent';
}
