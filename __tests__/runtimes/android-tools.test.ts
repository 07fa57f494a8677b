import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { detailsOf } from '../../src/formats/android/details.ts';
import { android } from '../../src/formats/android/index.ts';
import { javaPrintf } from '../../src/messages/syntaxes/java-printf.ts';
import { spellLocale } from '../../src/runtimes/android/folders.ts';
import { app, array, build, builtStrings, compile, plurals, resources, string } from '../support/android.ts';
import { change, edit, formatContext } from '../support/editing.ts';
import { checkFiles } from '../support/findings.ts';
import { makeFolder } from '../support/folders.ts';
import { describeWith } from '../support/programs.ts';

const SEED = 20_261_221;
const samplesOf = (parts, numRuns) =>
  fc.sample(
    fc.array(fc.constantFrom(...parts), { minLength: 1, maxLength: 7 }).map((some) => some.join('')),
    { seed: SEED, numRuns },
  );
const read = (text) => android.parse(text, formatContext()).entries;
const withoutSpans = (entry) =>
  detailsOf(entry)?.elements.length ? entry.value.replace(/<\/?[bi]\/?>/g, '') : entry.value;
const textsOf = (entries) => Object.fromEntries(entries.map((entry) => [entry.key, withoutSpans(entry)]));

describeWith('aapt2')('aapt2', () => {
  const written = samplesOf(
    [
      ...String.raw`a é 😀 " " ' \' \" \n \t \r \\ \ \u00e9 \u0020 \u12 \@ @ &amp; &quot; &apos; &#32; &lt;u> % %s %1$s %2$d %% %n %y`.split(
        ' ',
      ),
      ...[' ', ' ', '  ', '\t', '\u00a0', '\u2003', '\u3000', '<b> x </b>', '<b>"</b>', '<i/>', '<!-- c -->'],
      ...['<![CDATA[ "x\\n ]]>', "<![CDATA[']]>", '<xliff:g id="a"> y </xliff:g>', '<xliff:g/>'],
    ],
    3000,
  );
  const fileOf = (contents) => resources(contents.map((content, index) => string(`s${index}`, content)));

  test('refuses the texts that have a fault', () => {
    const entries = read(fileOf(written));
    const faulty = written.filter((_, index) => detailsOf(entries[index])?.fault).slice(0, 300);
    expect(faulty).toHaveLength(300);
    // aapt2 prints no more than 20 messages, and up to three for a text.
    for (let start = 0; start < faulty.length; start += 6) {
      const some = faulty.slice(start, start + 6);
      const { output } = compile({ 'res/values/strings.xml': fileOf(some) });
      expect(some.filter((_, index) => output.includes(`strings.xml:${index + 2}: error`))).toEqual(some);
    }
  });

  test('compiles the others to the values that are read', () => {
    const entries = read(fileOf(written));
    const text = fileOf(written.filter((_, index) => !detailsOf(entries[index])?.fault));
    expect(textsOf(read(text))).toEqual(builtStrings(build({ 'res/values/strings.xml': text })));
  });

  test.each([
    ['plain', 'Text'],
    ['quoted', '"Text"'],
  ])('compiles what is written beside a %s text to the intended values', (_, neighbour) => {
    const parts = [
      ...String.raw`a é 😀 " ' \ \n @ ? @string/a & < ]]> %s %1$s <b>x</b> <u>`.split(' '),
      ' ',
      ' ',
      '\n',
    ];
    const values = samplesOf(parts, 500);
    const changes = values.map((value, index) => change.insert(`s${index}`, value));
    const { text, refused } = edit(android, resources(string('first', neighbour)), changes);
    expect(refused).toEqual({});
    expect(builtStrings(build({ 'res/values/strings.xml': text }))).toEqual(textsOf(read(text)));
  });

  const base = [string('a', 'A'), plurals('p', { one: 'P', other: 'Ps' }), array('l', 'L')];
  const german = (line) => ({ '': base, de: [line, ...base.slice(1)] });
  test.each([
    ['a sound app', true, german(string('a', 'B'))],
    ['a word after an at sign', true, german(string('a', '@home'))],
    ['a lone question mark', true, german(string('a', '?'))],
    [
      'a string and a plural of one name',
      true,
      { '': [...base, string('p', 'P')], de: [...base, string('p', 'Q')] },
    ],
    ['a word after a question mark', false, german(string('a', '?Wie'))],
    ['a sentence after a question mark', false, german(string('a', '? Wie bitte'))],
    ['a name twice in a file', false, german(string('a', 'B') + string('a', 'C'))],
    ['a name twice in a folder', false, { '': base, de: base, 'de/more': string('a', 'C') }],
    [
      'an untranslatable name twice',
      false,
      { '': [...base, ...['B', 'C'].map((text) => string('u', text, ' translatable="false"'))], de: base },
    ],
    ['text between entries', false, german(`${string('a', 'B')}.`)],
    ['an unknown element', false, german(`${string('a', 'B')}<strnig name="b">C</strnig>`)],
    ['an undeclared prefix', false, german(string('a', 'B', ' tools:ignore="Typos"'))],
    ['nested xliff:g', false, german(string('a', '<xliff:g><xliff:g>B</xliff:g></xliff:g>'))],
    ['an entity of HTML', false, german(string('a', 'B&nbsp;'))],
    ['a flag that is no boolean', false, german(string('a', 'B', ' translatable="no"'))],
    [
      'an unknown quantity',
      false,
      { '': base, de: [base[0], plurals('p', { one: 'P', lots: 'Q', other: 'R' }), base[2]] },
    ],
    ...['a b', '1a', 'class'].map((name) => {
      const both = [...base, string(name, 'B')];
      return [`the name "${name}"`, false, { '': both, de: both }];
    }),
    ...['fil', 'pt-rbr', 'b+es+419', 'de-land', 'mcc310-en-rUS'].map((name) => [
      `values-${name}`,
      true,
      { '': base, [name]: base },
    ]),
    ...['pt-BR', 'pt_BR', 'zh-Hans', 'sr-rLatn', 'es-r419'].flatMap((name) => [
      [`values-${name}`, false, { '': base, [name]: base }],
      [`the folder that is advised for ${name}`, true, { '': base, [spellLocale(name)]: base }],
    ]),
  ])('agrees on %s', async (_, isSound, bodies) => {
    const files = app(bodies, 'res');
    const { findings } = await checkFiles(files);
    const stopsBuild = findings.some(
      ({ rule, severity }) => severity === 'error' && /SYNTAX|DUPLICATE/.test(rule),
    );
    expect([build(files).isBuilt, !stopsBuild]).toEqual([isSound, isSound]);
  });
});

