import { isBug } from '../model/bugs.ts';
import { groupBy } from '../model/collections.ts';
import { messageOf } from '../model/errors.ts';
import { ServiceError } from '../services/errors.ts';
import { retryWhileBusy } from '../services/retry.ts';
import type { Batch, Passage, Translate, TranslatorDefinition } from './service.ts';

/** One text for one pair of locales, however many keys share it. */
export interface Request
  extends Passage, Pick<Batch, 'from' | 'to' | 'script' | 'examples' | 'terms' | 'style'> {
  /** The digest of the locale's glossary. Sets whose glossaries differ share no batch. */
  glossary?: string | undefined;
  outcome?: string | ServiceError | undefined;
}

const MOST_EXAMPLES = 12;
const BYTES_PER_FIELD = 8;

export function charactersOf(requests: readonly Request[]): number {
  return requests.reduce((sum, { text }) => sum + text.length, 0);
}

/** Sends requests in batches, a few at a time, until the service or the user says stop. */
export class Sender {
  /** Why no more is sent. */
  stopped: string | undefined;
  /** The error that stopped it, if that was neither the service's nor the user's. */
  bug: unknown;
  characters = 0;
  readonly #limits: TranslatorDefinition['limits'];
  readonly #translate: Translate;
  readonly #interrupt: AbortSignal;
  readonly #halt = new AbortController();
  readonly #unsupported = new Map<string, ServiceError>();

  constructor(limits: TranslatorDefinition['limits'], translate: Translate, interrupt: AbortSignal) {
    this.#limits = limits;
    this.#translate = translate;
    this.#interrupt = interrupt;
  }

  /** Gives each request its outcome, unless the run stops first. */
  async send(requests: readonly Request[], onSent: (amount: number) => void): Promise<void> {
    const byPair = groupBy(requests, (request) => `${pairOf(request)}\0${request.glossary ?? ''}`);
    await this.#sendAll(
      [...byPair.values()].flatMap((own) => this.#batches(own)),
      onSent,
    );
  }

  /** The same, with a request for each text, so that no text spoils the answer for another. */
  async sendOneByOne(requests: readonly Request[]): Promise<void> {
    await this.#sendAll(requests.map((request) => [request]));
  }

  async #sendAll(batches: Request[][], onSent?: (amount: number) => void): Promise<void> {
    const queue = batches.toReversed();
    const work = async () => {
      for (let batch = queue.pop(); batch && this.stopped === undefined; batch = queue.pop()) {
        await this.#sendBatch(batch);
        onSent?.(batch.length);
      }
    };
    // Answers that are under way are paid for, so only the user's interrupt does not wait for them.
    const interrupted = new Promise<void>((resolve) => {
      const stop = () => {
        this.#stop('Interrupted.');
        resolve();
      };
      if (this.#interrupt.aborted) stop();
      else this.#interrupt.addEventListener('abort', stop, { once: true });
    });
    await Promise.race([Promise.all(Array.from({ length: this.#limits.requests }, work)), interrupted]);
  }

  #batches(requests: Request[]): Request[][] {
    const batches: Request[][] = [];
    let bytes = 0;
    for (const request of requests) {
      const size = bytesInForm(request.text);
      const last = batches.at(-1);
      if (!last || last.length === this.#limits.texts || bytes + size > this.#limits.bytes) {
        batches.push([request]);
        bytes = size;
      } else {
        last.push(request);
        bytes += size;
      }
    }
    return batches;
  }

  async #sendBatch(requests: Request[]): Promise<void> {
    const [first] = requests as [Request];
    const batch = batchOf(requests);
    try {
      const known = this.#unsupported.get(pairOf(first));
      if (known) throw known;
      const replies = await retryWhileBusy(
        () => this.#translate(batch, this.#interrupt),
        AbortSignal.any([this.#halt.signal]),
      );
      this.characters += charactersOf(requests);
      if (!isOneTextEach(replies, requests))
        throw new ServiceError('reply', 'The service did not give one translation for each text.');
      for (const [index, request] of requests.entries()) request.outcome = replies[index];
    } catch (error) {
      if (!(error instanceof ServiceError) && isBug(error) && !isAbort(error)) {
        this.bug ??= error;
        this.#stop('A bug stopped the translation.');
        return;
      }
      if (!(error instanceof ServiceError) || error.failure === 'fatal' || error.failure === 'busy') {
        this.#stop(messageOf(error));
        return;
      }
      if (error.failure === 'language') this.#unsupported.set(pairOf(first), error);
      for (const request of requests) request.outcome = error;
    }
  }

  #stop(reason: string): void {
    this.stopped ??= reason;
    this.#halt.abort();
  }
}

function batchOf(requests: readonly Request[]): Batch {
  const [first] = requests as [Request];
  const examples = [
    ...new Map(
      requests.flatMap((request) => request.examples).map((example) => [example.source, example]),
    ).values(),
  ].slice(0, MOST_EXAMPLES);
  const terms = new Map(
    requests.flatMap((request) => request.terms ?? []).map((term) => [term.source, term]),
  );
  return {
    from: first.from,
    to: first.to,
    script: first.script,
    examples,
    ...(terms.size > 0 && { terms: [...terms.values()] }),
    ...(first.style !== undefined && { style: first.style }),
    passages: requests.map(({ text, key, comment }) => ({ text, key, comment })),
  };
}

/** What a text takes up as a field of a form, which is its longest spelling. */
function bytesInForm(text: string): number {
  // The way through a buffer replaces half of a surrogate pair, on which the encoder would throw.
  return encodeURIComponent(Buffer.from(text).toString()).length + BYTES_PER_FIELD;
}

/** A server or a plugin may answer anything, whatever the types say. */
function isOneTextEach(replies: unknown, requests: readonly Request[]): boolean {
  return (
    Array.isArray(replies) &&
    replies.length === requests.length &&
    replies.every((reply) => typeof reply === 'string')
  );
}

/** How a wait ends when the run stops. */
function isAbort(error: unknown): boolean {
  return error instanceof Error && error.name === 'AbortError';
}

function pairOf({ from, to, script = '' }: Request): string {
  return `${from}\0${to}\0${script}`;
}
