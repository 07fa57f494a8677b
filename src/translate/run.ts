import { isKnownLanguage, languageOf } from '../model/language.ts';
import { count, quote } from '../model/wording.ts';
import { ServiceError } from '../services/errors.ts';
import { type ServiceOptions, withoutKeys } from '../services/options.ts';
import { type Assignment, AssignmentMaker, copyingAssignment } from './assignments.ts';
import type { Precedent, TranslationMemory } from './memory.ts';
import { pseudoAssignment } from './pseudo.ts';
import { scriptOfCatalog } from './scripts.ts';
import { charactersOf, type Request, Sender } from './sender.ts';
import type { TranslatorDefinition } from './service.ts';
import { pseudoService } from './services/pseudo.ts';
import { Rejection } from './shield.ts';
import { holdsDraft, type Task, whyIsNoProse } from './tasks.ts';

export { charactersOf };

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

  function assignWithinLimit(task: Task): void {
    const assignment = attempt(() => maker.make(task));
    if (assignment instanceof Rejection) {
      untranslated.push({ task, cause: 'rejected', reason: assignment.message });
      return;
    }
    const fresh = [...new Set(assignment.requests)].filter((request) => !requests.has(request));
    if (charactersOf(fresh) > room) {
      untranslated.push({
        task,
        cause: 'left',
        reason: `The limit of ${count(maxCharacters, 'character')} is reached.`,
      });
      return;
    }
    room -= charactersOf(fresh);
    for (const request of fresh) requests.add(request);
    assignments.push(assignment);
  }

  for (const task of tasks) {
    const precedent = memory?.find(task);
    const obstacle = obstacleTo(task, { needsLanguage: !isPseudo && !precedent });
    if (obstacle) {
      untranslated.push({ task, ...obstacle });
    } else if (precedent) {
      reused.set(task, precedent);
      assignments.push({ task, requests: [], value: () => precedent.text });
    } else if (isPseudo) {
      assignments.push(pseudoAssignment(task));
    } else if (isWrittenLikeSource(task)) {
      // Services bill for en to en-GB, and change nothing.
      assignments.push(copyingAssignment(task));
    } else {
      assignWithinLimit(task);
    }
  }
  return { assignments, requests: [...requests], reused, untranslated };
}

/** Why a task is not even tried. */
function obstacleTo(
  task: Task,
  { needsLanguage }: { needsLanguage: boolean },
): Omit<Untranslated, 'task'> | undefined {
  const noProse = whyIsNoProse(task.set, task.source.entry);
  if (noProse) return { cause: 'left', reason: noProse };
  if (needsLanguage && !isKnownLanguage(task.catalog.locale.name))
    return { cause: 'unsupported', reason: 'Its name is that of no known language.' };
  if (holdsDraft(task))
    return { cause: 'left', reason: 'It holds an unfinished translation, which is not replaced.' };
  if (task.gap?.clash !== undefined)
    return { cause: 'rejected', reason: `${quote(task.gap.clash)} would be both text and a group.` };
  return undefined;
}

function isWrittenLikeSource({ catalog, source }: Task): boolean {
  return (
    languageOf(catalog.locale.name)?.code === languageOf(source.catalog.locale.name)?.code &&
    scriptOfCatalog(catalog) === scriptOfCatalog(source.catalog)
  );
}

/** Never throws for a service's failure: what was paid for is returned with the reason. */
export async function translate(tasks: readonly Task[], run: RunOptions): Promise<Translations> {
  const { service, options, maxCharacters = Infinity, signal = new AbortController().signal } = run;
  const { assignments, requests, reused, untranslated } = planRequests(tasks, run);
  const sender = new Sender(service.limits, await service.connect(options), signal);
  let sent = 0;
  await sender.send(requests, (amount) => {
    sent += amount;
    run.onProgress?.(sent, requests.length);
  });

  const outcomes = new Map(assignments.map((assignment) => [assignment, outcomeOf(assignment)]));
  const failed = assignments.filter((assignment) => causeOf(outcomes.get(assignment)) === 'rejected');
  const repeated = new Set(failed.flatMap((assignment) => assignment.requests));
  await sender.sendOneByOne(firstThatFit(repeated, maxCharacters - charactersOf(requests)));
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

function firstThatFit(requests: Iterable<Request>, characters: number): Request[] {
  const fitting: Request[] = [];
  let room = characters;
  for (const request of requests) {
    room -= request.text.length;
    if (room < 0) break;
    fitting.push(request);
  }
  return fitting;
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
