import { startServices } from './services.ts';

/** A loopback DeepL, and `run` for the Action with follow-ups that use it. */
export async function withFollowUps(github, interfere = undefined) {
  const services = await startServices(interfere);
  const run = ({ inputs = {}, ...options } = {}) =>
    github.runAction({
      ...options,
      inputs: {
        fix: 'pull-request',
        service: 'deepl',
        annotations: false,
        junit: '',
        ...services.options,
        ...inputs,
      },
    });
  return { ...services, run };
}

export const followUps = (github) => github.pulls.filter(({ user }) => user.type === 'Bot');

export const valuesAt = (github, commit, locale) => JSON.parse(github.read(commit, `${locale}.json`));
