import type { Original } from '../messages/original.ts';
import { joined } from '../messages/pieces.ts';
import { type Catalog, catalogOf } from '../model/catalog.ts';
import { remembered } from '../model/collections.ts';
import { isBlank, textOf } from '../model/entry.ts';
import { glossaryFor } from '../model/glossary.ts';
import { originalOf, sourceOf } from '../project/sources.ts';
import { termsIn } from '../project/terms.ts';
import { glossaryFaultsOf } from '../rules/glossary.ts';
import { faultsOfText } from '../rules/new-text.ts';
import { ServiceError } from '../services/errors.ts';
import { draftOf } from './draft-message.ts';
import { inScriptOf, unusualScriptOf } from './scripts.ts';
import type { Request } from './sender.ts';
import type { Batch, Shielding } from './service.ts';
import { Rejection, shield } from './shield.ts';
import { type Task, whyIsNoProse } from './tasks.ts';

/** A task as requests, with the way back from their replies to a verified value. */
export interface Assignment {
  task: Task;
  requests: Request[];
  /** Throws `Rejection`. */
  value(): string;
}

const NEIGHBOURS = 2;
const LONGEST_EXAMPLE = 299;

/** The source's own words are the translation. */
export function copyingAssignment(task: Task): Assignment {
  const original = originalOf(task.set, task.source.entry, task.form, task.catalog);
  return { task, requests: [], value: () => verified(task, original, original.text) };
}

/** Makes assignments that share one request for equal texts. */
export class AssignmentMaker {
  readonly #shielding: Shielding;
  readonly #requests = new Map<string, Request>();

  constructor(shielding: Shielding) {
    this.#shielding = shielding;
  }

  /** Throws `Rejection`. */
  make(task: Task): Assignment {
    const { set, catalog, source, form } = task;
    const original = originalOf(set, source.entry, form, catalog);
    const draft = draftOf(original, catalog.locale.name, set);
    const parts = draft.sentences.map((pieces) => {
      const shielded = shield(pieces, this.#shielding);
      return {
        pieces,
        shielded,
        request: shielded.text === '' ? undefined : this.#request(task, shielded.text, joined(pieces)),
      };
    });
    const value = () => {
      const translations = parts.map(({ pieces, shielded, request }) => {
        if (request?.outcome instanceof ServiceError) throw new Rejection(request.outcome.message);
        return inScriptOf(catalog, shielded.restore(request?.outcome ?? ''), pieces);
      });
      return verified(task, original, draft.assemble(translations));
    };
    return { task, requests: parts.flatMap(({ request }) => request ?? []), value };
  }

  #request(task: Task, text: string, sentence: string): Request {
    const [from, to] = [task.source.catalog.locale.name, task.catalog.locale.name];
    const script = unusualScriptOf(task.catalog);
    const glossary = glossaryFor(task.set.settings, to);
    const id = `${from}\0${to}\0${script ?? ''}\0${glossary?.digest ?? ''}\0${text}`;
    const request = this.#requests.get(id) ?? {
      from,
      to,
      script,
      text,
      key: task.key,
      comment: task.source.entry.comment,
      examples: this.#examples(task),
      terms: termsIn(task.set, to, sentence),
      style: glossary?.style,
      glossary: glossary?.digest,
    };
    this.#requests.set(id, request);
    return request;
  }

  #examples({ set, catalog, source }: Task): Batch['examples'] {
    const { keys, places } = orderOf(set.reference);
    const place = places.get(source.entry.key) ?? 0;
    return keys.slice(Math.max(place - NEIGHBOURS, 0), place + NEIGHBOURS + 1).flatMap((key) => {
      const to = catalog.entries.get(key);
      const usual = to && sourceOf(set, catalog, to);
      const isInSameLanguage = usual?.catalog.locale.name === source.catalog.locale.name;
      const from = isInSameLanguage
        ? usual.entry
        : catalogOf(set, source.catalog.locale.name)?.entries.get(key);
      if (!from || whyIsNoProse(set, from)) return [];
      return to && key !== source.entry.key && !isBlank(to) && textOf(to).length <= LONGEST_EXAMPLE
        ? { source: textOf(from), translation: textOf(to) }
        : [];
    });
  }
}

const orderOf = remembered(({ entries }: Catalog) => {
  const keys = entries.keys();
  return { keys, places: new Map(keys.map((key, index) => [key, index])) };
});

/** A machine gets no benefit of the doubt, so a warning rejects its reply too. */
function verified(task: Task, original: Original, value: string): string {
  const text = { ...task, value };
  const [fault] = [
    ...faultsOfText(task.set, text, original),
    ...glossaryFaultsOf(task.set, text, original.text),
  ];
  if (fault) throw new Rejection(`The reply ${fault.problem}.`);
  return value;
}
