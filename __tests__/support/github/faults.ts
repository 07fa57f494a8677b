import { forbidden, invalid, refuse } from './replies.ts';

export const dropConnection = Symbol('drop the connection');

const badGateway = () => refuse(502, 'Server Error');

/** `takesEffect`: GitHub does the work, and only its answer is lost. */
const faults = {
  403: { answer: forbidden },
  422: { answer: () => invalid('The request was rejected.') },
  502: { answer: badGateway },
  '502-after': { answer: badGateway, takesEffect: true },
  drop: { answer: () => dropConnection },
  'drop-after': { answer: () => dropConnection, takesEffect: true },
  'rate-limit': {
    answer: () =>
      refuse(403, 'API rate limit exceeded for installation.', {
        'x-ratelimit-limit': '1000',
        'x-ratelimit-remaining': '0',
        'x-ratelimit-reset': String(Math.ceil(Date.now() / 1000)),
      }),
  },
  'secondary-rate-limit': {
    answer: () => refuse(403, 'You have exceeded a secondary rate limit.', { 'retry-after': '1' }),
  },
};

export function makeFaults() {
  const planned = [];
  return {
    /**
     * Fails the next request that matches, or the next `times`. The predicate is a function of the
     * logged request, or a pattern for its `METHOD /path`.
     */
    failNext(predicate, name, { times = 1 } = {}) {
      if (!Object.hasOwn(faults, name)) {
        throw new Error(`Unknown fault "${name}". Use one of: ${Object.keys(faults).join(', ')}.`);
      }
      const matches =
        typeof predicate === 'function'
          ? predicate
          : ({ method, path }) => predicate.test(`${method} ${path}`);
      planned.push({ matches, name, times });
    },

    async apply(request, handle) {
      const plan = planned.find(({ matches, times }) => times > 0 && matches(request));
      if (!plan) return handle();
      plan.times -= 1;
      request.fault = plan.name;
      if (faults[plan.name].takesEffect) await handle();
      return faults[plan.name].answer();
    },
  };
}
