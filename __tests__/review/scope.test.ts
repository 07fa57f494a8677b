import { openProject } from '../../src/project/project.ts';
import { builtIns } from '../../src/registry.ts';
import { review } from '../../src/review/review.ts';
import { randomFrom } from '../fuzz/mutations.ts';
import { brief } from '../support/findings.ts';
import { poFile, poMessage } from '../support/po.ts';
import { isFullSuite } from '../support/programs.ts';
import { projectFiles } from '../support/projects.ts';

const CHANGES = isFullSuite ? 24 : 6;
const LOCALES = ['en', 'de', 'fr', 'ru', 'ja'];
const COMMON_TEXTS = [
  'Plain',
  'Other',
  '',
  '<b>Bold</b>',
  '<b>Open',
  '<img src=x onerror=go()>',
  'GrÃ¼n',
  'See https://example.com/wiki/Map',
  'See https://example.com/wiki/de/Karte',
  'See https://example.org/',
];

const flat = (texts) => JSON.stringify(texts, undefined, 2);

function nested(texts) {
  const root = {};
  for (const [key, text] of Object.entries(texts)) {
    const segments = key.split('.');
    const group = segments.slice(0, -1).reduce((parent, name) => (parent[name] ??= {}), root);
    group[segments.at(-1)] = text;
  }
  return root;
}

const KINDS = {
  i18next: {
    keys: ['a', 'a_male', 'b', 'n', 'n_one', 'n_few', 'n_other', 'n_male_one', 'g.x', 'g.y'],
    texts: ['{{name}}', '{{count}}', '{{name}} {{count}}', '{{name}', '$t(b)', '$t(n)', '$t(g.x)'],
    write: (texts) => flat(nested(texts)),
  },
  'vue-i18n': {
    keys: ['a', 'b', 'c', 'g.x', 'g.y'],
    texts: ['{name}', '{n} one | {n} many', '{name', '@:b', '@:g.x', 'a@b'],
    write: (texts) => flat(nested(texts)),
  },
  rails: {
    keys: ['a', 'b', 'n.one', 'n.few', 'n.other', 'g.x', 'g.y_html'],
    texts: ['%{name}', '%{count}', '%{name} %{count}', '%{name'],
    write: (texts, locale) => `${locale}: ${JSON.stringify(nested(texts))}`,
    options: { format: '<yaml/>', extension: 'yml' },
  },
  webextension: {
    keys: ['a.message', 'a.placeholders.who.content', 'b.message', 'b.description', 'c.message'],
    texts: ['$who$', '$1', '$what$ $1'],
    write: (texts) => flat(nested(texts)),
  },
  flutter: {
    keys: ['a', 'b', 'c', '@a.placeholders.name.type', '@b.placeholders.count.type'],
    texts: ['{name}', '{count, plural, one{1} other{{count}}}', '{name', 'int', 'String'],
    write: (texts) => flat(nested(texts)),
    options: { format: '<arb/>', extension: 'arb' },
  },
  gettext: {
    keys: ['Save', 'Hello %s', '%d file', 'Open <b>it</b>'],
    texts: ['%s', '%d', '%d %s', '%'],
    write: (texts) =>
      poFile(
        Object.entries(texts).map(([id, text]) => {
          const flags = text.length % 2 === 0 ? 'c-format' : '';
          return id.startsWith('%d')
            ? poMessage([id, `${id}s`], [text, '%d'], { flags })
            : poMessage(id, text, { flags });
        }),
      ),
    options: { format: '<po/>', extension: 'po' },
  },
};

function snapshotOf(files) {
  const found = (paths) => paths.filter((path) => path in files);
  return {
    read: async (paths) => new Map(found(paths).map((path) => [path, Buffer.from(files[path])])),
    list: async (folder) => (folder === '' ? Object.keys(files) : []),
  };
}

function filesOf(runtime, locales) {
  const { write, options } = KINDS[runtime];
  const written = Object.entries(locales).map(([locale, texts]) => [locale, write(texts, locale)]);
  return projectFiles(Object.fromEntries(written), { ...options, attributes: `runtime="${runtime}"` });
}

