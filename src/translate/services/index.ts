import { named } from '../../model/errors.ts';
import type { TranslatorDefinition } from '../service.ts';

export const builtInTranslators: readonly TranslatorDefinition[] = [
  {
    name: 'deepl',
    summary: 'DeepL',
    shielding: 'xml',
    limits: { texts: 50, bytes: 120_000, requests: 4 },
    needs: 'deepl-key',
    connect: async (options) => (await import('./deepl.ts')).connectDeepl(options),
  },
  {
    name: 'openai',
    summary: 'OpenAI, or a compatible server',
    shielding: 'xml',
    limits: { texts: 40, bytes: 12_000, requests: 4 },
    needs: 'openai-key',
    connect: async (options) => (await import('./openai.ts')).connectOpenAi(options),
  },
  {
    name: 'googlecloud',
    summary: 'Google Cloud Translation',
    shielding: 'html',
    limits: { texts: 128, bytes: 90_000, requests: 4 },
    needs: 'google-key',
    connect: async (options) => (await import('./google.ts')).connectGoogleCloud(options),
  },
  {
    name: 'googleweb',
    summary: "Google's unofficial web endpoint: no key, and often blocked",
    shielding: 'text',
    limits: { texts: 1, bytes: 5000, requests: 2 },
    connect: async (options) => (await import('./google.ts')).connectGoogleWeb(options),
  },
];

export function translatorNamed(name: string, translators = builtInTranslators): TranslatorDefinition {
  return named(translators, name.toLowerCase(), 'service');
}
