import { isDenied } from '../github/errors.ts';
import { messageOf } from '../model/errors.ts';
import { list } from '../model/wording.ts';
import { isBugOfOurs, reportFailure } from './failures.ts';
import { annotate } from './log.ts';

export type Permission = 'checks' | 'contents' | 'pull-requests';

/**
 * Keeps a failure to post from failing the run, and says once which permissions would give more. A bug of ours
 * does fail it, though the other steps still go ahead.
 */
export class OptionalSteps {
  readonly #denied = new Map<string, Permission>();

  /** `what` is worded to follow "Could not". Returns whether it worked. */
  async attempt(
    what: string,
    permission: Permission | undefined,
    work: () => Promise<unknown>,
  ): Promise<boolean> {
    try {
      await work();
      return true;
    } catch (error) {
      if (isBugOfOurs(error)) reportFailure(error);
      else if (permission && isDenied(error)) this.#denied.set(what, permission);
      else annotate('warning', `Could not ${what}: ${messageOf(error)}`);
      return false;
    }
  }

  /** The notice, or nothing when nothing was denied. */
  permissionAdvice(fromFork: boolean): string | undefined {
    if (this.#denied.size === 0) return undefined;
    const permissions = list([...new Set(this.#denied.values())].map((permission) => `${permission}: write`));
    const remedy = fromFork
      ? `That takes ${permissions}, which a run for a fork does not get.`
      : `Give the job ${permissions}.`;
    return `The token may not ${list([...this.#denied.keys()], 'or')}. ${remedy} The job summary has the whole review.`;
  }
}
