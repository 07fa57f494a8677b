import { deleteOrphans } from '../../src/fixes/deleting/index.ts';
import { openProject } from '../../src/project/project.ts';
import { loadSets } from '../../src/project/sets.ts';
import { builtIns } from '../../src/registry.ts';
import { workingTree } from '../../src/storage/working-tree.ts';
import { makeFolder } from '../support/folders.ts';
import { texts } from '../support/projects.ts';

async function outcomeOf(extra, code) {
  const files = {
    'locales/en/shop.json': texts(9),
    'locales/zh/shop.json': { ...texts(9), ...extra, dead: '旧' },
    ...code,
  };
  const project = await openProject(workingTree(makeFolder(files)), builtIns);
  const { outcome, kept } = await deleteOrphans(project, await loadSets(project));
  return { removed: outcome.applied.flatMap(({ changes }) => changes.map(({ key }) => key)), kept };
}

test.each([
  ['Go', { Started: '开始' }, 'app/run.go', '// it\'s logged\nlog(i18n.Get("Started"))'],
  ['a namespace', { cart: { pay: '付' } }, 'src/a.ts', "t('shop:cart.pay')"],
  ["a file's name", { pay: '付' }, 'src/A.vue', `<b :title="$t('shop.pay')"/>`],
  ['a plural', { cat_other: '猫' }, 'src/a.js', 't(`cat`, { count })'],
  ['an escaped quote', { "It's late": '晚' }, 'src/a.py', "_('It\\'s late')"],
])('fix:orphans keeps a key that code quotes, with %s', async (_, extra, path, code) => {
  const { removed, kept } = await outcomeOf(extra, { [path]: code });
  expect(removed).toEqual(['dead']);
  expect(kept.map(({ reason }) => reason)).toEqual([expect.stringContaining(`${path} has it in quotes`)]);
});

test.each([
  ['builds', { languages: { zh: '中文' } }, 't(`shop:languages.${locale}`)'],
  [
    'puts below a prefix',
    { cart: { pay: '付' } },
    "const { t } = useTranslation('shop', { keyPrefix: 'cart' }); t('pay')",
  ],
])('fix:orphans keeps a key that code %s, with no <usage>', async (_, extra, code) => {
  const { removed, kept } = await outcomeOf(extra, { 'src/a.js': code });
  expect([removed, kept.map(({ reason }) => reason)]).toEqual([
    ['dead'],
    [expect.stringContaining('scanned code')],
  ]);
});

test.each([
  ['a test', 'src/a.test.js', "t('dead')"],
  ['a compiled catalog', 'locales/zh/shop.js', 'register({ "dead": "旧" })'],
  ['a longer name', 'src/a.js', "t('dead.end'); dead();"],
])('%s keeps no key', async (_, path, code) => {
  expect(await outcomeOf({}, { [path]: code })).toEqual({ removed: ['dead'], kept: [] });
});
