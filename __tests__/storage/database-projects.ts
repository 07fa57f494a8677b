import { makeFolder } from '../support/folders.ts';
import { id, LIVE } from '../support/mariadb.ts';
import { runCli } from '../support/process.ts';
import { projectFiles } from '../support/projects.ts';

const setOf = (entity, { inSet = '', german = 'de-DE' } = {}) =>
  `<set name="shop"><format><shopware6 entity="${entity}"/></format><locales><locale name="en-GB" base="true"/><locale name="${german}"/></locales>${inSet}</set>`;
const envOf = (variables) =>
  `<php>${Object.entries(variables)
    .map(([name, value]) => `<env name="${name}" value="${value}"/>`)
    .join('')}</php>`;

export function project(variables, entity = 'product', options = {}) {
  const folder = makeFolder({
    'phpunuhi.xml': `<phpunuhi>${envOf(variables)}<translations>${setOf(entity, options)}</translations></phpunuhi>`,
  });
  const run = (...args) => runCli(folder, args);
  return { folder, run, json: async (name) => JSON.parse((await run(name, '--format=json')).stdout) };
}

export function mixed(variables) {
  const files = projectFiles({ en: { a: 'A' }, de: { a: 'Ä' } }, { inRoot: envOf(variables) });
  return { ...files, 'phpunuhi.xml': files['phpunuhi.xml'].replace('</set>', `</set>${setOf('product')}`) };
}

export const group = (number) => `product_${id(number).slice(2)}`;
export const PRODUCTS = `INSERT INTO product_translation VALUES
  (${id(7)}, ${LIVE}, ${id(1)}, 'Shirt 👕', 'Soft', '{"a":1}', 0xff00, NOW(), NULL),
  (${id(7)}, ${LIVE}, ${id(2)}, 'Hemd', NULL, '{"a":2}', 0xff01, NOW(), NULL),
  (${id(7)}, ${id(9)}, ${id(2)}, 'Entwurf', NULL, NULL, NULL, NOW(), NULL),
  (${id(8)}, ${LIVE}, ${id(1)}, 'Cap', 'Warm', NULL, NULL, NOW(), NULL);`;
export const GERMAN = `SELECT name, description, CONCAT(custom_fields, HEX(picture)), product_version_id = ${LIVE} FROM product_translation WHERE language_id = ${id(2)} ORDER BY product_id, 4`;
