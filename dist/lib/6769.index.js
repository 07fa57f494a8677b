export const id = 6769;
export const ids = [6769,2102];
export const modules = {

/***/ 9612:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ withCommits),
/* harmony export */   fe: () => (/* binding */ findMergeBase),
/* harmony export */   zc: () => (/* binding */ findMergeBaseWithBranch)
/* harmony export */ });
/* harmony import */ var _github_commits_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(40149);
/* harmony import */ var _github_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(73116);
/* harmony import */ var _github_git_data_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78932);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87206);
/* harmony import */ var _storage_git_repository_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(37964);
/* harmony import */ var _storage_git_run_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(57123);
/* harmony import */ var _log_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(58592);







async function withCommits({ github, inputs }, commits, use) {
    const clone = await _storage_git_repository_js__WEBPACK_IMPORTED_MODULE_2__/* .Repository */ .L.open(process.cwd(), process.env);
    return clone.withCommits(commits, { url: github.url, token: inputs.token }, use);
}
/** Nothing when the two share no history, or one is gone. Git is asked when GitHub does not tell. */
async function findMergeBase(job, base, head) {
    try {
        return await (0,_github_commits_js__WEBPACK_IMPORTED_MODULE_5__/* .mergeBase */ .wu)(job.github, base, head);
    }
    catch (refusal) {
        if (!(0,_github_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .isGitHubError */ .e0)(refusal))
            throw refusal;
        (0,_log_js__WEBPACK_IMPORTED_MODULE_4__/* .info */ .pq)(`GitHub did not compare the commits (${(0,_model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(refusal)}). Fetching their history instead.`);
        try {
            const clone = await _storage_git_repository_js__WEBPACK_IMPORTED_MODULE_2__/* .Repository */ .L.open(process.cwd(), process.env);
            return await clone.mergeBaseOn({ url: job.github.url, token: job.inputs.token }, base, head);
        }
        catch (error) {
            if (!(error instanceof _storage_git_run_js__WEBPACK_IMPORTED_MODULE_3__/* .GitError */ .X))
                throw error;
            (0,_log_js__WEBPACK_IMPORTED_MODULE_4__/* .info */ .pq)(error.message);
            if ((0,_github_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .statusOf */ .c2)(refusal) === 404)
                return undefined;
            throw refusal;
        }
    }
}
async function findMergeBaseWithBranch(job, branch, head) {
    const tip = await (0,_github_git_data_js__WEBPACK_IMPORTED_MODULE_0__/* .branchTip */ .ux)(job.github, branch);
    return tip === undefined ? undefined : findMergeBase(job, tip, head);
}


/***/ }),

/***/ 79415:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ isBugOfOurs),
/* harmony export */   x: () => (/* binding */ reportFailure)
/* harmony export */ });
/* harmony import */ var _github_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73116);
/* harmony import */ var _model_bugs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(69762);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87206);
/* harmony import */ var _log_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58592);




function isBugOfOurs(error) {
    return (0,_model_bugs_js__WEBPACK_IMPORTED_MODULE_0__/* .isBug */ .X9)(error) && !(0,_github_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .isGitHubError */ .e0)(error);
}
/** Fails the step as one that could not run. `setFailed` would spend one more of the ten places for errors. */
function reportFailure(error) {
    process.exitCode = 2;
    if (isBugOfOurs(error)) {
        const { headline, stack } = (0,_model_bugs_js__WEBPACK_IMPORTED_MODULE_0__/* .describeBug */ .WP)(error);
        (0,_log_js__WEBPACK_IMPORTED_MODULE_2__/* .annotate */ .fz)('error', headline);
        for (const line of stack)
            (0,_log_js__WEBPACK_IMPORTED_MODULE_2__/* .info */ .pq)(line);
    }
    else if (error instanceof _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UnuhiError */ .Mz)
        (0,_log_js__WEBPACK_IMPORTED_MODULE_2__/* .annotate */ .fz)('error', error.message, error.place);
    else
        (0,_log_js__WEBPACK_IMPORTED_MODULE_2__/* .annotate */ .fz)('error', `Unuhi could not run: ${(0,_model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)}`);
}


/***/ }),

/***/ 88215:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  S: () => (/* binding */ upload),
  u: () => (/* binding */ writeReport)
});

// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(87206);
;// CONCATENATED MODULE: ./src/github/artifacts.ts


/** Returns the first of the names that no other job of the run has taken. */
async function uploadUnderFreeName(names, paths) {
    for (const name of names) {
        try {
            await uploadArtifact(name, paths);
            return name;
        }
        catch (error) {
            // The client gives the status only in its message.
            if (!(0,errors/* messageOf */.bD)(error).includes('(409)'))
                throw error;
        }
    }
    throw new errors/* UnuhiError */.Mz('An artifact of that name already exists in this run. Give each job its own artifact-name.');
}
/** The client reads the runner's own address and token from the environment. */
async function uploadArtifact(name, paths) {
    const files = paths.map((path) => (0,external_node_path_.resolve)(path));
    let root = (0,external_node_path_.dirname)(files[0] ?? '.');
    while (files.some((file) => (0,external_node_path_.relative)(root, file).startsWith('..')) && root !== (0,external_node_path_.dirname)(root))
        root = (0,external_node_path_.dirname)(root);
    const { DefaultArtifactClient } = await Promise.all(/* import() */[__webpack_require__.e(6780), __webpack_require__.e(9061), __webpack_require__.e(7813)]).then(__webpack_require__.bind(__webpack_require__, 97813));
    // The client tells of a bad name, a refusal and a lost connection with plain errors.
    await new DefaultArtifactClient()
        .uploadArtifact(name, files, root)
        .catch((error) => Promise.reject(new errors/* UnuhiError */.Mz((0,errors/* messageOf */.bD)(error))));
}

// EXTERNAL MODULE: ./src/model/bugs.ts
var bugs = __webpack_require__(69762);
// EXTERNAL MODULE: ./src/storage/outputs.ts
var outputs = __webpack_require__(88379);
;// CONCATENATED MODULE: ./src/action/files.ts






const DEFAULT_ARTIFACT = 'unuhi-report';
/** Returns whether the file was written. An empty path asks for none. */
async function writeReport({ optionalSteps }, path, render) {
    if (path === '')
        return false;
    return optionalSteps.attempt(`write ${path}`, undefined, async () => {
        await refuseLinks((0,external_node_path_.resolve)(path));
        await (0,outputs.writeOutputs)([{ path, content: await render() }]);
    });
}
/** The checkout is the pull request's, and a link in it could aim the report at any file of the runner. */
async function refuseLinks(target) {
    for (let path = target; isBelowWorkspace(path); path = (0,external_node_path_.dirname)(path)) {
        const stats = await (0,promises_.lstat)(path).catch(bugs/* rethrowBug */.S$);
        if (stats?.isSymbolicLink())
            throw new errors/* UnuhiError */.Mz(`${(0,external_node_path_.relative)('.', path)} is a link. Remove it, or name another path.`);
    }
}
function isBelowWorkspace(path) {
    const fromWorkspace = (0,external_node_path_.relative)('.', path);
    return fromWorkspace !== '' && fromWorkspace.split(external_node_path_.sep)[0] !== '..' && !(0,external_node_path_.isAbsolute)(fromWorkspace);
}
/**
 * A name works once in a run, so the jobs of a matrix add their scope to the default one. A job with only a
 * `configuration` does so when the name is taken, since workflows download its artifact by the plain name.
 */
function artifactNamesOf({ inputs: { artifactName, sets }, scope }) {
    if (artifactName !== DEFAULT_ARTIFACT || scope.label === '')
        return [artifactName];
    const scoped = `${artifactName}-${scope.id}`;
    return sets.length > 0 ? [scoped] : [artifactName, scoped];
}
/** Returns the artifact's name, or nothing when none was uploaded. */
async function upload(job, paths) {
    if (job.inputs.artifactName === '' || paths.length === 0)
        return undefined;
    const names = artifactNamesOf(job);
    let uploaded;
    await job.optionalSteps.attempt(`upload the artifact ${names.join(' or ')}`, undefined, async () => {
        uploaded = await uploadUnderFreeName(names, paths);
    });
    return uploaded;
}


/***/ }),

/***/ 58592:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   QH: () => (/* binding */ annotateInLog),
/* harmony export */   fz: () => (/* binding */ annotate),
/* harmony export */   pq: () => (/* binding */ info)
/* harmony export */ });
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(91659);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6644);
/* harmony import */ var _model_wording_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(81017);
/* harmony import */ var _reports_log_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69377);




// The runner shows this many of each level for a step, and only logs the rest.
const ANNOTATION_PLACES = 10;
function info(text) {
    _actions_core__WEBPACK_IMPORTED_MODULE_0__.info((0,_reports_log_text_js__WEBPACK_IMPORTED_MODULE_1__/* .logSafe */ .s)(text));
}
function annotate(level, message, place, title) {
    _actions_core__WEBPACK_IMPORTED_MODULE_0__[level]((0,_model_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)((0,_reports_log_text_js__WEBPACK_IMPORTED_MODULE_1__/* .logSafe */ .s)(message), 4096), {
        ...(title !== undefined && { title: (0,_reports_log_text_js__WEBPACK_IMPORTED_MODULE_1__/* .logSafe */ .s)(title) }),
        ...(place && { file: place.file, startLine: place.line, startColumn: place.column }),
    });
}
/** For a token that cannot make a check run. New findings get the few places first. */
function annotateInLog(annotations) {
    const isOld = ({ findings }) => Number(findings.every(({ old }) => old));
    const newFirst = annotations.toSorted((a, b) => isOld(a) - isOld(b));
    for (const own of (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(newFirst, ({ severity }) => severity).values()) {
        for (const { severity, message, place, title } of own.slice(0, ANNOTATION_PLACES)) {
            annotate(severity, message, place, title);
        }
    }
}


/***/ }),

/***/ 36769:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
__webpack_require__.r(__webpack_exports__);
/* harmony import */ var _github_client_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(91228);
/* harmony import */ var _services_proxy_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(33460);
/* harmony import */ var _storage_windows_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(92364);
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(47922);




(0,_storage_windows_js__WEBPACK_IMPORTED_MODULE_2__/* .findProgramsOnPathOnly */ .V)(process.env);
(0,_services_proxy_js__WEBPACK_IMPORTED_MODULE_1__/* .useProxiesOf */ .nz)(process.env);
// The tests' stand-in for GitHub has no rate limits to respect, so they shorten every wait.
const delayFactor = Number(process.env.UNUHI_TEST_DELAY_FACTOR);
await (0,_run_js__WEBPACK_IMPORTED_MODULE_3__/* .run */ .e)((0,_github_client_js__WEBPACK_IMPORTED_MODULE_0__/* .scaledDelays */ .R$)(delayFactor > 0 ? delayFactor : 1));

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } }, 1);

/***/ }),

/***/ 47922:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  e: () => (/* binding */ run)
});

// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 11 modules
var core = __webpack_require__(91659);
// EXTERNAL MODULE: ./node_modules/@actions/github/lib/github.js
var lib_github = __webpack_require__(61351);
// EXTERNAL MODULE: ./src/github/client.ts + 1 modules
var client = __webpack_require__(91228);
// EXTERNAL MODULE: ./src/github/pulls.ts
var pulls = __webpack_require__(74487);
// EXTERNAL MODULE: ./src/model/batches.ts
var model_batches = __webpack_require__(59549);
// EXTERNAL MODULE: ./src/project/project.ts + 11 modules
var project = __webpack_require__(35182);
// EXTERNAL MODULE: ./src/reports/index.ts
var reports = __webpack_require__(44855);
// EXTERNAL MODULE: ./src/reports/terminal.ts + 2 modules
var terminal = __webpack_require__(39181);
// EXTERNAL MODULE: ./src/review/check.ts
var check = __webpack_require__(34920);
// EXTERNAL MODULE: ./src/config/find.ts
var find = __webpack_require__(45023);
// EXTERNAL MODULE: ./src/github/git-data.ts
var git_data = __webpack_require__(78932);
// EXTERNAL MODULE: ./src/github/errors.ts
var errors = __webpack_require__(73116);
// EXTERNAL MODULE: ./src/model/errors.ts
var model_errors = __webpack_require__(87206);
// EXTERNAL MODULE: ./src/project/sets.ts
var project_sets = __webpack_require__(97268);
// EXTERNAL MODULE: ./src/registry.ts + 83 modules
var registry = __webpack_require__(17020);
// EXTERNAL MODULE: ./src/storage/git/commit.ts + 2 modules
var commit = __webpack_require__(29359);
// EXTERNAL MODULE: ./src/storage/snapshot.ts
var snapshot = __webpack_require__(88045);
// EXTERNAL MODULE: ./src/action/commits.ts
var commits = __webpack_require__(9612);
;// CONCATENATED MODULE: ./src/action/adoption.ts










