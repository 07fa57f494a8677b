// Each subject takes a text through the product. It returns whether the text was accepted, and throws
// when the answer is neither a result nor a located error.
import assert from 'node:assert/strict';
import { bundle } from '../../src/exchange/bundle/index.ts';
import { ExchangeError } from '../../src/exchange/exchange.ts';
import { planImport } from '../../src/exchange/import.ts';
import { sheetOf } from '../../src/exchange/sheet.ts';
import { updateLock } from '../../src/fixes/lock.ts';
import { planOrphans, planStructure } from '../../src/fixes/plans.ts';
import { rewrite } from '../../src/fixes/rewrite.ts';
import { UnuhiError } from '../../src/model/errors.ts';
import { numbersByForm } from '../../src/plurals/gettext-formula.ts';
import { openProject } from '../../src/project/project.ts';
import { loadSets } from '../../src/project/sets.ts';
import { builtIns } from '../../src/registry.ts';
import { markdownReport } from '../../src/reports/markdown.ts';
import { terminalReport } from '../../src/reports/terminal.ts';
import { checkSets } from '../../src/review/check.ts';
import { proseOf, wordsIn } from '../../src/spelling/words.ts';
import { overlaid } from '../../src/storage/snapshot.ts';
import { draftOf } from '../../src/translate/draft-message.ts';
import { Rejection, shield } from '../../src/translate/shield.ts';
import { readFolder } from '../support/folders.ts';
import { projectRoot } from '../support/process.ts';
import { projectFiles } from '../support/projects.ts';
import { ARB_MESSAGES, CODE, MESSAGES, PLURAL_FORMS } from './samples.ts';

const NOTHING = { read: async () => new Map(), list: async () => [] };
const EVERY_RULE = `<styles><style>camel</style><style>kebab</style><style>start</style><style>pascal</style></styles>
  <rules><nestingDepth>3</nestingDepth><keyLength>30</keyLength><disallowedTexts><text>x</text></disallowedTexts></rules>`;

async function open(files) {
  const bytesOf = (content) =>
    Buffer.from(
      typeof content === 'string' || ArrayBuffer.isView(content) ? content : JSON.stringify(content),
    );
  const project = await openProject(
    overlaid(NOTHING, new Map(Object.entries(files).map(([path, content]) => [path, bytesOf(content)]))),
    builtIns,
  );
  return { project, sets: await loadSets(project) };
}

/** Returns the errors. */
async function checked({ project, sets }) {
  const result = await checkSets(project, sets, {});
  for (const { place } of result.findings)
    assert(place.line >= 1 && place.column >= 1, 'A finding has no place.');
  terminalReport(result, { colour: false });
  markdownReport(result);
  return result.findings.filter(({ severity }) => severity === 'error');
}

async function isAccepted(Refusal, work, isLocated = (error) => error.message !== '') {
  try {
    await work();
    return true;
  } catch (error) {
    if (!(error instanceof Refusal) || !isLocated(error)) throw error;
    return false;
  }
}

/** The formats that keep all locales in one file. */
const SHARED = {
  shopware6: {
    path: 'config.xml',
    format: '<shopware6 type="config" file="config.xml"/>',
    base: 'en-GB',
    locales: { 'en-GB': '', 'de-DE': '' },
  },
  xcstrings: {
    path: 'a.xcstrings',
    format: '<xcstrings file="a.xcstrings"/>',
    base: 'en',
    locales: { en: '', de: '' },
  },
};

async function formatSubject({ name, load }) {
  const { samples } = await import(`../formats/samples/${name}.ts`);
  const charset = (await load()).charset?.('') === 'binary' ? 'latin1' : 'utf8';
  const filesFor = (text, sample) =>
    name in SHARED
      ? { ...projectFiles(SHARED[name].locales, SHARED[name]), [SHARED[name].path]: text }
      : projectFiles(
          { en: Buffer.from(sample, charset), de: Buffer.from(text, charset) },
          { format: `<${name}/>`, extension: name, base: '', inSet: EVERY_RULE },
        );
  return {
    name,
    samples: samples.map(({ text }) => text),
    async take(text, sample) {
      const opened = await open(filesFor(text, sample));
      const { error, source } = opened.sets[0].catalogs[1];
      assert(
        !error || (error.offset >= 0 && error.offset <= source.text.length),
        'The error lies outside the file.',
      );
      await checked(opened);
      for (const plan of [planStructure, planOrphans])
        await isAccepted(UnuhiError, () => rewrite(opened.project, opened.sets.flatMap(plan)));
      return !error;
    },
  };
}

