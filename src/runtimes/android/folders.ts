// The names of resource folders: `values`, then qualifiers in a fixed order, of which the locale is one.
import { posix } from 'node:path';
import { compilerOf } from '../../formats/android/details.ts';
import { isLocaleName, languageOf, withUsualSpelling } from '../../model/language.ts';

const LOCALE =
  /^(?:m[cn]c\d+-){0,2}(?:(?!car(?:-|$))[a-z]{2,3}(?:-r[a-z]{2})?|b\+[a-z]{2,3}(?:\+[a-z\d]{2,8}){0,3})(?=-|$)/i;
const OTHER_QUALIFIER =
  /^(?:neuter|feminine|masculine|ld(?:rtl|ltr)|(?:sw|w|h)\d+dp|small|normal|x?large|(?:not)?(?:long|round|night)|(?:no)?widecg|(?:high|low)dr|port|land|square|car|desk|television|appliance|watch|vrheadset|(?:l|m|tv|x{0,3}h|no|any|\d+)dpi|notouch|stylus|finger|keys(?:exposed|hidden|soft)|nokeys|qwerty|12key|nav(?:exposed|hidden)|nonav|dpad|trackball|wheel|\d+x\d+|v\d+|any)$/i;

/** Compose Multiplatform has these in place of `night`. */
const THEME = /-(?:light|dark)(?=-|$)/;

/** What follows the locale in the name of a folder. Nothing when the name has no locale. */
function afterLocale(name: string): string[] | undefined {
  const locale = name === 'any' ? undefined : LOCALE.exec(name)?.[0];
  return locale === undefined ? undefined : name.slice(locale.length).split('-').slice(1);
}

/** Also a name that is meant as a locale and that aapt2 refuses, such as `pt-BR`. */
export function isLocaleFolder(name: string): boolean {
  return afterLocale(name) !== undefined || isLocaleName(name);
}

export function isRefusedFolder(path: string): boolean {
  const compiler = compilerOf(path);
  const written = qualifiersOf(path) ?? '';
  if (compiler === 'moko') return false;
  const name = compiler === 'compose' ? written.replace(THEME, '') : written;
  return isLocaleFolder(name) && !afterLocale(name)?.every((part) => OTHER_QUALIFIER.test(part));
}

/** Whether a locale is only for some devices, as `de-land` and `mcc310-en` are. */
export function hasOtherQualifiers(name: string): boolean {
  return (
    /^m[cn]c\d/.test(name) ||
    THEME.test(name) ||
    (afterLocale(name)?.some((part) => OTHER_QUALIFIER.test(part)) ?? false)
  );
}

/** `pt-rBR` for `pt-BR`. A script, a variant or a region of digits needs the form `b+sr+Latn`. */
export function spellLocale(name: string, template = ''): string {
  const language = languageOf(name);
  if (!language || hasOtherQualifiers(name)) return name;
  // moko-resources reads the name as a language tag.
  if (compilerOf(template) === 'moko') return withUsualSpelling(name).replaceAll('_', '-');
  const [code = '', ...rest] = withUsualSpelling(name).toLowerCase().split(/[-_@]/);
  const script = language.script ?? /(?<=[-_+])[A-Z][a-z]{3}(?![a-z])/.exec(name)?.[0];
  const region = language.region ?? /-r(\d{3})$/.exec(name)?.[1];
  const variants = rest.filter(
    (part) => /^[a-z]{5,8}$/.test(part) && !/^(?:latin|cyrillic|rlatn|rcyrl)$/.test(part),
  );
  const parts = [script ?? languageOf(name.replace('-r', '-'))?.script, region, ...variants].filter(Boolean);
  if (parts.length === 0 && code !== 'car') return code;
  return parts.length === 1 && /^[A-Z]{2}$/.test(region ?? '')
    ? `${code}-r${region ?? ''}`
    : ['b', code, ...parts].join('+');
}

/** The qualifiers of a file's folder: empty for `values`, or for `base` of moko-resources, and nothing for a file elsewhere. */
export function qualifiersOf(path: string): string | undefined {
  if (compilerOf(path) === 'moko')
    return /\/([^/]+)\/(?:strings|plurals)[^/]*\.xml$/.exec(path)?.[1]?.replace(/^base$/, '');
  const found = /(?:^|\/)values(?:-([^/]+))?\/[^/]+\.xml$/.exec(path);
  return found ? (found[1] ?? '') : undefined;
}

/** The folder that holds `values`, with a slash at its end. */
export function resourceFolderOf(path: string): string {
  return path.slice(0, posix.dirname(path).lastIndexOf('/') + 1);
}

/** Gradle merges the source sets of a module, such as `src/main/res` and `src/debug/res`. */
export function moduleOf(path: string): string {
  return resourceFolderOf(path).replace(/(?<=^|\/)src\/[^/]+\/res[^/]*\/$/, '');
}