/** The branch began before what the workflow asks to review existed. That is no fault of its own. */
class OlderBranchError extends model_errors/* UnuhiError */.Mz {
}
/**
 * The head with its configuration. GitHub takes the workflow from the merge commit, so the inputs may name
 * what only the base branch has. Its configuration serves then, unless the change itself is the cause.
 */
async function openHead(job, source, subject) {
    const head = (0,commit/* commitSnapshot */.G)(source, subject.head);
    const own = await tryToOpen(job, head);
    const isOpen = !(own instanceof model_errors/* UnuhiError */.Mz);
    const keepOwn = () => {
        if (own instanceof model_errors/* UnuhiError */.Mz)
            throw own;
        return { project: own };
    };
    if (!subject.pull || subject.base === undefined)
        return keepOwn();
    if (isOpen && (job.inputs.configuration || (await (0,find/* usualFile */.rk)(head))))
        return keepOwn();
    const base = (0,commit/* commitSnapshot */.G)(source, subject.base);
    if (!isOpen && !((await tryToOpen(job, base)) instanceof model_errors/* UnuhiError */.Mz))
        return keepOwn();
    const branch = subject.pull.base.ref;
    const newer = await configurationOn(job, branch, subject.base);
    if (!newer || (isOpen && newer.files.size === 0))
        return keepOwn();
    const [before, after] = await Promise.all([base.read(newer.paths), head.read(newer.paths)]);
    if (newer.paths.some((path) => (0,project_sets/* differs */.Ag)(path, before, after)))
        return keepOwn();
    const project = await tryToOpen(job, (0,snapshot/* overlaid */.ZY)(head, newer.files));
    if (project instanceof model_errors/* UnuhiError */.Mz) {
        const isBrokenByChange = !((await tryToOpen(job, (0,snapshot/* overlaid */.ZY)(base, newer.files))) instanceof model_errors/* UnuhiError */.Mz);
        if (isBrokenByChange)
            throw project;
    }
    else if (!(await predatesLocaleFile(project, base))) {
        project.configuration.notices.push({
            level: 'notice',
            message: `This branch is older than the configuration on ${branch}, so that one is used.`,
        });
        return { project, borrowed: newer.files };
    }
    if (isOpen)
        return keepOwn();
    throw new OlderBranchError(`This branch is older than the translation files on ${branch}, so nothing is reviewed. To have it reviewed, merge ${branch} into it.`);
}
async function tryToOpen({ inputs }, snapshot) {
    try {
        return await (0,project/* openProject */.U)(snapshot, registry/* builtIns */.b, { ...inputs, variables: process.env, isUntrusted: true });
    }
    catch (error) {
        if (error instanceof model_errors/* UnuhiError */.Mz)
            return error;
        throw error;
    }
}
/** Nothing when the branch has not moved on, is out of reach, or does not suit the inputs either. */
async function configurationOn(job, branch, mergeBase) {
    try {
        const tip = await (0,git_data/* branchTip */.ux)(job.github, branch);
        if (tip === undefined || tip === mergeBase)
            return undefined;
        return await (0,commits/* withCommits */.R)(job, [tip], async (source) => {
            const snapshot = (0,commit/* commitSnapshot */.G)(source, tip);
            const project = await tryToOpen(job, snapshot);
            if (project instanceof model_errors/* UnuhiError */.Mz)
                return undefined;
            const paths = project.configuration.files;
            return { paths, files: await snapshot.read(paths) };
        });
    }
    catch (error) {
        if (error instanceof model_errors/* UnuhiError */.Mz || (0,errors/* isGitHubError */.e0)(error))
            return undefined;
        throw error;
    }
}
/** A review would miss every text of such a file, and a follow-up would create it a second time. */
async function predatesLocaleFile({ sets, snapshot }, base) {
    const paths = sets
        .flatMap(({ locales }) => locales)
        .flatMap((locale) => (locale.store === 'database' || locale.found ? [] : [locale.path]));
    const [before, after] = await Promise.all([base.read(paths), snapshot.read(paths)]);
    return paths.some((path) => !before.has(path) && !after.has(path));
}

// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
;// CONCATENATED MODULE: ./src/github/authorship.ts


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
const ownLogin = (0,collections/* remembered */.HK)(({ api }) => api.users.getAuthenticated().then(({ data }) => data.login, (error) => {
    if ((0,errors/* isDenied */.GZ)(error))
        return undefined;
    throw error;
}));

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
    await (0,client/* writeOnce */.Fq)(github, async (once) => (await github.api.issues.createComment({ ...comment, ...once })).data, () => findComment(github, pull, marker));
}
/** Makes the comment with this marker say this. */
async function keepComment(github, pull, marker, text) {
    const comment = await findComment(github, pull, marker);
    if (!comment)
        await createComment(github, pull, marker, text);
    else if (!alreadySays(comment, marker, text))
        await updateComment(github, comment, marker, text);
}
/** Whether a comment says this already. Links to the same lines of an earlier commit still hold. */
function alreadySays({ body = '' }, marker, text) {
    const essence = (whole) => whole.replace(/\/blob\/[0-9a-f]{40,64}\/|\r/g, '').trim();
    return essence(body) === essence(`${marker}\n${text}`);
}
async function updateComment({ api, repo }, { id }, marker, text) {
    await api.issues.updateComment({ ...repo, comment_id: id, body: `${marker}\n${text}` });
}

;// CONCATENATED MODULE: ./src/github/people.ts

/** Asks the API: a payload's `author_association` says nothing of permission. */
async function mayWrite({ api, repo }, username) {
    const permission = (await (0,errors/* unlessAbsent */.QY)(api.repos.getCollaboratorPermissionLevel({ ...repo, username })))
        ?.data.permission;
    return permission === 'admin' || permission === 'write';
}
/** GitHub keeps one reaction of a kind for each author, so this can be repeated. */
async function react({ api, repo }, comment) {
    await api.reactions.createForIssueComment({ ...repo, comment_id: comment, content: 'eyes' });
}

