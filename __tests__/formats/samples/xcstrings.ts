const unit = (value, state = 'translated') => ({ stringUnit: { state, value } });
const plural = (one, other) => ({ variations: { plural: { one: unit(one), other: unit(other) } } });

const catalog = {
  sourceLanguage: 'en',
  strings: {
    brand_new: {},
    Cart: { comment: 'A heading', localizations: { de: unit('Korb'), fr: unit('Panier') } },
    files: {
      localizations: { de: plural('Eine "Datei"', '%lld Dateien'), en: plural('A file', '%lld files') },
    },
    hint: {
      localizations: { de: { variations: { device: { mac: unit('Klick'), other: unit('Tipp', 'new') } } } },
    },
    sum: {
      localizations: {
        de: {
          ...unit('Etwa %#@items@'),
          substitutions: { items: { argNum: 1, formatSpecifier: 'lld', ...plural('eins', '%arg Stück') } },
        },
      },
    },
  },
  version: '1.0',
};

const spaced = JSON.stringify(catalog, null, 2).replace(/^( *"\w+"):/gm, '$1 :');

export const samples = [
  {
    name: 'as Xcode writes it',
    text: spaced.replace('{}', '{\n\n    }'),
    comments: ['"A heading"', '"Panier"'],
  },
  { name: 'on one line', text: JSON.stringify(catalog), comments: ['"A heading"'] },
];
