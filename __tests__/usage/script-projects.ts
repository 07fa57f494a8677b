import { checkFiles } from '../support/findings.ts';

export const scanned = (files) => checkFiles(files, { rules: ['UNDEFINED', 'UNUSED', 'ARGUMENT'] });

export async function findingsIn(files) {
  return (await scanned(files)).findings.map(({ rule, set, key }) => `${rule} ${set} ${key}`).sort();
}

/** A project whose catalogs are the same in two locales. Each path has `%` for the locale. */
export function project(library, catalogs, code) {
  const sets = Object.keys(catalogs).map((path) => {
    const format = path.endsWith('.json') ? 'json' : 'js';
    const locales = ['en', 'de'].map((name) => `<locale name="${name}">${path.replace('%', name)}</locale>`);
    const name = /(?:%\/)?([\w/-]+)(?:\/%)?\.\w+$/.exec(path)[1];
    return `<set name="${name}"><format><${format}/></format><locales>${locales.join('')}</locales></set>`;
  });
  const files = Object.entries(catalogs).flatMap(([path, content]) =>
    ['en', 'de'].map((name) => [path.replace('%', name), content]),
  );
  const [name, version = '*'] = library.split(/(?<=.)@/);
  return {
    'phpunuhi.xml': `<phpunuhi><translations>${sets.join('')}</translations><usage dir="."/></phpunuhi>`,
    'package.json': { dependencies: { [name]: version } },
    ...Object.fromEntries(files),
    ...code,
  };
}

export const numbered = (count, stem) => Array.from({ length: count }, (_, index) => `${stem}${index}`);

export const callsOf = (keys) => keys.map((key) => `t('${key}');`).join('\n');
