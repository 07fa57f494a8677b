// Generates projects of any size in every format. They have plain texts, and few gaps unless more are asked for.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { mo } from '../../src/formats/gettext/mo.ts';
import { stringsdictFile, xcstringsFile } from './apple.ts';

export const LOCALES = `en de fr es it pt nl sv da nb fi pl cs sk sl hr hu ro bg el
  ru uk lt lv et tr he ar fa hi th vi id ms ja ko zh ca eu gl`.split(/\s+/);

const WORDS = `account address basket billing cancel change choose confirm customer delivery discount
  download invoice language message number order password payment product receipt return save search
  settings shipping status total update voucher`.split(/\s+/);
const GROUP_SIZE = 20;

/** A fixed sequence, so that every run reads the same bytes. */
function randomFrom(seed) {
  let state = seed;
  return (below) => (state = (state * 48271) % 2147483647) % below;
}

/** Keys of three levels. A fifth of the values have a placeholder, and half of the locales have more than ASCII. */
function entriesOf(localeIndex, keys, missingShare) {
  const random = randomFrom(localeIndex + 1);
  const accent = localeIndex < 20 ? '' : localeIndex < 30 ? 'é' : 'ж';
  return Array.from({ length: keys }, (_, index) => {
    const group = Math.floor(index / GROUP_SIZE);
    const words = Array.from({ length: 2 + (index % 5) }, () => WORDS[random(WORDS.length)]);
    return {
      path: [
        `section${Math.floor(group / GROUP_SIZE)}`,
        `group${group}`,
        `${WORDS[index % WORDS.length]}${index}`,
      ],
      value: `${words.join(' ')}${accent}${index % 5 === 0 ? ' {name}' : ''}`,
    };
  }).filter(() => localeIndex === 0 || random(10_000) >= missingShare * 10_000);
}

function treeOf(entries) {
  const root = {};
  for (const { path, value } of entries) ((root[path[0]] ??= {})[path[1]] ??= {})[path[2]] = value;
  return root;
}

function indented(tree, line, open, close, indent = '') {
  return Object.entries(tree)
    .map(([name, inner]) =>
      typeof inner === 'string'
        ? `${indent}${line(name, inner)}\n`
        : `${indent}${open(name)}\n${indented(inner, line, open, close, `${indent}  `)}${close && `${indent}${close}\n`}`,
    )
    .join('');
}

const flat = (entries, line) => entries.map(({ path, value }) => `${line(path.join('.'), value)}\n`).join('');

export const WRITERS = {
  json: (entries) => JSON.stringify(treeOf(entries), null, 2),
  yaml: (entries) =>
    indented(
      treeOf(entries),
      (name, value) => `${name}: "${value}"`,
      (name) => `${name}:`,
      '',
    ),
  php: (entries) =>
    `<?php\n\nreturn [\n${indented(
      treeOf(entries),
      (name, value) => `'${name}' => '${value}',`,
      (name) => `'${name}' => [`,
      '],',
      '  ',
    )}];\n`,
  js: (entries) =>
    `export default {\n${indented(
      treeOf(entries),
      (name, value) => `${name}: '${value}',`,
      (name) => `${name}: {`,
      '},',
      '  ',
    )}};\n`,
  ini: (entries) => flat(entries, (key, value) => `${key}="${value}"`),
  po: (entries) => flat(entries, (key, value) => `msgid "${key}"\nmsgstr "${value}"\n`),
  mo(entries) {
    const context = { locale: 'en', refuse: () => undefined };
    const changes = entries.map(({ path, value }) => ({ kind: 'insert', key: path.join('.'), value }));
    return Buffer.from(mo.insert(mo.create(context), changes, context)[0].text, 'latin1');
  },
  properties: (entries) => flat(entries, (key, value) => `${key}=${value.replace('name}', '0}')}`),
  arb(entries, sources) {
    const members = entries.flatMap(({ path, value }) => {
      const key = path.join('_');
      const isDescribed = sources.get(path.join('.')) === value;
      return isDescribed
        ? [
            [key, value],
            [`@${key}`, { description: 'A note' }],
          ]
        : [[key, value]];
    });
    return JSON.stringify(Object.fromEntries(members), null, 2);
  },
  strings: (entries) => flat(entries, (key, value) => `"${key}" = "${value}";`),
  android: (entries) =>
    `<resources>\n${flat(entries, (key, value) => `  <string name="${key}">${value.replace('{name}', '%1$s')}</string>`)}</resources>\n`,
  stringsdict: stringsdictFile,
  resx: (entries) =>
    `<root>\n${flat(entries, (key, value) => `  <data name="${key}" xml:space="preserve">\n    <value>${value.replace('name}', '0}')}</value>\n  </data>`)}</root>\n`,
  xliff(entries, sources) {
    const unit = (key, value) =>
      `  <trans-unit id="${key}">\n    <source>${sources.get(key)}</source>\n    <target>${value}</target>\n  </trans-unit>`;
    return `<xliff version="1.2"><file><body>\n${flat(entries, unit)}</body></file></xliff>\n`;
  },
};

/** Shopware keeps all locales in one file. */
function shopwareFile(byLocale) {
  const labels = new Map();
  for (const [index, entries] of byLocale.entries()) {
    for (const { path, value } of entries)
      labels.set(path[2], `${labels.get(path[2]) ?? ''}  <label lang="${LOCALES[index]}">${value}</label>\n`);
  }
  return `<config><card>\n${Array.from(labels, ([name, own]) => `<input-field>\n  <name>${name}</name>\n${own}</input-field>\n`).join('')}</card></config>\n`;
}

/** The formats that keep all locales in one file. */
const SHARED = {
  shopware6: { path: 'locales/config.xml', attributes: 'type="config" ', write: shopwareFile },
  xcstrings: { path: 'locales/app.xcstrings', attributes: '', write: (all) => xcstringsFile(LOCALES, all) },
};

export const FORMATS = [...Object.keys(WRITERS), ...Object.keys(SHARED)];

/** Writes `phpunuhi.xml` and `locales/` with about this many entries, and returns the folder. */
export function writeProject(
  folder,
  format,
  entries,
  { missingShare = 0.002, localeCount = LOCALES.length } = {},
) {
  const names = LOCALES.slice(0, localeCount);
  mkdirSync(join(folder, 'locales'), { recursive: true });
  const entriesAt = (index) => entriesOf(index, entries / names.length, missingShare);
  const sources = new Map(entriesAt(0).map(({ path, value }) => [path.join('.'), value]));
  const shared = SHARED[format];
  if (shared)
    writeFileSync(join(folder, shared.path), shared.write(names.map((_, index) => entriesAt(index))));
  else
    for (const [index, name] of names.entries())
      writeFileSync(
        join(folder, `locales/${name}.${format}`),
        WRITERS[format](entriesAt(index), sources, name),
      );
  const element = shared ? `<${format} ${shared.attributes}file="${shared.path}"/>` : `<${format}/>`;
  const locales = names.map(
    (name) =>
      `<locale name="${name}" base="${name === 'en'}">${shared ? '' : `locales/${name}.${format}`}</locale>`,
  );
  writeFileSync(
    join(folder, 'phpunuhi.xml'),
    `<phpunuhi><translations><set name="app"><format>${element}</format><locales>${locales.join('\n')}</locales></set></translations></phpunuhi>`,
  );
  return folder;
}
