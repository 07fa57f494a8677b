import { retry } from '@octokit/plugin-retry';
import { throttling } from '@octokit/plugin-throttling';
import { Octokit } from '@octokit/rest';
import { setTimeout as sleep } from 'node:timers/promises';
import { fetchThroughProxy } from '../services/proxy.ts';
import { VERSION } from '../version.ts';
import { statusOf } from './errors.ts';
import { pacedAfter } from './pacing.ts';

/** One repository on one GitHub. */
export interface GitHub {
  api: Octokit;
  repo: { owner: string; repo: string };
  /** The repository's web address. */
  url: string;
  delays: Delays;
}

/** How long the client waits, in milliseconds. */
export interface Delays {
  /** Once a run has made more than a few. */
  betweenWrites: number;
  /** The same for writes that notify people, such as comments. */
  betweenNotifications: number;
  /** Before the first retry of a failed request. Later retries wait a multiple of it. */
  beforeRetry: number;
  /** For each second that a rate limit asks for. */
  perRateLimitSecond: number;
}

/** The pace that keeps within GitHub's secondary rate limits, with each wait multiplied by `factor`. */
export function scaledDelays(factor: number): Delays {
  return {
    betweenWrites: 1000 * factor,
    betweenNotifications: 3000 * factor,
    beforeRetry: 1000 * factor,
    perRateLimitSecond: 1000 * factor,
  };
}

export interface Connection {
  token: string;
  apiUrl: string;
  serverUrl: string;
  repo: GitHub['repo'];
  delays: Delays;
  onWait: (seconds: number) => void;
}

// Enough for a review with a follow-up. With one more each second, a minute stays below GitHub's limit of 80.
const UNPACED_WRITES = 8;
const UNPACED_NOTIFICATIONS = 3;
const ATTEMPTS = 4;
// The hourly limit can take an hour to lift, and a runner is paid by the minute.
const LONGEST_WAIT_SECONDS = 300;

export function connect({ token, apiUrl, serverUrl, repo, delays, onWait }: Connection): GitHub {
  const waitOut = (seconds: number, _options: unknown, _api: unknown, retries: number) => {
    const waits = retries < ATTEMPTS - 1 && seconds <= LONGEST_WAIT_SECONDS;
    if (waits) onWait(seconds);
    return waits;
  };
  const quiet = () => undefined;
  const api = new (Octokit.plugin(throttling, retry))({
    auth: token,
    baseUrl: apiUrl,
    request: { fetch: fetchThroughProxy },
    userAgent: `unuhi/${VERSION}`,
    log: { debug: quiet, info: quiet, warn: quiet, error: quiet },
    throttle: {
      onRateLimit: waitOut,
      onSecondaryRateLimit: waitOut,
      retryAfterBaseValue: delays.perRateLimitSecond,
      write: pacedAfter(UNPACED_WRITES, delays.betweenWrites),
      notifications: pacedAfter(UNPACED_NOTIFICATIONS, delays.betweenNotifications),
    },
    retry: {
      retries: ATTEMPTS - 1,
      retryAfterBaseValue: delays.beforeRetry,
      doNotRetry: [400, 401, 403, 404, 405, 409, 410, 422, 429, 451],
    },
  });
  return { api, repo, url: `${serverUrl}/${repo.owner}/${repo.repo}`, delays };
}

/**
 * Retries a write that must not happen twice. A 5xx or a dropped connection may come after the write took
 * effect, so `find` looks for its outcome before each new attempt. `write` must pass `once` on.
 */
export async function writeOnce<T>(
  { delays }: GitHub,
  write: (once: { request: { retries: number } }) => Promise<T>,
  find: () => Promise<T | undefined>,
): Promise<T> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await write({ request: { retries: 0 } });
    } catch (error) {
      if ((statusOf(error) ?? 0) < 500) throw error;
      await sleep(attempt * delays.beforeRetry);
      const found = await find();
      if (found !== undefined) return found;
      if (attempt === ATTEMPTS) throw error;
    }
  }
}
