import type { Entry } from '../../model/entry.ts';

/** Hugo's folder, and the files that .NET and the generators of sites have for each language. */
const PLACE_OF_SETTINGS = /(?:^|\/)(?:config\/_default\/|(?:_?config|appsettings|hugo|mkdocs)\.[^/]+$)/;
/** A switch, a number, an address, a path or a name with a sign in it. */
const SETTING = /^(?:true|false|-?[\d.]+|\/\S*|[a-z]+:\/\/\S+|[a-z\d@]*[_./][\w./-]*[a-z\d/])$/;
/** One word in lower case may be a label as well as a setting. */
const WORDS = /\p{L}.{0,99}\s|^\p{Lu}|[^\P{L}a-zA-Z]/u;

/** Whether a file for one language holds settings, where nothing in its path speaks of translations. */
export function holdsSettings(path: string, entries: readonly Entry[]): boolean {
  if (PLACE_OF_SETTINGS.test(path)) return true;
  const settings = entries.filter(({ value }) => SETTING.test(value)).length;
  const texts = entries.filter(({ value, opaque }) => !opaque && WORDS.test(value)).length;
  return settings > 0 && settings * 2 >= texts;
}
