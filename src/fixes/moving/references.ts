import type { Placeholder, Syntax } from '../../messages/syntax.ts';
import { i18next } from '../../messages/syntaxes/i18next.ts';
import { vue } from '../../messages/syntaxes/vue-i18n.ts';
import { distinctKeys, type Holding, valuePlace } from '../../model/catalog.ts';
import type { SetChange } from '../../model/change.ts';
import { getOrCreate, remembered } from '../../model/collections.ts';
import { groupKeysOf } from '../../model/groups.ts';
import { quote } from '../../model/wording.ts';
import type { TranslationSet } from '../../project/translation-set.ts';
import { isKnown } from '../../runtimes/evidence.ts';
import {
  keepsFilesApart,
  keyMeantBy,
  prefixFor,
  respelled,
  stemsFor,
  symbolTargetOf,
} from '../../runtimes/reference-spelling.ts';
import type { Move, Warn } from '../moves.ts';
import type { LocaleChanges } from '../rewrite.ts';

/** A message or a group that a reference reaches. */
interface Target {
  set: TranslationSet;
  name: string;
  hasPrefix: boolean;
}

/** Keeps `$t(key)` and `@:key` pointing to their messages, and warns of those that it cannot. */
export class References {
  readonly #moves: ReadonlyMap<string, Move>;
  readonly #warn: Warn | undefined;

  constructor(moves: readonly Move[], warn: Warn | undefined) {
    this.#moves = new Map(moves.map((move) => [move.from.settings.name, move]));
    this.#warn = warn;
  }

  /** The changes to the texts that stay in their sets. */
  plan(sets: readonly TranslationSet[]): LocaleChanges[] {
    const all = new Map(
      sets.flatMap((set) => [...set.neighbours, set]).map((set) => [set.settings.name, set]),
    );
    const concerned = [...all.values()].filter((set) =>
      [set, ...set.neighbours].some(({ settings }) => this.#moves.has(settings.name)),
    );
    return concerned.flatMap((set) => {
      const move = this.#moves.get(set.settings.name);
      const leaves = (key: string) => move?.names.has(key) && (move.to !== move.from || !move.names.get(key));
      return set.catalogs.flatMap((catalog) => {
        const changes = catalog.entries.values().flatMap((entry): SetChange | [] => {
          const steps = leaves(entry.key) ? [] : this.#stepsFor(set, set, { catalog, entry });
          const value = steps.at(-1);
          return value === undefined ? [] : { kind: 'set', key: entry.key, value, steps };
        });
        return changes.length > 0 ? { set, catalog, changes } : [];
      });
    });
  }

  /** The value that an entry of `set` needs in another set. */
  valueIn(home: TranslationSet, set: TranslationSet, holding: Holding): string {
    return this.#stepsFor(home, set, holding).at(-1) ?? holding.entry.value;
  }

  /** The value after each reference that changes. */
  #stepsFor(home: TranslationSet, set: TranslationSet, holding: Holding): string[] {
    const { catalog, entry } = holding;
    const warn = (written: string) =>
      this.#warn?.(
        `${quote(entry.key)} in ${catalog.locale.name} still has ${quote(written)}, which may no longer lead to its message. Change it by hand.`,
        valuePlace(holding),
      );
    const symbol = set.runtime.aliasTargetOf?.(entry) ?? symbolTargetOf(entry);
    if (symbol !== undefined && targetsOf(symbol, vue, set).some((one) => this.#after(one, vue) !== one))
      warn(entry.value);
    if (entry.opaque) return [];

    const steps: string[] = [];
    let { value } = entry;
    // From the end, so that the offsets of the others hold.
    for (const reference of referencesIn(value, set).sort((a, b) => b.start - a.start)) {
      const key = this.#keyFor(reference, set, home);
      if (key === keyMeantBy(reference)) continue;
      const isUnderstood = !isKnown(set) || set.dialect.syntaxes.includes(reference.syntax);
      const rest = value.slice(reference.end);
      const spelling = key !== undefined && isUnderstood ? respelled(reference, key, rest) : undefined;
      if (spelling === undefined) warn(reference.text);
      else steps.push((value = value.slice(0, reference.start) + spelling + rest));
    }
    return steps;
  }

  /** What a reference has to name from now on. Nothing when its message is gone, or cannot be told. */
  #keyFor(reference: Placeholder, set: TranslationSet, home: TranslationSet): string | undefined {
    const { syntax } = reference;
    const written = keyMeantBy(reference);
    if (written.includes('{{')) return this.#mayReach(written, syntax, set) ? undefined : written;
    const keys = targetsOf(written, syntax, set).map((target) => {
      const after = this.#after(target, syntax);
      if (!after) return undefined;
      const isParted = after.set !== target.set || (home !== set && target.set === set);
      const needsPrefix = target.hasPrefix || (isParted && keepsFilesApart(syntax));
      return (needsPrefix ? prefixFor(after.set, syntax) : '') + after.name;
    });
    return new Set(keys).size > 1 ? undefined : keys.length === 0 ? written : keys[0];
  }