/** The built-in rules, with what `scopeFor` makes of their scope. */
function partsWith(scopeFor) {
  const rules = builtIns.rules.map((rule) => ({
    ...rule,
    prepare: async (set, scope) => rule.prepare?.(set, scopeFor(scope)),
    check: (set, surroundings) => rule.check(set, { ...surroundings, scope: scopeFor(surroundings.scope) }),
  }));
  return { ...builtIns, rules };
}

async function outcomeOf(runtime, before, after, parts) {
  const project = await openProject(snapshotOf(filesOf(runtime, after)), parts);
  const { findings, base, passed } = await review(project, snapshotOf(filesOf(runtime, before)));
  return { findings, base, passed };
}

const withoutScope = partsWith(() => undefined);

/** A project full of faults, and the same with a text or two added, changed or removed. */
function randomChange({ keys, texts: own }, random) {
  const pick = (items) => items[random(items.length)];
  const anyText = () => pick(random(3) === 0 ? COMMON_TEXTS : own);
  const someKeys = () => keys.filter(() => random(4) > 0);
  const sources = Object.fromEntries(keys.map((key) => [key, anyText()]));
  const textsOfLocale = (locale) =>
    Object.fromEntries(
      someKeys().map((key) => [key, locale === 'en' || random(2) === 0 ? sources[key] : anyText()]),
    );
  const before = Object.fromEntries(LOCALES.map((locale) => [locale, textsOfLocale(locale)]));
  const after = structuredClone(before);
  for (let edits = 1 + random(2); edits > 0; edits--) {
    const texts = after[random(2) === 0 ? 'en' : pick(LOCALES)];
    if (random(3) === 0) Reflect.deleteProperty(texts, pick(keys));
    else texts[pick(keys)] = anyText();
  }
  return { before, after };
}

test.each(Object.keys(KINDS))(
  'judging what a change touches equals judging all, with %s',
  async (runtime) => {
    const random = randomFrom(20);
    let narrowed = 0;
    for (let count = 0; count < CHANGES; count++) {
      const { before, after } = randomChange(KINDS[runtime], random);
      const scopes = new Set();
      const withScope = partsWith((scope) => (scopes.add(scope), scope));
      const outcome = await outcomeOf(runtime, before, after, withScope);
      const expected = await outcomeOf(runtime, before, after, withoutScope);
      expect({ before, after, ...outcome }).toEqual({ before, after, ...expected });
      if (scopes.size > 1) narrowed++;
    }
    expect(narrowed).toBeGreaterThan(CHANGES / 3);
  },
);

test.each([
  [
    'a key that a translation includes is added',
    { en: { a: 'A' }, de: { a: '$t(b)' } },
    { b: 'B' },
    'PLACEHOLDER de a',
  ],
  [
    "the source of another language's plural form gains its placeholder",
    { en: { n_one: 'One', n_other: 'Many' }, ru: { n_few: '{{name}}' } },
    { n_other: '{{name}}' },
    'PLACEHOLDER ru n_few',
  ],
  [
    'the source of a context gains its placeholder',
    { en: { a: 'A' }, de: { a: 'A', a_male: '{{name}}' } },
    { a: '{{name}}' },
    'PLACEHOLDER de a_male',
  ],
])('an untouched text counts as fixed when %s', async (_, before, sources, fixed) => {
  const after = { ...before, en: { ...before.en, ...sources } };
  const { base } = await outcomeOf('i18next', before, after, builtIns);
  expect(base.fixed.map(brief)).toContainEqual(expect.stringContaining(fixed));
});

test('asks the base only for the changed locale, the changed key and the faults of the head', async () => {
  const texts = { a: 'A', b: '{{name}}', c: 'C' };
  const before = { en: texts, de: texts, fr: { ...texts, b: '{{nom}}' } };
  const asked = {};
  const check = (set, { scope }) => {
    for (const catalog of scope ? set.catalogs : []) asked[catalog.locale.name] = scope(catalog);
    return [];
  };
  const parts = { ...builtIns, rules: [...builtIns.rules, { name: 'WATCH', level: 'error', check }] };

  await outcomeOf('i18next', before, { ...before, de: { ...texts, a: 'Ä' } }, parts);

  expect(asked).toEqual({ en: new Set(['a']), de: undefined, fr: new Set(['a', 'b']) });
});
