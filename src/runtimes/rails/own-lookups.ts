import type { Catalog, CatalogSet } from '../../model/catalog.ts';
import { remembered } from '../../model/collections.ts';
import { fileOf } from '../../model/settings.ts';
import type { CodeConventions } from '../code-conventions.ts';
import { isTargetOfSymbol } from './allowances.ts';
import { railsArguments } from './arguments.ts';
import { GEM_KEYS, STANDARD_KEYS } from './keys.ts';

/** Rails makes these keys from the names of models, attributes and forms. */
const OF_RAILS = [
  '(?:activerecord|activemodel|mongoid)\\.',
  'attributes\\.',
  'errors\\.(?:attributes|messages)\\.',
  'helpers\\.(?:button|label|placeholder|select|submit)\\.',
  // The rails-i18n gem picks among these for languages that decline them.
  'date\\.(?:common|standalone)_',
  'number\\.',
];

/** Gems that look up texts which the application writes. */
const OF_GEMS = [
  'aasm|action_policy|active_interaction|active_scaffold|activeldap|avo|breadcrumbs|cancan|carrierwave|datagrid',
  'dry_schema|dry_validation|enumerations|grape|hints|kaminari|mongo_mapper|paperclip|rails_admin|reform',
  'rodauth|shrine|simple_calendar|simple_captcha|simple_navigation|sorcery|state_machines|invisible_captcha',
  'passwordless|meta_tags|stringex|time_ago|wice_grid',
].map((names) => `(?:${names})\\.`);

/** RailsAdmin's and the responders gem's groups have names that applications use too. */
const IN_SHARED_GROUPS = [
  'admin\\.(?:actions|export|flash|form|help|home|js|loading|misc|table_headers|toggle_navigation)\\b',
  'flash\\.[\\w.]+\\.(?:notice|alert)(?:_html)?$',
];

const LOOKED_UP = new RegExp(`^(?:${[...OF_RAILS, ...OF_GEMS, ...IN_SHARED_GROUPS].join('|')})`);

/** The gems whose groups are not named as they are. */
const OTHER_GROUPS = new Map([
  ['enum_help', 'enums'],
  ['public_activity', 'activity'],
  ['route_translator', 'routes'],
  ['title', 'titles'],
  ['trestle', 'admin'],
]);

function groupsOfLibrary(gem: string): string[] {
  const name = gem.replace(/[-_](?:rails|i18n)$/, '');
  const groups = [OTHER_GROUPS.get(gem) ?? gem, name].map((one) => one.replaceAll('-', '_'));
  // A dash in a gem's name stands for a level. One that is all texts may serve its whole family.
  return [...groups, name.replaceAll('-', gem.endsWith('-i18n') ? '*.' : '.')];
}

/** YAML shows a value that has an anchor under other keys too, and those cannot stay without it. */
function isShared(key: string, catalog: Catalog): boolean {
  const values = aliasedValuesIn(catalog);
  const entry = values.size > 0 ? catalog.entries.get(key) : undefined;
  return entry !== undefined && values.has(entry.value);
}

const aliasedValuesIn = remembered(({ entries, source: { text } }: Catalog) => {
  const all = /[:-] +\[?\*\w/.test(text) ? entries.values() : [];
  return new Set(
    all.filter(({ valueOffset }) => /[*[]/.test(text.charAt(valueOffset))).map(({ value }) => value),
  );
});

export const railsCode: CodeConventions = {
  arguments: railsArguments,
  frameworkKeys: new RegExp(`${STANDARD_KEYS.source}|${GEM_KEYS.source}|^i18n\\.`),
  // Ruby reads the plain keys `yes` and `no` as booleans.
  keyOfPath: (written) => written.replace(/(?<=^|\.)true$/, 'yes').replace(/(?<=^|\.)false$/, 'no'),
  handsGroupsToScripts: true,
  ignoresFileNames: true,
  groupsOfLibrary,
  mayBeReadAsData: ({ reference }) => !/(?:^|\/)config\/locales\//.test(fileOf(reference.locale) ?? ''),
  looksUpItself: (key: string, { catalogs }: CatalogSet) =>
    LOOKED_UP.test(key) ||
    catalogs.some((catalog) => isTargetOfSymbol(key, catalog) || isShared(key, catalog)),
};