// EXTERNAL MODULE: ./src/reports/markdown-text.ts
var markdown_text = __webpack_require__(53004);
// EXTERNAL MODULE: ./src/reports/summary.ts
var summary = __webpack_require__(24927);
;// CONCATENATED MODULE: ./src/action/command-text.ts
/** The parts of a comment that show a command without giving it. One that is not closed runs to the end. */
const QUOTED_PART = new RegExp([
    /^ {0,3}(?<fence>`{3,99}|~{3,99})[^]*?(?:^ {0,3}\k<fence>|(?![^]))/,
    /<(?<element>blockquote|pre|code)\b[^]*?(?:<\/\k<element>>|(?![^]))/,
    /<!--[^]*?(?:-->|(?![^]))/,
    // Markdown's quote goes on until a blank line.
    /^ {0,3}>.*(?:\r?\n.+)*/,
]
    .map(({ source }) => source)
    .join('|'), 'gm');
const COMMAND_LINE = /^ {0,3}\/unuhi(?:[ \t](.*))?$/m;
/** A command starts a line, outside all quotes, code and hidden comments. */
function commandIn(comment) {
    const line = COMMAND_LINE.exec(comment.replace(QUOTED_PART, ''));
    if (!line)
        return undefined;
    const [written = 'help', ...words] = line[1]?.split(/[\s,]+/).filter(Boolean) ?? [];
    const name = written.toLowerCase();
    return { name, locales: name === 'translate' ? words : [] };
}

// EXTERNAL MODULE: ./src/action/log.ts
var log = __webpack_require__(58592);
// EXTERNAL MODULE: ./src/action/scope.ts
var action_scope = __webpack_require__(55514);
// EXTERNAL MODULE: ./src/action/subject.ts
var action_subject = __webpack_require__(31630);
;// CONCATENATED MODULE: ./src/action/commands.ts










const HELP = `| Command | Does |
| :-- | :-- |
| \`/unuhi check\` | Reviews this pull request again. |
| \`/unuhi fix\` | Opens the follow-up with structure fixes, and translates nothing. |
| \`/unuhi translate [locales]\` | Opens the follow-up with machine translations. |
| \`/unuhi help\` | Shows this table. |`;
/** Obeys a command from someone with write permission, and answers with the outcome. */
async function runCommentCommand(job, { payload }, handle) {
    const { github, scope, optionalSteps, inputs } = job;
    const { action, issue, comment } = payload;
    const command = action === 'created' && issue.pull_request && comment.user.type !== 'Bot'
        ? commandIn(comment.body ?? '')
        : undefined;
    if (!command) {
        (0,log/* info */.pq)('This comment holds no command.');
        return;
    }
    if (!(await mayWrite(github, comment.user.login))) {
        (0,log/* info */.pq)('Only people with write permission can give commands.');
        return;
    }
    async function answer(text) {
        await optionalSteps.attempt('answer the command', 'pull-requests', () => keepComment(github, issue.number, `${(0,action_scope/* markerOf */.we)('answer', scope)}<!-- ${comment.id} -->`, text));
    }
    await optionalSteps.attempt('react to the command', 'pull-requests', () => react(github, comment.id));
    if (!['check', 'fix', 'translate'].includes(command.name))
        return answer(HELP);
    try {
        const subject = await (0,action_subject/* pullSubject */.cE)(job, await (0,pulls/* getPull */.Cs)(github, issue.number));
        const isCheck = command.name === 'check';
        if (!isCheck && subject.branch === undefined) {
            await answer('This pull request is closed, so there is nothing to fix.');
            return;
        }
        const { review, delivery } = await handle(isCheck ? { ...subject, branch: undefined } : { ...subject, command });
        const verdict = `${review.result.passed ? '✅' : '❌'} Translations${scope.label && ` (${(0,markdown_text/* prose */.CS)(scope.label)})`}: ${(0,summary/* summarise */.f)(review.result).headline}.`;
        const lacksService = command.name === 'translate' && inputs.service === undefined;
        await answer((0,markdown_text/* paragraphs */.qN)(verdict, isCheck
            ? ''
            : (delivery.note ??
                delivery.description ??
                'No follow-up was made. If you expected one, see the log of this run.'), lacksService ? 'Nothing is translated until the workflow sets the input `service`.' : ''));
    }
    catch (error) {
        await answer(`❌ Unuhi could not run. ${error instanceof model_errors/* UnuhiError */.Mz ? (0,markdown_text/* prose */.CS)((0,model_errors/* messageOf */.bD)(error)) : 'See the log of this run.'}`);
        throw error;
    }
}

// EXTERNAL MODULE: ./src/review/endings.ts
var endings = __webpack_require__(48260);
// EXTERNAL MODULE: ./src/review/review.ts + 7 modules
var review = __webpack_require__(66038);
// EXTERNAL MODULE: ./src/review/sides.ts + 1 modules
var review_sides = __webpack_require__(27717);
;// CONCATENATED MODULE: ./src/action/examine.ts









function examine(job, subject, use) {
    const { head, base } = subject;
    const { inputs } = job;
    return (0,commits/* withCommits */.R)(job, base === undefined ? [head] : [head, base], async (source) => {
        const { project, borrowed } = await openHead(job, source, subject);
        if (base === undefined) {
            const sets = await (0,project_sets/* loadSets */.yg)(project, inputs.compat);
            return use({ subject, source, project, sets, result: await (0,check/* checkSets */.E)(project, sets, inputs) });
        }
        const committed = await (0,commit/* baseSnapshot */.k)(source, base, head, (0,endings/* endingsOfFiles */.h)(project));
        const before = borrowed ? (0,snapshot/* overlaid */.ZY)(committed, borrowed) : committed;
        const sides = await (0,review_sides/* loadSides */.j)(project, before, inputs.compat);
        return use({
            subject,
            source,
            project,
            sides,
            sets: sides.map((pair) => pair.head),
            result: await (0,review/* reviewSides */.F)(project, before, sides, inputs),
        });
    });
}

// EXTERNAL MODULE: ./src/action/failures.ts
var failures = __webpack_require__(79415);
// EXTERNAL MODULE: ./src/action/files.ts + 1 modules
var files = __webpack_require__(88215);
;// CONCATENATED MODULE: ./src/action/follow-up/patch-note.ts


/** Says where a fix that could not be pushed is. `artifact` is the name under which the upload worked. */
function withPatchNote(job, delivery, artifact) {
    const { obstacle, patch } = delivery;
    if (obstacle === undefined)
        return delivery;
    const command = job.inputs.service ? 'unuhi translate' : 'unuhi fix:structure';
    const where = artifact === undefined ? "the job's workspace" : `the artifact ${artifact} of this run`;
    // Only a workflow that turns the artifact off can be expected to take the patch from the workspace.
    const isWithinReach = patch !== undefined && (artifact !== undefined || job.inputs.artifactName === '');
    const remedy = isWithinReach
        ? `It is in ${where}: run \`git apply ${patch}\`. Or run \`${command}\`.`
        : `Run \`${command}\`.`;
    (0,log/* annotate */.fz)('notice', `The fix was not delivered. ${obstacle} ${remedy}`);
    return { ...delivery, note: `🔧 A fix is ready, but was not delivered. ${(0,markdown_text/* prose */.CS)(obstacle)} ${remedy}` };
}

// EXTERNAL MODULE: ./src/model/result.ts
var result = __webpack_require__(12960);
// EXTERNAL MODULE: ./src/model/wording.ts
var wording = __webpack_require__(81017);
// EXTERNAL MODULE: ./src/services/options.ts
var options = __webpack_require__(42366);
// EXTERNAL MODULE: ./src/translate/services/index.ts
var services = __webpack_require__(67347);
;// CONCATENATED MODULE: ./src/action/inputs.ts






function readInputs() {
    const token = (0,core.getInput)('github-token');
    if (token === '')
        throw new model_errors/* UnuhiError */.Mz("The input github-token is empty. Leave it out to use the workflow's token.");
    const inputs = {
        token,
        configuration: (0,core.getInput)('configuration') || undefined,
        sets: items('sets'),
        failOn: choice('fail-on', ['new', 'any', 'never']),
        untranslated: choice('untranslated', result/* UNTRANSLATED_CHOICES */.fg),
        compat: flag('compat', false),
        annotations: flag('annotations', true),
        comment: flag('comment', true),
        reviewComments: flag('review-comments', false),
        junit: (0,core.getInput)('junit'),
        sarif: (0,core.getInput)('sarif'),
        artifactName: (0,core.getInput)('artifact-name'),
        fix: choice('fix', ['false', 'pull-request', 'commit']),
        service: /^(none)?$/i.test((0,core.getInput)('service')) ? undefined : (0,services/* translatorNamed */.E)((0,core.getInput)('service')).name,
        serviceOptions: readServiceOptions(),
        maxCharacters: wholeNumber('max-characters', 100_000),
        title: (0,core.getInput)('pull-request-title') || undefined,
        commitMessage: (0,core.getInput)('commit-message') || 'Update translations',
        labels: items('labels'),
        reviewers: items('reviewers'),
        draft: flag('draft', false),
    };
    const fillsGaps = inputs.fix !== 'false' || inputs.service !== undefined;
    return { ...inputs, fillsGaps };
}
function readServiceOptions() {
    const values = (0,options/* optionsOf */.cz)(services/* builtInTranslators */.z).map(({ name, kind }) => {
        const value = kind === 'boolean' ? String(flag(name, false)) : (0,core.getInput)(name);
        return [name, value || undefined];
    });
    return Object.fromEntries(values);
}
/** An empty input means the first choice: expressions in a workflow often come out empty. */
function choice(name, choices) {
    const value = (0,core.getInput)(name).toLowerCase() || choices[0];
    const chosen = choices.find((one) => one === value);
    if (chosen)
        return chosen;
    throw new model_errors/* UnuhiError */.Mz(`The input ${name} is ${(0,wording/* quote */.hD)(value)}. Write ${(0,wording/* list */.p_)(choices, 'or')}.`);
}
function flag(name, usually) {
    return choice(name, usually ? ['true', 'false'] : ['false', 'true']) === 'true';
}
function wholeNumber(name, usually) {
    const value = (0,core.getInput)(name) || String(usually);
    if (/^\d+$/.test(value))
        return Number(value);
    throw new model_errors/* UnuhiError */.Mz(`The input ${name} is ${(0,wording/* quote */.hD)(value)}. Write a whole number, such as ${usually}.`);
}
function items(name) {
    return (0,core.getInput)(name)
        .split(/[,\n]/)
        .map((item) => item.trim())
        .filter(Boolean);
}

;// CONCATENATED MODULE: ./src/action/optional-steps.ts





/**
 * Keeps a failure to post from failing the run, and says once which permissions would give more. A bug of ours
 * does fail it, though the other steps still go ahead.
 */
class OptionalSteps {
    #denied = new Map();
    /** `what` is worded to follow "Could not". Returns whether it worked. */
    async attempt(what, permission, work) {
        try {
            await work();
            return true;
        }
        catch (error) {
            if ((0,failures/* isBugOfOurs */.F)(error))
                (0,failures/* reportFailure */.x)(error);
            else if (permission && (0,errors/* isDenied */.GZ)(error))
                this.#denied.set(what, permission);
            else
                (0,log/* annotate */.fz)('warning', `Could not ${what}: ${(0,model_errors/* messageOf */.bD)(error)}`);
            return false;
        }
    }
    /** The notice, or nothing when nothing was denied. */
    permissionAdvice(fromFork) {
        if (this.#denied.size === 0)
            return undefined;
        const permissions = (0,wording/* list */.p_)([...new Set(this.#denied.values())].map((permission) => `${permission}: write`));
        const remedy = fromFork
            ? `That takes ${permissions}, which a run for a fork does not get.`
            : `Give the job ${permissions}.`;
        return `The token may not ${(0,wording/* list */.p_)([...this.#denied.keys()], 'or')}. ${remedy} The job summary has the whole review.`;
    }
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./src/reports/log-text.ts
var log_text = __webpack_require__(69377);
;// CONCATENATED MODULE: ./src/github/checks.ts




const ANNOTATIONS_PER_REQUEST = 50;
/** Annotations can only be appended, so a rerun with the same outcome adds just those that are still absent. */
async function publishCheck(github, check) {
    const { api, repo } = github;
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
        (await (0,client/* writeOnce */.Fq)(github, async (once) => (await api.checks.create({ ...fields, output: outputFrom(0), ...once })).data, () => findWith(0)));
    const first = Math.max(run.output.annotations_count, ANNOTATIONS_PER_REQUEST);
    for (let sent = first; sent < annotations.length; sent += ANNOTATIONS_PER_REQUEST) {
        await (0,client/* writeOnce */.Fq)(github, async (once) => (await api.checks.update({ ...repo, check_run_id: run.id, output: outputFrom(sent), ...once })).data, () => findWith(sent + 1));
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

// EXTERNAL MODULE: ./src/github/commits.ts
var github_commits = __webpack_require__(40149);
// EXTERNAL MODULE: ./src/reports/causes.ts
var reports_causes = __webpack_require__(25751);
// EXTERNAL MODULE: ./src/reports/gaps.ts
var gaps = __webpack_require__(70326);
;// CONCATENATED MODULE: ./src/reports/annotations.ts





/** The annotations of a review. Many gaps that do not fail it are one annotation for each set. */
function annotationsFor(result) {
    const { broken, gaps, hasManyGaps } = (0,summary/* summarise */.f)(result);
    if (!hasManyGaps)
        return (0,reports_causes/* annotationsOf */.Ih)((0,summary/* listedCauses */.C)(result));
    const failing = (0,reports_causes/* groupByCause */.wn)(gaps.filter(({ severity }) => severity === 'error'), result.sets);
    const causes = [...broken, ...failing].toSorted((a, b) => (0,reports_causes/* compareText */.n6)(a.severity, b.severity));
    const tolerated = (0,collections/* groupBy */.$z)(gaps.filter(({ severity }) => severity === 'warning'), ({ set }) => set);
    return [...(0,reports_causes/* annotationsOf */.Ih)(causes), ...Array.from(tolerated.values(), foldedAnnotation)];
}
function foldedAnnotation(batches) {
    const [{ place, rule, set }] = batches;
    const message = `${(0,gaps/* gapSentence */.O$)(batches)}. The first is here, and the report's coverage has each locale.`;
    return {
        place,
        rule,
        severity: 'warning',
        title: `Gaps in ${set}`,
        message,
        sentence: () => message,
        findings: (0,model_batches/* findingsIn */._0)(batches),
    };
}

// EXTERNAL MODULE: ./src/reports/markdown.ts + 1 modules
var markdown = __webpack_require__(32102);
;// CONCATENATED MODULE: ./src/action/post-marks.ts
// What a later run must know of a post stands in hidden marks, so that the visible wording is free to change.
/** Stands on the line above a comment's note on a fix. */
const FIX_NOTE_MARK = '<!-- unuhi:fix-note -->';
/** Stands on the second line of a thread whose finding is gone, above the line that says so. */
const FIXED_MARK = '<!-- unuhi:fixed -->';
function markedAsFixNote(note) {
    return `${FIX_NOTE_MARK}\n${note}`;
}
function fixNoteIn(comment) {
    const lines = linesOf(comment);
    const mark = lines.indexOf(FIX_NOTE_MARK);
    return mark === -1 ? undefined : lines[mark + 1];
}
function isMarkedFixed(thread) {
    return linesOf(thread)[1] === FIXED_MARK;
}
function withFixedMark(thread) {
    return linesOf(thread).toSpliced(1, 0, FIXED_MARK, '✅ **Fixed.**', '').join('\n');
}
/** Also drops the line that says so, and the blank one below it. */
function withoutFixedMark(thread) {
    return linesOf(thread).toSpliced(1, 3).join('\n');
}
/** GitHub's editor saves a post with CRLF. */
function linesOf(post) {
    return post.split(/\r?\n/);
}

;// CONCATENATED MODULE: ./src/action/migrate-unmarked-posts.ts
// The first release told a post's state by its wording alone. These add the marks that it did not write, to the
// text as it is read: the post itself changes only when it has something new to say.

const UNMARKED_FIX_NOTE = /^🔧 (?:Unuhi added a commit|The follow-up|A fix is ready)/m;
const UNMARKED_FIXED_THREAD = /^(.*\r?\n)(✅ \*\*Fixed\.\*\*\r?\n)/;
function migrateComment(body) {
    if (body.split(/\r?\n/).includes(FIX_NOTE_MARK))
        return body;
    return body.replace(UNMARKED_FIX_NOTE, `${FIX_NOTE_MARK}\n$&`);
}
function migrateThread(body) {
    return body.replace(UNMARKED_FIXED_THREAD, `$1${FIXED_MARK}\n$2`);
}

// EXTERNAL MODULE: ./src/model/catalog.ts
var model_catalog = __webpack_require__(86710);
// EXTERNAL MODULE: ./src/fixes/rewrite.ts + 2 modules
var rewrite = __webpack_require__(25252);
;// CONCATENATED MODULE: ./src/fixes/suggestion.ts


/** The finding's line with its fix applied. Nothing when the fix changes any other line. */
async function fixedLine(project, sets, { set: name, locale, key, fix, place }) {
    const set = sets.find(({ settings }) => settings.name === name);
    const catalog = set && (0,model_catalog/* catalogOf */.Hh)(set, locale);
    if (!set || !catalog || fix === undefined)
        return undefined;
    const [file] = (await (0,rewrite/* rewrite */.v)(project, [{ set, catalog, changes: [{ kind: 'set', key, value: fix }] }]))
        .files;
    if (!file?.texts || Buffer.from(file.after).toString() !== file.texts.after)
        return undefined;
    const [before, after] = [file.texts.before.split(/\r?\n/), file.texts.after.split(/\r?\n/)];
    const isAlone = before.length === after.length &&
        before.every((line, index) => index === place.line - 1 || line === after[index]);
    return isAlone ? after[place.line - 1] : undefined;
}

;// CONCATENATED MODULE: ./src/github/threads.ts


const THREADS = `query ($owner: String!, $repo: String!, $number: Int!, $after: String) {
  repository(owner: $owner, name: $repo) { pullRequest(number: $number) { reviewThreads(first: 100, after: $after) {
    pageInfo { hasNextPage endCursor }
    nodes { id isResolved comments(first: 1) { nodes { fullDatabaseId } } }
  } } }
}`;
const RESOLVE = 'mutation ($threadId: ID!) { resolveReviewThread(input: { threadId: $threadId }) { thread { id } } }';
async function ownThreads(github, pull, marker) {
    const { api, repo } = github;
    const comments = await api.paginate(api.pulls.listReviewComments, {
        ...repo,
        pull_number: pull,
        per_page: 100,
    });
    return ownPosts(github, comments.filter(({ in_reply_to_id }) => !in_reply_to_id), marker);
}
async function postReview(github, pull, commit, body, threads) {
    const comments = threads.map((thread) => ({ ...thread, side: 'RIGHT' }));
    const review = {
        ...github.repo,
        pull_number: pull,
        commit_id: commit,
        event: 'COMMENT',
        body,
        comments,
    };
    await (0,client/* writeOnce */.Fq)(github, (once) => github.api.pulls.createReview({ ...review, ...once }), async () => (await ownThreads(github, pull, threads[0]?.body.split('\n')[0] ?? ''))[0]);
}
async function updateThread({ api, repo }, { id }, body) {
    await api.pulls.updateReviewComment({ ...repo, comment_id: id, body });
}
/** Only GraphQL knows threads, and it has ids of its own for them. */
async function resolveThreads({ api, repo }, number, threads) {
    const starters = new Set(threads.map(({ id }) => String(id)));
    let after = null;
    do {
        const page = await api.graphql(THREADS, { ...repo, number, after });
        const { pageInfo, nodes } = page.repository.pullRequest.reviewThreads;
        for (const { id, isResolved, comments } of nodes) {
            if (!isResolved && starters.has(comments.nodes[0]?.fullDatabaseId ?? ''))
                await api.graphql(RESOLVE, { threadId: id });
        }
        after = pageInfo.hasNextPage ? pageInfo.endCursor : null;
    } while (after !== null);
}

// EXTERNAL MODULE: ./src/model/lock.ts
var lock = __webpack_require__(23598);
// EXTERNAL MODULE: ./src/reports/markdown-findings.ts
var markdown_findings = __webpack_require__(37733);
// EXTERNAL MODULE: ./src/storage/git/diff.ts
var diff = __webpack_require__(20723);
;// CONCATENATED MODULE: ./src/action/threads.ts












// More at once look like abuse to GitHub, and like noise to people.
const MOST_THREADS = 30;
/** Opens a thread for each annotation that has none, and closes those whose annotation is gone. */
async function keepThreads(job, review, pull, annotations) {
    const { github, scope, optionalSteps } = job;
    const marker = (0,action_scope/* markerOf */.we)('thread', scope);
    const headOf = (annotation) => `${marker}<!-- ${identityOf(annotation)} -->`;
    const threads = await ownThreads(github, pull.number, marker);
    const wanted = new Map(annotations.map((annotation) => [headOf(annotation), annotation]));
    const known = new Map(threads.map((thread) => [thread.body.split(/\r?\n/)[0] ?? '', thread]));
    const gone = [...known].filter(([head]) => !wanted.has(head)).map(([, thread]) => thread);
    const fresh = await newThreads(review, [...wanted].filter(([head]) => !known.has(head)), MOST_THREADS - (known.size - gone.length));
    const edits = [...known].flatMap(([head, thread]) => {
        const body = migrateThread(thread.body);
        const isFixed = !wanted.has(head);
        if (isFixed === isMarkedFixed(body))
            return [];
        return { thread, body: isFixed ? withFixedMark(body) : withoutFixedMark(body) };
    });
    if (fresh.length + edits.length + gone.length === 0 || (await (0,action_subject/* isSuperseded */.pe)(github, review.subject)))
        return;
    await optionalSteps.attempt('close review threads', 'pull-requests', async () => {
        for (const { thread, body } of edits)
            await updateThread(github, thread, body);
        // Resolving takes contents: write. Without it, the mark on the thread is enough.
        if (gone.length > 0)
            await resolveThreads(github, pull.number, gone).catch((error) => {
                if (!(0,errors/* isDenied */.GZ)(error))
                    throw error;
            });
    });
    if (fresh.length > 0)
        await postReview(github, pull.number, review.subject.head, `Unuhi has ${(0,wording/* count */.U9)(fresh.length, 'remark')} on the translations.`, fresh);
}
/** Stored in threads. It has no line, so a thread outlives a move, and no locale, so it outlives a partial fix. */
function identityOf({ rule, place, findings: [first] }) {
    return (0,lock/* digestOf */.o)(JSON.stringify([first?.set, rule, first?.key, place.file]));
}
async function newThreads({ source, subject, project, sets }, candidates, room) {
    const diffs = new Map();
    const threads = [];
    for (const [head, annotation] of candidates) {
        if (threads.length >= room)
            break;
        const { file: path, line } = annotation.place;
        const isInDiff = await (0,collections/* getOrCreate */.Ic)(diffs, path, () => (0,diff/* linesInDiff */.u)(source, subject.base ?? subject.head, subject.head, path));
        const [finding] = annotation.findings;
        if (finding && isInDiff(line))
            threads.push({
                path,
                line,
                body: `${head}\n${(0,markdown_findings/* threadText */.Sp)(annotation, await fixedLine(project, sets, finding))}`,
            });
    }
    return threads;
}

;// CONCATENATED MODULE: ./src/action/publish.ts















// The runner drops a summary of more than 1 MiB whole, and a follow-up's description may come on top.
const SUMMARY_BYTES = 950_000;
async function publish(job, review, delivery) {
    const { inputs, optionalSteps } = job;
    const { note, description = '' } = delivery;
    const { pull } = review.subject;
    const isTouched = touchesTranslations(review);
    const annotations = annotationsFor(review.result);
    if (inputs.annotations && isTouched)
        await postAnnotations(job, review, annotations);
    if (inputs.reviewComments && pull) {
        const isPosted = await optionalSteps.attempt('open review threads', 'pull-requests', () => keepThreads(job, review, pull, annotations));
        if (!isPosted && !inputs.annotations)
            (0,log/* annotateInLog */.QH)(annotations);
    }
    if (inputs.comment && pull)
        await optionalSteps.attempt('comment', 'pull-requests', () => postComment(job, review, pull, delivery));
    const text = (0,markdown_text/* paragraphs */.qN)(isTouched ? markdownOf(job, review, note, SUMMARY_BYTES) : (note ?? ''), description);
    if (text !== '')
        await optionalSteps.attempt('write the job summary', undefined, () => writeJobSummary(text));
}
/** The toolkit tells of a runner without a summary file with a plain error. */
async function writeJobSummary(text) {
    await core.summary
        .addRaw(text)
        .write()
        .catch((error) => Promise.reject(new model_errors/* UnuhiError */.Mz((0,model_errors/* messageOf */.bD)(error))));
}
function touchesTranslations({ result }) {
    return result.sets.length > 0;
}
async function postAnnotations(job, review, annotations) {
    const { github, scope, optionalSteps } = job;
    const { findings, headline } = (0,summary/* summarise */.f)(review.result);
    const passing = findings.some(({ severity }) => severity === 'error') ? 'neutral' : 'success';
    const posted = await optionalSteps.attempt('create a check run', 'checks', () => publishCheck(github, {
        name: scope.label ? `Unuhi (${scope.label})` : 'Unuhi',
        commit: review.subject.head,
        conclusion: review.result.passed ? passing : 'failure',
        title: headline.charAt(0).toUpperCase() + headline.slice(1),
        summary: markdownOf(job, review),
        annotations,
    }));
    if (!posted)
        (0,log/* annotateInLog */.QH)(annotations);
}
/** A change that no longer touches translations brings an earlier comment up to date, but starts none. */
async function postComment(job, review, pull, delivery) {
    const { github, scope } = job;
    const marker = (0,action_scope/* markerOf */.we)('review', scope);
    const found = await findComment(github, pull.number, marker);
    const comment = found && { id: found.id, body: migrateComment(found.body ?? '') };
    const text = markdownOf(job, review, noteFor(review, delivery, comment?.body));
    if (comment ? alreadySays(comment, marker, text) : !touchesTranslations(review))
        return;
    if (await (0,action_subject/* isSuperseded */.pe)(github, review.subject))
        return;
    if (comment)
        await updateComment(github, comment, marker, text);
    else
        await createComment(github, pull.number, marker, text);
}
function noteFor({ subject }, { note, hasFix }, earlierComment = '') {
    if (note !== undefined)
        return hasFix ? markedAsFixNote(note) : note;
    // A run that makes no follow-up leaves the word on it to those that do.
    const kept = subject.branch === undefined ? fixNoteIn(earlierComment) : undefined;
    return kept && markedAsFixNote(kept);
}
function markdownOf({ github, scope }, { subject, result }, note, limit) {
    return (0,markdown.markdownReport)(result, {
        link: (place) => (0,github_commits/* lineUrl */.gV)(github, subject.head, place),
        title: scope.label,
        notes: note ? [note] : [],
        limit,
        // Only the job summary has a limit of its own, and it is where the rest can be looked up.
        everyGap: limit !== undefined,
    });
}

;// CONCATENATED MODULE: ./src/action/run.ts





















async function run(delays) {
    process.on('uncaughtException', (error) => {
        (0,failures/* reportFailure */.x)(error);
        process.exit();
    });
    try {
        const job = startJob(delays);
        await respond(job);
    }
    catch (error) {
        if (error instanceof OlderBranchError)
            passUnreviewed(error.message);
        else
            (0,failures/* reportFailure */.x)(error);
    }
}
function passUnreviewed(reason) {
    (0,log/* annotate */.fz)('notice', reason);
    for (const count of ['errors', 'warnings', 'new-errors'])
        core.setOutput(count, 0);
}
function startJob(delays) {
    const inputs = readInputs();
    const { apiUrl, serverUrl, repo } = lib_github/* context */._;
    const onWait = (seconds) => (0,log/* info */.pq)(`GitHub's rate limit is reached. Waiting ${seconds} s.`);
    const github = (0,client/* connect */.Ng)({ token: inputs.token, apiUrl, serverUrl, repo, delays, onWait });
    return { inputs, github, scope: (0,action_scope/* scopeOf */.Od)(inputs), optionalSteps: new OptionalSteps() };
}
async function respond(job) {
    if (lib_github/* context */._.eventName === 'issue_comment')
        return runCommentCommand(job, lib_github/* context */._, (subject) => handle(job, subject));
    const subject = await (0,action_subject/* subjectOf */.et)(job, lib_github/* context */._);
    if (subject)
        await handle(job, subject);
    else
        (0,log/* info */.pq)('This event leaves nothing to review.');
}
function handle(job, subject) {
    const mode = job.inputs.fix === 'false' && subject.command ? 'pull-request' : job.inputs.fix;
    return examine(job, subject, async (first) => {
        (0,project/* requireLocales */.z)(first.project.configuration.sets, subject.command?.locales ?? []);
        const delivery = mode === 'false' ? {} : await (await Promise.all(/* import() */[__webpack_require__.e(282), __webpack_require__.e(935), __webpack_require__.e(5341), __webpack_require__.e(3401), __webpack_require__.e(4278), __webpack_require__.e(9823), __webpack_require__.e(7688), __webpack_require__.e(2676)]).then(__webpack_require__.bind(__webpack_require__, 32676))).followUp(job, first, mode);
        const finish = (review) => conclude(job, review, delivery).then((told) => ({ review, delivery: told }));
        // A push made with the workflow's token starts no run, so this one reviews it.
        return delivery.commit === undefined
            ? finish(first)
            : examine(job, { ...subject, head: delivery.commit, isOwnCommit: true }, finish);
    });
}
/** Returns the delivery as the posts tell of it. */
async function conclude(job, review, untold) {
    const { inputs, optionalSteps } = job;
    const { result, subject } = review;
    core.info((0,terminal/* terminalReport */.R)(result, { colour: false }));
    const hasJunit = await (0,files/* writeReport */.u)(job, inputs.junit, () => reports/* reportFormats */.z.junit.render(result));
    const artifact = await (0,files/* upload */.S)(job, [
        ...(hasJunit && touchesTranslations(review) ? [inputs.junit] : []),
        ...(untold.patch ? [untold.patch] : []),
    ]);
    const delivery = withPatchNote(job, untold, artifact);
    await publish(job, review, delivery);
    // Code scanning compares runs itself, and would take a finding that is left out for a fixed one.
    const hasSarif = await (0,files/* writeReport */.u)(job, inputs.sarif, async () => reports/* reportFormats */.z.sarif.render(await (0,check/* checkSets */.E)(review.project, review.sets, {
        compat: inputs.compat,
        untranslated: result.assumption?.level ?? inputs.untranslated,
    })));
    const advice = optionalSteps.permissionAdvice(subject.pull !== undefined && (0,pulls/* isFork */.B0)(subject.pull));
    if (advice !== undefined)
        (0,log/* annotate */.fz)('notice', advice);
    const errors = result.batches.filter(({ severity }) => severity === 'error');
    core.setOutput('errors', (0,model_batches/* countFindings */.Gt)(errors));
    core.setOutput('warnings', (0,model_batches/* countFindings */.Gt)(result.batches) - (0,model_batches/* countFindings */.Gt)(errors));
    core.setOutput('new-errors', (0,model_batches/* countFindings */.Gt)(errors.filter(({ old }) => !old)));
    core.setOutput('coverage', result.coverage.total.percent);
    core.setOutput('junit', hasJunit ? inputs.junit : '');
    if (hasSarif)
        core.setOutput('sarif', inputs.sarif);
    if (delivery.pull) {
        core.setOutput('pull-request-number', delivery.pull.number);
        core.setOutput('pull-request-url', delivery.pull.html_url);
    }
    // A bug that was reported on the way keeps its own exit code.
    if (!result.passed)
        process.exitCode ??= 1;
    return delivery;
}


/***/ }),

/***/ 55514:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Od: () => (/* binding */ scopeOf),
/* harmony export */   mE: () => (/* binding */ followUpBranchOf),
/* harmony export */   sM: () => (/* binding */ BRANCH_PREFIX),
/* harmony export */   we: () => (/* binding */ markerOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _model_lock_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23598);


function scopeOf({ configuration, sets }) {
    const names = [...new Set(sets)].sort();
    const file = configuration === undefined ? '' : node_path__WEBPACK_IMPORTED_MODULE_0__.posix.normalize(configuration.replaceAll('\\', '/'));
    if (names.length === 0 && file === '')
        return { id: 'all', label: '' };
    const slug = names
        .join('-')
        .toLowerCase()
        .replace(/[^a-z0-9]+/g, '-')
        .slice(0, 30)
        .replace(/^-|-$/g, '');
    const digest = (0,_model_lock_js__WEBPACK_IMPORTED_MODULE_1__/* .digestOf */ .o)(JSON.stringify([file, names]));
    return {
        id: slug ? `${slug}-${digest}` : digest,
        label: [names.join(', '), file].filter(Boolean).join(' in '),
    };
}
/** The hidden first line by which a later run knows a post as ours. */
function markerOf(kind, scope) {
    return `<!-- unuhi:${kind} v1 ${scope.id} -->`;
}
const BRANCH_PREFIX = 'unuhi/';
/** For a pull request's number or a branch's name. It has no further slash, which could clash with another branch. */
function followUpBranchOf(target, scope) {
    const suffix = scope.id === 'all' ? '' : `-${scope.id}`;
    if (typeof target === 'number')
        return `${BRANCH_PREFIX}pr-${target}${suffix}`;
    const name = target.includes('/') ? `${target.replaceAll('/', '-')}-${(0,_model_lock_js__WEBPACK_IMPORTED_MODULE_1__/* .digestOf */ .o)(target)}` : target;
    return `${BRANCH_PREFIX}branch-${name}${suffix}`;
}


/***/ }),

/***/ 31630:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   cE: () => (/* binding */ pullSubject),
/* harmony export */   et: () => (/* binding */ subjectOf),
/* harmony export */   pe: () => (/* binding */ isSuperseded)
/* harmony export */ });
/* harmony import */ var _github_git_data_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78932);
/* harmony import */ var _github_pulls_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74487);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87206);
/* harmony import */ var _commits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9612);




