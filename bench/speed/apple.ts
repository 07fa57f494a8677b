// Apple's formats for the benchmark, laid out as Xcode does.

import { pluralRulesOf } from '../../src/plurals/cldr.ts';

const withArgument = (value) => value.replace('{name}', '%@');

/** Two entries make one plural, with the forms of the locale's language. */
export function stringsdictFile(entries, _sources, locale) {
  const { needed } = pluralRulesOf(locale);
  const pair = (indent, key, value) => `${indent}<key>${key}</key>\n${indent}<string>${value}</string>\n`;
  const messages = Map.groupBy(entries, ({ path }) => Math.floor(Number(/\d+$/.exec(path[2])[0]) / 2));
  const written = Array.from(messages, ([number, forms]) =>
    [
      `\t<key>message${number}</key>\n\t<dict>\n`,
      pair('\t\t', 'NSStringLocalizedFormatKey', '%#@count@'),
      '\t\t<key>count</key>\n\t\t<dict>\n',
      pair('\t\t\t', 'NSStringFormatSpecTypeKey', 'NSStringPluralRuleType'),
      pair('\t\t\t', 'NSStringFormatValueTypeKey', 'd'),
      ...needed.map((form, index) =>
        pair('\t\t\t', form, `%d ${forms[index % forms.length].value.replace(' {name}', '')}`),
      ),
      '\t\t</dict>\n\t</dict>\n',
    ].join(''),
  );
  return `<plist version="1.0">\n<dict>\n${written.join('')}</dict>\n</plist>\n`;
}

export function xcstringsFile(locales, byLocale) {
  const strings = {};
  for (const [index, entries] of byLocale.entries()) {
    for (const { path, value } of entries) {
      const { localizations } = (strings[path.join('.')] ??= { localizations: {} });
      localizations[locales[index]] = { stringUnit: { state: 'translated', value: withArgument(value) } };
    }
  }
  return JSON.stringify({ sourceLanguage: 'en', strings, version: '1.0' }, null, 2).replaceAll('": ', '" : ');
}
