// A space in an end tag changes nothing for XML, but keeps the readers from their shortcuts.
import { stringsdict } from '../../src/formats/stringsdict/index.ts';
import { xliff } from '../../src/formats/xliff/index.ts';
import { counted, plist, rule } from '../runtimes/apple-table-files.ts';

const TEXTS = [
  '%d dogs',
  '',
  ' ',
  'a &amp; b',
  'a > b',
  'a ]]> b',
  'two\nlines',
  'two\r\nlines',
  '<![CDATA[x]]>',
  'ж',
];
const SPACES = ['', '\n\t', '\r\n  '];
const CONTEXT = { locale: 'de', reference: false, referenceLocale: 'en', options: {} };

/** The entries with what their offsets point at, or the fault. */
function reading(format, text) {
  try {
    return format.parse(text, CONTEXT).entries.map(({ offset, valueOffset, valueEnd, ...rest }) => ({
      ...rest,
      place: text.slice(0, offset).replaceAll(' >', '>').length,
      written: text.slice(valueOffset, valueEnd),
    }));
  } catch ({ message }) {
    return message;
  }
}

function expectSameWithoutShortcut(format, compact, tag) {
  for (const space of SPACES) {
    const text = compact.replace(/(<\/[\w-]+>|<dict>|<trans-unit[^>]*>)/g, `$1${space}`);
    expect(reading(format, text)).toEqual(reading(format, text.replaceAll(`</${tag}>`, `</${tag} >`)));
  }
}

test.each(TEXTS)('a .stringsdict with %j', (text) => {
  const messages = {
    a: counted({ one: text, other: 'x' }),
    b: { NSStringLocalizedFormatKey: '%#@n@', m: rule({ other: text }) },
    c: { ...counted({ other: text }), m: rule({ other: 'y' }) },
    d: counted({ zero: 'z', few: 'f', odd: text }),
    e: counted({ other: text, many: 'm' }, 'count_2'),
    f: text,
  };
  expectSameWithoutShortcut(stringsdict, plist(messages), 'key');
});

test.each(TEXTS)('XLIFF with %j', (text) => {
  const unit = (attributes, state = '') =>
    `<trans-unit ${attributes}><source>S</source><target${state && ` state="${state}"`}>${text}</target></trans-unit>`;
  const units = [
    unit('id="a"'),
    unit('id="b" resname="B"', 'final'),
    unit('id="c&amp;"', 'translated'),
    unit('id="d"', 'needs-review-translation'),
    `<group translate="no">${unit('id="e"')}</group><group>${unit('id="f"')}</group>`,
  ];
  expectSameWithoutShortcut(xliff, `<xliff><file><body>${units.join('')}</body></file></xliff>`, 'source');
});