/** The messages that the samples include. */
const INCLUDED = { other: 'Other', 'in.it': 'It' };

function messageSubject([syntax, message, arbSettings]) {
  const options = arbSettings ? { format: '<arb/>', extension: 'arb' } : { attributes: `syntax="${syntax}"` };
  const included = arbSettings ? {} : INCLUDED;
  return {
    name: `${syntax} messages`,
    samples: [message],
    async take(text) {
      const locales = {
        en: { ...included, a: message, b: text, c: text },
        pl: { ...included, a: text, b: message, c: `${text}.` },
      };
      await checked(await open(projectFiles(locales)));
      const opened = await open({ ...projectFiles(locales, options), ...arbSettings });
      const [set] = opened.sets;
      bundle([set], { syntax: 'icu' });
      wordsIn(proseOf(text, set.dialect, []));
      for (const shielding of ['xml', 'html', 'text']) {
        await isAccepted(Rejection, () => {
          const draft = draftOf({ text }, 'pl', set);
          draft.assemble(
            draft.sentences.map((pieces) => shield(pieces, shielding)).map((one) => one.restore(one.text)),
          );
        });
      }
      return (await checked(opened)).length === 0;
    },
  };
}

const example = await open(projectFiles({ en: { a: 'A "b"\n{{c}}', d: '=1' }, de: { a: 'Ä, <b>', d: '' } }));

async function exchangeSubject({ name, load }) {
  const [exchange, [set]] = [await load(), example.sets];
  const sheet = sheetOf(set);
  return {
    name: `${name} import`,
    samples:
      name === 'html'
        ? ['# unuhi changes v1\na--de=B\\n{{c}}\n', 'a--de=B\r\nd--en=C']
        : exchange.write(sheet, {}).map(({ text }) => text),
    async take(text) {
      let passedOver = [];
      const read = async () => {
        const { cells, warnings = [] } = await exchange.read(Buffer.from(text), sheet, {});
        planImport(set, sheet, cells, []);
        passedOver = warnings;
      };
      return (await isAccepted(ExchangeError, read, ({ line }) => line >= 1)) && passedOver.length === 0;
    },
  };
}

async function scannerSubject([path, code]) {
  const { name, load } = builtIns.scanners.find(({ extensions }) => extensions.includes(path.slice(1)));
  const scan = await load();
  return {
    name: `${name} code`,
    samples: [code],
    take(text) {
      const { uses } = scan(text, { path, functions: [] });
      assert(
        uses.every(({ offset }) => offset >= 0 && offset <= text.length + 2),
        'A use lies outside the file.',
      );
      return uses.length === scan(code, { path, functions: [] }).uses.length;
    },
  };
}

const shop = readFolder(`${projectRoot}examples/shop`);
const withOwnFile = (name, path, sample, files) => ({
  name,
  samples: [sample],
  take: (text) =>
    isAccepted(
      UnuhiError,
      async () => checked(await open({ ...files, [path]: text })),
      ({ place }) => place?.line >= 1,
    ),
});

export const subjects = [
  ...(await Promise.all(builtIns.formats.map(formatSubject))),
  ...Object.entries(MESSAGES).map(messageSubject),
  ...ARB_MESSAGES.map(messageSubject),
  ...(await Promise.all(builtIns.exchanges.map(exchangeSubject))),
  ...(await Promise.all(Object.entries(CODE).map(scannerSubject))),
  withOwnFile('configuration', 'phpunuhi.xml', shop['phpunuhi.xml'], shop),
  withOwnFile(
    'lockfile',
    'unuhi.lock',
    (await updateLock(example.project, example.sets, () => true)).texts.after,
    projectFiles({ en: { a: 'B' }, de: { a: 'Ä, <b>' } }),
  ),
  { name: 'Plural-Forms', samples: [PLURAL_FORMS], take: (text) => numbersByForm(text).length > 0 },
];
