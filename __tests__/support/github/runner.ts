import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { makeFolder } from '../folders.ts';
import { entryPoint, projectRoot, runNode } from '../process.ts';
import { runtimeToken } from './artifacts.ts';
import { checkOut } from './checkout.ts';
import { parseCommands, parseOutputs } from './commands.ts';
import { describeEvent } from './events.ts';
import { throwViolations } from './server.ts';
import { createToken } from './tokens.ts';

function inputVariables(inputs, token) {
  const declared = parse(readFileSync(`${projectRoot}action.yml`, 'utf8')).inputs;
  const unknown = Object.keys(inputs).find((name) => !Object.hasOwn(declared, name));
  if (unknown) throw new Error(`action.yml has no input "${unknown}".`);
  return Object.fromEntries(
    Object.entries(declared).map(([name, input]) => {
      const value = String(inputs[name] ?? input.default ?? '');
      return [`INPUT_${name.toUpperCase()}`, value.replace(/\$\{\{\s*github\.token\s*\}\}/, token)];
    }),
  );
}

function runnerVariables(state, event, { runId, workspace, temp }) {
  return {
    CI: 'true',
    HOME: temp,
    RUNNER_TEMP: temp,
    ACTIONS_RESULTS_URL: `${state.apiUrl}/`,
    ACTIONS_RUNTIME_TOKEN: runtimeToken(runId),
    GITHUB_ACTIONS: 'true',
    GITHUB_ACTION: 'unuhi',
    GITHUB_ACTOR: event.payload.sender.login,
    GITHUB_API_URL: state.apiUrl,
    GITHUB_GRAPHQL_URL: `${state.apiUrl}/graphql`,
    GITHUB_SERVER_URL: state.serverUrl,
    GITHUB_REPOSITORY: event.payload.repository.full_name,
    GITHUB_REPOSITORY_OWNER: event.payload.repository.owner.login,
    GITHUB_EVENT_NAME: event.name,
    GITHUB_EVENT_PATH: join(temp, 'event.json'),
    GITHUB_OUTPUT: join(temp, 'outputs'),
    GITHUB_STEP_SUMMARY: join(temp, 'summary'),
    GITHUB_WORKSPACE: workspace,
    GITHUB_WORKFLOW: 'Translations',
    GITHUB_JOB: 'review',
    GITHUB_RUN_ID: String(runId),
    GITHUB_RUN_NUMBER: String(runId),
    GITHUB_RUN_ATTEMPT: '1',
    GITHUB_SHA: event.sha,
    GITHUB_REF: event.ref,
    GITHUB_REF_NAME: event.ref.replace(/^refs\/\w+\//, ''),
    GITHUB_HEAD_REF: '',
    GITHUB_BASE_REF: '',
    ...event.env,
  };
}

/**
 * Runs a job of two steps: actions/checkout, then the Action.
 * - `pull` is the latest pull request of a person unless given; one from a fork gets a read-only token.
 * - `permissions` are the workflow's, such as `{contents: 'read', checks: 'write'}`.
 * - `checkout` is `{ref, depth, persistCredentials}`, or `false` for an empty workspace.
 * - Jobs with the same `runId` belong to one run, as in a matrix.
 * - `realDelays` makes the Action wait between requests as it does for users, not a thousandth of that.
 * - `main` is a script to run in the Action's place, and `node` the program that runs it.
 */
export async function runAction(state, options = {}) {
  const {
    event: name = 'pull_request',
    pull = state.pulls.findLast(({ user }) => user.type !== 'Bot'),
    inputs = {},
    checkout = {},
  } = options;
  const { readOnly = name === 'pull_request' && pull.head.repo.fork, permissions } = options;
  const { runId = state.nextId++, main = entryPoint('action') } = options;
  const event = describeEvent(state, name, pull, options.payload);
  const token = createToken(state, { readOnly, permissions });
  const workspace = checkout ? checkOut(state, event, token, checkout) : makeFolder();
  const temp = makeFolder({ 'event.json': event.payload, outputs: '', summary: '' });
  const env = {
    ...runnerVariables(state, event, { runId, workspace, temp }),
    ...inputVariables(inputs, token),
    ...(options.realDelays ? {} : { UNUHI_TEST_DELAY_FACTOR: '0.001' }),
    ...options.env,
  };
  const firstRequest = state.requests.length;
  const startedAt = performance.now();
  const result = await runNode([main], { cwd: workspace, env, node: options.node });
  const seconds = (performance.now() - startedAt) / 1000;
  throwViolations(state);
  const summary = readFileSync(join(temp, 'summary'));
  return {
    ...result,
    outputs: parseOutputs(readFileSync(join(temp, 'outputs'), 'utf8')),
    // The runner drops a larger summary whole.
    summary: summary.length > 1024 * 1024 ? '' : summary.toString(),
    commands: [result.stdout, result.stderr].flatMap(parseCommands),
    requests: state.requests.slice(firstRequest),
    seconds,
    workspace,
    token,
  };
}