/** Nothing when the event leaves nothing to review. */
async function subjectOf(job, { eventName, payload, sha, ref }) {
    if (eventName === 'pull_request' || eventName === 'pull_request_target')
        return pullSubject(job, payload.pull_request);
    if (eventName === 'workflow_run')
        return subjectOfRun(job, payload.workflow_run);
    if (eventName === 'merge_group') {
        const group = payload.merge_group;
        return { head: group.head_sha, base: group.base_sha };
    }
    const branch = ['push', 'schedule', 'workflow_dispatch'].includes(eventName)
        ? /^refs\/heads\/(.+)/.exec(ref)?.[1]
        : undefined;
    if (eventName !== 'push')
        return { head: sha, branch };
    const push = payload;
    return push.deleted ? undefined : { head: sha, branch, base: await baseOfPush(job, push, sha) };
}
async function pullSubject(job, pull) {
    const base = await (0,_commits_js__WEBPACK_IMPORTED_MODULE_3__/* .findMergeBase */ .fe)(job, pull.base.sha, pull.head.sha);
    if (base !== undefined)
        return { head: pull.head.sha, base, pull, branch: pull.state === 'closed' ? undefined : pull.head.ref };
    throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UnuhiError */ .Mz('GitHub finds no merge base for this pull request. Give the token contents: read.');
}
/** The payload names no pull request of a fork, so it is found by its head. Another's follow-up is its own run's job. */
async function subjectOfRun(job, { event, head_sha, head_branch, head_repository }) {
    if (event !== 'pull_request' || !head_repository)
        return undefined;
    const pulls = await (0,_github_pulls_js__WEBPACK_IMPORTED_MODULE_1__/* .pullsFrom */ .XO)(job.github, head_branch, head_repository.owner.login);
    const pull = pulls.find(({ state, head }) => state === 'open' && head.sha === head_sha);
    return pull && { ...(await pullSubject(job, pull)), ...(!(0,_github_pulls_js__WEBPACK_IMPORTED_MODULE_1__/* .isFork */ .B0)(pull) && { branch: undefined }) };
}
/** A new or rebased branch is compared with the default branch, whose faults are not its own. */
async function baseOfPush(job, { ref, before, forced, repository }, head) {
    const isNew = /^0+$/.test(before);
    if (!isNew && !forced)
        return before;
    if (ref !== `refs/heads/${repository.default_branch}`)
        return (0,_commits_js__WEBPACK_IMPORTED_MODULE_3__/* .findMergeBaseWithBranch */ .zc)(job, repository.default_branch, head);
    return isNew ? undefined : (0,_commits_js__WEBPACK_IMPORTED_MODULE_3__/* .findMergeBase */ .fe)(job, before, head);
}
/** Whether a newer head has come. Its own run then speaks for it. */
async function isSuperseded(github, { head, pull, branch, isOwnCommit }) {
    if (isOwnCommit)
        return false;
    if (pull)
        return (await (0,_github_pulls_js__WEBPACK_IMPORTED_MODULE_1__/* .getPull */ .Cs)(github, pull.number)).head.sha !== head;
    return branch !== undefined && (await (0,_github_git_data_js__WEBPACK_IMPORTED_MODULE_0__/* .branchTip */ .ux)(github, branch)) !== head;
}


