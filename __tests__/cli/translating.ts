import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { manyKeys } from '../support/action.ts';
import { makeFolder } from '../support/folders.ts';
import { runCli } from '../support/process.ts';
import { projectFiles } from '../support/projects.ts';
import { startServices } from '../support/services.ts';

export const numbered = (amount) =>
  Object.fromEntries(Object.keys(manyKeys(amount)).map((key) => [key, `Text ${key}`]));

export async function translate(
  locales,
  { service = 'deepl', flags = [], interfere = undefined, onStart = undefined, ...options } = {},
) {
  const services = await startServices(interfere);
  const folder = makeFolder(projectFiles(locales, options));
  const run = await runCli(folder, ['translate', `--service=${service}`, ...services.flags, ...flags], {
    onStart,
  });
  const text = (locale) => readFileSync(join(folder, `${locale}.${options.extension ?? 'json'}`), 'utf8');
  return { ...run, ...services, folder, text, read: (locale) => JSON.parse(text(locale)) };
}
