import { distinctKeys } from '../../src/model/catalog.ts';
import { openProject } from '../../src/project/project.ts';
import { loadSets, reloadSets } from '../../src/project/sets.ts';
import { builtIns } from '../../src/registry.ts';
import { workingTree } from '../../src/storage/working-tree.ts';
import { makeFolder } from '../support/folders.ts';

const FILES = {
  'locales/en.json': '{"cart": "Cart"}',
  'locales/de.json': '{"cart": "Warenkorb"}',
  'locales/fr.json': '{"cart": "Panier"}',
};

const keysInTable = ({ reference }) => reference.entries.table.models.map(({ key }) => key);

test('a key that only another snapshot has stays out of the set that was read first', async () => {
  const project = await openProject(workingTree(makeFolder(FILES)), builtIns);
  const earlier = makeFolder({ ...FILES, 'locales/fr.json': '{"old": "Vieux", "cart": "Panier"}' });
  const [head] = await loadSets(project);
  const [base] = await reloadSets(project, [head], workingTree(earlier));
  expect([keysInTable(head), keysInTable(base)]).toEqual([['cart'], ['cart', 'old']]);
  expect([...distinctKeys(base).keys()]).toEqual(['cart', 'old']);
  expect(base.catalogs).toContain(base.reference);
  expect(base.reference.entries.get('cart')).toBe(head.reference.entries.get('cart'));
});