/***/ }),

/***/ 91228:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Ng: () => (/* binding */ connect),
  R$: () => (/* binding */ scaledDelays),
  Fq: () => (/* binding */ writeOnce)
});

// EXTERNAL MODULE: ./node_modules/@octokit/plugin-retry/dist-bundle/index.js
var dist_bundle = __webpack_require__(49735);
// EXTERNAL MODULE: ./node_modules/@octokit/plugin-throttling/dist-bundle/index.js
var plugin_throttling_dist_bundle = __webpack_require__(86856);
// EXTERNAL MODULE: ./node_modules/@octokit/rest/dist-src/index.js + 1 modules
var dist_src = __webpack_require__(11303);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./src/services/proxy.ts
var proxy = __webpack_require__(33460);
// EXTERNAL MODULE: ./src/version.ts
var version = __webpack_require__(311);
// EXTERNAL MODULE: ./src/github/errors.ts
var errors = __webpack_require__(73116);
// EXTERNAL MODULE: ./node_modules/bottleneck/light.js
var light = __webpack_require__(63251);
var light_default = /*#__PURE__*/__webpack_require__.n(light);
;// CONCATENATED MODULE: ./src/github/pacing.ts

/**
 * A queue for Octokit's throttle that lets the first few requests through, and spaces out the rest. GitHub asks for
 * pauses only between "a large number" of writes, and most runs make two.
 */
function pacedAfter(unpacedRequests, pauseMilliseconds) {
    const group = new (light_default()).Group({ maxConcurrent: 1 });
    group.on('created', (queue) => {
        let received = 0;
        queue.on('received', () => {
            received++;
            // The setting gives the pause that follows a request.
            if (received === unpacedRequests)
                queue.updateSettings({ minTime: pauseMilliseconds });
        });
    });
    return group;
}

;// CONCATENATED MODULE: ./src/github/client.ts








/** The pace that keeps within GitHub's secondary rate limits, with each wait multiplied by `factor`. */
function scaledDelays(factor) {
    return {
        betweenWrites: 1000 * factor,
        betweenNotifications: 3000 * factor,
        beforeRetry: 1000 * factor,
        perRateLimitSecond: 1000 * factor,
    };
}
// Enough for a review with a follow-up. With one more each second, a minute stays below GitHub's limit of 80.
const UNPACED_WRITES = 8;
const UNPACED_NOTIFICATIONS = 3;
const ATTEMPTS = 4;
// The hourly limit can take an hour to lift, and a runner is paid by the minute.
const LONGEST_WAIT_SECONDS = 300;
function connect({ token, apiUrl, serverUrl, repo, delays, onWait }) {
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
        request: { fetch: proxy/* fetchThroughProxy */.G4 },
        userAgent: `unuhi/${version/* VERSION */.x}`,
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
async function writeOnce({ delays }, write, find) {
    for (let attempt = 1;; attempt++) {
        try {
            return await write({ request: { retries: 0 } });
        }
        catch (error) {
            if (((0,errors/* statusOf */.c2)(error) ?? 0) < 500)
                throw error;
            await (0,promises_.setTimeout)(attempt * delays.beforeRetry);
            const found = await find();
            if (found !== undefined)
                return found;
            if (attempt === ATTEMPTS)
                throw error;
        }
    }
}


/***/ }),

/***/ 40149:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $q: () => (/* binding */ commitsBetween),
/* harmony export */   gV: () => (/* binding */ lineUrl),
/* harmony export */   wu: () => (/* binding */ mergeBase)
/* harmony export */ });
async function mergeBase({ api, repo }, base, head) {
    const { data } = await api.repos.compareCommitsWithBasehead({
        ...repo,
        basehead: `${base}...${head}`,
        per_page: 1,
        // Every page names the merge base, and only the first carries the diff.
        page: 2,
    });
    return data.merge_base_commit.sha;
}
/** The commits that `head` has and `base` lacks. */
async function commitsBetween({ api, repo }, base, head) {
    const commits = [];
    for (let page = 1;; page++) {
        const { data } = await api.repos.compareCommitsWithBasehead({
            ...repo,
            basehead: `${base}...${head}`,
            per_page: 100,
            page,
        });
        commits.push(...data.commits.map(({ sha, parents, commit }) => ({
            sha,
            tree: commit.tree.sha,
            parents: parents.map((parent) => parent.sha),
            message: commit.message,
        })));
        if (data.commits.length === 0 || commits.length >= data.total_commits)
            return { commits, mergeBase: data.merge_base_commit.sha };
    }
}
function lineUrl({ url }, commit, { file, line }) {
    return `${url}/blob/${commit}/${file.split('/').map(encodeURIComponent).join('/')}#L${line}`;
}


