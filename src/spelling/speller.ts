import type { ServiceOptions } from '../translate/service.ts';

/** The misspelt words of one text, each with its best correction if there is one. */
export type Corrections = ReadonlyMap<string, string | undefined>;

/** Answers for each text, or with the reason why it cannot check the locale. */
export type Speller = (locale: string, texts: readonly string[]) => Promise<Corrections[] | string>;

export interface SpellerDefinition {
  name: string;
  summary: string;
  /** The option without which it cannot work. */
  needs?: string;
  connect(options: ServiceOptions): Promise<Speller>;
}

export const builtInSpellers: readonly SpellerDefinition[] = [
  {
    name: 'aspell',
    summary: 'GNU Aspell, on this machine',
    connect: async (options) => (await import('./aspell.ts')).connectAspell(options),
  },
  {
    name: 'openai',
    summary: 'OpenAI, or a compatible server',
    needs: 'openai-key',
    connect: async (options) => (await import('./openai.ts')).connectOpenAiSpeller(options),
  },
];
