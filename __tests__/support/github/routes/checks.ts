import { describeRepository } from '../branches.ts';
import { invalid, notFound, page, refuse, reply } from '../replies.ts';

const scopes = ['checks'];
const maxBytes = 64 * 1024;

function annotationFault(annotation) {
  const {
    start_line,
    end_line,
    start_column,
    end_column,
    title = '',
    message,
    raw_details = '',
  } = annotation;
  if (start_line < 1 || end_line < start_line)
    return 'Lines start at 1, and end_line cannot precede start_line';
  if (start_line !== end_line && (start_column ?? end_column) !== undefined) {
    return 'Columns are only allowed when start_line and end_line are the same';
  }
  if (start_column < 1 || end_column < start_column) {
    return 'Columns start at 1, and end_column cannot precede start_column';
  }
  if ([...title].length > 255) return 'An annotation title is limited to 255 characters';
  if ([message, raw_details].some((text) => Buffer.byteLength(text) > maxBytes)) {
    return 'An annotation message is limited to 64 KB';
  }
}

/** The limits that the description states only in prose; its schema holds the 50 annotations a request. */
function reject({ output = {} }, { user }) {
  if (user.type !== 'Bot') return refuse(403, 'You must authenticate via a GitHub App.');
  // Documented in characters, but enforced in bytes.
  if ([output.summary, output.text].some((text = '') => Buffer.byteLength(text) >= maxBytes)) {
    return invalid('summary and text are limited to a bytesize of 65535');
  }
  const fault = output.annotations?.map(annotationFault).find(Boolean);
  return fault && invalid(fault);
}

function describe({ annotations, ...run }) {
  return { ...run, output: { ...run.output, annotations_count: annotations.length } };
}

function update(run, { output: { annotations = [], ...output } = {}, ...fields }) {
  Object.assign(run, fields, fields.conclusion && { status: 'completed' });
  Object.assign(run.output, output);
  run.annotations = run.annotations.concat(annotations);
  return describe(run);
}

function create(state, body, { user }) {
  const id = state.nextId++;
  const run = {
    id,
    status: 'queued',
    conclusion: null,
    external_id: '',
    html_url: `${describeRepository(state).html_url}/runs/${id}`,
    app: { slug: user.login.replace('[bot]', '') },
    output: {},
    annotations: [],
  };
  state.checkRuns.push(run);
  return update(run, body);
}

export const checkRoutes = {
  'POST /repos/{owner}/{repo}/check-runs': {
    scopes,
    handle(state, { body }, caller) {
      if (state.repository.resolve(body.head_sha) !== body.head_sha) {
        return refuse(422, `No commit found for SHA: ${body.head_sha}`);
      }
      return reject(body, caller) ?? reply(201, create(state, body, caller));
    },
  },
  'PATCH /repos/{owner}/{repo}/check-runs/{check_run_id}': {
    scopes,
    handle(state, { params, body }, caller) {
      const run = state.checkRuns.find(({ id }) => id === Number(params.check_run_id));
      return run ? (reject(body, caller) ?? reply(200, update(run, body))) : notFound();
    },
  },
  'GET /repos/{owner}/{repo}/commits/{ref}/check-runs': {
    scopes,
    handle(state, request) {
      const sha = state.repository.resolve(request.params.ref);
      if (!sha) return refuse(422, `No commit found for SHA: ${request.params.ref}`);
      const { check_name, status, filter } = request.query;
      const all = state.checkRuns.filter((run) => run.head_sha === sha).reverse();
      const runs = all
        .filter((run) => filter === 'all' || run === all.find(({ name }) => name === run.name))
        .filter((run) => run.name === (check_name ?? run.name) && run.status === (status ?? run.status));
      return page(request, runs.map(describe), (check_runs) => ({ total_count: runs.length, check_runs }));
    },
  },
};