/***/ }),

/***/ 73116:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GZ: () => (/* binding */ isDenied),
/* harmony export */   QY: () => (/* binding */ unlessAbsent),
/* harmony export */   c2: () => (/* binding */ statusOf),
/* harmony export */   e0: () => (/* binding */ isGitHubError)
/* harmony export */ });
function statusOf(error) {
    return error instanceof Error && 'status' in error && typeof error.status === 'number'
        ? error.status
        : undefined;
}
/** Whether the token may not do this. GitHub answers 404 too, so as not to reveal what exists. */
function isDenied(error) {
    const status = statusOf(error);
    if (/not accessible by/i.test(String(error)))
        return true;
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
/** Whether GitHub refused or did not answer. Octokit gives a lost connection the status 500. */
function isGitHubError(error) {
    return statusOf(error) !== undefined || (error instanceof Error && error.name === 'GraphqlResponseError');
}


/***/ }),

/***/ 78932:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   SN: () => (/* binding */ deleteBranch),
/* harmony export */   kt: () => (/* binding */ createCommit),
/* harmony export */   ob: () => (/* binding */ moveBranch),
/* harmony export */   ux: () => (/* binding */ branchTip)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _client_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(91228);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73116);



// Text goes inside the request for the tree, which spares a write for each file.
const INLINE_BYTES = 8 * 2 ** 20;
async function branchTip({ api, repo }, branch) {
    return (await (0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .unlessAbsent */ .QY)(api.git.getRef({ ...repo, ref: `heads/${branch}` })))?.data.object.sha;
}
/** It names no author, so that GitHub signs it. */
async function createCommit({ api, repo }, { baseTree, files, entries, parents, message }) {
    const entryFor = (path, mode = '100644') => ({
        path,
        mode: mode,
        type: mode === '160000' ? 'commit' : 'blob',
    });
    const items = Array.from(entries, ([path, entry]) => ({ ...entryFor(path, entry?.mode), sha: entry?.sha ?? null }));
    let room = INLINE_BYTES;
    for (const [path, { bytes, mode }] of files) {
        const buffer = Buffer.from(bytes);
        const isText = (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(buffer) && !buffer.includes(0);
        if (isText)
            room -= buffer.length;
        if (isText && room >= 0) {
            items.push({ ...entryFor(path, mode), content: buffer.toString() });
        }
        else {
            const { data } = await api.git.createBlob({
                ...repo,
                content: buffer.toString('base64'),
                encoding: 'base64',
            });
            items.push({ ...entryFor(path, mode), sha: data.sha });
        }
    }
    const tree = (await api.git.createTree({ ...repo, base_tree: baseTree, tree: items })).data.sha;
    return (await api.git.createCommit({ ...repo, tree, parents, message: message(tree) })).data.sha;
}
/** Returns false when the branch has moved from `from`, so that this would lose a commit. */
async function moveBranch(github, branch, from, sha, { force = false } = {}) {
    const { api, repo } = github;
    if (force && (await branchTip(github, branch)) !== from)
        return false;
    try {
        await (0,_client_js__WEBPACK_IMPORTED_MODULE_1__/* .writeOnce */ .Fq)(github, (once) => from === undefined
            ? api.git.createRef({ ...repo, ref: `refs/heads/${branch}`, sha, ...once })
            : api.git.updateRef({ ...repo, ref: `heads/${branch}`, sha, force, ...once }), async () => ((await branchTip(github, branch)) === sha ? sha : undefined));
        return true;
    }
    catch (error) {
        if ((0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .statusOf */ .c2)(error) === 422 && (await branchTip(github, branch)) !== from)
            return false;
        throw error;
    }
}
async function deleteBranch(github, branch) {
    await (0,_client_js__WEBPACK_IMPORTED_MODULE_1__/* .writeOnce */ .Fq)(github, (once) => github.api.git.deleteRef({ ...github.repo, ref: `heads/${branch}`, ...once }), async () => ((await branchTip(github, branch)) === undefined ? branch : undefined));
}


/***/ }),

/***/ 74487:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B0: () => (/* binding */ isFork),
/* harmony export */   Cs: () => (/* binding */ getPull),
/* harmony export */   G7: () => (/* binding */ createPull),
/* harmony export */   Nl: () => (/* binding */ addLabels),
/* harmony export */   XO: () => (/* binding */ pullsFrom),
/* harmony export */   lj: () => (/* binding */ requestReviews),
/* harmony export */   pZ: () => (/* binding */ updatePull)
/* harmony export */ });
/* harmony import */ var _client_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(91228);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73116);


function isFork({ head, base }) {
    return head.repo?.full_name !== base.repo.full_name;
}
async function getPull({ api, repo }, number) {
    return (await api.pulls.get({ ...repo, pull_number: number })).data;
}
/** Open and closed ones, the newest first. */
function pullsFrom({ api, repo }, branch, owner = repo.owner) {
    return api.paginate(api.pulls.list, { ...repo, head: `${owner}:${branch}`, state: 'all', per_page: 100 });
}
async function createPull(github, fields) {
    const findOpen = async () => (await pullsFrom(github, fields.head)).find(({ state }) => state === 'open');
    try {
        return await (0,_client_js__WEBPACK_IMPORTED_MODULE_0__/* .writeOnce */ .Fq)(github, async (once) => (await github.api.pulls.create({ ...github.repo, ...fields, ...once })).data, findOpen);
    }
    catch (error) {
        // Another run may have been quicker.
        const found = (0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .statusOf */ .c2)(error) === 422 ? await findOpen() : undefined;
        if (found)
            return found;
        throw error;
    }
}
async function updatePull({ api, repo }, { number }, fields) {
    await api.pulls.update({ ...repo, pull_number: number, ...fields });
}
async function addLabels({ api, repo }, { number }, labels) {
    if (labels.length > 0)
        await api.issues.addLabels({ ...repo, issue_number: number, labels });
}
/**
 * GitHub refuses a whole request for one name that it does not take, so each is then asked for alone. Returns
 * the refusals by name, and throws when nobody could be asked.
 */
async function requestReviews(github, pull, names) {
    const refusals = new Map();
    if (names.length === 0)
        return refusals;
    try {
        await requestTogether(github, pull, names);
    }
    catch (refusalOfAll) {
        if ((0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .statusOf */ .c2)(refusalOfAll) !== 422 || names.length === 1)
            throw refusalOfAll;
        for (const name of names) {
            await requestTogether(github, pull, [name]).catch((error) => {
                if ((0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .statusOf */ .c2)(error) !== 422)
                    throw error;
                refusals.set(name, error);
            });
        }
        if (names.every((name) => refusals.has(name)))
            throw refusalOfAll;
    }
    return refusals;
}
/** A name with a slash is a team. */
async function requestTogether({ api, repo }, { number }, names) {
    const bare = names.map((name) => name.replace(/^@/, ''));
    await api.pulls.requestReviewers({
        ...repo,
        pull_number: number,
        reviewers: bare.filter((name) => !name.includes('/')),
        team_reviewers: bare.flatMap((name) => name.split('/').slice(1)),
    });
}


/***/ }),

/***/ 69762:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Or: () => (/* binding */ isSystemError),
/* harmony export */   S$: () => (/* binding */ rethrowBug),
/* harmony export */   WP: () => (/* binding */ describeBug),
/* harmony export */   X9: () => (/* binding */ isBug)
/* harmony export */ });
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(311);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87206);


/** Whether the operating system refused something, as with a missing file or a full disk. */
function isSystemError(error) {
    return typeof error === 'object' && error !== null && 'syscall' in error;
}
/** Whether neither the user's input nor the machine explains an error. A service's own errors are its caller's to tell. */
function isBug(error) {
    return !(error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UnuhiError */ .Mz || error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ParseError */ .mB || isSystemError(error));
}
/** For a `catch` that goes on without what failed. It must not go on after a bug. */
function rethrowBug(error) {
    if (isBug(error))
        throw error;
    return undefined;
}
/** What a report of the bug needs. */
function describeBug(error) {
    const stack = error instanceof Error ? (error.stack ?? String(error)) : String(error);
    return {
        headline: `Unuhi ${_version_js__WEBPACK_IMPORTED_MODULE_1__/* .VERSION */ .x} stopped unexpectedly. This is a bug: please report it with the stack below.`,
        stack: stack.split('\n'),
    };
}


/***/ }),

/***/ 87206:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KT: () => (/* binding */ named),
/* harmony export */   Mz: () => (/* binding */ UnuhiError),
/* harmony export */   Z_: () => (/* binding */ NeedsRunningError),
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   mB: () => (/* binding */ ParseError)
/* harmony export */ });
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(81017);

/** Unuhi cannot run (usage, configuration, I/O). The message says what is wrong and what to do. */
class UnuhiError extends Error {
    name = 'UnuhiError';
    place;
    constructor(message, place) {
        super(message);
        this.place = place;
    }
}
/** A text does not parse. The message is a sentence with the cause and, where there is one, the remedy. */
class ParseError extends Error {
    name = 'ParseError';
    offset;
    constructor(message, offset) {
        super(message);
        this.offset = offset;
    }
}
/** A file is sound, but only running it, or Git LFS, would tell its texts. It gets a notice, and is neither checked nor written. */
class NeedsRunningError extends ParseError {
}
function messageOf(thrown) {
    return typeof thrown === 'object' && thrown !== null && 'message' in thrown
        ? String(thrown.message)
        : String(thrown);
}
/** The item that the user named. `kind` says what the items are. */
function named(items, name, kind) {
    const item = items.find((one) => one.name === name);
    if (item)
        return item;
    throw new UnuhiError(`There is no ${kind} ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(name)}. Name ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(items.map((one) => one.name), 'or')}.`);
}


/***/ }),

/***/ 81017:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kb: () => (/* binding */ excerpt),
/* harmony export */   R8: () => (/* binding */ codePointName),
/* harmony export */   U9: () => (/* binding */ count),
/* harmony export */   XT: () => (/* binding */ listSome),
/* harmony export */   bV: () => (/* binding */ fileNameOf),
/* harmony export */   hD: () => (/* binding */ quote),
/* harmony export */   ml: () => (/* binding */ shorten),
/* harmony export */   p_: () => (/* binding */ list),
/* harmony export */   v2: () => (/* binding */ contrast),
/* harmony export */   vm: () => (/* binding */ digits)
/* harmony export */ });
/** "1 error", "1,204 errors". */
function count(amount, singular, plural = `${singular}s`) {
    return `${String(amount).replace(/\B(?=(\d{3}){1,6}$)/g, ',')} ${amount === 1 ? singular : plural}`;
}
/** "de", "de and fr", "de, fr and it". */
function list(items, conjunction = 'and') {
    if (items.length < 2)
        return items.join('');
    return `${items.slice(0, -1).join(', ')} ${conjunction} ${items.slice(-1).join('')}`;
}
/** "de, fr and 3 more". A single item beyond `most` is named too, since that takes no more room. */
function listSome(items, most) {
    const rest = items.length - most;
    return list(rest > 1 ? [...items.slice(0, most), `${rest} more`] : items);
}
/** Cuts a text to `limit` code units without splitting a surrogate pair. */
function shorten(text, limit) {
    return text.length <= limit ? text : `${text.slice(0, limit - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}
/** A user's text in quotes, on one line and of bounded length. */
function quote(text, limit = 120) {
    return JSON.stringify(shorten(text, limit));
}
/** "U+00A0", for a character that cannot be seen. */
function codePointName(code) {
    return `U+${code.toString(16).toUpperCase().padStart(4, '0')}`;
}
/** A name from the configuration as the name of a file, which no slash can lead elsewhere. */
function fileNameOf(name) {
    return name.replace(/[\\/:*?"<>|\p{Cc}]/gu, '-');
}
/** A long text is quoted from shortly before the part that matters. */
function excerpt(text, offset) {
    return quote(offset < 100 ? text : `…${text.slice(offset - 50).replace(/^[\udc00-\udfff]/, '')}`);
}
/** Quotes of two texts that both show where they first differ. */
function contrast(one, other) {
    let same = 0;
    while (same < one.length && one[same] === other[same])
        same++;
    return [excerpt(one, same), excerpt(other, same)];
}
function digits(amount) {
    return count(amount, '', '').trimEnd();
}


/***/ }),

/***/ 83421:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   z: () => (/* binding */ manualUrlOf)
/* harmony export */ });
/* harmony import */ var _rules_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(61876);

const RULES_PAGE = 'https://github.com/unuhi/action/blob/v1/docs/rules.md';
/** Nothing for a plugin's rule, which has no section. */
function manualUrlOf(rule) {
    return _rules_index_js__WEBPACK_IMPORTED_MODULE_0__/* .builtInRules */ .v.some(({ name }) => name === rule) ? `${RULES_PAGE}#${rule.toLowerCase()}` : undefined;
}


