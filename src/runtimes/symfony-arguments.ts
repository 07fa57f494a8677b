import { symfony } from '../messages/syntaxes/symfony.ts';
import type { ArgumentConventions } from './argument-conventions.ts';

/** EasyAdmin adds these to each label that it is given. */
const OF_EASY_ADMIN = /^%entity_(?:name|id|short_id|as_string|label_singular|label_plural)%$/;
/** The lines that are indented below `globals:`. */
const GLOBALS = /^( {1,40})globals:.*(?:\n(?:\1 .*|\r?$))*/m;

export const symfonyArguments: ArgumentConventions = {
  defaultsOptions: ['addGlobalParameter'],
  suppliedAt({ text, before, sideFiles }) {
    const globals = sideFiles.map((settings) => GLOBALS.exec(settings)?.[0] ?? '').join('\n');
    const names = symfony.scan(text, []).map(({ name }) => name);
    return [
      ...names.filter((name) => globals.includes(name) || OF_EASY_ADMIN.test(name)),
      // The validator and the forms write their values so, and fill them into a message that they are given.
      ...(/message/i.test(before) ? names.filter((name) => name.startsWith('{{ ')) : []),
      // An ICU message has them without their marks.
      ...(globals.match(/(?<=[%{])\w{1,100}(?=[%}])/g) ?? []),
    ];
  },
};

/** The file that may give global parameters to all messages of an application. */
export function translatorSettingsOf(path: string): string[] {
  const folder = path.lastIndexOf('translations/');
  return folder === -1 ? [] : [`${path.slice(0, folder)}config/packages/translation.yaml`];
}
