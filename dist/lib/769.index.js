export const id = 769;
export const ids = [769,492];
export const modules = {

/***/ 36769:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
__webpack_require__.r(__webpack_exports__);
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97345);

await (0,_run_js__WEBPACK_IMPORTED_MODULE_0__/* .run */ .e)();

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } }, 1);

/***/ }),

/***/ 97345:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  e: () => (/* binding */ run)
});

// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 11 modules
var core = __webpack_require__(91659);
// EXTERNAL MODULE: ./node_modules/@actions/github/lib/github.js
var lib_github = __webpack_require__(61351);
// EXTERNAL MODULE: ./node_modules/@octokit/plugin-retry/dist-bundle/index.js
var dist_bundle = __webpack_require__(49735);
// EXTERNAL MODULE: ./node_modules/@octokit/plugin-throttling/dist-bundle/index.js
var plugin_throttling_dist_bundle = __webpack_require__(86856);
// EXTERNAL MODULE: ./node_modules/@octokit/rest/dist-src/index.js + 1 modules
var dist_src = __webpack_require__(11303);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./src/version.ts
var version = __webpack_require__(311);
;// CONCATENATED MODULE: ./src/github/client.ts





const ATTEMPTS = 4;
// The hourly limit can take an hour to lift, and a runner is paid by the minute.
const LONGEST_WAIT_SECONDS = 300;
function connect({ token, apiUrl, serverUrl, repo, onWait }) {
    const waitOut = (seconds, _options, _api, retries) => {
        const waits = retries < ATTEMPTS - 1 && seconds <= LONGEST_WAIT_SECONDS;
        if (waits)
            onWait(seconds);
        return waits;
    };
    const quiet = () => undefined;
    const api = new (dist_src/* Octokit */.E.plugin(plugin_throttling_dist_bundle/* throttling */.A, dist_bundle/* retry */.L))({
        auth: token,
        baseUrl: apiUrl,
        userAgent: `unuhi/${version/* VERSION */.x}`,
        log: { debug: quiet, info: quiet, warn: quiet, error: quiet },
        throttle: { onRateLimit: waitOut, onSecondaryRateLimit: waitOut },
        retry: { retries: ATTEMPTS - 1, doNotRetry: [400, 401, 403, 404, 405, 409, 410, 422, 429, 451] },
    });
    return { api, repo, url: `${serverUrl}/${repo.owner}/${repo.repo}` };
}
function statusOf(error) {
    return error instanceof Error && 'status' in error && typeof error.status === 'number'
        ? error.status
        : undefined;
}
/** Whether the token may not do this. GitHub answers 404 too, so as not to reveal what exists. */
function isDenied(error) {
    const status = statusOf(error);
    return (status === 403 || status === 404) && !/rate limit/i.test(String(error));
}
/** The answer, or nothing when GitHub has no such thing. */
async function unlessAbsent(request) {
    try {
        return await request;
    }
    catch (error) {
        if (statusOf(error) === 404)
            return undefined;
        throw error;
    }
}
/**
 * Retries a write that must not happen twice. A 5xx or a dropped connection may come after the write took
 * effect, so `find` looks for its outcome before each new attempt. `write` must pass `once` on.
 */
async function writeOnce(write, find) {
    for (let attempt = 1;; attempt++) {
        try {
            return await write({ request: { retries: 0 } });
        }
        catch (error) {
            if ((statusOf(error) ?? 0) < 500)
                throw error;
            await (0,promises_.setTimeout)(attempt * 1000);
            const found = await find();
            if (found !== undefined)
                return found;
            if (attempt === ATTEMPTS)
                throw error;
        }
    }
}

// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(87206);
// EXTERNAL MODULE: ./src/reports/index.ts
var reports = __webpack_require__(44855);
// EXTERNAL MODULE: ./src/reports/terminal.ts
var terminal = __webpack_require__(37339);
// EXTERNAL MODULE: ./src/review/check.ts
var check = __webpack_require__(34920);
// EXTERNAL MODULE: ./src/review/project.ts + 16 modules
var review_project = __webpack_require__(11411);
// EXTERNAL MODULE: ./src/review/review.ts + 3 modules
var review = __webpack_require__(66604);
// EXTERNAL MODULE: ./src/storage/git/commit.ts
var commit = __webpack_require__(53197);
// EXTERNAL MODULE: ./src/storage/git/repository.ts + 1 modules
var repository = __webpack_require__(28582);
// EXTERNAL MODULE: external "node:fs/promises"
var external_node_fs_promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
;// CONCATENATED MODULE: ./src/github/artifacts.ts