/***/ }),

/***/ 37733:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jb: () => (/* binding */ gapsSection),
/* harmony export */   Sp: () => (/* binding */ threadText),
/* harmony export */   Tb: () => (/* binding */ markdownStyle),
/* harmony export */   WT: () => (/* binding */ findingsSection),
/* harmony export */   Yz: () => (/* binding */ fixedSection),
/* harmony export */   aE: () => (/* binding */ placeLink)
/* harmony export */ });
/* harmony import */ var _model_wording_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(81017);
/* harmony import */ var _causes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25751);
/* harmony import */ var _manual_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83421);
/* harmony import */ var _markdown_section_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34144);
/* harmony import */ var _markdown_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(53004);
/* harmony import */ var _sentences_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(82493);






const markdownStyle = { key: (key) => `**${(0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(key)}**`, name: _markdown_text_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY, prose: _markdown_text_js__WEBPACK_IMPORTED_MODULE_3__/* .prose */ .CS };
const ICONS = { error: '❌', warning: '⚠️' };
const LONGEST_SUGGESTION = 10_000;
const OPEN_CAUSES = 10;
const OPEN_SPOTS = 4;
const MOST_FOLDED_GAPS = 30;
const MOST_FIXED = 20;
const MOST_SPOTS = 20;
function findingsSection(heading, causes, linker, detailsUrl) {
    const byRule = (0,_causes_js__WEBPACK_IMPORTED_MODULE_0__/* .tallyByRule */ ._d)(causes).map(([rule, amount]) => `${ruleLink(rule)} ${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .digits */ .vm)(amount)}`);
    const overview = causes.length > OPEN_CAUSES ? `By rule: ${byRule.join(' · ')}` : '';
    const pointer = detailsUrl ? ` ${(0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_3__/* .link */ .nf)('See the full report', detailsUrl)}.` : '';
    return {
        items: causes.map((cause) => causeItem(cause, linker)),
        render: (shown) => {
            const left = causes.length - shown.length;
            return (0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_3__/* .paragraphs */ .qN)(`#### ${heading}`, overview, (0,_markdown_section_js__WEBPACK_IMPORTED_MODULE_2__/* .partlyFolded */ .FU)(shown, OPEN_CAUSES, (from) => (0,_model_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .count */ .U9)(shown.length - from, 'more finding')), left > 0 ? (0,_markdown_section_js__WEBPACK_IMPORTED_MODULE_2__/* .leftOut */ .ig)((0,_model_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .count */ .U9)(left, 'finding')) + pointer : '');
        },
    };
}
/** For gaps that are too many to list. A few of them, folded, show what they are like. */
function gapsSection({ gaps, gapsInWords, hasManyGaps }, sets, { link: linker, everyGap }) {
    const causes = hasManyGaps ? (0,_causes_js__WEBPACK_IMPORTED_MODULE_0__/* .pendingCauses */ .YN)(gaps, sets) : [];
    const icon = ICONS[causes[0]?.severity ?? 'warning'];
    return {
        items: causes.slice(0, everyGap ? undefined : MOST_FOLDED_GAPS).map((pending) => {
            const cause = pending.complete();
            const sentence = (0,_sentences_js__WEBPACK_IMPORTED_MODULE_4__/* .sentenceOf */ .$)(cause, { ...markdownStyle, key: _markdown_text_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY });
            return `- ${sentence} ${placeLink(cause.place, linker)}`;
        }),
        render: (shown) => (0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_3__/* .paragraphs */ .qN)('#### Gaps', `${icon} ${gapsInWords}. The coverage below has each locale. ${[...new Set(causes.map(({ rule }) => rule))].map(ruleLink).join(' · ')}`, shown.length === 0
            ? ''
            : (0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_3__/* .fold */ .AU)(shown.length < causes.length ? `The first ${shown.length}` : 'Which ones', shown.join('\n'))),
    };
}
/** Without links: the places are the base's. Filled gaps are told by locale instead. */
function fixedSection(fixed, sets) {
    const causes = (0,_causes_js__WEBPACK_IMPORTED_MODULE_0__/* .groupByCause */ .wn)(fixed.filter(({ gap }) => !gap), sets);
    return {
        items: causes
            .slice(0, MOST_FIXED)
            .map((cause) => `- ✅ Was: ${(0,_sentences_js__WEBPACK_IMPORTED_MODULE_4__/* .sentenceOf */ .$)(cause, { ...markdownStyle, key: _markdown_text_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY })}`),
        render: (shown) => (0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_3__/* .paragraphs */ .qN)('#### Fixed', (0,_markdown_section_js__WEBPACK_IMPORTED_MODULE_2__/* .partlyFolded */ .FU)(shown, 3, (from) => `${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .digits */ .vm)(shown.length - from)} more fixed`), shown.length < causes.length ? (0,_markdown_section_js__WEBPACK_IMPORTED_MODULE_2__/* .leftOut */ .ig)((0,_model_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .count */ .U9)(causes.length - shown.length, 'fixed finding')) : ''),
    };
}
function ruleLink(rule) {
    const url = (0,_manual_js__WEBPACK_IMPORTED_MODULE_1__/* .manualUrlOf */ .z)(rule);
    return url ? (0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_3__/* .link */ .nf)((0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(rule), url) : (0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(rule);
}
/** The first comment of a review thread. `suggestion` replaces its line. */
function threadText({ severity, rule, sentence }, suggestion) {
    const fence = '`'.repeat(Math.max((0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_3__/* .longestBacktickRun */ .Az)(suggestion ?? '') + 1, 3));
    const fits = suggestion !== undefined && suggestion.length < LONGEST_SUGGESTION;
    return (0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_3__/* .paragraphs */ .qN)(`${ICONS[severity]} ${sentence(markdownStyle)} (${ruleLink(rule)})`, fits ? `${fence}suggestion\n${suggestion}\n${fence}` : '');
}
function placeLink(place, linker) {
    const label = `${place.file}:${place.line}`;
    // The end of a long path is the part that tells files apart.
    const shown = (0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(label.length > 150 ? `…${label.slice(-149)}` : label);
    const url = linker?.(place);
    return url ? (0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_3__/* .link */ .nf)(shown, url) : shown;
}
function causeItem(cause, linker) {
    const icon = ICONS[cause.severity];
    const details = new Set(cause.spots.map(({ detail }) => detail));
    const [shared] = details.size === 1 ? details : [];
    const sentence = `- ${icon} ${(0,_sentences_js__WEBPACK_IMPORTED_MODULE_4__/* .sentenceOf */ .$)({ ...cause, detail: shared }, markdownStyle)}`;
    const age = cause.findings.every(({ old }) => old) ? ' · not caused by this change' : '';
    const origin = `${ruleLink(cause.rule)} in ${(0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(cause.set)}${age}`;
    if (cause.spots.length === 1)
        return `${sentence}<br>${placeLink(cause.place, linker)} · ${origin}`;
    const beyond = cause.spots.length - MOST_SPOTS;
    const spots = [
        ...cause.spots.slice(0, MOST_SPOTS).map((spot) => spotItem(spot, details.size > 1, linker)),
        ...(beyond > 0 ? [`- and ${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .count */ .U9)(beyond, 'more place')}`] : []),
    ].join('\n');
    const body = cause.spots.length > OPEN_SPOTS ? `${(0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_3__/* .fold */ .AU)((0,_model_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .count */ .U9)(cause.spots.length, 'place'), spots)}\n` : spots;
    return `${sentence}<br>${origin}\n${body.replace(/^(?=.)/gm, '  ')}`;
}
function spotItem({ place, locales, detail }, withDetail, linker) {
    const names = locales.length > OPEN_SPOTS
        ? (0,_model_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .count */ .U9)(locales.length, 'locale')
        : locales.map((locale) => (0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(locale)).join(', ');
    return `- ${names} at ${placeLink(place, linker)}${withDetail && detail ? `: ${(0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_3__/* .prose */ .CS)(detail)}` : ''}`;
}


/***/ }),

/***/ 34144:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $d: () => (/* binding */ sizeOf),
/* harmony export */   FU: () => (/* binding */ partlyFolded),
/* harmony export */   Uj: () => (/* binding */ fit),
/* harmony export */   iC: () => (/* binding */ listSection),
/* harmony export */   ig: () => (/* binding */ leftOut)
/* harmony export */ });
/* harmony import */ var _model_wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(81017);
/* harmony import */ var _markdown_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(53004);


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
        const middle = Math.floor((low + high) / 2);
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
    return (0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_0__/* .paragraphs */ .qN)(block(items.slice(0, open)), (0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_0__/* .fold */ .AU)(summary(open), block(items.slice(open))));
}
/** A heading and its items, of which the first `open` are not folded. */
function listSection(heading, noun, items, open = 5) {
    return {
        items,
        render: (shown) => (0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_0__/* .paragraphs */ .qN)(`#### ${heading}`, partlyFolded(shown, open, (from) => (0,_model_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(shown.length - from, `more ${noun}`)), shown.length < items.length ? leftOut((0,_model_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(items.length - shown.length, noun)) : ''),
    };
}
function leftOut(what) {
    return `_${what} left out for lack of room._`;
}


/***/ }),

/***/ 53004:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AU: () => (/* binding */ fold),
/* harmony export */   Az: () => (/* binding */ longestBacktickRun),
/* harmony export */   CS: () => (/* binding */ prose),
/* harmony export */   aY: () => (/* binding */ code),
/* harmony export */   jD: () => (/* binding */ tableRow),
/* harmony export */   nf: () => (/* binding */ link),
/* harmony export */   qN: () => (/* binding */ paragraphs)
/* harmony export */ });
/* harmony import */ var _model_wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(81017);
/* harmony import */ var _log_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(69377);


