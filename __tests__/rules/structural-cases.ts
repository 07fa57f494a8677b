const rules = (xml) => ({ inSet: `<rules>${xml}</rules>` });
const checks = (xml) => ({ inSet: `<checks>${xml}</checks>` });

/** Each case has a name, the locales, the options of the project, and the findings. */
export const casesByRule = [
  [
    'STRUCTURE',
    [
      [
        'a missing key, where it stands',
        { en: { a: 'A', b: 'B' }, de: { a: 'A' } },
        {},
        ['STRUCTURE de b en.json:3:3'],
      ],
      [
        'without a base, any locale sets a key',
        { en: { a: 'A' }, de: { a: 'A', b: 'B' } },
        { base: '' },
        ['STRUCTURE en b de.json:3:3'],
      ],
      [
        'English is the reference when none is marked',
        { de: { a: 'A' }, 'en-GB': { a: 'A' }, fr: {} },
        { base: '' },
        ['STRUCTURE fr a en-GB.json:2:3'],
      ],
      ['dotted and nested spellings of a key', { en: { 'a.b': 'A' }, de: { a: { b: 'A' } } }, {}, []],
      [
        'text against a group, with no orphan',
        { en: { a: { b: 'A' } }, de: { a: 'A' } },
        {},
        ['STRUCTURE de a.b en.json:3:5'],
      ],
      [
        'a group against text, with no orphan',
        { en: { a: 'A' }, de: { a: { b: 'A' } } },
        {},
        ['STRUCTURE de a en.json:2:3'],
      ],
      [
        'ignored keys',
        { en: { admin: { a: 'A' } }, de: {}, fr: {} },
        checks('<ignore check="STRUCTURE" locale="de" key="admin.*"/>'),
        ['STRUCTURE fr admin.a en.json:3:5'],
      ],
      [
        'a stated level',
        { en: { a: 'A' }, de: {} },
        checks('<check name="STRUCTURE" level="warning"/>'),
        ['STRUCTURE de a en.json:2:3 (warning)'],
      ],
      ['off', { en: { a: 'A' }, de: {} }, checks('<check name="STRUCTURE" level="off"/>'), []],
      [
        'excluded keys',
        { en: { Meta: 'A', b: 'B' }, de: {} },
        { inSet: '<filter><exclude><key>met?</key></exclude></filter>' },
        ['STRUCTURE de b en.json:3:3'],
      ],
      [
        'includes override excludes',
        { en: { a: 'A', b: 'B' }, de: {} },
        { inSet: '<filter><include><key>a</key></include><exclude><key>a</key></exclude></filter>' },
        ['STRUCTURE de a en.json:2:3'],
      ],
    ],
  ],
  [
    'ORPHAN',
    [
      [
        'once, in place of STRUCTURE',
        { en: { a: 'A' }, de: { a: 'A', b: 'B' }, fr: { a: 'A' } },
        {},
        ['ORPHAN de b de.json:3:3'],
      ],
    ],
  ],
  [
    'EMPTY_CONTENT',
    [
      [
        'empty, white space and null',
        { en: { a: '', b: ' \n', c: null, d: 0 } },
        {},
        [
          'EMPTY_CONTENT en a en.json:2:8',
          'EMPTY_CONTENT en b en.json:3:8',
          'EMPTY_CONTENT en c en.json:4:8',
        ],
      ],
      [
        'allowed for one locale',
        { en: { a: '' }, de: { a: '' } },
        rules('<emptyContent><key name="a"><locale>de</locale></key></emptyContent>'),
        ['EMPTY_CONTENT en a en.json:2:8'],
      ],
      [
        'allowed for all',
        { en: { a: '' }, de: { a: '' } },
        rules('<emptyContent><key name="a"/></emptyContent>'),
        [],
      ],
    ],
  ],
  [
    'CASE_STYLE',
    [
      [
        'once for all locales',
        { en: { a_b: 'A' }, de: { a_b: 'A' } },
        { inSet: '<styles><style>camel</style></styles>' },
        ['CASE_STYLE en a_b en.json:2:3'],
      ],
      [
        'a level with styles of its own',
        { en: { Top: { a: 'A' }, top: { a: 'A' } } },
        { inSet: '<styles><style>camel</style><style level="0">pascal</style></styles>' },
        ['CASE_STYLE en top.a en.json:6:5'],
      ],
      [
        'the whole key when flat',
        { en: { 'a.b': 'A' } },
        { format: '<json nested="false"/>', inSet: '<styles><style>camel</style></styles>' },
        ['CASE_STYLE en a.b en.json:2:3'],
      ],
      [
        'ignored keys',
        { en: { A_1: 'A', xB_2: 'A', xA_1: 'A' } },
        {
          inSet:
            '<styles><style>camel</style><ignore><key>A_1</key><key fqp="false">B_2</key></ignore></styles>',
        },
        ['CASE_STYLE en xA_1 en.json:4:3'],
      ],
    ],
  ],
  [
    'NESTING',
    [
      [
        'more parts than allowed',
        { en: { a: { b: 'A', c: { d: 'A' } } } },
        rules('<nestingDepth>2</nestingDepth>'),
        ['NESTING en a.c.d en.json:5:7'],
      ],
    ],
  ],
  [
    'KEY_LENGTH',
    [
      [
        'counts each part',
        { en: { abc: { abc: 'A', abcd: 'A' } } },
        rules('<keyLength>3</keyLength>'),
        ['KEY_LENGTH en abc.abcd en.json:4:5'],
      ],
    ],
  ],
  [
    'DISALLOWED_TEXT',
    [
      [
        'is case-sensitive',
        { en: { a: 'a TODO', b: 'todo' } },
        rules('<disallowedTexts><text>TODO</text></disallowedTexts>'),
        ['DISALLOWED_TEXT en a en.json:2:8'],
      ],
    ],
  ],
  [
    'DUPLICATE_CONTENT',
    [
      [
        'the later key; a named locale overrides *',
        { en: { a: 'X', b: 'X' }, de: { a: 'X', b: 'X' } },
        rules(
          '<duplicateContent><locale name="*">false</locale><locale name="de">true</locale></duplicateContent>',
        ),
        ['DUPLICATE_CONTENT en b en.json:3:8'],
      ],
    ],
  ],
  [
    'SYNTAX',
    [
      [
        'the other files are still checked',
        { en: { a: 'A' }, de: '{"a" "A"}', fr: {} },
        {},
        ['SYNTAX de de.json:1:5', 'STRUCTURE fr a en.json:2:3'],
      ],
      [
        'a broken base makes no orphans',
        { en: '{"a" "A"}', de: { a: 'A' }, fr: {} },
        {},
        ['SYNTAX en en.json:1:5'],
      ],
      [
        'a code page is not garbled',
        { en: { a: 'A' }, de: Buffer.from('{\n"a": "Grüße"}', 'latin1') },
        {},
        ['SYNTAX de de.json:2:9'],
      ],
    ],
  ],
  [
    'DUPLICATE_KEY',
    [
      ['with different values', { en: '{"a": "A",\n"a": "B"}' }, {}, ['DUPLICATE_KEY en a en.json:2:1']],
      [
        'with the same value',
        { en: '{"a": "A",\n"a": "A"}' },
        {},
        ['DUPLICATE_KEY en a en.json:2:1 (warning)'],
      ],
      [
        'as a group, whose earlier keys are then lost',
        { en: '{"g": {"a": "A"},\n"g": {"b": "B"}}', de: { g: { b: 'B' } } },
        {},
        ['DUPLICATE_KEY en g en.json:2:1'],
      ],
      ['three times', { en: '{"a": "A",\n"a": "B",\n"a": "B"}' }, {}, ['DUPLICATE_KEY en a en.json:2:1']],
    ],
  ],
];
