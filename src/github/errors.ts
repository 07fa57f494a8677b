export function statusOf(error: unknown): number | undefined {
  return error instanceof Error && 'status' in error && typeof error.status === 'number'
    ? error.status
    : undefined;
}

/** Whether the token may not do this. GitHub answers 404 too, so as not to reveal what exists. */
export function isDenied(error: unknown): boolean {
  const status = statusOf(error);
  if (/not accessible by/i.test(String(error))) return true;
  return (status === 403 || status === 404) && !/rate limit/i.test(String(error));
}

/** The answer, or nothing when GitHub has no such thing. */
export async function unlessAbsent<T>(request: Promise<T>): Promise<T | undefined> {
  try {
    return await request;
  } catch (error) {
    if (statusOf(error) === 404) return undefined;
    throw error;
  }
}

/** Whether GitHub refused or did not answer. Octokit gives a lost connection the status 500. */
export function isGitHubError(error: unknown): boolean {
  return statusOf(error) !== undefined || (error instanceof Error && error.name === 'GraphqlResponseError');
}
