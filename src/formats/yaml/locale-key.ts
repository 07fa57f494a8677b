import { posix } from 'node:path';
import { languageOf } from '../../model/language.ts';
import type { FormatContext } from '../format.ts';

/** Whether a key at the top may be the one around a Rails file. A copied file may still have the reference's. */
export function namesLocale(name: string, context: FormatContext): boolean {
  return isOwnLocale(name, context) || name === context.referenceLocale;
}

export function isOwnLocale(name: string, { locale, path }: FormatContext): boolean {
  const code = languageOf(name)?.code;
  if (code === undefined) return name === locale;
  const isFileName =
    /^[a-z]{2}([-_][A-Z]\w+)?$/.test(name) && posix.basename(path).split('.').at(-2) === name;
  return (
    isFileName ||
    (code === languageOf(locale)?.code &&
      /^[a-z]{2,3}([-_@][a-z\d]+)*$/i.test(name) &&
      (name.length <= 6 || name.replaceAll('_', '-') === locale.replaceAll('_', '-')))
  );
}
