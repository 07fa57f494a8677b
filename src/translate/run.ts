import { isKnownLanguage, languageOf } from '../model/language.ts';
import { count, quote } from '../model/wording.ts';
import { ServiceError } from '../services/errors.ts';
import { type ServiceOptions, withoutKeys } from '../services/options.ts';
import { type Assignment, AssignmentMaker } from './assignments.ts';
import type { Precedent, TranslationMemory } from './memory.ts';
import { pseudoAssignment } from './pseudo.ts';
import { scriptOfCatalog } from './scripts.ts';
import { type Request, Sender } from './sender.ts';
import type { TranslatorDefinition } from './service.ts';
import { pseudoService } from './services/pseudo.ts';
import { Rejection } from './shield.ts';
import { holdsDraft, type Task, whyIsNoProse } from './tasks.ts';

/**
 * - `rejected`: no reply passed the checks.
 * - `unsupported`: the service lacks the language.
 * - `left`: it was not tried, and a later run may do it.
 */
export interface Untranslated {
  task: Task;
  cause: 'rejected' | 'unsupported' | 'left';
  reason: string;
}

export interface Translations {
  done: Map<Task, string>;
  /** Those of `done` that the locale had already. */
  reused: Map<Task, Precedent>;
  untranslated: Untranslated[];
  characters: number;
  /** Why the run ended early. */
  stopped?: string | undefined;
  /** The bug of ours that ended it, for the caller to report once it has saved what was paid for. */
  bug?: unknown;
}

export interface RunOptions {
  service: TranslatorDefinition;
  options: ServiceOptions;
  maxCharacters?: number | undefined;
  /** Without it, nothing is reused. */
  memory?: TranslationMemory | undefined;
  signal?: AbortSignal;
  onProgress?: (sent: number, total: number) => void;
}

interface Plan extends Pick<Translations, 'reused' | 'untranslated'> {
  assignments: Assignment[];
  requests: Request[];
}

/** What a run would send, within its limit. */
export function planRequests(
  tasks: readonly Task[],
  { service, memory, maxCharacters = Infinity }: RunOptions,
): Plan {
  const isPseudo = service === pseudoService;
  const reused = new Map<Task, Precedent>();
  const maker = new AssignmentMaker(service.shielding);
  const assignments: Assignment[] = [];
  const untranslated: Untranslated[] = [];
  const requests = new Set<Request>();
  let room = maxCharacters;
  for (const task of tasks) {
    const to = task.catalog.locale.name;
    const noProse = whyIsNoProse(task.set, task.source.entry);
    const precedent = memory?.find(task);
    if (noProse) {
      untranslated.push({ task, cause: 'left', reason: noProse });
    } else if (!isKnownLanguage(to) && !isPseudo && !precedent) {
      untranslated.push({ task, cause: 'unsupported', reason: 'Its name is that of no known language.' });
    } else if (holdsDraft(task)) {
      untranslated.push({
        task,
        cause: 'left',
        reason: 'It holds an unfinished translation, which is not replaced.',
      });
    } else if (task.gap?.clash !== undefined) {
      untranslated.push({
        task,
        cause: 'rejected',
        reason: `${quote(task.gap.clash)} would be both text and a group.`,
      });
    } else if (precedent) {
      reused.set(task, precedent);
      assignments.push({ task, requests: [], value: () => precedent.text });
    } else if (isPseudo) {
      assignments.push(pseudoAssignment(task));
    } else {
      // Services bill for en to en-GB, and change nothing.
      const assignment = attempt(() => maker.make(task, isWrittenLikeSource(task)));
      const fresh =
        assignment instanceof Rejection
          ? []
          : [...new Set(assignment.requests)].filter((request) => !requests.has(request));
      if (assignment instanceof Rejection)
        untranslated.push({ task, cause: 'rejected', reason: assignment.message });
      else if (charactersOf(fresh) > room)
        untranslated.push({
          task,
          cause: 'left',
          reason: `The limit of ${count(maxCharacters, 'character')} is reached.`,
        });
      else {
        room -= charactersOf(fresh);
        for (const request of fresh) requests.add(request);
        assignments.push(assignment);
      }
    }
  }
  return { assignments, requests: [...requests], reused, untranslated };
}

function isWrittenLikeSource({ catalog, source }: Task): boolean {
  return (
    languageOf(catalog.locale.name)?.code === languageOf(source.catalog.locale.name)?.code &&
    scriptOfCatalog(catalog) === scriptOfCatalog(source.catalog)
  );
}

export function charactersOf(requests: readonly Request[]): number {
  return requests.reduce((sum, { text }) => sum + text.length, 0);
}

/** Never throws for a service's failure: what was paid for is returned with the reason. */
export async function translate(tasks: readonly Task[], run: RunOptions): Promise<Translations> {
  const { service, options, maxCharacters = Infinity, signal = new AbortController().signal } = run;
  const { assignments, requests, reused, untranslated } = planRequests(tasks, run);
  const sender = new Sender(service.limits, await service.connect(options), signal);
  let sent = 0;
  await sender.send(requests, false, (amount) => run.onProgress?.((sent += amount), requests.length));

  const outcomes = new Map(assignments.map((assignment) => [assignment, outcomeOf(assignment)]));
  const failed = assignments.filter((assignment) => causeOf(outcomes.get(assignment)) === 'rejected');
  let room = maxCharacters - charactersOf(requests);
  await sender.send(
    [...new Set(failed.flatMap((assignment) => assignment.requests))].filter(
      ({ text }) => (room -= text.length) >= 0,
    ),
    true,
  );
  for (const assignment of failed) outcomes.set(assignment, outcomeOf(assignment));

  const done = new Map<Task, string>();
  const stopped = sender.stopped && withoutKeys(sender.stopped, options, service);
  for (const [{ task }, outcome] of outcomes) {
    if (typeof outcome === 'string') done.set(task, outcome);
    else if (!outcome || (stopped && outcome.cause === 'rejected'))
      untranslated.push({ task, cause: 'left', reason: stopped ?? '' });
    else untranslated.push({ ...outcome, reason: withoutKeys(outcome.reason, options, service) });
  }
  return { done, reused, untranslated, characters: sender.characters, stopped, bug: sender.bug };
}

/** Nothing for an assignment that was not answered in full. */
function outcomeOf(assignment: Assignment): string | Untranslated | undefined {
  const { task, requests } = assignment;
  const refusal = requests
    .map(({ outcome }) => outcome)
    .find((outcome) => outcome instanceof ServiceError && outcome.failure === 'language');
  if (refusal instanceof ServiceError) return { task, cause: 'unsupported', reason: refusal.message };
  if (requests.some(({ outcome }) => outcome === undefined)) return undefined;
  const value = attempt(() => assignment.value());
  return value instanceof Rejection ? { task, cause: 'rejected', reason: value.message } : value;
}

function causeOf(outcome: string | Untranslated | undefined): Untranslated['cause'] | undefined {
  return typeof outcome === 'object' ? outcome.cause : undefined;
}

function attempt<T>(work: () => T): T | Rejection {
  try {
    return work();
  } catch (error) {
    if (error instanceof Rejection) return error;
    throw error;
  }
}
