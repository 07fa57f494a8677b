import { type DeepLClient, GlossaryEntries } from 'deepl-node';
import type { Batch } from '../service.ts';

const NAME = 'Unuhi (temporary)';

/** The terms of one request, with DeepL's codes of its two languages. */
export interface Dictionary {
  from: string;
  to: string;
  terms: NonNullable<Batch['terms']>;
}

/** Glossaries that exist for one request. There is one at a time, since a plan may allow no more. */
export class TemporaryGlossaries {
  readonly #client: DeepLClient;
  readonly #refusedPairs = new Set<string>();
  #isOneLeftBehind = false;
  #latest: Promise<unknown> = Promise.resolve();

  constructor(client: DeepLClient) {
    this.#client = client;
  }

  /** `request` gets no id where the languages, the plan or the key allow no glossary. Its reply is checked all the same. */
  use<T>(dictionary: Dictionary, request: (id: string | undefined) => Promise<T>): Promise<T> {
    const outcome = this.#latest.then(async () => {
      const id = await this.#create(dictionary);
      try {
        return await request(id);
      } finally {
        if (id !== undefined) await this.#delete(id);
      }
    });
    this.#latest = outcome.catch(() => undefined);
    return outcome;
  }

  async #create({ from, to, terms }: Dictionary): Promise<string | undefined> {
    const pair = `${from} ${to}`;
    if (this.#isOneLeftBehind || this.#refusedPairs.has(pair)) return undefined;
    try {
      const entries = new GlossaryEntries({
        entries: Object.fromEntries(terms.map(({ source, translation }) => [source, translation])),
      });
      const dictionary = { sourceLangCode: from, targetLangCode: to, entries };
      return (await this.#client.createMultilingualGlossary(NAME, [dictionary])).glossaryId;
    } catch (error) {
      const { httpStatusCode: status = 500 } = error as { httpStatusCode?: number };
      if (status !== 429 && status < 500) this.#refusedPairs.add(pair);
      return undefined;
    }
  }

  /** A failure must not lose a reply that is paid for, nor fill the account. */
  async #delete(id: string): Promise<void> {
    const remove = () => this.#client.deleteMultilingualGlossary(id);
    await remove()
      .catch(remove)
      .catch(() => (this.#isOneLeftBehind = true));
  }
}
