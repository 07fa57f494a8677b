import { posix } from 'node:path';

export function normalisePath(path: string): string {
  return posix.normalize(path.trim().replaceAll('\\', '/'));
}

/** The path from the working folder to what the configuration file `statedIn` names. */
export function resolvePath(statedIn: string, written: string): string {
  const path = normalisePath(written);
  return /^([a-z]:)?\//i.test(path) ? path : posix.join(posix.dirname(statedIn), path);
}

export const LOCALE_PLACEHOLDERS = new Map<string, (name: string) => string>([
  ['%locale%', (name) => name],
  ['%locale_lc%', (name) => name.toLowerCase()],
  ['%locale_uc%', (name) => name.toUpperCase()],
  ['%locale_un%', (name) => name.replaceAll('-', '_')],
]);

export function withLocale(template: string, name: string): string {
  return template.replace(
    /%locale(?:_\w\w)?%/g,
    (written) => LOCALE_PLACEHOLDERS.get(written)?.(name) ?? written,
  );
}
