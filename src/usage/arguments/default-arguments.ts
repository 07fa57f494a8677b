import { getOrCreate, remembered } from '../../model/collections.ts';
import type { CodeFile } from '../code.ts';
import { isScript, mayHoldSettings } from '../files/languages.ts';

/** The values that a program gives to all its messages. */
export interface DefaultArguments {
  names: ReadonlySet<string>;
  /** Whether it sets some whose names are not written out. */
  areOpen: boolean;
}

const LONGEST_SETTING = 4000;
const MOST_SETTINGS_IN_FILE = 20;
/** What stands between an option and its object: `: {`, `={{` or ` = {`. */
const OBJECT_START = /^['"]?\s{0,40}(?::|=\s{0,40}\{?(?=\s{0,40}\{))\s{0,40}\{/;
const FIRST_ARGUMENT = /^\(\s{0,40}['"]\W{0,3}([\w.-]{1,100})\W{0,3}['"]\s{0,40},/;
const WRAPPER_FILE = /(?:i18n|l10n|intl|translat(?:e|ions?|or))(?:\/index)?\.\w+$/i;
const WITH_SPREAD = /\{[^{};]{0,400}\.\.\.[^{};]{1,400}\}/g;
const MEMBER = /[{,]\s{0,40}(\w{1,99})(?=\s{0,40}[:,}])/g;
const TOKEN = /\/\/.*|'[^'\n]*'|"[^"\n]*"|\.\.\.|[\w$]+|\S/g;

const byOptions = remembered<readonly CodeFile[], Map<readonly string[], DefaultArguments>>(() => new Map());

/** `options` are those by which the runtime takes defaults. */
export function defaultArgumentsIn(code: readonly CodeFile[], options: readonly string[]): DefaultArguments {
  return getOrCreate(byOptions(code), options, () => {
    const files = code.filter(({ kind, source }) => kind !== 'data' || mayHoldSettings(source.path));
    const settings = files.flatMap(({ source: { text } }) =>
      options.flatMap((option) => settingsOf(option, text).map(namesIn)),
    );
    return {
      names: new Set(settings.flatMap((names) => names ?? [])),
      areOpen: settings.includes(undefined),
    };
  });
}

/** The names in `{ vendor: getVendor(), ...values }`, in a script that is named for translating. */
export const wrapperArgumentsIn = remembered((code: readonly CodeFile[]): ReadonlySet<string> => {
  const wrappers = code.filter(({ source: { path } }) => isScript(path) && WRAPPER_FILE.test(path));
  const objects = wrappers.flatMap(({ source }) => source.text.match(WITH_SPREAD) ?? []);
  return new Set(objects.flatMap((object) => Array.from(object.matchAll(MEMBER), ([, name = '']) => name)));
});

/** The code after each mention of an option. */
function settingsOf(option: string, text: string): string[] {
  const settings: string[] = [];
  for (let at = text.indexOf(option); at !== -1; at = text.indexOf(option, at + 1)) {
    const end = at + option.length;
    if (settings.push(text.slice(end, end + LONGEST_SETTING)) === MOST_SETTINGS_IN_FILE) break;
  }
  return settings;
}

/** Nothing unless all of them are written out. */
function namesIn(setting: string): string[] | undefined {
  const single = FIRST_ARGUMENT.exec(setting)?.[1];
  if (single !== undefined) return [single];
  const start = OBJECT_START.exec(setting)?.[0];
  if (start === undefined) return undefined;
  const names: string[] = [];
  let depth = 0;
  let isAtMember = true;
  for (const [token] of setting.slice(start.length).matchAll(TOKEN)) {
    if (token.startsWith('//')) continue;
    if (depth === 0 && token === '}') return names;
    if (isAtMember && (!/^['"\w$]/.test(token) || token === 'get')) return undefined;
    if (isAtMember) names.push(token.replace(/['"]/g, ''));
    if ('{[('.includes(token)) depth++;
    if ('}])'.includes(token)) depth--;
    isAtMember = depth === 0 && token === ',';
  }
  return undefined;
}