describeWith('java')("Java's Formatter", () => {
  const PROGRAM = `public class Judge {
    public static void main(String[] none) {
      Object[] kinds = { "a", 1, 1.5, new java.util.Date() };
      for (var lines = new java.util.Scanner(System.in); lines.hasNextLine(); ) {
        String text = lines.nextLine();
        boolean works = false;
        for (Object kind : kinds) {
          try { String.format(text, java.util.Collections.nCopies(99, kind).toArray()); works = true; }
          catch (java.util.IllegalFormatException refusal) {}
        }
        System.out.println(works);
      }
    }
  }`;

  test('throws on just the specifiers that have a flaw', () => {
    const parts = [
      ['', '', '2$', '0$'],
      ['', '', '', ...'-#+ 0,(', '--', '+ ', '-0'],
      ['', '5'],
      ['', '', '.2', '.'],
      [...'sSdfxegacbhn%iu@D', 'tY', 'tq', ''],
    ];
    const anySpecifier = fc.tuple(...parts.map((choices) => fc.constantFrom(...choices)));
    const texts = fc.sample(anySpecifier, { seed: SEED, numRuns: 4000 }).map((one) => `%${one.join('')}`);
    const cwd = makeFolder({ 'Judge.java': PROGRAM });
    const verdicts = execFileSync('java', ['Judge.java'], {
      cwd,
      input: texts.join('\n'),
      encoding: 'utf8',
    }).split('\n');
    expect(texts.filter((text) => !javaPrintf.flaw(text))).toEqual(
      texts.filter((_, index) => verdicts[index] === 'true'),
    );
  });
});