/** The client reads the runner's own address and token from the environment. */
async function uploadArtifact(name, paths) {
    const files = paths.map((path) => (0,external_node_path_.resolve)(path));
    let root = (0,external_node_path_.dirname)(files[0] ?? '.');
    while (files.some((file) => (0,external_node_path_.relative)(root, file).startsWith('..')) && root !== (0,external_node_path_.dirname)(root))
        root = (0,external_node_path_.dirname)(root);
    const { DefaultArtifactClient } = await __webpack_require__.e(/* import() */ 348).then(__webpack_require__.bind(__webpack_require__, 19348));
    await new DefaultArtifactClient().uploadArtifact(name, files, root);
}

;// CONCATENATED MODULE: ./src/action/files.ts



const DEFAULT_ARTIFACT = 'unuhi-report';
/** Returns whether the file was written. An empty path asks for none. */
async function writeReport({ setbacks }, path, render) {
    if (path === '')
        return false;
    return setbacks.attempt(`write ${path}`, undefined, async () => {
        await refuseLinks((0,external_node_path_.resolve)(path));
        await (0,external_node_fs_promises_.mkdir)((0,external_node_path_.dirname)(path), { recursive: true });
        await (0,external_node_fs_promises_.writeFile)(path, await render());
    });
}
/** The checkout is the pull request's, and a link in it could aim the report at any file of the runner. */
async function refuseLinks(target) {
    for (let path = target; /^(?!\.\.|$)/.test((0,external_node_path_.relative)('.', path)) && path !== (0,external_node_path_.dirname)(path); path = (0,external_node_path_.dirname)(path)) {
        const stats = await (0,external_node_fs_promises_.lstat)(path).catch(() => undefined);
        if (stats?.isSymbolicLink())
            throw new Error(`${(0,external_node_path_.relative)('.', path)} is a link. Remove it, or name another path.`);
    }
}
/** A name works once in a run, so the jobs of a matrix each add their scope to the default one. */
function artifactNameOf({ inputs: { artifactName, sets }, scope }) {
    return artifactName === DEFAULT_ARTIFACT && sets.length > 0 ? `${artifactName}-${scope.id}` : artifactName;
}
async function upload(job, paths) {
    const name = artifactNameOf(job);
    if (name === '' || paths.length === 0)
        return;
    await job.setbacks.attempt(`upload the artifact ${name}`, undefined, () => uploadArtifact(name, paths));
}

// EXTERNAL MODULE: ./src/model/wording.ts
var wording = __webpack_require__(81017);
;// CONCATENATED MODULE: ./src/action/inputs.ts



function readInputs() {
    const token = (0,core.getInput)('github-token');
    if (token === '')
        throw new errors/* UnuhiError */.Mz("The input github-token is empty. Leave it out to use the workflow's token.");
    return {
        token,
        configuration: (0,core.getInput)('configuration') || undefined,
        sets: items('sets'),
        failOn: choice('fail-on', ['new', 'any', 'never']),
        compat: flag('compat', false),
        annotations: flag('annotations', true),
        comment: flag('comment', true),
        junit: (0,core.getInput)('junit'),
        artifactName: (0,core.getInput)('artifact-name'),
    };
}
/** An empty input means the first choice: expressions in a workflow often come out empty. */
function choice(name, choices) {
    const value = (0,core.getInput)(name).toLowerCase() || choices[0];
    const chosen = choices.find((one) => one === value);
    if (chosen)
        return chosen;
    throw new errors/* UnuhiError */.Mz(`The input ${name} is ${(0,wording/* quote */.hD)(value)}. Write ${(0,wording/* list */.p_)(choices, 'or')}.`);
}
function flag(name, usually) {
    return choice(name, usually ? ['true', 'false'] : ['false', 'true']) === 'true';
}
function items(name) {
    return (0,core.getInput)(name)
        .split(/[,\n]/)
        .map((item) => item.trim())
        .filter(Boolean);
}

// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/reports/log-text.ts
var log_text = __webpack_require__(69377);
;// CONCATENATED MODULE: ./src/action/log.ts




