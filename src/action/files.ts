import { lstat } from 'node:fs/promises';
import { dirname, isAbsolute, relative, resolve, sep } from 'node:path';
import { uploadUnderFreeName } from '../github/artifacts.ts';
import { rethrowBug } from '../model/bugs.ts';
import { UnuhiError } from '../model/errors.ts';
import { writeOutputs } from '../storage/outputs.ts';
import type { WorkflowJob } from './job.ts';

const DEFAULT_ARTIFACT = 'unuhi-report';

/** Returns whether the file was written. An empty path asks for none. */
export async function writeReport(
  { optionalSteps }: WorkflowJob,
  path: string,
  render: () => Promise<string | Uint8Array>,
): Promise<boolean> {
  if (path === '') return false;
  return optionalSteps.attempt(`write ${path}`, undefined, async () => {
    await refuseLinks(resolve(path));
    await writeOutputs([{ path, content: await render() }]);
  });
}

/** The checkout is the pull request's, and a link in it could aim the report at any file of the runner. */
async function refuseLinks(target: string): Promise<void> {
  for (let path = target; isBelowWorkspace(path); path = dirname(path)) {
    const stats = await lstat(path).catch(rethrowBug);
    if (stats?.isSymbolicLink())
      throw new UnuhiError(`${relative('.', path)} is a link. Remove it, or name another path.`);
  }
}

function isBelowWorkspace(path: string): boolean {
  const fromWorkspace = relative('.', path);
  return fromWorkspace !== '' && fromWorkspace.split(sep)[0] !== '..' && !isAbsolute(fromWorkspace);
}

/**
 * A name works once in a run, so the jobs of a matrix add their scope to the default one. A job with only a
 * `configuration` does so when the name is taken, since workflows download its artifact by the plain name.
 */
function artifactNamesOf({ inputs: { artifactName, sets }, scope }: WorkflowJob): string[] {
  if (artifactName !== DEFAULT_ARTIFACT || scope.label === '') return [artifactName];
  const scoped = `${artifactName}-${scope.id}`;
  return sets.length > 0 ? [scoped] : [artifactName, scoped];
}

/** Returns the artifact's name, or nothing when none was uploaded. */
export async function upload(job: WorkflowJob, paths: readonly string[]): Promise<string | undefined> {
  if (job.inputs.artifactName === '' || paths.length === 0) return undefined;
  const names = artifactNamesOf(job);
  let uploaded: string | undefined;
  await job.optionalSteps.attempt(`upload the artifact ${names.join(' or ')}`, undefined, async () => {
    uploaded = await uploadUnderFreeName(names, paths);
  });
  return uploaded;
}
