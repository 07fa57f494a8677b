import { makeFolder } from '../support/folders.ts';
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