// The runner shows this many of each level for a step, and only logs the rest.
const ANNOTATION_PLACES = 10;
function info(text) {
    core.info((0,log_text/* logSafe */.s)(text));
}
function annotate(level, message, place, title) {
    core[level]((0,wording/* shorten */.ml)((0,log_text/* logSafe */.s)(message), 4096), {
        ...(title !== undefined && { title: (0,log_text/* logSafe */.s)(title) }),
        ...(place && { file: place.file, startLine: place.line, startColumn: place.column }),
    });
}
/** For a token that cannot make a check run. New findings get the few places first. */
function annotateInLog(annotations) {
    const isOld = ({ findings }) => Number(findings.every(({ old }) => old));
    const newFirst = annotations.toSorted((a, b) => isOld(a) - isOld(b));
    for (const own of (0,collections/* groupBy */.$)(newFirst, ({ severity }) => severity).values()) {
        for (const { severity, message, place, title } of own.slice(0, ANNOTATION_PLACES)) {
            annotate(severity, message, place, title);
        }
    }
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
;// CONCATENATED MODULE: ./src/github/checks.ts




const ANNOTATIONS_PER_REQUEST = 50;
/** Annotations can only be appended, so a rerun with the same outcome adds just those that are still absent. */
async function publishCheck({ api, repo }, check) {
    const { name, commit, conclusion, summary } = check;
    const title = (0,wording/* shorten */.ml)(check.title, 255);
    const annotations = check.annotations.map(toCheckAnnotation);
    const fingerprint = (0,external_node_crypto_.createHash)('sha256')
        .update(JSON.stringify([conclusion, summary, annotations]))
        .digest('hex');
    const outputFrom = (start) => ({
        title,
        summary,
        annotations: annotations.slice(start, start + ANNOTATIONS_PER_REQUEST),
    });
    const findWith = async (least) => {
        const { data } = await api.checks.listForRef({ ...repo, ref: commit, check_name: name });
        return data.check_runs.find((run) => run.external_id === fingerprint && run.output.annotations_count >= least);
    };
    const fields = { ...repo, name, head_sha: commit, external_id: fingerprint, conclusion };
    const run = (await findWith(0)) ??
        (await writeOnce(async (once) => (await api.checks.create({ ...fields, output: outputFrom(0), ...once })).data, () => findWith(0)));
    const first = Math.max(run.output.annotations_count, ANNOTATIONS_PER_REQUEST);
    for (let sent = first; sent < annotations.length; sent += ANNOTATIONS_PER_REQUEST) {
        await writeOnce(async (once) => (await api.checks.update({ ...repo, check_run_id: run.id, output: outputFrom(sent), ...once })).data, () => findWith(sent + 1));
    }
}
function toCheckAnnotation({ place, severity, title, message }) {
    return {
        path: place.file,
        start_line: place.line,
        end_line: place.line,
        start_column: place.column,
        end_column: (place.endColumn ?? place.column + 1) - 1,
        annotation_level: severity === 'error' ? 'failure' : 'warning',
        title: (0,wording/* shorten */.ml)((0,log_text/* printable */.g)(title), 255),
        message: (0,wording/* shorten */.ml)((0,log_text/* printable */.g)(message), 4096),
    };
}

;// CONCATENATED MODULE: ./src/github/authorship.ts

const logins = new WeakMap();
/**
 * The posts that start with the marker and that we wrote. A person can copy a marker, so the author must be a
 * bot, or the owner of a personal token.
 */
async function ownPosts(github, posts, marker) {
    const marked = posts.filter(({ body }) => body?.startsWith(marker));
    const login = marked.some(({ user }) => user?.type !== 'Bot') ? await ownLogin(github) : undefined;
    return marked.filter(({ user }) => user?.type === 'Bot' || (login !== undefined && user?.login === login));
}
/** Nothing for the token of a workflow or an App, which may not ask. */
function ownLogin(github) {
    const login = logins.get(github) ??
        github.api.users.getAuthenticated().then(({ data }) => data.login, (error) => {
            if (isDenied(error))
                return undefined;
            throw error;
        });
    logins.set(github, login);
    return login;
}

;// CONCATENATED MODULE: ./src/github/comments.ts


async function findComment(github, pull, marker) {
    const { api, repo } = github;
    const comments = await api.paginate(api.issues.listComments, {
        ...repo,
        issue_number: pull,
        per_page: 100,
    });
    return (await ownPosts(github, comments, marker))[0];
}
async function createComment(github, pull, marker, text) {
    const comment = { ...github.repo, issue_number: pull, body: `${marker}\n${text}` };
    await writeOnce(async (once) => (await github.api.issues.createComment({ ...comment, ...once })).data, () => findComment(github, pull, marker));
}
/** Whether a comment says this already. Links to the same lines of an earlier commit still hold. */
function says({ body = '' }, marker, text) {
    const essence = (whole) => whole.replace(/\/blob\/[0-9a-f]{40,64}\/|\r/g, '').trim();
    return essence(body) === essence(`${marker}\n${text}`);
}
async function updateComment({ api, repo }, { id }, marker, text) {
    await api.issues.updateComment({ ...repo, comment_id: id, body: `${marker}\n${text}` });
}

;// CONCATENATED MODULE: ./src/github/commits.ts

/** Nothing when the two share no history, or one is gone. */
async function mergeBase({ api, repo }, base, head) {
    const request = api.repos.compareCommitsWithBasehead({
        ...repo,
        basehead: `${base}...${head}`,
        per_page: 1,
    });
    return (await unlessAbsent(request))?.data.merge_base_commit.sha;
}
function lineUrl({ url }, commit, { file, line }) {
    return `${url}/blob/${commit}/${file.split('/').map(encodeURIComponent).join('/')}#L${line}`;
}

// EXTERNAL MODULE: ./src/reports/causes.ts
var causes = __webpack_require__(25751);
// EXTERNAL MODULE: ./src/reports/markdown.ts + 4 modules
var markdown = __webpack_require__(94492);
// EXTERNAL MODULE: ./src/reports/summary.ts
var summary = __webpack_require__(24927);
;// CONCATENATED MODULE: ./src/action/scope.ts


function scopeOf({ configuration, sets }) {
    const names = [...new Set(sets)].sort();
    const file = configuration === undefined ? '' : external_node_path_.posix.normalize(configuration.replaceAll('\\', '/'));
    if (names.length === 0 && file === '')
        return { id: 'all', label: '' };
    const slug = names
        .join('-')
        .toLowerCase()
        .replace(/[^a-z0-9]+/g, '-')
        .slice(0, 30)
        .replace(/^-|-$/g, '');
    const digest = (0,external_node_crypto_.createHash)('sha256')
        .update(JSON.stringify([file, names]))
        .digest('hex')
        .slice(0, 8);
    return {
        id: slug ? `${slug}-${digest}` : digest,
        label: [names.join(', '), file].filter(Boolean).join(' in '),
    };
}
/** The hidden first line by which a later run knows a post as ours. */
function markerOf(kind, scope) {
    return `<!-- unuhi:${kind} v1 ${scope.id} -->`;
}

;// CONCATENATED MODULE: ./src/action/publish.ts









// The runner drops a summary of more than 1 MiB whole.
const SUMMARY_BYTES = 1_000_000;
async function publish(job, review) {
    const { inputs, setbacks } = job;
    const { pull } = review.subject;
    if (inputs.annotations && touchesTranslations(review))
        await postAnnotations(job, review);
    if (inputs.comment && pull)
        await setbacks.attempt('comment', 'pull-requests', () => postComment(job, review, pull));
    if (touchesTranslations(review)) {
        const text = markdownOf(job, review, SUMMARY_BYTES);
        await setbacks.attempt('write the job summary', undefined, () => core.summary.addRaw(text).write());
    }
}
function touchesTranslations({ result }) {
    return result.sets.length > 0;
}
async function postAnnotations(job, review) {
    const { github, scope, setbacks } = job;
    const { findings, headline } = (0,summary/* summarise */.fS)(review.result);
    const annotations = (0,causes/* annotationsOf */.Ih)(findings);
    const passing = findings.some(({ severity }) => severity === 'error') ? 'neutral' : 'success';
    const posted = await setbacks.attempt('create a check run', 'checks', () => publishCheck(github, {
        name: scope.label ? `Unuhi (${scope.label})` : 'Unuhi',
        commit: review.subject.head,
        conclusion: review.result.passed ? passing : 'failure',
        title: headline.charAt(0).toUpperCase() + headline.slice(1),
        summary: markdownOf(job, review),
        annotations,
    }));
    if (!posted)
        annotateInLog(annotations);
}
/** A change that no longer touches translations brings an earlier comment up to date, but starts none. */
async function postComment(job, review, pull) {
    const { github, scope } = job;
    const marker = markerOf('review', scope);
    const text = markdownOf(job, review);
    const comment = await findComment(github, pull.number, marker);
    if (comment ? says(comment, marker, text) : !touchesTranslations(review))
        return;
    if (comment)
        await updateComment(github, comment, marker, text);
    else
        await createComment(github, pull.number, marker, text);
}
function markdownOf({ github, scope }, { subject, result }, limit) {
    return (0,markdown.markdownReport)(result, {
        link: (place) => lineUrl(github, subject.head, place),
        title: scope.label,
        limit,
    });
}

;// CONCATENATED MODULE: ./src/action/setbacks.ts




/** Keeps a failure to post from failing the run, and says once which permissions would give more. */
class Setbacks {
    #denied = new Map();
    /** `what` is worded to follow "Could not". Returns whether it worked. */
    async attempt(what, permission, work) {
        try {
            await work();
            return true;
        }
        catch (error) {
            if (permission && isDenied(error))
                this.#denied.set(what, permission);
            else
                annotate('warning', `Could not ${what}: ${(0,errors/* messageOf */.bD)(error)}`);
            return false;
        }
    }
    /** The notice, or nothing when nothing was denied. */
    advice(fromFork) {
        if (this.#denied.size === 0)
            return undefined;
        const permissions = (0,wording/* list */.p_)([...new Set(this.#denied.values())].map((permission) => `${permission}: write`));
        const remedy = fromFork
            ? `That takes ${permissions}, which a run for a fork does not get.`
            : `Give the job ${permissions}.`;
        return `The token may not ${(0,wording/* list */.p_)([...this.#denied.keys()], 'or')}. ${remedy} The job summary has the whole review.`;
    }
}

;// CONCATENATED MODULE: ./src/action/subject.ts


/** Nothing when the event leaves nothing to review. */
async function subjectOf(github, { eventName, payload, sha }) {
    if (eventName === 'pull_request' || eventName === 'pull_request_target') {
        return pullSubject(github, payload.pull_request);
    }
    if (eventName === 'merge_group') {
        const group = payload.merge_group;
        return { head: group.head_sha, base: group.base_sha };
    }
    if (eventName !== 'push')
        return { head: sha };
    const push = payload;
    return push.deleted ? undefined : { head: sha, base: await baseOfPush(github, push, sha) };
}
async function pullSubject(github, pull) {
    const base = await mergeBase(github, pull.base.sha, pull.head.sha);
    if (base !== undefined)
        return { head: pull.head.sha, base, pull };
    throw new errors/* UnuhiError */.Mz('GitHub finds no merge base for this pull request. Give the token contents: read.');
}
/** A new or rebased branch is compared with the default branch, whose faults are not its own. */
async function baseOfPush(github, { ref, before, forced, repository }, head) {
    const isNew = /^0+$/.test(before);
    if (!isNew && !forced)
        return before;
    if (ref !== `refs/heads/${repository.default_branch}`)
        return mergeBase(github, repository.default_branch, head);
    return isNew ? undefined : mergeBase(github, before, head);
}
function isFork({ head, base }) {
    return head.repo?.full_name !== base.repo.full_name;
}

;// CONCATENATED MODULE: ./src/action/run.ts


















/** Sets the exit code itself: `setFailed` would spend one of the ten places for errors. */
async function run() {
    try {
        const job = startJob();
        const subject = await subjectOf(job.github, lib_github/* context */._);
        if (subject)
            await conclude(job, { subject, result: await examine(job, subject) });
        else
            info('This event leaves nothing to review.');
    }
    catch (error) {
        if (error instanceof errors/* UnuhiError */.Mz)
            annotate('error', error.message, error.place);
        else
            annotate('error', `Unuhi could not run: ${(0,errors/* messageOf */.bD)(error)}`);
        process.exitCode = 2;
    }
}
function startJob() {
    const inputs = readInputs();
    const { apiUrl, serverUrl, repo } = lib_github/* context */._;
    const onWait = (seconds) => info(`GitHub's rate limit is reached. Waiting ${seconds} s.`);
    const github = connect({ token: inputs.token, apiUrl, serverUrl, repo, onWait });
    return { inputs, github, scope: scopeOf(inputs), setbacks: new Setbacks() };
}
async function examine({ inputs, github }, { head, base }) {
    const clone = await repository/* Repository */.L.open(process.cwd(), process.env);
    const remote = { url: github.url, token: inputs.token };
    return clone.withCommits(base === undefined ? [head] : [head, base], remote, async (source) => {
        const project = await (0,review_project/* openProject */.U)((0,commit/* commitSnapshot */.G)(source, head), inputs);
        return base === undefined
            ? (0,check/* check */.z)(project, inputs)
            : (0,review/* review */.N)(project, await (0,commit/* baseSnapshot */.k)(source, base, head), inputs);
    });
}
async function conclude(job, reviewed) {
    const { inputs, setbacks } = job;
    const { result, subject } = reviewed;
    core.info((0,terminal/* terminalReport */.R)(result, { colour: false }));
    await publish(job, reviewed);
    const hasJunit = await writeReport(job, inputs.junit, () => reports/* reportFormats */.z.junit.render(result));
    if (hasJunit && touchesTranslations(reviewed))
        await upload(job, [inputs.junit]);
    const advice = setbacks.advice(subject.pull !== undefined && isFork(subject.pull));
    if (advice !== undefined)
        annotate('notice', advice);
    const errors = result.findings.filter(({ severity }) => severity === 'error');
    core.setOutput('errors', errors.length);
    core.setOutput('warnings', result.findings.length - errors.length);
    core.setOutput('new-errors', errors.filter(({ old }) => !old).length);
    core.setOutput('coverage', result.coverage.total.percent);
    core.setOutput('junit', hasJunit ? inputs.junit : '');
    if (!result.passed)
        process.exitCode = 1;
}


/***/ }),

/***/ 94492:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  markdownReport: () => (/* binding */ markdownReport)
});

// EXTERNAL MODULE: ./src/model/wording.ts
var wording = __webpack_require__(81017);
// EXTERNAL MODULE: ./src/reports/causes.ts
var reports_causes = __webpack_require__(25751);
// EXTERNAL MODULE: ./src/reports/log-text.ts
var log_text = __webpack_require__(69377);
;// CONCATENATED MODULE: ./src/reports/markdown-text.ts


// GitHub finds mentions, references and emoji after it has undone escapes. Only code is exempt.
const WORD = /(?:"(?:[^"\\]|\\.){0,200}"|[^ ])+/g;
const PLAIN_WORD = /^\(?[\p{L}\p{N}][\p{L}\p{M}\p{N}'’%-]*\)?$/u;
const REFERENCE = /gh-\d|[\da-f]{7}/i;
const CLOSING_MARK = /(?<=.)[.,;:?!]$/;
/** A user's text as a code span. */
function code(text, limit = 200) {
    const shown = (0,log_text/* printable */.g)((0,wording/* shorten */.ml)(text, limit)) || ' ';
    const longestRun = (shown.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
    const fence = '`'.repeat(longestRun + 1);
    const padding = /^[` ]|[` ]$/.test(shown) && shown.trim() !== '' ? ' ' : '';
    return fence + padding + shown + padding + fence;
}
/** A sentence that may hold users' text: any but a plain word becomes code. It must not start a line. */
function prose(text, limit = 600) {
    return (0,log_text/* printable */.g)((0,wording/* shorten */.ml)(text, limit)).replace(WORD, (word) => {
        const mark = CLOSING_MARK.exec(word)?.[0] ?? '';
        const body = word.slice(0, word.length - mark.length);
        if (PLAIN_WORD.test(body) && !REFERENCE.test(body))
            return word;
        return code(/^"([^"\\]+)"$/.exec(body)?.[1] ?? body, limit) + mark;
    });
}
/** A row of cells that are Markdown already. A pipe ends a cell even inside code. */
function tableRow(cells) {
    // Renderers disagree on a backslash before an escaped pipe, so a word joiner keeps the two apart.
    const escaped = cells.map((cell) => cell.replaceAll('\\|', '\\\u2060|').replaceAll('|', '\\|'));
    return `| ${escaped.join(' | ')} |`;
}
/** `label` is Markdown already. */
function markdown_text_link(label, url) {
    const encode = (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`;
    return `[${label}](${(0,log_text/* printable */.g)(url).replace(/[ ()<>`\\|"]/g, encode)})`;
}
/** `summary` is HTML, and so no place for users' text. */
function fold(summary, body) {
    return `<details><summary>${summary}</summary>\n\n${body}\n\n</details>`;
}
function paragraphs(...blocks) {
    return blocks.filter((block) => block !== '').join('\n\n');
}

;// CONCATENATED MODULE: ./src/reports/markdown-section.ts

/** As much of a section as fits `room` bytes, with the blank line before it. */
function fit(section, room) {
    const attempt = (amount) => section.render(section.items.slice(0, amount));
    if (section.items.length === 0)
        return '';
    let high = 0;
    for (let left = room; high < section.items.length && left > 0; high++)
        left -= sizeOf(section.items[high]) - 2;
    const whole = attempt(high);
    if (sizeOf(whole) <= room)
        return whole;
    let low = -1;
    while (high - low > 1) {
        const middle = (low + high) >> 1;
        if (sizeOf(attempt(middle)) <= room)
            low = middle;
        else
            high = middle;
    }
    return low < 0 ? '' : attempt(low);
}
/** The bytes that a block takes, with the blank line before it. */
function sizeOf(block = '') {
    return block === '' ? 0 : Buffer.byteLength(block) + 2;
}
/** The first `open` items, and the others folded. `header` starts each of the two parts. */
function partlyFolded(items, open, summary, header = '') {
    const block = (part) => (part.length === 0 ? '' : header + part.join('\n'));
    // Folding away a line or two saves nothing.
    if (items.length <= open + 2)
        return block(items);
    return paragraphs(block(items.slice(0, open)), fold(summary(open), block(items.slice(open))));
}
function leftOut(what) {
    return `_${what} left out for lack of room._`;
}

// EXTERNAL MODULE: ./src/reports/summary.ts
var reports_summary = __webpack_require__(24927);
;// CONCATENATED MODULE: ./src/reports/markdown-coverage.ts





const OPEN_ROWS = 9;
const BAR_WIDTH = 10;
/** The total, then the locales that changed, then those that lack the most. */
function coverageSection(coverage, base) {
    const names = new Set([...coverage.locales.keys(), ...(base?.locales.keys() ?? [])]);
    const locales = Array.from(names, (name) => {
        return { name, now: coverage.locales.get(name), before: base?.locales.get(name) };
    }).sort(byInterest);
    const figures = base ? ['Before', 'After', 'Change'] : ['Coverage'];
    const titles = tableRow(['Locale', '', ...figures, 'Untranslated']);
    const header = `${titles}\n${tableRow([':--', ':--', ...figures.map(() => '--:'), '--:'])}\n`;
    const row = (label, { now, before }) => tableRow([
        label,
        now ? code((0,reports_summary/* bar */.M0)(now, BAR_WIDTH)) : '',
        ...(base ? [percentOf(before), percentOf(now), changeOf(now, before)] : [percentOf(now)]),
        now ? (0,reports_summary/* digits */.vm)(now.required - now.translated) : '',
    ]);
    const total = row('**All**', { now: coverage.total, before: base?.total });
    const items = names.size === 0 ? [] : [total, ...locales.map((locale) => row(code(locale.name), locale))];
    return {
        items,
        render: (shown) => {
            const left = Math.min(items.length - shown.length, locales.length);
            return paragraphs('#### Coverage', partlyFolded(shown, OPEN_ROWS, (from) => (0,wording/* count */.U9)(shown.length - from, 'more locale'), header), left > 0 ? leftOut((0,wording/* count */.U9)(left, 'locale')) : '');
        },
    };
}
function byInterest(a, b) {
    const movement = ({ now, before }) => (now && before ? Math.abs(points(now, before)) : 101);
    return (movement(b) - movement(a) || (a.now?.percent ?? 0) - (b.now?.percent ?? 0) || (0,reports_causes/* compareText */.n6)(a.name, b.name));
}
function points(now, before) {
    return Math.round((now.percent - before.percent) * 100) / 100;
}
function percentOf(figure) {
    if (!figure)
        return '';
    return figure.percent === 100 ? '100%' : `${figure.percent.toFixed(2)}%`;
}
function changeOf(now, before) {
    if (!now)
        return 'removed';
    if (!before)
        return 'new';
    const change = points(now, before);
    if (change === 0)
        return '';
    return change < 0 ? `**▼ ${(-change).toFixed(2)}**` : `▲ ${change.toFixed(2)}`;
}

// EXTERNAL MODULE: ./src/reports/sentences.ts
var sentences = __webpack_require__(82493);
;// CONCATENATED MODULE: ./src/reports/markdown-findings.ts






const markdownVoice = { key: (key) => `**${code(key)}**`, name: code, prose: prose };
const OPEN_CAUSES = 10;
const OPEN_SPOTS = 4;
function findingsSection(heading, findings, linker, detailsUrl) {
    const causes = (0,reports_causes/* groupByCause */.wn)(findings);
    const byRule = (0,reports_summary/* tally */.N4)(findings, 'rule').map(([rule, amount]) => `${code(rule)} ${(0,reports_summary/* digits */.vm)(amount)}`);
    const overview = causes.length > OPEN_CAUSES ? `By rule: ${byRule.join(' · ')}` : '';
    const pointer = detailsUrl ? ` ${markdown_text_link('See the full report', detailsUrl)}.` : '';
    return {
        items: causes.map((cause) => causeItem(cause, linker)),
        render: (shown) => {
            const left = findings.length - findingsIn(causes.slice(0, shown.length));
            const more = (from) => (0,wording/* count */.U9)(findingsIn(causes.slice(from, shown.length)), 'more finding');
            return paragraphs(`#### ${heading}`, overview, partlyFolded(shown, OPEN_CAUSES, more), left > 0 ? leftOut((0,wording/* count */.U9)(left, 'finding')) + pointer : '');
        },
    };
}
/** Without links: the places are the base's. */
function fixedSection(fixed) {
    const causes = (0,reports_causes/* groupByCause */.wn)(fixed);
    return {
        items: causes.map((cause) => `- ✅ Was: ${(0,sentences/* sentenceOf */.$)(cause, { ...markdownVoice, key: code })}`),
        render: (shown) => {
            const left = fixed.length - findingsIn(causes.slice(0, shown.length));
            const more = (from) => `${(0,reports_summary/* digits */.vm)(findingsIn(causes.slice(from, shown.length)))} more fixed`;
            return paragraphs('#### Fixed', partlyFolded(shown, 3, more), left > 0 ? leftOut((0,wording/* count */.U9)(left, 'fixed finding')) : '');
        },
    };
}
function placeLink(place, linker) {
    const label = `${place.file}:${place.line}`;
    // The end of a long path is the part that tells files apart.
    const shown = code(label.length > 150 ? `…${label.slice(-149)}` : label);
    const url = linker?.(place);
    return url ? markdown_text_link(shown, url) : shown;
}
function causeItem(cause, linker) {
    const icon = cause.severity === 'error' ? '❌' : '⚠️';
    const details = new Set(cause.spots.map(({ detail }) => detail));
    const [shared] = details.size === 1 ? details : [];
    const sentence = `- ${icon} ${(0,sentences/* sentenceOf */.$)({ ...cause, detail: shared }, markdownVoice)}`;
    const age = cause.findings.every(({ old }) => old) ? ' · not caused by this change' : '';
    const origin = `${code(cause.rule)} in ${code(cause.set)}${age}`;
    if (cause.spots.length === 1)
        return `${sentence}<br>${placeLink(cause.place, linker)} · ${origin}`;
    const spots = cause.spots.map((spot) => spotItem(spot, details.size > 1, linker)).join('\n');
    const body = cause.spots.length > OPEN_SPOTS ? `${fold((0,wording/* count */.U9)(cause.spots.length, 'place'), spots)}\n` : spots;
    return `${sentence}<br>${origin}\n${body.replace(/^(?=.)/gm, '  ')}`;
}
function spotItem({ place, locales, detail }, withDetail, linker) {
    const names = locales.map((locale) => code(locale)).join(', ');
    return `- ${names} at ${placeLink(place, linker)}${withDetail && detail ? `: ${prose(detail)}` : ''}`;
}
function findingsIn(causes) {
    return causes.reduce((total, cause) => total + cause.findings.length, 0);
}

;// CONCATENATED MODULE: ./src/reports/markdown.ts







const ICONS = { failed: '❌', warned: '⚠️', clean: '✅' };
// When room is short, each lesser section gets at most this share of it. Findings get the rest.
const LESSER_SHARE = 0.15;
function markdownReport(result, options = {}) {
    const { limit = 64_000, notes = [] } = options;
    const summary = (0,reports_summary/* summarise */.fS)(result);
    const head = leadingBlocks([verdict(summary, options.title), overview(result, summary), ...notes], limit);
    const heading = summary.onlyNew ? 'New findings' : 'Findings';
    const findings = findingsSection(heading, summary.findings, options.link, options.detailsUrl);
    const shortfalls = summary.shortfalls.map((short) => `- ❌ ${(0,sentences/* shortfallSentence */.b)(short, markdownVoice)}`);
    const notices = result.notices.map((notice) => noticeItem(notice, options.link));
    const lesser = [
        listSection('Below the minimum', 'shortfall', shortfalls),
        fixedSection(result.base?.fixed ?? []),
        coverageSection(result.coverage, result.base?.coverage),
        listSection('Notices', 'notice', notices),
    ];
    const text = paragraphs(head, ...shareRoom(findings, lesser, limit - sizeOf(head)));
    return text && `${text}\n`;
}
function shareRoom(main, lesser, room) {
    const reserved = lesser.map((section) => sizeOf(fit(section, room * LESSER_SHARE)));
    let spare = reserved.reduce((rest, size) => rest - size, room);
    return [main, ...lesser].map((section, index) => {
        spare += reserved[index - 1] ?? 0;
        const text = fit(section, spare);
        spare -= sizeOf(text);
        return text;
    });
}
function leadingBlocks(blocks, room) {
    let used = 0;
    return paragraphs(...blocks.filter((block) => (used += sizeOf(block)) <= room));
}
function verdict({ mood, headline }, title) {
    return `### ${ICONS[mood]} Translations${title ? ` · ${prose(title, 120)}` : ''}: ${headline}`;
}
function overview({ coverage, base }, { remarks }) {
    const now = coverage.total.percent;
    const before = base?.coverage.total.percent ?? now;
    const steady = base ? 'stays at' : 'is';
    const course = before === now ? steady : `${now < before ? 'falls' : 'rises'} from ${before}% to`;
    return [`Coverage ${course} **${now}%**.`, ...remarks].join(' ');
}
function noticeItem({ level, message, place }, linker) {
    return `- ${level === 'warning' ? '⚠️' : 'ℹ️'} ${prose(message)}${place ? ` (${placeLink(place, linker)})` : ''}`;
}
function listSection(heading, noun, items) {
    return {
        items,
        render: (shown) => paragraphs(`#### ${heading}`, partlyFolded(shown, 5, (from) => (0,wording/* count */.U9)(shown.length - from, `more ${noun}`)), shown.length < items.length ? leftOut((0,wording/* count */.U9)(items.length - shown.length, noun)) : ''),
    };
}


/***/ }),

/***/ 311:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ VERSION)
/* harmony export */ });
/** A test keeps this equal to the version in `package.json`. */
const VERSION = '1.0.0';


/***/ })

};
