import { checkFiles } from '../support/findings.ts';

/** Each set is `name: path`, or `name: [path, the folder of its own usage]`. */
export function configured(sets, usage = '<usage dir="."/>') {
  const elements = Object.entries(sets).map(([name, value]) => {
    const [path, folder] = [value].flat();
    const format = path.split('.').at(-1);
    const own = folder ? `<usage dir="${folder}"/>` : '';
    return `<set name="${name}"><format><${format}/></format><locales><locale name="en">${path}</locale></locales>${own}</set>`;
  });
  return { 'phpunuhi.xml': `<phpunuhi><translations>${elements.join('')}</translations>${usage}</phpunuhi>` };
}

export const scan = (files) => checkFiles(files, { rules: ['UNDEFINED', 'UNUSED'] });

export async function verdicts(files) {
  return (await scan(files)).findings.map(({ rule, set, key }) => `${rule} ${set} ${key}`).sort();
}

export const texts = (...keys) => Object.fromEntries(keys.map((key) => [key, 'A text']));

export const vue = {
  ...configured({ ui: 'ui/en.json' }),
  'package.json': { dependencies: { 'vue-i18n': '^9' } },
  'ui/en.json': texts('save'),
  'ui/main.js': "t('save');",
};