  /** Whether a key that is put together at run time may be one that moves. */
  #mayReach(written: string, syntax: Syntax, set: TranslationSet): boolean {
    const start = written.slice(0, written.indexOf('{{'));
    return [set, ...set.neighbours].some((one) => {
      const prefix = prefixFor(one, syntax);
      const own = start.startsWith(prefix) ? start.slice(prefix.length) : start;
      const keys = this.#moves.get(one.settings.name)?.names.keys() ?? [];
      return start !== '' && [...keys].some((key) => key.startsWith(own));
    });
  }

  /** The target itself if it stays. Nothing if its keys are removed or scattered. */
  #after(target: Target, syntax: Syntax): Target | undefined {
    const move = this.#moves.get(target.set.settings.name);
    const reached = keysReached(target.set)(syntax).get(target.name) ?? [];
    const keys = reached.includes(target.name) ? [target.name] : reached;
    if (!move || !keys.every((key) => move.names.has(key))) return target;
    const names = keys.map((key) => {
      const [rest, name] = [key.slice(target.name.length), move.names.get(key)];
      return name?.endsWith(rest) ? name.slice(0, name.length - rest.length) : undefined;
    });
    const [name] = names;
    if (name === undefined || new Set(names).size > 1) return undefined;
    return { ...target, name, set: move.to === move.from ? target.set : move.to };
  }
}

function referencesIn(text: string, { dialect }: TranslationSet): Placeholder[] {
  if (!/\$t\(|@[.:]/.test(text)) return [];
  const links = dialect.syntaxes.find((syntax) => (syntax.variantOf ?? syntax) === vue) ?? vue;
  const nestings = i18next.scan(text, []).filter(({ refersTo }) => refersTo !== undefined);
  const isApart = ({ start, end }: Placeholder) =>
    nestings.every((one) => end <= one.start || start >= one.end);
  return [...nestings, ...links.scan(text, []).filter((one) => one.refersTo !== undefined && isApart(one))];
}

/** A set's own message comes first. Of its neighbours', any may be meant. */
function targetsOf(written: string, syntax: Syntax, set: TranslationSet): Target[] {
  const within = (one: TranslationSet): Target[] => {
    const names = keysReached(one)(syntax);
    const prefix = prefixFor(one, syntax);
    if (names.has(written)) return [{ set: one, name: written, hasPrefix: false }];
    const name = written.slice(prefix.length);
    return written.startsWith(prefix) && names.has(name) ? [{ set: one, name, hasPrefix: true }] : [];
  };
  const own = within(set);
  return own.length > 0 ? own : set.neighbours.flatMap(within);
}

/** For each name that a reference can have, its keys: a text, a group's members, or plural forms and contexts. */
const keysReached = remembered((set: TranslationSet) =>
  remembered((syntax: Syntax) => {
    const reached = new Map<string, string[]>();
    for (const [key, { entry }] of distinctKeys(set)) {
      for (const name of [key, ...groupKeysOf(entry), ...stemsFor(key, syntax)])
        getOrCreate(reached, name, () => []).push(key);
    }
    return reached;
  }),
);
