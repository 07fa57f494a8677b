import { goTemplate } from '../../messages/syntaxes/go-template.ts';
import { i18next } from '../../messages/syntaxes/i18next.ts';
import type { Catalog, CatalogSet } from '../../model/catalog.ts';
import type { Change } from '../../model/change.ts';
import { remembered } from '../../model/collections.ts';
import { type Entry, segmentsOf } from '../../model/entry.ts';
import { goPlurals } from '../../plurals/go-i18n.ts';
import { type Clues, type Evidence, guess, isKnown, sign } from '../evidence.ts';
import { insertionAt, NOTE } from '../records.ts';
import { rekeyed } from '../rekeyed.ts';
import type { Role, Runtime } from '../runtime.ts';
import { delimitersOf, faultsOutOfTurn, hiddenGaps, loadFaults } from './faults.ts';
import { displacedIn, idAt, listsById, positionOf } from './lists.ts';
import { DELIMITERS, isInList, isSetting, isText, memberOf, membersBeside, TRANSLATION } from './messages.ts';

const GO_ACTION = /\{\{-? ?(?:(?:if|with|range) [\w ]{0,9})?\.(?:\p{L}|\s?\}\})/u;
const OTHER_ACTION = /\{\{-? ?(?!end\b|else\b)\w{1,99} ?\}\}/;
const WORK_FILE = /(?:^|\/)translate\.[^./]+\.\w+$/;

const DISPLACED: Role = { kind: 'note', reason: 'It is compared with the message of the same id.' };
const DELIMITED: Role = { kind: 'data', reason: 'It has delimiters of its own, and is checked by those.' };

/** go-i18n, and Hugo, which is built on it. */
export const goI18nRuntime: Runtime = {
  name: 'go-i18n',
  title: 'go-i18n',
  formats: ['json', 'yaml'],
  migration: { loads: ['json', 'yaml'] },
  usualFormats: [],
  packages: { 'go.mod': ['github.com/nicksnyder/go-i18n/v2', 'github.com/nicksnyder/go-i18n'] },
  syntaxes: [goTemplate],
  lookalikes: [i18next],
  plurals: [goPlurals],
  recognise,
  adapt: (format, _settings, stored) => (hasList(stored) ? rekeyed(format, listsById) : format),
  roleOf(entry, { catalogs, reference }) {
    if (displacedIn(catalogs)(reference).has(entry)) return DISPLACED;
    return rolesIn(catalogs).get(entry);
  },
  mayAdd: (_entry, { source }) =>
    WORK_FILE.test(source.path)
      ? 'It waits for a translator in a file that goi18n merge has written.'
      : undefined,
  mayOmit(origin, catalog, { reference }) {
    const position = positionOf(idAt(reference, origin), catalog);
    const isElsewhere = idAt(catalog, origin) !== undefined || position !== undefined;
    return isElsewhere && position !== segmentsOf(origin)[0] ? 'The list is in another order.' : undefined;
  },
  faultsIn: (catalog, set) =>
    isKnown(set)
      ? [...loadFaults(catalog, set), ...faultsOutOfTurn(catalog, set), ...hiddenGaps(catalog, set)]
      : [],
  completeChanges,
  shows: { forMissing: 'source', forEmpty: 'source' },
  code: { isUnscanned: true },
};

function hasList({ reference }: CatalogSet): boolean {
  const inLists = reference.entries.table.models.filter((entry) => entry.parents && isInList(entry));
  return inLists.some(({ name }) => name === 'id') && inLists.some(isText);
}

function recognise({ set, fromManifest, hasOtherSyntax }: Clues): Evidence | undefined {
  const { models } = set.reference.entries.table;
  if (models.some(({ name, value }) => name === 'hash' && value.startsWith('sha1-')))
    return sign('its messages have the hashes of goi18n');
  const texts = set.reference.entries.values().filter(({ value }) => value.includes('{{'));
  const amountOf = (pattern: RegExp) => texts.filter(({ value }) => pattern.test(value)).length;
  const [own, foreign] = [amountOf(GO_ACTION), amountOf(OTHER_ACTION)];
  if (foreign > own) return undefined;
  if (
    typeof models[0]?.parents?.[0] === 'number' &&
    hasList(set) &&
    (own > 0 || models.some(isInTranslation))
  )
    return sign('it is a list of ids and translations');
  if (hasOtherSyntax) return undefined;
  if (own > 0) return sign('its placeholders are Go templates');
  const isAllMessages =
    models.length > 0 &&
    models.every((entry) => entry.parents?.length && (isText(entry) || isSetting(entry)));
  const hasGeneralForm = isAllMessages && models.some((entry) => memberOf(entry) === 'other');
  return fromManifest ?? (hasGeneralForm ? guess('its messages are maps of plural forms') : undefined);
}

function isInTranslation(entry: Entry): boolean {
  return segmentsOf(entry)[1] === TRANSLATION;
}

/** A `description` is a note only in a map that is a message. */
const rolesIn = remembered((catalogs: readonly Catalog[]) => {
  const roles = new Map<Entry, Role>();
  for (const catalog of catalogs) {
    for (const entry of catalog.entries.values()) {
      if (entry.storedKey === undefined && isSetting(entry)) {
        const members = membersBeside(entry, catalog);
        const isMessage = members.some(isText) && members.every((one) => isText(one) || isSetting(one));
        if (isMessage || isInList(entry) || (memberOf(entry) === 'hash' && entry.value.startsWith('sha1-')))
          roles.set(entry, NOTE);
      } else if ((isText(entry) || entry.storedKey) && delimitersOf(entry, catalog))
        roles.set(entry, DELIMITED);
    }
  }
  return roles;
});

/** A new message needs its id and its delimiters, and notes without a text would be an empty message. */
function completeChanges(changes: readonly Change[], catalog: Catalog, { reference }: CatalogSet): Change[] {
  const keys = new Set(changes.map(({ key }) => key));
  const removed = new Set(changes.filter(({ kind }) => kind === 'remove').map(({ key }) => key));
  const isNew = ({ key }: Entry) => !keys.has(key) && keys.add(key);
  return changes.flatMap((change): Change[] => {
    if (change.kind === 'insert' && change.origin && isText(change.origin)) {
      const isNeeded = (entry: Entry) => ['id', ...DELIMITERS].includes(memberOf(entry));
      const isAbsent = membersBeside(change.origin, catalog).length === 0;
      const needed = isAbsent ? membersBeside(change.origin, reference).filter(isNeeded).filter(isNew) : [];
      return [...needed.map((entry) => insertionAt(segmentsOf(entry), entry.value)), change];
    }
    const entry = catalog.entries.get(change.key);
    const members = change.kind === 'remove' && entry && isText(entry) ? membersBeside(entry, catalog) : [];
    if (!members.every((one) => isSetting(one) || removed.has(one.key))) return [change];
    return [change, ...members.filter(isNew).map(({ key }) => ({ kind: 'remove' as const, key }))];
  });
}
