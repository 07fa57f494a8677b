import { MessageChecker } from '../../messages/checker.ts';
import { goTemplate } from '../../messages/syntaxes/go-template.ts';
import type { Catalog } from '../../model/catalog.ts';
import { type Entry, isBlank } from '../../model/entry.ts';
import { list, quote } from '../../model/wording.ts';
import type { EntryFault, RuntimeSet } from '../runtime.ts';
import { displacedIn, idAt, positionOf, sourceById } from './lists.ts';
import {
  DELIMITERS,
  isInList,
  isSetting,
  isText,
  mapsIn,
  memberOf,
  membersBeside,
  settingOf,
} from './messages.ts';

/** What keeps a file from loading. Without a manifest or the set's word, a program of its own may read the file. */
export function* loadFaults(catalog: Catalog, { evidence }: RuntimeSet): Generator<EntryFault> {
  const isSure = evidence.strength === 'stated' || evidence.dependency !== undefined;
  const fault = { rule: 'MESSAGE_SYNTAX', severity: isSure ? 'error' : 'warning' } as const;
  const would = isSure ? 'would' : 'may';
  for (const [owner, members] of mapsIn(catalog)) {
    const reserved = members.find((entry) => !entry.opaque && (isText(entry) || isSetting(entry)));
    const isMixed = members.some((entry) => !isText(entry) && !isSetting(entry));
    // Versions differ in whether "Description" counts, and in what they make of a mixed map.
    if (reserved && isMixed && !isInList(reserved) && reserved.storedKey === undefined) {
      const isCertain = owner === '' && reserved.key === memberOf(reserved);
      yield {
        ...fault,
        ...(!isCertain && { severity: 'warning' }),
        at: reserved,
        problem: 'has a name that go-i18n reserves',
        consequence: `It makes one message of all that stands beside it, so those texts ${isCertain ? would : 'may'} be lost.`,
      };
    }
    for (const at of members.filter(
      ({ opaque, value }) => opaque && /^(?:-?\d[\d.]*|true|false)$/.test(value),
    ))
      yield {
        ...fault,
        at,
        problem: 'is no text',
        consequence: `The file ${would} not load. Put it in quotes.`,
      };
  }
}

/** The delimiters that a message states in place of `{{` and `}}`. */
export function delimitersOf(entry: Entry, catalog: Catalog): string[] | undefined {
  const members = membersBeside(entry, catalog);
  const stated = Array.isArray(entry.native)
    ? (entry.native as string[])
    : DELIMITERS.map((name) => settingOf(members, name)?.value ?? '');
  return stated.some((one) => one !== '') ? stated : undefined;
}

function withUsualDelimiters(entry: Entry, catalog: Catalog): string {
  const stated = delimitersOf(entry, catalog);
  if (!stated) return entry.value;
  // Go takes the usual one for a delimiter that is left out.
  const [left = '', right = ''] = stated;
  const parts = left === '' ? entry.value.split('{{') : entry.value.replaceAll('{{', '((').split(left);
  return parts
    .map((part, index) => (index === 0 || right === '' ? part : part.replace(right, '}}')))
    .join('{{');
}

/** Judges the texts that the usual comparison leaves out: those with other delimiters, or at another position. */
export function* faultsOutOfTurn(catalog: Catalog, set: RuntimeSet): Generator<EntryFault> {
  const { reference } = set;
  const checker = new MessageChecker({
    syntaxes: [goTemplate],
    standings: { [goTemplate.name]: 'certain' },
    markers: [],
  });
  const displaced = displacedIn(set.catalogs)(reference);
  for (const at of catalog.entries.values()) {
    if (!isText(at) && !at.storedKey) continue;
    const byKey = reference.entries.get(at.key);
    const hasDelimiters = delimitersOf(at, catalog) ?? (byKey && delimitersOf(byKey, reference));
    const source = displaced.has(at) ? sourceById(at, catalog, reference) : hasDelimiters && byKey;
    if (!source || at.opaque || isBlank(at)) continue;
    const text = withUsualDelimiters(source, reference);
    const original = {
      text,
      plural: at.name === 'other' || !at.parents?.length ? undefined : { forms: [text], numbers: undefined },
    };
    const faults =
      source === at
        ? checker.checkSource(original, catalog.locale.name)
        : checker.check(original, withUsualDelimiters(at, catalog), {
            locale: catalog.locale.name,
            hasKey: () => false,
          });
    for (const fault of faults)
      yield { ...fault, at, ...(hasDelimiters && { range: undefined, repair: undefined }) };
  }
}

/** By position, a message is not missed where another has taken its place. */
export function* hiddenGaps(catalog: Catalog, { reference }: RuntimeSet): Generator<EntryFault> {
  const ids = reference.entries
    .values()
    .filter((entry) => entry.name === 'id' && idAt(catalog, entry) !== undefined)
    .filter(({ value }) => positionOf(value, catalog) === undefined);
  if (ids.length === 0) return;
  yield {
    at: 0,
    rule: 'MESSAGE_SYNTAX',
    severity: 'warning',
    problem: `lacks the ids ${list(ids.slice(0, 10).map(({ value }) => quote(value)))}`,
    consequence: 'State runtime="go-i18n" for the set, so that its messages are keyed by their ids.',
  };
}
