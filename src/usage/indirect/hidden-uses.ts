// Scripts may reach a set in a way that no scanner knows. Nothing can then be said of what they leave unused.
import { remembered } from '../../model/collections.ts';
import type { TranslationSet } from '../../project/translation-set.ts';
import type { CodeFile } from '../code.ts';
import { isForScripts, isScript } from '../files/languages.ts';
import type { Ledger, Ledgers } from '../ledger.ts';
import type { Scope } from '../matching/scope.ts';

/** Those that make code of the messages or keys of the code, or that look up keys of their own making. */
const UNREAD_LIBRARIES: readonly [title: string, module: RegExp][] = [
  ['Paraglide', /^@inlang\/paraglide-|^[$@~.#][\w/.-]{0,99}\bparaglide\/messages/],
  ['typesafe-i18n', /^typesafe-i18n(?:\/|$)/],
  ["Lingui's macros", /^@lingui\/(?:\w+\/)?macro$/],
  ['ttag', /^ttag$/],
  ['react-admin', /^(?:react-admin|ra-core)$/],
  ['Refine', /^@refinedev\/core$/],
];
const EXTRACTED = /\b(?:use|get)Extracted\(/;
const MEMBERS = /(?<=[\w)\]]\??\.)\w{1,99}(?:\??\.\w{1,99}){0,10}/g;
/** A set with fewer unused keys is quickly checked by hand. */
const FEWEST_KEYS = 25;
const UNUSED_FOR_EACH_USED = 3;

export function recordHiddenUses(scopes: readonly Scope[], ledgers: Ledgers): void {
  const ofScripts = scopes.filter(
    ({ files: [file] }) => file?.kind === 'scanned' && isScript(file.source.path),
  );
  for (const [set, ledger] of ledgers) {
    const users = ofScripts.filter(({ sets }) => sets.includes(set));
    if (users.length === 0 || !isForScripts(set)) continue;
    const [library] = users.flatMap((scope) => unreadLibraryOf(scope) ?? []);
    ledger.hiddenUse = library
      ? `No scanner knows how ${library} names keys`
      : whySeemsHidden(set, ledger, users);
  }
}

const unreadLibraryOf = remembered(({ files }: Scope) => {
  const packages = new Set(files.map((file) => file.packages.of(file.source.path)));
  const modules = [
    ...[...packages].flatMap(({ dependencies }) => dependencies),
    ...files.flatMap(({ literals = [] }) => literals),
  ];
  const [title] = UNREAD_LIBRARIES.find(([, module]) => modules.some((one) => module.test(one))) ?? [];
  return title ?? (files.some(({ source }) => EXTRACTED.test(source.text)) ? 'useExtracted' : undefined);
});

function whySeemsHidden({ reference }: TranslationSet, ledger: Ledger, users: Scope[]): string | undefined {
  const keys = [...reference.entries.keys()];
  const unused = keys.filter((key) => !ledger.isUsed(key));
  if (unused.length < FEWEST_KEYS) return undefined;
  const members = unused.filter((key) => users.some(({ files }) => membersIn(files).has(key)));
  if (members.length * 2 > unused.length) return 'Scripts seem to read the texts as members of an object';
  const isStatedUser = users.some(({ files }) => files.some(({ sets }) => sets !== undefined));
  if (isStatedUser || unused.length < (keys.length - unused.length) * UNUSED_FOR_EACH_USED) return undefined;
  return 'The scanned code names few of the keys or none. Either the files are left over, or it reaches them in a way that no scanner knows';
}

/** A chain such as `this.texts.cart.title.length`, also without its first member or its last. */
const membersIn = remembered((files: readonly CodeFile[]) => {
  const chains = new Set(files.flatMap(({ source }) => source.text.match(MEMBERS) ?? []));
  return new Set(
    [...chains].flatMap((chain) => {
      const levels = chain.split(/\??\./);
      return [levels, levels.slice(1), levels.slice(0, -1), levels.slice(1, -1)].map((path) =>
        path.join('.'),
      );
    }),
  );
});
