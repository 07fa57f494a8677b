// Generates repositories of the shape that real projects have, for those who have none at hand.
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { stringify } from 'yaml';
import { seededRandom } from '../corpus.ts';

const LOCALES =
  `en af am ar as az be bg bn br bs ca cs cy da de el eo es et eu fa fi fo fr fy ga gd gl gu he hi hr hu
  hy id is it ja ka kk km kn ko ku ky lb lo lt lv mk ml mn mr ms mt my nb ne nl nn oc or pa pl ps pt ro ru sc si sk sl
  so sq sr sv sw ta te tg th tk tr ug uk ur uz vi xh yi yo zh zu de-CH en-GB es-MX fr-CA pt-BR zh-TW`.split(
    /\s+/,
  );

const ALPHABETS = [
  'abcdefghiklmnoprstuv',
  'aábcdeéfgiklmnoöprsu',
  'абвгдежзиклмнопрстуя',
  'あいうえおかきくけこさしすせそたちつてと',
];

const SHAPES = {
  json: {
    keyCount: 2000,
    pathOf: (locale) => `src/strings/${locale}.json`,
    placeholder: '{0}',
    write: (messages) => JSON.stringify(Object.fromEntries(messages), null, 4),
  },
  // Rails's layout as a translation platform writes it: nested keys, and long texts folded over several lines.
  yaml: {
    keyCount: 3200,
    pathOf: (locale) => `config/locales/${locale}.yml`,
    placeholder: '%{name}',
    write(messages, locale) {
      const tree = {};
      for (const [key, text] of messages) {
        const number = Number(/\d+/.exec(key)[0]);
        const section = (tree[`section_${Math.floor(number / 60)}`] ??= {});
        const page = (section[`page_${Math.floor(number / 6)}`] ??= {});
        page[key] = text;
      }
      return stringify({ [locale]: tree }, { lineWidth: 80 });
    },
  },
};

export const LIFELIKE_FORMATS = Object.keys(SHAPES);

function vocabularyOf(alphabet, random) {
  const letter = () => alphabet[Math.floor(random() * alphabet.length)];
  return Array.from({ length: 500 }, () => Array.from({ length: 2 + random() * 7 }, letter).join(''));
}

/** Most texts are labels, and a fifth are sentences. One in ten has a placeholder, and one in fifty a link. */
function textOf(number, word, placeholder) {
  const wordCount = number % 5 === 0 ? 8 + (number % 17) : 1 + (number % 3);
  const words = Array.from({ length: wordCount }, word);
  if (number % 10 === 3) words.push(placeholder);
  if (number % 50 === 0) words.push(`<a href="https://example.org/help/${number}">${word()}</a>`);
  return words.join(' ');
}

/** A third of the locales are nearly complete, and the others anything down to empty. That leaves about 40% missing. */
function translatedShareOf(localeIndex, random) {
  if (localeIndex === 0) return 1;
  return localeIndex % 3 === 0 ? 0.98 : random() * 0.82;
}

function messagesOf(localeIndex, { keyCount, placeholder }) {
  const random = seededRandom(7919 * (localeIndex + 1));
  const vocabulary = vocabularyOf(ALPHABETS[localeIndex % ALPHABETS.length], random);
  const word = () => vocabulary[Math.floor(random() * vocabulary.length)];
  const translatedShare = translatedShareOf(localeIndex, random);
  return Array.from({ length: keyCount }, (_, number) => number)
    .filter(() => random() < translatedShare)
    .map((number) => [`message_${number}_label`, textOf(number, word, placeholder)]);
}

function commitAll(cwd, subject) {
  const identity = ['-c', 'user.name=Benchmark', '-c', 'user.email=benchmark@example.org'];
  execFileSync('git', ['add', '--all'], { cwd });
  execFileSync('git', [...identity, 'commit', '--quiet', '--no-gpg-sign', '--message', subject], { cwd });
}

/** Makes a repository with no configuration, whose last commit adds a source text. Returns the folder. */
export function writeLifelikeRepository(folder, format) {
  const shape = SHAPES[format];
  const write = (locale, messages) => {
    const path = join(folder, shape.pathOf(locale));
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, shape.write(messages, locale));
  };
  execFileSync('git', ['init', '--quiet', '--initial-branch=main'], { cwd: folder });
  for (const [index, locale] of LOCALES.entries()) write(locale, messagesOf(index, shape));
  commitAll(folder, 'Add the translations');
  write(LOCALES[0], [...messagesOf(0, shape), [`message_${shape.keyCount}_label`, 'One more text']]);
  commitAll(folder, 'Add a text');
  return folder;
}
