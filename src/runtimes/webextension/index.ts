import { posix } from 'node:path';
import type { Original } from '../../messages/original.ts';
import { namedPlaceholdersIn, webExtension } from '../../messages/syntaxes/webextension.ts';
import type { Catalog } from '../../model/catalog.ts';
import type { Change } from '../../model/change.ts';
import { type Entry, segmentsOf } from '../../model/entry.ts';
import { guess, isKnown, sign } from '../evidence.ts';
import {
  insertionAt,
  isMember,
  keysById,
  NOTE,
  recordNameIn,
  topNameOf,
  withWholeRecords,
} from '../records.ts';
import type { Runtime, RuntimeSet } from '../runtime.ts';
import { faultsInMessages } from './faults.ts';
import {
  argumentsShownBy,
  contentsOf,
  definedNameOf,
  definitionsOf,
  isContent,
  TEXT,
} from './placeholders.ts';

/** Some builds make the JSON from YAML. */
const PLACE = /(?:^|\/)_locales\/[^/]+\/messages\.(?:json|ya?ml)$/;

const CONTENT = { ...NOTE, isShown: true };

const inAnyCase = keysById((key) => key.toLowerCase());

/** The `messages.json` of a browser extension. */
export const webExtensionRuntime: Runtime = {
  name: 'webextension',
  title: 'WebExtension',
  formats: ['json', 'yaml'],
  migration: { loads: ['json'] },
  usualFormats: [],
  syntaxes: [webExtension],
  recognise({ path, set }) {
    const { models } = set.reference.entries.table;
    const hasMessages = () => models.some((entry) => isMember(entry, TEXT));
    if (PLACE.test(path) && hasMessages()) return sign(`its files are _locales/*/${posix.basename(path)}`);
    return models.some((entry) => isContent(entry) && entry.parents?.[1] === 'placeholders') && hasMessages()
      ? guess('its messages define their placeholders as those of a browser extension do')
      : undefined;
  },
  roleOf(entry) {
    if (!entry.parents?.length || isMember(entry, TEXT)) return undefined;
    return isContent(entry) ? CONTENT : NOTE;
  },
  ...inAnyCase,
  describe,
  faultsIn: (catalog, set) =>
    isKnown(set)
      ? faultsInMessages(catalog, set.reference, ({ key }) => messageIn(set.reference, key, set))
      : [],
  completeChanges: (changes, catalog, set) =>
    withWholeRecords(changes, catalog, TEXT).flatMap((change) => withDefinitions(change, catalog, set)),
  shows: { forMissing: 'source', forEmpty: 'blank' },
  takesNoBlanks:
    "A browser shows the default locale's text for a missing message, and nothing for an empty one.",
};

function messageIn(catalog: Catalog, key: string, set: RuntimeSet): Entry | undefined {
  return catalog.entries.get(key) ?? inAnyCase.equivalentOf(key, catalog, set);
}

/** A locale may reach the source's arguments through placeholders of its own, or without any. */
function describe(source: Entry, catalog: Catalog, set: RuntimeSet): Omit<Original, 'text'> {
  const message = messageIn(catalog, source.key, set);
  const originals = contentsOf(source, set.reference);
  const own = message ? contentsOf(message, catalog) : new Map<string, string>();
  const supplied = [
    ...originals.keys(),
    ...own.keys(),
    ...[...originals.values(), source.value].flatMap((text) => argumentsShownBy(text, originals)),
  ];
  const shown = argumentsShownBy(message?.value ?? '', own);
  const written = webExtension.scan(message?.value ?? '', []).map(({ name }) => name);
  const dispensable = webExtension.scan(source.value, []).flatMap(({ name, text }) => {
    const wanted = argumentsShownBy(text, originals);
    return !written.includes(name) && wanted.length > 0 && wanted.every((one) => shown.includes(one))
      ? name
      : [];
  });
  return { supplied, dispensable };
}

/** A text that uses a placeholder of the base brings its definition along, as it is. */
function withDefinitions(change: Change, catalog: Catalog, set: RuntimeSet): Change[] {
  if (change.kind === 'remove' || change.kind === 'rename') return [change];
  const present = catalog.entries.get(change.key);
  const segments = change.kind === 'insert' ? change.segments : present ? segmentsOf(present) : [];
  const isNewName = change.kind === 'insert' && segments.length === 1;
  if (!isNewName && (segments.length !== 2 || segments[1] !== TEXT)) return [change];
  const name = present ? topNameOf(present) : recordNameIn(segments, TEXT);
  const own = isNewName ? { ...change, ...insertionAt([name, TEXT], change.value) } : change;
  const source = messageIn(set.reference, own.key, set);
  if (!source) return [own];
  const defined = new Set(definitionsOf(present ?? source, catalog).map(definedNameOf));
  const used = new Set(namedPlaceholdersIn(change.value).map((placeholder) => placeholder.name));
  const copies = definitionsOf(source, set.reference)
    .filter((entry) => !entry.opaque && !defined.has(definedNameOf(entry)))
    .filter((entry) => !present || used.has(definedNameOf(entry)))
    .map((entry) => insertionAt([name, ...segmentsOf(entry).slice(1)], entry.value));
  return [own, ...copies];
}
