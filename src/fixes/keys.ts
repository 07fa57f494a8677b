import type { Change } from '../model/change.ts';
import { textOf } from '../model/entry.ts';
import { UnuhiError } from '../model/errors.ts';
import { list, quote } from '../model/wording.ts';
import { requireLocales } from '../project/project.ts';
import type { TranslationSet } from '../project/translation-set.ts';
import {
  KeyPattern,
  qualified,
  requireKeys,
  requireMessages,
  type Selection,
  selectKeys,
} from './key-selection.ts';
import { type Move, movesOf, type Warn, warnOfContexts } from './moves.ts';
import { References } from './moving/references.ts';
import { planMove } from './moving/transfer.ts';
import { newKey } from './new-keys.ts';
import { removalOf } from './plans.ts';
import type { LocaleChanges } from './rewrite.ts';

function withoutVariants(selection: Selection): Selection {
  const named = [...selection.keys].filter(([, { rest }]) => rest === '');
  return named.length > 0 ? { ...selection, keys: new Map(named) } : selection;
}

/** Without `locales`, the value is the reference locale's. */
export function planSet(
  sets: readonly TranslationSet[],
  text: string,
  value: string,
  locales: readonly string[],
): LocaleChanges[] {
  const isWild = new KeyPattern(text).isWild;
  const known = (isWild ? requireKeys(sets, text) : selectKeys(sets, text)).map(withoutVariants);
  const [own] = known.flatMap(({ keys }) => [...keys].filter(([, { rest }]) => rest !== ''));
  if (own)
    throw new UnuhiError(
      `${quote(text)} is a group or a plural. Name one of its keys, such as ${quote(own[0])}.`,
    );
  const named = sets.length > 1 ? qualified(sets, text) : [];
  const homes = named.length > 0 ? named : sets.map((set) => ({ set, key: text }));
  const targets =
    known.length > 0
      ? known.map(({ set, keys }) => ({ set, keys: [...keys.keys()] }))
      : homes.map(({ set, key }) => ({ set, keys: [key] }));
  if (targets.length > 1 && !isWild) {
    throw new UnuhiError(
      `${quote(text)} could be in ${list(
        targets.map(({ set }) => set.settings.name),
        'or',
      )}. Name one with --set.`,
    );
  }
  requireLocales(
    targets.map(({ set }) => set.settings),
    locales,
  );
  return targets.flatMap(({ set, keys }) =>
    set.catalogs
      .filter((catalog) =>
        locales.length === 0 ? catalog === set.reference : locales.includes(catalog.locale.name),
      )
      .map((catalog) => ({
        set,
        catalog,
        changes: keys.flatMap((key): Change | [] => {
          const entry = catalog.entries.get(key);
          if (!entry) return newKey(set, key, value);
          return textOf(entry) === value ? [] : { kind: 'set', key, value };
        }),
      })),
  );
}

export function planRemove(sets: readonly TranslationSet[], text: string, warn?: Warn): LocaleChanges[] {
  const selections = requireMessages(sets, text);
  const removals = selections.map(({ set, keys }): Move => ({
    from: set,
    to: set,
    names: new Map(Array.from(keys.keys(), (key) => [key, undefined])),
  }));
  return [
    ...new References(removals, warn).plan(sets),
    ...selections.flatMap(({ set, keys }) =>
      set.catalogs.map((catalog) => ({
        set,
        catalog,
        changes: [...keys.keys()].filter((key) => catalog.entries.has(key)).map(removalOf),
      })),
    ),
  ];
}

export function planTransfer(
  sets: readonly TranslationSet[],
  from: string,
  to: string,
  kind: 'move' | 'copy',
  warn?: Warn,
): LocaleChanges[] {
  const moves = movesOf(sets, from, to);
  if (kind === 'move') for (const move of moves) warnOfContexts(move, warn);
  const references = new References(kind === 'move' ? moves : [], warn);
  // References are changed first, while the texts that hold them have their old keys.
  return [...references.plan(sets), ...moves.flatMap((move) => planMove(move, kind, references, warn))];
}
