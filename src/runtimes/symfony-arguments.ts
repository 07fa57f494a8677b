import { symfony } from '../messages/syntaxes/symfony.ts';
import type { ArgumentConventions } from './argument-conventions.ts';

export const symfonyArguments: ArgumentConventions = {
  defaultsOptions: ['addGlobalParameter'],
  // The validator and the forms write their values so, and fill them into a message that they are given.
  suppliedAt: ({ text, before }) =>
    /message/i.test(before)
      ? symfony.scan(text, []).flatMap(({ name }) => (name.startsWith('{{ ') ? name : []))
      : [],
};
