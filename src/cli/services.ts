import { type Command, InvalidArgumentError } from 'commander';
import { UnuhiError } from '../model/errors.ts';
import type { ServiceOptions } from '../translate/service.ts';
import { environment } from './environment.ts';

/** An address is no part of this: a `.env` that came with a clone must not choose where a key goes. */
const VARIABLES: Partial<Record<string, string[]>> = {
  'deepl-key': ['DEEPL_KEY', 'DEEPL_AUTH_KEY'],
  'deepl-formal': ['DEEPL_FORMAL'],
  'openai-key': ['OPENAI_KEY', 'OPENAI_API_KEY'],
  'openai-model': ['OPENAI_MODEL'],
  'google-key': ['GOOGLE_KEY'],
};

export function withOpenAiOptions(command: Command): Command {
  return command
    .option('--openai-key <key>', 'or OPENAI_KEY')
    .option('--openai-model <name>', 'the model')
    .option('--openai-url <url>', 'the address of a compatible server', address)
    .option('--timeout <seconds>', 'how long to wait for an answer (default: 120)', (text) =>
      String(amount(text)),
    );
}

export function withServiceOptions(command: Command): Command {
  return withOpenAiOptions(command)
    .option('--deepl-key <key>', 'or DEEPL_KEY')
    .option('--deepl-formal [boolean]', 'use formal address where the language has it; or DEEPL_FORMAL')
    .option('--deepl-context <text>', 'what the product is, to settle ambiguous words')
    .option('--deepl-glossary <ids>', 'a glossary id, or de=ID,fr=ID')
    .option('--deepl-url <url>', 'another address for DeepL', address)
    .option('--google-key <key>', 'or GOOGLE_KEY')
    .option('--google-url <url>', 'another address for Google', address);
}

export function serviceOptionsOf(command: Command): ServiceOptions {
  const variables = environment();
  const values = command.options.flatMap((option) => {
    const given: unknown =
      command.getOptionValue(option.attributeName()) ??
      VARIABLES[option.name()]?.map((name) => variables[name]).find(Boolean);
    const text = given === true ? 'true' : typeof given === 'string' ? given.trim() : '';
    return text === ''
      ? []
      : [
          [
            option.name(),
            option.name() === 'deepl-formal' ? String(/^(true|1|yes)$/i.test(text)) : text,
          ] as const,
        ];
  });
  return Object.fromEntries(values);
}

export function requireOption(options: ServiceOptions, name: string | undefined): void {
  if (name === undefined || options[name]) return;
  const variable = VARIABLES[name]?.[0];
  throw new UnuhiError(`The service needs --${name}${variable ? `, or the variable ${variable}` : ''}.`);
}

export function amount(text: string): number {
  if (/^\d+(\.\d+)?$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Write a number.');
}

function address(text: string): string {
  if (/^https?:\/\//.test(text) && URL.canParse(text)) return text;
  throw new InvalidArgumentError('Write an address that starts with https://.');
}