// GitHub finds mentions, references and emoji after it has undone escapes. Only code is exempt.
const WORD = /(?:\bunuhi (?=[a-z]+:[a-z])|"(?:[^"\\]|\\.){0,200}"|[^ ])+/g;
const PLAIN_WORD = /^\(?[\p{L}\p{N}][\p{L}\p{M}\p{N}'’%-]*\)?$|^\d{1,3}(?:,\d{3})+$/u;
const REFERENCE = /gh-\d|[\da-f]{7}/i;
const CLOSING_MARK = /(?<=.)[.,;:?!]$/;
/** A user's text as a code span. */
function code(text, limit = 200) {
    const shown = (0,_log_text_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g)((0,_model_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)(text, limit)) || ' ';
    const fence = '`'.repeat(longestBacktickRun(shown) + 1);
    const padding = /^[` ]|[` ]$/.test(shown) && shown.trim() !== '' ? ' ' : '';
    return fence + padding + shown + padding + fence;
}
function longestBacktickRun(text) {
    return (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
}
/** A sentence that may hold users' text: any but a plain word becomes code. It must not start a line. */
function prose(text, limit = 600) {
    return (0,_log_text_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g)((0,_model_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)(text, limit)).replace(WORD, (word) => {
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
function link(label, url) {
    const encode = (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`;
    return `[${label}](${(0,_log_text_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g)(url).replace(/[ ()<>`\\|"]/g, encode)})`;
}
/** `summary` is HTML, and so no place for users' text. */
function fold(summary, body) {
    return `<details><summary>${summary}</summary>\n\n${body}\n\n</details>`;
}
function paragraphs(...blocks) {
    return blocks.filter((block) => block !== '').join('\n\n');
}


/***/ }),

/***/ 32102:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  markdownReport: () => (/* binding */ markdownReport)
});

// EXTERNAL MODULE: ./src/reports/gaps.ts
var reports_gaps = __webpack_require__(70326);
// EXTERNAL MODULE: ./src/model/wording.ts
var wording = __webpack_require__(81017);
// EXTERNAL MODULE: ./src/reports/bar.ts
var bar = __webpack_require__(23474);
// EXTERNAL MODULE: ./src/reports/causes.ts
var causes = __webpack_require__(25751);
// EXTERNAL MODULE: ./src/reports/markdown-section.ts
var markdown_section = __webpack_require__(34144);
// EXTERNAL MODULE: ./src/reports/markdown-text.ts
var markdown_text = __webpack_require__(53004);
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
    const titles = (0,markdown_text/* tableRow */.jD)(['Locale', '', ...figures, 'Untranslated']);
    const header = `${titles}\n${(0,markdown_text/* tableRow */.jD)([':--', ':--', ...figures.map(() => '--:'), '--:'])}\n`;
    const row = (label, { now, before }) => (0,markdown_text/* tableRow */.jD)([
        label,
        now ? (0,markdown_text/* code */.aY)((0,bar/* bar */.M)(now, BAR_WIDTH)) : '',
        ...(base ? [percentOf(before), percentOf(now), changeOf(now, before)] : [percentOf(now)]),
        now ? (0,wording/* digits */.vm)(now.required - now.translated) : '',
    ]);
    const total = row('**All**', { now: coverage.total, before: base?.total });
    const items = names.size === 0 ? [] : [total, ...locales.map((locale) => row((0,markdown_text/* code */.aY)(locale.name), locale))];
    return {
        items,
        render: (shown) => {
            const left = Math.min(items.length - shown.length, locales.length);
            return (0,markdown_text/* paragraphs */.qN)('#### Coverage', (0,markdown_section/* partlyFolded */.FU)(shown, OPEN_ROWS, (from) => (0,wording/* count */.U9)(shown.length - from, 'more locale'), header), left > 0 ? (0,markdown_section/* leftOut */.ig)((0,wording/* count */.U9)(left, 'locale')) : '');
        },
    };
}
function byInterest(a, b) {
    const movement = ({ now, before }) => (now && before ? Math.abs(points(now, before)) : 101);
    return (movement(b) - movement(a) || (a.now?.percent ?? 0) - (b.now?.percent ?? 0) || (0,causes/* compareText */.n6)(a.name, b.name));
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

// EXTERNAL MODULE: ./src/reports/markdown-findings.ts
var markdown_findings = __webpack_require__(37733);
// EXTERNAL MODULE: ./src/reports/sentences.ts
var sentences = __webpack_require__(82493);
// EXTERNAL MODULE: ./src/reports/summary.ts
var reports_summary = __webpack_require__(24927);
;// CONCATENATED MODULE: ./src/reports/markdown.ts







const ICONS = { failed: '❌', warned: '⚠️', clean: '✅' };
// When room is short, each lesser section gets at most this share of it. Findings get the rest.
const LESSER_SHARE = 0.15;
function markdownReport(result, options = {}) {
    const { limit = 64_000, notes = [] } = options;
    const summary = (0,reports_summary/* summarise */.f)(result);
    const head = leadingBlocks([verdict(summary, options.title), overview(result, summary), assumed(result, summary), ...notes], limit);
    const heading = summary.onlyNew ? 'New findings' : 'Findings';
    const findings = (0,markdown_findings/* findingsSection */.WT)(heading, (0,reports_summary/* listedCauses */.C)(result), options.link, options.detailsUrl);
    const shortfalls = summary.shortfalls.map((short) => `- ❌ ${(0,sentences/* shortfallSentence */.b)(short, markdown_findings/* markdownStyle */.Tb)}`);
    const notices = result.notices.map((notice) => noticeItem(notice, options.link));
    const lesser = [
        (0,markdown_section/* listSection */.iC)('Below the minimum', 'shortfall', shortfalls),
        (0,markdown_findings/* gapsSection */.Jb)(summary, result.sets, options),
        (0,markdown_section/* listSection */.iC)('Updated', 'locale', (0,reports_gaps/* updatesOf */.E$)(result).map((update) => `- ${(0,markdown_text/* code */.aY)(update.locale)}: ${(0,reports_gaps/* updatePhrase */.Pl)(update)}`), 10),
        (0,markdown_findings/* fixedSection */.Yz)(result.base?.fixed ?? [], result.sets),
        coverageSection(result.coverage, result.base?.coverage),
        (0,markdown_section/* listSection */.iC)('Notices', 'notice', notices),
    ];
    const text = (0,markdown_text/* paragraphs */.qN)(head, ...shareRoom(findings, lesser, limit - (0,markdown_section/* sizeOf */.$d)(head)));
    return text && `${text}\n`;
}
function shareRoom(main, lesser, room) {
    const reserved = lesser.map((section) => (0,markdown_section/* sizeOf */.$d)((0,markdown_section/* fit */.Uj)(section, room * LESSER_SHARE)));
    let spare = reserved.reduce((rest, size) => rest - size, room);
    return [main, ...lesser].map((section, index) => {
        spare += reserved[index - 1] ?? 0;
        const text = (0,markdown_section/* fit */.Uj)(section, spare);
        spare -= (0,markdown_section/* sizeOf */.$d)(text);
        return text;
    });
}
function leadingBlocks(blocks, room) {
    let used = 0;
    const fitting = [];
    for (const block of blocks) {
        used += (0,markdown_section/* sizeOf */.$d)(block);
        if (used > room)
            break;
        fitting.push(block);
    }
    return (0,markdown_text/* paragraphs */.qN)(...fitting);
}
function verdict({ mood, headline }, title) {
    return `### ${ICONS[mood]} Translations${title ? ` · ${(0,markdown_text/* prose */.CS)(title, 120)}` : ''}: ${headline}`;
}
function overview({ coverage, base }, { remarks }) {
    const now = coverage.total.percent;
    const before = base?.coverage.total.percent ?? now;
    const steady = base ? 'stays at' : 'is';
    const course = before === now ? steady : `${now < before ? 'falls' : 'rises'} from ${before}% to`;
    return [`Coverage ${course} **${now}%**.`, ...remarks].join(' ');
}
function assumed({ assumption }, { gaps }) {
    if (!assumption || gaps.length === 0)
        return '';
    return (0,reports_gaps/* assumptionSentence */.Fr)(assumption, (level) => (0,markdown_text/* code */.aY)(`untranslated: ${level}`), markdown_text/* prose */.CS);
}
function noticeItem({ level, message, place }, linker) {
    return `- ${level === 'warning' ? '⚠️' : 'ℹ️'} ${(0,markdown_text/* prose */.CS)(message)}${place ? ` (${(0,markdown_findings/* placeLink */.aE)(place, linker)})` : ''}`;
}


/***/ }),

/***/ 42366:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Nf: () => (/* binding */ setupOf),
/* harmony export */   OD: () => (/* binding */ missingOption),
/* harmony export */   Pe: () => (/* binding */ withoutKeys),
/* harmony export */   Rq: () => (/* binding */ timeoutOf),
/* harmony export */   cz: () => (/* binding */ optionsOf)
/* harmony export */ });
/** Each option once, since services may share one. */
function optionsOf(services) {
    const all = services.flatMap(({ options = [] }) => options);
    return [...new Map(all.map((option) => [option.name, option])).values()];
}
/** The name of the first option that the service requires and did not get. */
function missingOption({ options = [], needs }, given) {
    const required = options
        .filter(({ required, optionalWith }) => required && !(optionalWith && given[optionalWith]))
        .map(({ name }) => name);
    return [...required, needs].find((name) => name !== undefined && !given[name]);
}
/** The given values that decide what a service answers: all of its own but the keys. */
function setupOf({ options = [] }, given) {
    const settings = options.filter(({ name, kind }) => kind !== 'key' && given[name]);
    return JSON.stringify(settings.map(({ name }) => [name, given[name]]).sort());
}
/** A server may quote the key that it was sent. A plugin may use a built-in's key, whose name ends in `-key`. */
function withoutKeys(message, given, { options = [] } = {}) {
    const declared = options.filter(({ kind }) => kind === 'key').map(({ name }) => name);
    const keys = Object.entries(given).flatMap(([name, value]) => value && (declared.includes(name) || name.endsWith('-key')) ? [value, encodeURIComponent(value)] : []);
    return keys.reduce((text, key) => text.replaceAll(key, '***'), message);
}
function timeoutOf({ timeout }) {
    return Math.ceil((Number(timeout) || 120) * 1000);
}


/***/ }),

/***/ 88379:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   writeOutputs: () => (/* binding */ writeOutputs)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _model_bugs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69762);
/* harmony import */ var _links_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(92776);
/* harmony import */ var _staging_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(55864);
/* harmony import */ var _windows_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(92364);







/** An open stream of the process, even where the shell has aimed it at a file. */
const STREAM = /^\/(?:dev\/(?:stdout$|stderr$|fd\/)|proc\/)/;
/** Replaces earlier outputs only once all the new ones are written. */
async function writeOutputs(outputs) {
    const replaceable = [];
    for (const { path, content } of outputs) {
        const target = (0,_links_js__WEBPACK_IMPORTED_MODULE_4__/* .wayToFile */ .h)(path).at(-1) ?? path;
        if (await isReplaceable(path, target)) {
            replaceable.push({ path, content, target });
        }
        else {
            await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.writeFile)(path, content).catch((error) => {
                throw (0,_staging_js__WEBPACK_IMPORTED_MODULE_5__/* .cannotWrite */ .z)(path, error, '');
            });
        }
    }
    await (0,_staging_js__WEBPACK_IMPORTED_MODULE_5__/* .withStaging */ .A)(async (stage) => {
        const staged = [];
        for (const { path, content, target } of replaceable) {
            try {
                staged.push({ path, target, temporary: await stage(target, content) });
            }
            catch (error) {
                throw (0,_staging_js__WEBPACK_IMPORTED_MODULE_5__/* .cannotWrite */ .z)(path, error, 'No file was changed.');
            }
        }
        for (const { path, target, temporary } of staged) {
            try {
                moveOrCopy(temporary, target);
            }
            catch (error) {
                throw (0,_staging_js__WEBPACK_IMPORTED_MODULE_5__/* .cannotWrite */ .z)(path, error, '');
            }
        }
    });
}
/** A device, a pipe and a file in a folder that takes no new ones can only be written in place. */
async function isReplaceable(path, target) {
    if (STREAM.test((0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(path)))
        return false;
    const stats = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.stat)(path).catch(_model_bugs_js__WEBPACK_IMPORTED_MODULE_3__/* .rethrowBug */ .S$);
    if (!stats)
        return true;
    const mayAddFiles = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.access)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(target), node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.constants.W_OK).then(() => true, _model_bugs_js__WEBPACK_IMPORTED_MODULE_3__/* .rethrowBug */ .S$);
    return stats.isFile() && mayAddFiles === true;
}
/** Nothing can be renamed onto a file that is mounted by itself, as into a container. */
function moveOrCopy(temporary, target) {
    try {
        (0,_windows_js__WEBPACK_IMPORTED_MODULE_6__/* .retryWhileLocked */ .G)(() => {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)(temporary, target);
        });
    }
    catch (error) {
        if (!(0,_model_bugs_js__WEBPACK_IMPORTED_MODULE_3__/* .isSystemError */ .Or)(error) || error.code !== 'EBUSY')
            throw error;
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.copyFileSync)(temporary, target);
    }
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
