// Small applications for the editor. Each has a plural that Polish lacks, and a note for translators.

const unit = (value) => ({ stringUnit: { state: 'translated', value } });

export const android = {
  'app/src/main/res/values/strings.xml': `<resources xmlns:xliff="urn:oasis:names:tc:xliff:document:1.2">
    <string name="app_id" translatable="false">shop</string>
    <!-- On the first page -->
    <string name="hello">Hello, %1$s</string>
    <string name="terms">Don\\'t skip the <b>terms</b> &amp; rules</string>
    <string name="left"><xliff:g id="time">%1$s</xliff:g> left</string>
    <string name="buy">Buy</string>
    <string-array name="sizes">
        <item>Small</item>
        <item>Large</item>
    </string-array>
    <plurals name="items">
        <item quantity="one">%d item</item>
        <item quantity="other">%d items</item>
    </plurals>
</resources>
`,
  'app/src/main/res/values-pl/strings.xml': `<resources>
    <string name="hello">Witaj, %1$s</string>
</resources>
`,
};

export const stringCatalog = {
  'App/Localizable.xcstrings': {
    sourceLanguage: 'en',
    strings: {
      '%lld items': {
        localizations: {
          en: { variations: { plural: { one: unit('%lld item'), other: unit('%lld items') } } },
        },
      },
      'Buy = pay--pl=now': {},
      'Hello, %@': { comment: 'On the first page', localizations: { pl: unit('Witaj, %@') } },
      Shop: { shouldTranslate: false },
      tap: { localizations: { en: { variations: { device: { mac: unit('Click'), other: unit('Tap') } } } } },
    },
    version: '1.0',
  },
};

export const flutter = {
  'pubspec.yaml': 'name: shop\ndependencies:\n  flutter:\n    sdk: flutter\n',
  'lib/l10n/app_en.arb': {
    '@@locale': 'en',
    hello: 'Hello, {name}',
    '@hello': { description: 'On the first page', placeholders: { name: { type: 'String' } } },
    buy: 'Buy',
    items: '{count, plural, =1{One item} other{{count} items}}',
    '@items': { placeholders: { count: { type: 'int' } } },
  },
  'lib/l10n/app_pl.arb': { '@@locale': 'pl', hello: 'Witaj, {name}' },
};
