import { distinctKeys } from '../model/catalog.ts';
import type { Entry } from '../model/entry.ts';
import { UnuhiError } from '../model/errors.ts';
import { groupKeysOf } from '../model/groups.ts';
import { nearestName } from '../model/nearest.ts';
import { quote } from '../model/wording.ts';
import { withoutFormIndex } from '../plurals/gettext.ts';
import type { TranslationSet } from '../project/translation-set.ts';
import { type Address, Directory, keysByName, messageKeysOf } from '../usage/addresses.ts';

/** A key as the user wrote it, with a star at its start or end for any text. */
export class KeyPattern {
  readonly text: string;
  readonly #before: string;
  readonly #after: string | undefined;

  constructor(text: string) {
    this.text = text;
    if (text.length > 1 && text.startsWith('*') && text.endsWith('*'))
      throw new UnuhiError(`${quote(text)} has two stars. Put one at its start or its end.`);
    if (text.endsWith('*')) [this.#before, this.#after] = [text.slice(0, -1), ''];
    else if (text.startsWith('*')) [this.#before, this.#after] = ['', text.slice(1)];
    else [this.#before, this.#after] = [text, undefined];
  }

  get isWild(): boolean {
    return this.#after !== undefined;
  }

  /** The keys that it means. A group or a plural means all its keys, whatever shape it has in each locale. */
  select(set: TranslationSet): Map<string, Match> {
    const keys = distinctKeys(set);
    const [before, after] = [this.#before, this.#after];
    if (after === undefined && !keys.has(before)) {
      const members = (keysByName(set).get(before) ?? []).filter((key) => key.startsWith(before));
      return new Map(members.map((key) => [key, { star: '', rest: key.slice(before.length) }]));
    }
    const isMeant = (name: string) =>
      after === undefined ? name === before : name.startsWith(before) && name.endsWith(after);
    const messageKeys = messageKeysOf(set);
    const matches = new Map<string, Match>();
    for (const [key, { entry }] of keys) {
      const name = [key, ...messageNamesOf(entry, messageKeys, keys)].find(isMeant);
      if (name === undefined) continue;
      const star = name.slice(before.length, name.length - (after?.length ?? 0));
      matches.set(key, { star, rest: key.slice(name.length) });
    }
    return matches;
  }

  with({ star, rest }: Match): string {
    return this.#before + star + (this.#after ?? '') + rest;
  }
}

/** The parts of a key that a pattern leaves open, and that a target repeats. */
interface Match {
  star: string;
  /** What follows the name of its group or plural. */
  rest: string;
}

/** The messages that an entry is a part of: as a plural form or a context, or in a group that is a text elsewhere. */
function messageNamesOf(
  entry: Entry,
  messageKeys: ReadonlyMap<string, string>,
  keys: ReadonlyMap<string, unknown>,
): string[] {
  const { key, form } = entry;
  const message = form === undefined ? messageKeys.get(key) : withoutFormIndex(key);
  return [
    ...(message && key.startsWith(message) ? [message] : []),
    ...groupKeysOf(entry).filter((name) => keys.has(name)),
  ];
}

export interface Selection {
  set: TranslationSet;
  keys: Map<string, Match>;
  /** Whether the user wrote the set's name before the key, as in `auth.failed`. */
  isQualified: boolean;
}

/** The keys that a user means, as the files or as code name them. */
export function selectKeys(sets: readonly TranslationSet[], text: string): Selection[] {
  const within = (addresses: Address[], isQualified: boolean) =>
    addresses
      .map(({ set, key }) => ({ set, keys: new KeyPattern(key).select(set), isQualified }))
      .filter(({ keys }) => keys.size > 0);
  const plain = within(
    sets.map((set) => ({ set, key: text })),
    false,
  );
  return plain.length > 0 ? plain : within(qualified(sets, text), true);
}

export function qualified(sets: readonly TranslationSet[], key: string): Address[] {
  const addresses = new Directory(sets).allAddressesOf({ key });
  return addresses.filter(
    (address) => !address.isMounted && address.key !== '' && address.key.length < key.length,
  );
}

export function requireKeys(sets: readonly TranslationSet[], text: string): Selection[] {
  const selections = selectKeys(sets, text);
  if (selections.length > 0) return selections;
  const nearest = nearestName(
    text,
    sets.flatMap((set) => [...distinctKeys(set).keys()]),
  );
  throw new UnuhiError(
    `No locale has the key ${quote(text)}. ${nearest ? `Did you mean ${quote(nearest)}?` : 'unuhi list:translation-keys lists them.'}`,
  );
}

/** As `requireKeys`, with the keys that a locale spells otherwise and the runtime takes for the same. */
export function requireMessages(sets: readonly TranslationSet[], text: string): Selection[] {
  const selections = requireKeys(sets, text);
  for (const { set, keys } of selections) {
    for (const [key, match] of [...keys]) {
      for (const catalog of set.catalogs.filter(({ entries }) => !entries.has(key))) {
        const equivalent = set.runtime.equivalentOf?.(key, catalog, set);
        if (equivalent && !keys.has(equivalent.key)) keys.set(equivalent.key, match);
      }
    }
  }
  return selections;
}
