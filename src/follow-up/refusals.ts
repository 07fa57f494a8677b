import { textOf } from '../model/entry.ts';
import { glossaryFor } from '../model/glossary.ts';
import { digestOf } from '../model/lock.ts';
import { setupOf } from '../services/options.ts';
import type { RunOptions, Untranslated } from '../translate/run.ts';
import type { Task } from '../translate/tasks.ts';
import { idOf } from './plan.ts';

/** Trailers without a setup may hold these, which may be mistakes in the setup. */
const SETUP_MISTAKE = /^(?:DeepL rejects the glossary|OpenAI answered 400)/;

/** What a refusal is stored under in a trailer. Nothing for a task that was not tried. */
export function digestOfRefusal(
  task: Task,
  cause: Untranslated['cause'],
  { service, options }: RunOptions,
): string | undefined {
  return cause === 'left' ? undefined : digestFor(task, cause, service.name + setupOf(service, options));
}

/** Why the service gave nothing for this task in an earlier run. `declined` has the reasons by their digests. */
export function earlierRefusal(
  task: Task,
  { service, options }: RunOptions,
  declined: ReadonlyMap<string, string>,
): { digest: string; reason: string } | undefined {
  for (const cause of ['unsupported', 'rejected'] as const) {
    const digest = digestFor(task, cause, service.name + setupOf(service, options));
    const reason = declined.get(digest);
    if (reason !== undefined) return { digest, reason };
    // Stored trailers may have digests that leave out the setup. They count for the present one.
    const withoutSetup = declined.get(digestFor(task, cause, service.name));
    if (withoutSetup !== undefined && !SETUP_MISTAKE.test(withoutSetup))
      return { digest, reason: withoutSetup };
  }
  return undefined;
}

function digestFor(task: Task, cause: 'unsupported' | 'rejected', service: string): string {
  const locale = task.catalog.locale.name;
  const language = `${service}\0${locale}`;
  if (cause === 'unsupported') return digestOf(language);
  const glossary = glossaryFor(task.set.settings, locale)?.digest ?? '';
  return digestOf(`${language}\0${idOf(task)}\0${textOf(task.source.entry)}${glossary}`);
}
