import { named } from '../../model/errors.ts';
import { openAiOptions } from '../../services/openai-options.ts';
import type { OptionDeclaration } from '../../services/options.ts';
import type { TranslatorDefinition } from '../service.ts';
import { pseudoService } from './pseudo.ts';

const deeplOptions: readonly OptionDeclaration[] = [
  {
    name: 'deepl-key',
    kind: 'key',
    description: 'the key for DeepL',
    variables: ['DEEPL_KEY', 'DEEPL_AUTH_KEY'],
    required: true,
  },
  {
    name: 'deepl-formal',
    kind: 'boolean',
    description: 'ask DeepL for formal address',
    variables: ['DEEPL_FORMAL'],
  },
  { name: 'deepl-context', kind: 'text', description: 'a sentence that tells DeepL what the product is' },
  { name: 'deepl-glossary', kind: 'text', description: 'the id of a DeepL glossary, or `de=ID,fr=ID`' },
  { name: 'deepl-url', kind: 'address', description: 'another address for DeepL' },
];

const googleKey: OptionDeclaration = {
  name: 'google-key',
  kind: 'key',
  description: 'the key for Google Cloud Translation',
  variables: ['GOOGLE_KEY'],
  required: true,
};
const googleUrl: OptionDeclaration = {
  name: 'google-url',
  kind: 'address',
  description: 'another address for Google',
};

/** Each service's own module, and its SDK, load only when it is used. */
export const builtInTranslators: readonly TranslatorDefinition[] = [
  {
    name: 'deepl',
    summary: 'DeepL',
    shielding: 'xml',
    limits: { texts: 50, bytes: 120_000, requests: 4 },
    options: deeplOptions,
    connect: async (options) => (await import('./deepl.ts')).connectDeepl(options),
  },
  {
    name: 'openai',
    summary: 'OpenAI, or a compatible server',
    shielding: 'xml',
    limits: { texts: 40, bytes: 12_000, requests: 4 },
    options: openAiOptions,
    connect: async (options) => (await import('./openai.ts')).connectOpenAi(options),
  },
  {
    name: 'googlecloud',
    summary: 'Google Cloud Translation',
    shielding: 'html',
    limits: { texts: 128, bytes: 90_000, requests: 4 },
    options: [googleKey, googleUrl],
    connect: async (options) => (await import('./google.ts')).connectGoogleCloud(options),
  },
  {
    name: 'googleweb',
    summary: "Google's unofficial web endpoint: no key, and often blocked",
    shielding: 'text',
    limits: { texts: 1, bytes: 5000, requests: 2 },
    options: [googleUrl],
    connect: async (options) => (await import('./google.ts')).connectGoogleWeb(options),
  },
  pseudoService,
];

export function translatorNamed(name: string, translators = builtInTranslators): TranslatorDefinition {
  return named(translators, name.toLowerCase(), 'service');
}
