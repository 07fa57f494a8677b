import { stringify } from 'yaml';
import { checkFiles } from '../support/findings.ts';

/** Each key has itself as its text, unless `texts` gives another. */
export function railsApplication(keys, code, texts = {}) {
  const tree = {};
  for (const key of keys) {
    const levels = key.split('.');
    const last = levels.pop();
    levels.reduce((group, level) => (group[level] ??= {}), tree)[last] = texts[key] ?? key;
  }
  const locales = ['en', 'de'].map((name) => [name, `config/locales/${name}.yml`]);
  return {
    ...withUsage('yaml', locales),
    Gemfile: "gem 'rails'\n",
    ...Object.fromEntries(locales.map(([name, path]) => [path, stringify({ [name]: tree })])),
    ...code,
  };
}

/** A configuration of one set, whose locales are pairs of a name and a path. */
export function withUsage(format, locales) {
  const elements = locales.map(([name, path]) => `<locale name="${name}">${path}</locale>`).join('');
  const set = `<set name="app"><format><${format}/></format><locales>${elements}</locales></set>`;
  return { 'phpunuhi.xml': `<phpunuhi><translations>${set}</translations><usage dir="."/></phpunuhi>` };
}

export async function verdicts(files, rules = ['UNDEFINED', 'UNUSED']) {
  const { findings } = await checkFiles(files, { rules });
  return findings.map(({ rule, key }) => `${rule} ${key}`).sort();
}
