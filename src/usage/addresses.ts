import { posix } from 'node:path';
import { distinctKeys } from '../model/catalog.ts';
import { getOrCreate } from '../model/collections.ts';
import { groupKeysOf } from '../model/groups.ts';
import { fileOf } from '../model/settings.ts';
import { withoutFormIndex } from '../plurals/gettext.ts';
import { suffixPlurals, withoutPluralSuffix } from '../plurals/suffixes.ts';
import { needsOf } from '../project/needs.ts';
import type { TranslationSet } from '../project/translation-set.ts';
import { isKnown } from '../runtimes/evidence.ts';
import { withoutIcuMark } from '../runtimes/symfony.ts';
import { isScript } from './files/languages.ts';
import type { KeyUse } from './scanner.ts';

/** A key in the terms of one set. */
export interface Address {
  set: TranslationSet;
  key: string;
  /** Whether it supposes that an index module puts the set below one of the key's levels. */
  isMounted?: boolean;
}

/** Where keys are sentences, programs set i18next's `nsSeparator` to another sign than the colon. */
export const WITH_NAMESPACE = /^([\w/-]+)(?::(?!\s)|[~|])([^]*)$/;
const DEEPEST_MOUNT = 6;
/** As in `types."image.png"`. The start of a key may end within the quotes. */
const QUOTED_LEVEL = /(?<=^|\.)"([^"]*)(?:"|$)/g;

/** What code calls a set: `auth` for `lang/en/auth.php`, `validators` for `validators.en.xlf`. */
export function groupOf({ settings, reference: { locale } }: TranslationSet): string {
  const path = fileOf(locale) ?? '';
  const below = path.split(`/${locale.name}/`)[1] ?? posix.basename(path);
  const name = settings.group ?? below.replace(/\.\w+$/, '').replace(`.${locale.name}`, '');
  return name === locale.name || name === '' ? settings.name : withoutIcuMark(name);
}

export function namesFileInKey(set: TranslationSet): boolean {
  return set.runtime.code?.namesFileInKey?.(set) ?? false;
}

/** Finds the sets that a key in code can mean. */
export class Directory {
  readonly #sets: readonly TranslationSet[];
  readonly #byName = new Map<string, Set<TranslationSet>>();

  readonly #modulesByName = new Map<string, TranslationSet[]>();

  constructor(sets: readonly TranslationSet[]) {
    this.#sets = sets;
    for (const set of sets) {
      const { name, namespace } = set.settings;
      for (const alias of [groupOf(set), name, namespace ?? name])
        getOrCreate(this.#byName, alias, () => new Set()).add(set);
      if (!isScript(fileOf(set.reference.locale) ?? '')) continue;
      const moduleName = posix.basename(groupOf(set).replace(/\/index$/, ''));
      getOrCreate(this.#modulesByName, withoutCaseStyle(moduleName), () => []).push(set);
    }
  }

  /** `stated` are the addresses that the code spells out; any of the `others` would do too. Nothing for a stranger's key. */
  addressesOf({
    key,
    namespaces,
  }: Pick<KeyUse, 'key' | 'namespaces'>): { stated: Address[]; others: Address[] } | undefined {
    const everywhere = (text: string) =>
      this.#sets.flatMap((set) => {
        const meant = set.runtime.code?.keyOfPath?.(text) ?? text.replace(QUOTED_LEVEL, '$1');
        return (meant === text ? [text] : [text, meant]).map((one) => ({ set, key: one }));
      });
    const [, packageName, inPackage = ''] = /^([\w-]+)::([^]*)$/.exec(key) ?? [];
    if (packageName !== undefined) {
      const stated = this.#grouped(inPackage).filter(({ set }) => isOfPackage(set, packageName));
      if (stated.length > 0) return { stated, others: everywhere(key) };
      // A package registers its name at run time, and no path need tell it.
      const unnamed = this.#grouped(inPackage).filter(({ set }) => mayBeOfAnyPackage(set));
      return unnamed.length > 0 ? { stated, others: unnamed } : undefined;
    }
    const [, namespace = '', inNamespace = ''] = WITH_NAMESPACE.exec(key) ?? [];
    const prefixed = this.#named(namespace, inNamespace);
    if (prefixed.length > 0) return { stated: prefixed, others: everywhere(key) };
    if (namespaces) {
      const stated = namespaces.flatMap((name) => this.#named(name, key));
      const keys = stated.length > 0 ? [] : [key, ...namespaces.map((name) => `${name}.${key}`)];
      const others = keys.flatMap((one) => [...everywhere(one), ...this.#mounted(one)]);
      return { stated, others };
    }
    const grouped = this.#grouped(key)
      .filter(({ set }) => !set.runtime.code?.ignoresFileNames)
      .sort((a, b) => Number(isVendored(a.set)) - Number(isVendored(b.set)));
    return {
      stated: grouped.filter(({ set }) => namesFileInKey(set)),
      others: [
        ...everywhere(key),
        ...grouped.filter(({ set }) => !namesFileInKey(set)),
        ...(namespace ? everywhere(`${namespace}.${inNamespace}`) : []),
        ...this.#mounted(namespace ? inNamespace : key).filter(
          (one) => !grouped.some(({ set }) => set === one.set),
        ),
      ],
    };
  }

  allAddressesOf(use: Pick<KeyUse, 'key' | 'namespaces'>): Address[] {
    const { stated = [], others = [] } = this.addressesOf(use) ?? {};
    return [...stated, ...others];
  }

  #named(name: string, key: string): Address[] {
    return Array.from(this.#byName.get(name) ?? [], (set) => ({ set, key }));
  }

  /** `app.sign_in.title` may be the `title` of `sign-in.ts` or `sign-in/index.ts`. The deepest level comes first. */
  #mounted(key: string): Address[] {
    if (this.#modulesByName.size === 0) return [];
    const levels = key.split('.');
    return levels
      .slice(0, -1)
      .slice(0, DEEPEST_MOUNT)
      .flatMap((level, depth) => {
        const sets = this.#modulesByName.get(withoutCaseStyle(level)) ?? [];
        return sets.map((set) => ({ set, key: levels.slice(depth + 1).join('.'), isMounted: true }));
      })
      .reverse();
  }

  /** `auth.failed`, or `auth` for the whole file. The name is a path, so a slash may lead it. */
  #grouped(written: string): Address[] {
    const key = written.replace(/^\/(?=.*\.)/, '');
    const dot = key.includes('.') ? key.indexOf('.') : key.length;
    return /^\s/.test(key.slice(dot + 1)) ? [] : this.#named(key.slice(0, dot), key.slice(dot + 1));
  }
}

export function withoutCaseStyle(name: string): string {
  return name.toLowerCase().replace(/[-_]/g, '');
}

function isOfPackage({ settings, reference }: TranslationSet, name: string): boolean {
  const plain = (text: string) => text.toLowerCase().replace(/^laravel-|[-_]/g, '');
  if (settings.namespace !== undefined) return settings.namespace === name;
  return [
    ...(fileOf(reference.locale) ?? '').split('/').slice(0, -1),
    settings.statedName ?? settings.name,
  ].some((folder) => plain(folder) === plain(name));
}

function mayBeOfAnyPackage(set: TranslationSet): boolean {
  const isNamed = set.settings.namespace !== undefined || set.runtime.code?.overridesDependency?.(set);
  return namesFileInKey(set) && !isNamed;
}

function isVendored({ settings, reference }: TranslationSet): boolean {
  return (
    settings.namespace !== undefined ||
    /(?:^|\/)(?:vendor|packages|modules)\//i.test(fileOf(reference.locale) ?? '')
  );
}

/** For each plural form and each variant that a translation adds, the key of its message. */
export function messageKeysOf(set: TranslationSet): Map<string, string> {
  const messageKeys = new Map<string, string>();
  for (const { forms, additions } of needsOf(set).values()) {
    for (const [{ key }, { plural }] of forms) messageKeys.set(key, plural.key);
    for (const entry of additions.keys()) {
      const stem = set.runtime.stemOfVariant?.(entry, set);
      if (stem !== undefined) messageKeys.set(entry.key, stem);
    }
  }
  for (const [key, { entry }] of set.runtime.messageOfPart ? distinctKeys(set) : []) {
    const message = set.runtime.messageOfPart?.(entry);
    if (message !== undefined) messageKeys.set(key, message);
  }
  return messageKeys;
}

/** The keys that each name in code stands for: the key itself, its plural forms, or all of its group. */
export function keysByName(set: TranslationSet): Map<string, string[]> {
  const names = new Map<string, string[]>();
  const messageKeys = messageKeysOf(set);
  const mayHaveSuffixes = !isKnown(set) || set.pluralSchemes.includes(suffixPlurals);
  for (const [key, { entry }] of distinctKeys(set)) {
    const stem = mayHaveSuffixes ? withoutPluralSuffix(key) : key;
    const plain = entry.form === undefined ? stem : withoutFormIndex(key);
    const own = new Set([key, plain, messageKeys.get(key) ?? set.runtime.code?.wholeOf?.(key) ?? key]);
    if (entry.source !== undefined) own.add(plain.slice(plain.indexOf('::') + 1).replace(/^:/, ''));
    for (const group of groupKeysOf(entry)) own.add(group);
    for (const name of own) getOrCreate(names, name, () => []).push(key);
  }
  return names;
}
