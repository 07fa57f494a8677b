export const id = 2676;
export const ids = [2676,2933];
export const modules = {

/***/ 32676:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  followUp: () => (/* binding */ followUp)
});

;// CONCATENATED MODULE: ./src/follow-up/trailers.ts
const MOST_DECLINED = 500;
function withTrailers(message, { builtOn, tree, declined }) {
    const lines = Array.from(declined, ([digest, reason]) => `Unuhi-Declined: ${digest} ${reason.replace(/\s+/g, ' ')}`);
    return [message, '', `Unuhi-Follow-Up: v1 ${builtOn} ${tree}`, ...lines.slice(0, MOST_DECLINED)].join('\n');
}
function trailersOf(message) {
    const [, builtOn, tree] = /^Unuhi-Follow-Up: v1 ([\da-f]+) ([\da-f]+)$/m.exec(message) ?? [];
    const declined = Array.from(message.matchAll(/^Unuhi-Declined: (\w+) (.*)$/gm), ([, digest = '', reason = '']) => [digest, reason]);
    return builtOn && tree ? { builtOn, tree, declined: new Map(declined) } : undefined;
}

// EXTERNAL MODULE: ./src/github/git-data.ts
var git_data = __webpack_require__(78932);
// EXTERNAL MODULE: ./src/github/pulls.ts
var github_pulls = __webpack_require__(74487);
// EXTERNAL MODULE: ./src/action/scope.ts
var action_scope = __webpack_require__(55514);
// EXTERNAL MODULE: ./src/action/subject.ts
var action_subject = __webpack_require__(31630);
// EXTERNAL MODULE: ./src/github/errors.ts
var errors = __webpack_require__(73116);
// EXTERNAL MODULE: ./src/model/errors.ts
var model_errors = __webpack_require__(87206);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/storage/git/run.ts
var run = __webpack_require__(57123);
// EXTERNAL MODULE: ./src/storage/git/scratch.ts
var scratch = __webpack_require__(35692);
;// CONCATENATED MODULE: ./src/storage/git/patch.ts





/** A patch for `git apply`. Git makes it, so that every encoding and line end survives. */
async function patchOf(before, after, modes, env) {
    const folder = await (0,promises_.mkdtemp)((0,external_node_path_.join)((0,external_node_os_.tmpdir)(), 'unuhi-patch-'));
    const [anyFile] = modes.values();
    const scratchEnv = (0,scratch/* scratchEnvironment */.u)(env, folder, anyFile?.sha);
    const git = (args, input) => (0,run/* runGit */.E)(folder, scratchEnv, args, input);
    async function treeWith(files) {
        let lines = '';
        for (const [path, bytes] of files) {
            const blob = await git(['hash-object', '-w', '--no-filters', '--stdin'], bytes);
            lines += `${modes.get(path)?.mode ?? '100644'} ${blob.toString().trim()}\t${path}\0`;
        }
        await git(['update-index', '-z', '--index-info'], lines);
        return (await git(['write-tree'])).toString().trim();
    }
    try {
        await git(['init', '--quiet', '--bare']);
        return await git(['diff-tree', '--patch', '--binary', await treeWith(before), await treeWith(after)]);
    }
    finally {
        await (0,promises_.rm)(folder, { recursive: true, force: true });
    }
}

// EXTERNAL MODULE: ./src/action/failures.ts
var failures = __webpack_require__(79415);
// EXTERNAL MODULE: ./src/action/files.ts + 1 modules
var action_files = __webpack_require__(88215);
;// CONCATENATED MODULE: ./src/action/follow-up/delivery.ts





const PATCH = 'unuhi-fix.patch';
function undelivered(repair) {
    return { description: repair.describe('### Follow-up\n\nNothing could be repaired.') };
}
/** Why a write failed, with the permission or setting that would let it through. A bug is thrown on. */
function obstacleOf(error, permission) {
    if ((0,failures/* isBugOfOurs */.F)(error))
        throw error;
    if (/not permitted to create or approve/i.test((0,model_errors/* messageOf */.bD)(error))) {
        return 'The repository forbids it. Under Settings > Actions > General, turn on "Allow GitHub Actions to create and approve pull requests".';
    }
    return (0,errors/* isDenied */.GZ)(error)
        ? `The token lacks the permission ${permission}: write.`
        : `GitHub answered: ${(0,model_errors/* messageOf */.bD)(error)}`;
}
/** Keeps what was worked out and paid for when it cannot be pushed. */
async function asPatch(job, { project }, repair, obstacle) {
    const { files, tree } = repair;
    if (files.size === 0)
        return undelivered(repair);
    const isWritten = await (0,action_files/* writeReport */.u)(job, PATCH, async () => patchOf(await project.snapshot.read([...files.keys()]), files, tree, process.env));
    return {
        obstacle,
        hasFix: true,
        description: repair.describe('### The fix'),
        ...(isWritten && { patch: PATCH }),
    };
}

;// CONCATENATED MODULE: ./src/follow-up/history.ts

/** `commits` are those of the branch that its target lacks. Nothing when there are none. */
function historyOf(tip, commits, mergeBase) {
    const bySha = new Map(commits.map((commit) => [commit.sha, commit]));
    const own = [];
    for (let commit = bySha.get(tip); commit; commit = bySha.get(commit.parents[0] ?? '')) {
        own.push(commit);
        // What lies below our first commit is the target's own, even if a force-push has dropped it there.
        if (trailersOf(commit.message)?.builtOn === commit.parents[0])
            break;
    }
    if (own.length === 0)
        return undefined;
    const latest = own.map(({ message }) => trailersOf(message)).find(Boolean);
    const wasForcePushed = latest !== undefined && bySha.has(latest.builtOn);
    return {
        tip,
        builtOn: wasForcePushed ? latest.builtOn : mergeBase,
        wasForcePushed,
        byPeople: own.filter(({ message, tree }) => trailersOf(message)?.tree !== tree),
        declined: latest?.declined ?? new Map(),
    };
}
function commitsToRead({ tip, builtOn, byPeople }) {
    return [tip, builtOn, ...byPeople.flatMap(({ sha, parents }) => [sha, ...parents])];
}

// EXTERNAL MODULE: ./src/fixes/deleting/index.ts + 5 modules
var deleting = __webpack_require__(9823);
// EXTERNAL MODULE: ./src/fixes/plans.ts
var plans = __webpack_require__(35047);
// EXTERNAL MODULE: ./src/model/catalog.ts
var model_catalog = __webpack_require__(86710);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/entry.ts
var model_entry = __webpack_require__(4165);
// EXTERNAL MODULE: ./src/model/lock.ts
var lock = __webpack_require__(23598);
// EXTERNAL MODULE: ./src/model/settings.ts
var model_settings = __webpack_require__(34692);
// EXTERNAL MODULE: ./src/plurals/keyed.ts
var keyed = __webpack_require__(34741);
// EXTERNAL MODULE: ./src/project/allowances.ts
var allowances = __webpack_require__(67870);
// EXTERNAL MODULE: ./src/project/doubts.ts
var doubts = __webpack_require__(8606);
// EXTERNAL MODULE: ./src/project/exemptions.ts
var exemptions = __webpack_require__(14865);
// EXTERNAL MODULE: ./src/project/needs.ts + 2 modules
var needs = __webpack_require__(79064);
// EXTERNAL MODULE: ./src/project/sources.ts
var sources = __webpack_require__(88879);
// EXTERNAL MODULE: ./src/project/wanted.ts
var wanted = __webpack_require__(5082);
// EXTERNAL MODULE: ./src/rules/stale.ts + 1 modules
var stale = __webpack_require__(17642);
// EXTERNAL MODULE: ./src/translate/tasks.ts
var tasks = __webpack_require__(98492);
;// CONCATENATED MODULE: ./src/follow-up/plan.ts
















function idOf({ set, catalog, key }) {
    return idOfNames(set.settings.name, catalog.locale.name, key);
}
function idOfNames(set, locale, key) {
    return `${set}\0${locale}\0${key}`;
}
/** Stored in the description, where it tells whether a closed follow-up was for the same change. */
function digestOfPlan(steps) {
    return (0,lock/* digestOf */.o)(steps
        .filter(({ kind }) => kind !== 'keep')
        .map((step) => `${step.kind}\0${idOf(step)}\0${'source' in step ? (0,model_entry/* textOf */.b6)(step.source.entry) : ''}`)
        .sort()
        .join('\n'));
}
/** Every gap that the reference locale can fill. */
function planForBranch(set) {
    if ((0,wanted/* lacksBase */.kn)(set) || set.reference.state !== 'read' || (0,model_settings/* isInDatabase */.V$)(set.settings))
        return [];
    const fills = (0,tasks/* tasksOf */.a4)(set, { onlyReference: true }).map((task) => ({ ...task, kind: 'fill' }));
    const fillsByCatalog = (0,collections/* groupBy */.$z)(fills, ({ catalog }) => catalog);
    const blanks = [...(0,needs/* needsOf */.h)(set)].flatMap(([catalog, { gaps }]) => {
        const filled = new Set(fillsByCatalog.get(catalog)?.map(({ gap }) => gap));
        return gaps
            .filter((gap) => !filled.has(gap) &&
            gap.origin.catalog === set.reference &&
            catalog !== set.reference &&
            catalog.state !== 'broken' &&
            (0,plans/* takesBlank */.dz)(set, gap))
            .map((gap) => ({ kind: 'blank', set, catalog, key: gap.key, gap }));
    });
    return [...fills, ...blanks];
}
/** Only what the change caused. It removes only what is certainly dead. */
async function planForChange(project, sides, lock) {
    const steps = sides.flatMap((pair) => stepsForSet(pair, lock));
    const { kept, refused } = await (0,deleting.judgeExtras)(project, sides.map(({ head }) => head), steps.filter(({ kind }) => kind === 'remove'));
    const reasons = new Map(kept.map((one) => [idOf(one), `Not removed. ${one.reason}`]));
    for (const { doomed, reason } of refused)
        for (const one of doomed)
            reasons.set(idOf(one), `Not removed. ${reason}`);
    return steps.map((step) => {
        const reason = step.kind === 'remove' ? reasons.get(idOf(step)) : undefined;
        return reason === undefined ? step : { ...step, kind: 'keep', reason };
    });
}
function stepsForSet({ base, head, touched }, lock) {
    if (!touched || base.reference.state === 'broken' || head.reference.state !== 'read')
        return [];
    const before = base.reference.entries;
    const after = head.reference.entries;
    const renames = renamesIn([...before.values()].filter(({ key }) => !after.has(key)), [...after.values()].filter(({ key }) => !before.has(key)));
    const additions = planForBranch(head).flatMap((step) => {
        const earlier = (0,model_catalog/* catalogOf */.Hh)(base, step.catalog.locale.name);
        const source = 'source' in step ? step.source.entry : step.gap?.origin.entry;
        const isNewLocale = earlier?.state === 'absent' && step.catalog.state === 'read';
        if (!source ||
            (before.has(source.key) && !isNewLocale) ||
            // A file that was missing before, or that the change deletes, is not the follow-up's to start.
            (step.catalog.state === 'absent' && base.reference.state !== 'absent'))
            return [];
        const oldKey = renames.get(source.key);
        const old = oldKey === undefined ? undefined : earlier?.entries.get(formerKey(step, source.key, oldKey));
        const carried = old && (step.catalog.entries.get(old.key) ?? old);
        return carried && !(0,model_entry/* isBlank */.z3)(carried) && !carried.opaque
            ? [
                {
                    set: head,
                    catalog: step.catalog,
                    key: step.key,
                    gap: step.gap,
                    kind: 'carry',
                    value: carried.value,
                },
            ]
            : [step];
    });
    const refreshes = (0,stale/* staleEntries */.o)(head, { base, lock })
        .filter(({ was, catalog, entry }) => was !== undefined &&
        (0,exemptions/* isOn */.Mp)(head, 'STALE') &&
        !(0,exemptions/* isIgnored */.pi)(head.settings, 'STALE', catalog.locale.name, entry.key))
        .map(({ catalog, entry, source }) => ({
        kind: 'refresh',
        set: head,
        catalog,
        key: entry.key,
        source,
        form: (0,needs/* needsOf */.h)(head).get(catalog)?.forms.get(entry),
    }));
    return [...additions, ...refreshes, ...removals(base, head)];
}
/** The old key of each new one that has the same text, where that leaves no doubt. */
function renamesIn(gone, added) {
    const renames = new Map();
    for (const signatureOf of [
        model_entry/* textOf */.b6,
        (entry) => `${(0,model_entry/* textOf */.b6)(entry)}\0${String((0,model_entry/* segmentsOf */.OD)(entry).at(-1))}`,
    ]) {
        const olds = (0,collections/* groupBy */.$z)(gone, signatureOf);
        for (const [text, news] of (0,collections/* groupBy */.$z)(added, signatureOf)) {
            const [old, rival] = olds.get(text) ?? [];
            if (old && !rival)
                for (const { key } of news)
                    renames.set(key, old.key);
        }
    }
    return renames;
}
/** A language's own plural forms follow the form that they are translated from. */
function formerKey(step, sourceKey, oldSourceKey) {
    const form = 'form' in step ? step.form : step.gap?.form;
    if (!form || step.key === sourceKey)
        return oldSourceKey;
    const key = oldSourceKey.slice(0, oldSourceKey.length - (sourceKey.length - form.plural.key.length));
    return (0,keyed/* keyOfForm */.BB)({ ...form.plural, key }, form.name);
}
function removals(base, head) {
    return head.catalogs.flatMap((catalog) => {
        const earlier = (0,model_catalog/* catalogOf */.Hh)(base, catalog.locale.name);
        if (catalog === head.reference || !earlier || (0,doubts/* isBaseInDoubt */.n)(base))
            return [];
        return catalog.entries.values().flatMap((entry) => {
            // A note goes or stays with its message.
            if ((0,allowances/* roleOf */.kp)(head, entry)?.kind === 'note')
                return [];
            const old = earlier.entries.get(entry.key);
            const lostItsSource = old &&
                (0,sources/* sourceOf */.vz)(base, earlier, old) &&
                !head.reference.entries.has(entry.key) &&
                !(0,sources/* sourceOf */.vz)(head, catalog, entry);
            return lostItsSource && !(0,exemptions/* isIgnored */.pi)(head.settings, 'ORPHAN', catalog.locale.name, entry.key)
                ? [{ kind: 'remove', set: head, catalog, key: entry.key }]
                : [];
        });
    });
}

// EXTERNAL MODULE: ./src/github/commits.ts
var commits = __webpack_require__(40149);
// EXTERNAL MODULE: ./src/reports/markdown-text.ts
var markdown_text = __webpack_require__(53004);
// EXTERNAL MODULE: ./src/action/log.ts
var log = __webpack_require__(58592);
// EXTERNAL MODULE: ./node_modules/diff/libesm/patch/apply.js + 4 modules
var apply = __webpack_require__(95281);
// EXTERNAL MODULE: ./node_modules/diff/libesm/patch/create.js + 1 modules
var create = __webpack_require__(85725);
// EXTERNAL MODULE: ./src/project/catalogs.ts
var catalogs = __webpack_require__(40681);
// EXTERNAL MODULE: ./src/project/sets.ts
var project_sets = __webpack_require__(97268);
// EXTERNAL MODULE: ./src/storage/git/commit.ts + 2 modules
var git_commit = __webpack_require__(29359);
// EXTERNAL MODULE: ./src/storage/git/tree.ts
var git_tree = __webpack_require__(54380);
// EXTERNAL MODULE: ./src/storage/lockfile.ts
var lockfile = __webpack_require__(39848);
;// CONCATENATED MODULE: ./src/follow-up/branch-contents.ts












async function readBranchContents(project, sets, head, source, history) {
    const tip = await (0,git_tree/* treeOf */.g7)(source, history.tip);
    const builtOn = await (0,git_tree/* treeOf */.g7)(source, history.builtOn);
    const locales = sets.flatMap((set) => set.catalogs.filter(model_catalog/* isInFile */.sH).map((catalog) => ({ set, catalog })));
    const people = await editsByPeople(locales, source, history);
    const onBranch = await (0,project_sets/* reloadSets */.HT)(project, sets, (0,git_commit/* commitSnapshot */.G)(source, history.tip));
    const before = await (0,project_sets/* reloadSets */.HT)(project, sets, (0,git_commit/* commitSnapshot */.G)(source, history.builtOn));
    const branchEdits = sets.flatMap((set, index) => branchEditsIn(set, before[index] ?? set, onBranch[index] ?? set, people.keys));
    const contents = {
        branchEdits: new Map(branchEdits.map((branchEdit) => [idOf(branchEdit), branchEdit])),
        kept: new Map(),
        merged: new Map(),
        trees: { tip, builtOn },
    };
    const rebuilt = new Set([
        ...locales.map(({ catalog }) => catalog.locale.path),
        (0,lockfile/* lockPath */.HZ)(project.configuration),
    ]);
    const movedOn = (0,git_tree/* changedPaths */.vl)(builtOn, head);
    for (const path of (0,git_tree/* changedPaths */.vl)(builtOn, tip)) {
        if (!people.paths.has(path) || tip.get(path)?.sha === head.get(path)?.sha)
            continue;
        if (!movedOn.has(path)) {
            contents.kept.set(path, tip.get(path) ?? null);
            continue;
        }
        const snapshots = [
            (0,git_commit/* commitSnapshot */.G)(source, history.builtOn),
            (0,git_commit/* commitSnapshot */.G)(source, history.tip),
            project.snapshot,
        ];
        const merged = mergeLines(await Promise.all(snapshots.map(async (snapshot) => (await snapshot.read([path])).get(path))));
        if (merged)
            contents.merged.set(path, merged);
        else if (!rebuilt.has(path))
            throw new model_errors/* UnuhiError */.Mz(`${path} was changed on the follow-up's branch and on its target. Merge the two by hand.`);
    }
    return contents;
}
/** A merge commit counts for what it has that none of its parents has. */
async function editsByPeople(locales, source, { byPeople }) {
    const paths = new Set();
    const keys = new Set();
    for (const { sha, parents } of byPeople) {
        const tree = await (0,git_tree/* treeOf */.g7)(source, sha);
        const changes = await Promise.all(parents.map(async (parent) => (0,git_tree/* changedPaths */.vl)(await (0,git_tree/* treeOf */.g7)(source, parent), tree)));
        const own = [...(changes[0] ?? [])].filter((path) => changes.every((changed) => changed.has(path)));
        for (const path of own)
            paths.add(path);
        for (const { set, catalog } of locales.filter((one) => own.includes(one.catalog.locale.path))) {
            const read = async (commit) => (0,catalogs/* readCatalog */.uM)(set.settings, catalog.locale, set.reader, await (0,git_commit/* commitSnapshot */.G)(source, commit).read([catalog.locale.path]));
            const now = await read(sha);
            const differences = await Promise.all(parents.map(async (parent) => changedKeys(await read(parent), now)));
            for (const key of differences[0] ?? [])
                if (differences.every((changed) => changed.has(key)))
                    keys.add(idOf({ set, catalog, key }));
        }
    }
    return { paths, keys };
}
function changedKeys(before, after) {
    if (!before || !after || before === after || before.state === 'broken' || after.state === 'broken')
        return new Set();
    return new Set([...after.entries.keys(), ...before.entries.keys()].filter((key) => before.entries.get(key)?.value !== after.entries.get(key)?.value));
}
function branchEditsIn(set, before, onBranch, byPeople) {
    return set.catalogs.flatMap((catalog) => {
        const own = (0,model_catalog/* catalogOf */.Hh)(onBranch, catalog.locale.name);
        return Array.from(changedKeys((0,model_catalog/* catalogOf */.Hh)(before, catalog.locale.name), own), (key) => {
            const entry = own?.entries.get(key);
            const source = own && entry && (0,sources/* sourceOf */.vz)(onBranch, own, entry)?.entry;
            return {
                set,
                catalog,
                key,
                entry,
                source: source && (0,model_entry/* textOf */.b6)(source),
                form: own && entry && (0,needs/* needsOf */.h)(onBranch).get(own)?.forms.get(entry)?.name,
                byPerson: byPeople.has(idOf({ set, catalog, key })),
                isObsolete: source !== undefined &&
                    before.reference.entries.has(source.key) &&
                    !set.reference.entries.has(source.key),
            };
        });
    });
}
/** Latin-1 maps each byte to one character, so the bytes survive whatever the encoding. */
function mergeLines(versions) {
    const [base, theirs, ours] = versions.map((bytes) => bytes && Buffer.from(bytes).toString('latin1'));
    if (base === undefined || theirs === undefined || ours === undefined || base.includes('\0'))
        return undefined;
    const merged = (0,apply/* applyPatch */.X)(ours, (0,create/* structuredPatch */.YB)('', '', base, theirs, '', '', { context: 1 }), {
        autoConvertLineEndings: false,
    });
    return merged === false ? undefined : Buffer.from(merged, 'latin1');
}

// EXTERNAL MODULE: ./src/fixes/lock.ts
var fixes_lock = __webpack_require__(47204);
// EXTERNAL MODULE: ./src/fixes/rewrite.ts + 2 modules
var rewrite = __webpack_require__(25252);
// EXTERNAL MODULE: ./src/fixes/second-reading.ts
var second_reading = __webpack_require__(4142);
// EXTERNAL MODULE: ./src/project/gaps.ts
var gaps = __webpack_require__(32904);
// EXTERNAL MODULE: ./src/storage/snapshot.ts
var snapshot = __webpack_require__(88045);
;// CONCATENATED MODULE: ./src/follow-up/files.ts












const LINK_MODE = '120000';
/**
 * The files in which the follow-up differs from its target. A file that a person changed starts from their
 * version, and all others from the target's.
 */
async function filesFor({ project, sets, tree }, values, contents) {
    const files = await startingFiles(project, sets, contents);
    const start = { ...project, snapshot: (0,snapshot/* overlaid */.ZY)(project.snapshot, files) };
    const startSets = await (0,project_sets/* reloadSets */.HT)(project, sets, start.snapshot);
    const wanted = new Map(values.map((value) => [idOf(value), value]));
    // What the branch holds and no longer needs goes back to the target's value.
    for (const [id, branchEdit] of contents?.branchEdits ?? [])
        if (!wanted.has(id))
            wanted.set(id, { ...branchEdit, text: branchEdit.catalog.entries.get(branchEdit.key)?.value });
    const skips = [];
    const changes = [...wanted].flatMap(([id, value]) => {
        const set = startSets[sets.indexOf(value.set)] ?? value.set;
        const catalog = (0,model_catalog/* catalogOf */.Hh)(set, value.catalog.locale.name) ?? value.catalog;
        const change = changeOf(value, catalog.entries.get(value.key), contents?.branchEdits.get(id)?.entry, set);
        const isLinked = value.catalog.state !== 'absent' && (tree.get(catalog.source.path)?.mode ?? LINK_MODE) === LINK_MODE;
        if (change && isLinked)
            skips.push({
                ...value,
                reason: 'Its file is behind a symbolic link. Name the file itself in the configuration.',
            });
        return change && !isLinked ? { set, catalog, change } : [];
    });
    const { files: updates, refusals } = await (0,rewrite/* rewrite */.v)(start, (0,rewrite/* byLocale */.G)(changes));
    for (const { path, after } of updates)
        files.set(path, after);
    skips.push(...refusals);
    if (tree.has((0,lockfile/* lockPath */.HZ)(project.configuration)) && files.size > 0) {
        const refused = new Set(skips.map(idOf));
        const result = { ...project, snapshot: (0,snapshot/* overlaid */.ZY)(project.snapshot, files) };
        const isChosen = (set, locale, key) => {
            const id = idOfNames(set, locale, key);
            return wanted.get(id)?.by !== undefined && !refused.has(id);
        };
        const lock = await (0,fixes_lock/* updateLock */.t)(result, await (0,project_sets/* reloadSets */.HT)(project, sets, result.snapshot), isChosen);
        if (lock)
            files.set(lock.path, lock.after);
    }
    return { files, skips };
}
async function startingFiles(project, sets, contents) {
    if (!contents)
        return new Map();
    const own = [...sets.flatMap(({ settings }) => (0,model_settings/* filesOf */.R8)(settings)), (0,lockfile/* lockPath */.HZ)(project.configuration)];
    const files = new Map([
        ...(await contents.snapshot.read(own.filter((path) => contents.kept.get(path)))),
        ...contents.merged,
    ]);
    // Two sound changes can merge into a file that is not: a comma goes missing, or a key comes twice.
    const before = sets.flatMap(({ catalogs }) => catalogs);
    const after = (await (0,project_sets/* reloadSets */.HT)(project, sets, (0,snapshot/* overlaid */.ZY)(project.snapshot, contents.merged))).flatMap(({ catalogs, format }) => catalogs.map((catalog) => ({ catalog, format })));
    for (const [index, { catalog, format }] of after.entries()) {
        const { state, overridden, source } = catalog;
        if (!contents.merged.has(source.path))
            continue;
        const texts = { before: before[index]?.source.text ?? '', after: source.text };
        const isUnsound = state === 'broken' ||
            overridden.length > (before[index]?.overridden.length ?? 0) ||
            (await (0,second_reading/* secondReadersObjection */.O)(format, texts)) !== undefined;
        if (isUnsound)
            files.delete(source.path);
    }
    return files;
}
function changeOf(value, present, onBranch, { reference }) {
    const { key, text, gap, by } = value;
    const isMachineMade = by === 'machine' || by === 'pseudo';
    if (text === present?.value)
        return undefined;
    if (text === undefined)
        return { kind: 'remove', key };
    if (present)
        return (0,plans/* changeFor */.WK)({ key }, text, isMachineMade);
    const model = gap?.origin.entry ?? value.catalog.entries.get(key) ?? onBranch;
    const entry = model && (reference.entries.get(model.key) ?? model);
    if (!entry)
        return undefined;
    const segments = gap?.segments ?? (0,model_entry/* segmentsOf */.OD)(entry);
    const place = { ...(0,gaps/* gapOfKey */.HV)({ catalog: reference, entry }), key, segments };
    return (0,plans/* changeFor */.WK)({ key, gap: place }, text, isMachineMade);
}

// EXTERNAL MODULE: ./src/fixes/blanks.ts
var fixes_blanks = __webpack_require__(17608);
// EXTERNAL MODULE: ./src/translate/pseudo.ts
var pseudo = __webpack_require__(44278);
// EXTERNAL MODULE: ./src/translate/run.ts + 2 modules
var translate_run = __webpack_require__(47688);
// EXTERNAL MODULE: ./src/translate/services/pseudo.ts
var services_pseudo = __webpack_require__(75365);
// EXTERNAL MODULE: ./src/model/glossary.ts
var model_glossary = __webpack_require__(40385);
// EXTERNAL MODULE: ./src/services/options.ts
var services_options = __webpack_require__(42366);
;// CONCATENATED MODULE: ./src/follow-up/refusals.ts





/** Trailers without a setup may hold these, which may be mistakes in the setup. */
const SETUP_MISTAKE = /^(?:DeepL rejects the glossary|OpenAI answered 400)/;
/** What a refusal is stored under in a trailer. Nothing for a task that was not tried. */
function digestOfRefusal(task, cause, { service, options }) {
    return cause === 'left' ? undefined : digestFor(task, cause, service.name + (0,services_options/* setupOf */.Nf)(service, options));
}
/** Why the service gave nothing for this task in an earlier run. `declined` has the reasons by their digests. */
function earlierRefusal(task, { service, options }, declined) {
    for (const cause of ['unsupported', 'rejected']) {
        const digest = digestFor(task, cause, service.name + (0,services_options/* setupOf */.Nf)(service, options));
        const reason = declined.get(digest);
        if (reason !== undefined)
            return { digest, reason };
        // Stored trailers may have digests that leave out the setup. They count for the present one.
        const withoutSetup = declined.get(digestFor(task, cause, service.name));
        if (withoutSetup !== undefined && !SETUP_MISTAKE.test(withoutSetup))
            return { digest, reason: withoutSetup };
    }
    return undefined;
}
function digestFor(task, cause, service) {
    const locale = task.catalog.locale.name;
    const language = `${service}\0${locale}`;
    if (cause === 'unsupported')
        return (0,lock/* digestOf */.o)(language);
    const glossary = (0,model_glossary/* glossaryFor */.k)(task.set.settings, locale)?.digest ?? '';
    return (0,lock/* digestOf */.o)(`${language}\0${idOf(task)}\0${(0,model_entry/* textOf */.b6)(task.source.entry)}${glossary}`);
}

;// CONCATENATED MODULE: ./src/follow-up/values.ts







/** Settles each step: by a person's wording, else by what is paid for already or can be reused, else by the service. */
async function valuesFor(steps, { translator, memory, locales, branchEdits, declined: known }) {
    const values = new Map();
    const outcome = { values: [], skips: [], declined: new Map() };
    const settle = (step, text, by, reusedKey) => values.set(idOf(step), {
        ...localeKeyOf(step),
        text,
        by,
        reusedKey,
        source: 'source' in step ? (0,model_entry/* textOf */.b6)(step.source.entry) : undefined,
    });
    // The branch does not record where a text came from, so every run tells that by the text.
    const settleMade = (step, text) => {
        const precedent = memory?.find(step);
        if (precedent?.text === text)
            settle(step, text, 'reuse', precedent.key);
        else
            settle(step, text, (0,pseudo/* isPseudoTranslation */.U)(step, text) ? 'pseudo' : 'machine');
    };
    const decline = (task, digest, reason) => {
        if (digest)
            outcome.declined.set(digest, reason);
        outcome.skips.push({ ...localeKeyOf(task), reason });
    };
    const leaveBlank = (step) => {
        const reason = (0,fixes_blanks/* whyTakesNoBlanks */.Po)(step.set, step.catalog);
        if (reason === undefined)
            settle(step, '', 'blank');
        else
            outcome.skips.push({ ...localeKeyOf(step), reason: `Not added empty. ${reason}` });
    };
    const wordingOf = ({ set, catalog }, form, source) => idOf({ set, catalog, key: `${form ?? ''}\0${source ?? ''}` });
    const displaced = new Map([...branchEdits.values()]
        .filter(({ isObsolete }) => isObsolete)
        .map((branchEdit) => [wordingOf(branchEdit, branchEdit.form, branchEdit.source), branchEdit]));
    const tasks = [];
    for (const step of steps) {
        const isAsked = locales.length === 0 || locales.includes(step.catalog.locale.name);
        const own = branchEdits.get(idOf(step));
        if (step.kind === 'keep') {
            if (isAsked)
                outcome.skips.push({ ...localeKeyOf(step), reason: step.reason });
            continue;
        }
        if (step.kind === 'remove' || step.kind === 'carry' || step.kind === 'blank') {
            if (!isAsked && !own)
                continue;
            if (step.kind === 'remove')
                settle(step, undefined, 'removal');
            else if (step.kind === 'carry')
                settle(step, step.value, 'rename');
            else
                leaveBlank(step);
            continue;
        }
        const source = (0,model_entry/* textOf */.b6)(step.source.entry);
        const branchEdit = own?.byPerson || own?.source === source ? own : displaced.get(wordingOf(step, step.form?.name, source));
        const refusal = translator && !memory?.find(step) ? earlierRefusal(step, translator, known) : undefined;
        const held = branchEdit?.entry && !(0,model_entry/* isBlank */.z3)(branchEdit.entry) ? branchEdit.entry.value : undefined;
        // What a trial left on the branch gives way to a real service.
        const replacesTrial = isAsked && translator !== undefined && translator.service !== services_pseudo/* pseudoService */.A;
        if (held !== undefined && branchEdit?.byPerson)
            settle(step, held, 'person');
        else if (held !== undefined && !(replacesTrial && (0,pseudo/* isPseudoTranslation */.U)(step, held)))
            settleMade(step, held);
        else if (translator && isAsked && refusal)
            decline(step, refusal.digest, refusal.reason);
        else if (translator && isAsked)
            tasks.push(step);
        else if (step.gap && (isAsked || own))
            leaveBlank(step);
    }
    if (translator && tasks.length > 0) {
        const { done, reused, untranslated, stopped, bug } = await (0,translate_run.translate)(tasks, { ...translator, memory });
        for (const task of tasks) {
            const text = done.get(task);
            if (text === undefined)
                continue;
            if (text !== task.catalog.entries.get(task.key)?.value)
                settleMade(task, text);
            else if (reused.has(task))
                decline(task, undefined, 'The locale translates the new source text just so elsewhere.');
            else
                decline(task, digestOfRefusal(task, 'rejected', translator), 'The service gives the translation that it has already.');
        }
        for (const { task, cause, reason } of untranslated)
            decline(task, digestOfRefusal(task, cause, translator), reason);
        outcome.stopped = stopped;
        outcome.bug = bug;
    }
    for (const [id, branchEdit] of branchEdits) {
        if (branchEdit.byPerson && !branchEdit.isObsolete)
            values.set(id, {
                ...(values.get(id) ?? localeKeyOf(branchEdit)),
                source: values.get(id)?.source ?? branchEdit.source,
                text: branchEdit.entry?.value,
                by: 'person',
            });
    }
    // In the order of the steps, so that a rerun puts new keys in the same places.
    const places = new Map(steps.map((step, index) => [idOf(step), index]));
    const inOrder = (keys) => keys.sort((a, b) => (places.get(idOf(a)) ?? places.size) - (places.get(idOf(b)) ?? places.size));
    return {
        ...outcome,
        values: inOrder([...values.values()]),
        skips: inOrder(outcome.skips.filter((skip) => !values.has(idOf(skip)))),
    };
}
function localeKeyOf({ set, catalog, key, gap }) {
    return { set, catalog, key, gap };
}

// EXTERNAL MODULE: ./src/model/wording.ts
var wording = __webpack_require__(81017);
// EXTERNAL MODULE: ./src/project/fallbacks.ts
var fallbacks = __webpack_require__(13834);
// EXTERNAL MODULE: ./src/reports/markdown-section.ts
var markdown_section = __webpack_require__(34144);
;// CONCATENATED MODULE: ./src/reports/follow-up.ts






const ROOM = 60_000;
const OPEN_ROWS = 30;
const HEADER = `${(0,markdown_text/* tableRow */.jD)(['Locale', 'Key', 'Source', 'Translation', 'Made by'])}\n${(0,markdown_text/* tableRow */.jD)(Array(5).fill(':--'))}`;
function followUpReport({ opening, service, values, skips, orphans }) {
    const has = (by) => values.some((value) => value.by === by);
    const head = (0,markdown_text/* paragraphs */.qN)(opening, has('machine')
        ? '> [!NOTE]\n> These translations are machine-made. Read them before you merge. Commit corrections to this branch: they are kept.'
        : '', has('pseudo')
        ? '> [!WARNING]\n> The texts by `pseudo` are for a trial, and are no translations. Do not merge them into a locale that users see.'
        : '', has('reuse')
        ? 'A reused translation is the one that the locale has for the same source text under another key. Check that it fits here too.'
        : '', blankWarning(values.filter(({ by }) => by === 'blank')));
    const makers = {
        machine: `${(0,markdown_text/* code */.aY)(service)} (machine)`,
        pseudo: '`pseudo` (machine)',
        reuse: 'reused from',
        person: 'a person',
        rename: 'the old key',
        blank: '',
        removal: '',
    };
    const rows = [...(0,collections/* groupBy */.$z)(values, ({ catalog }) => catalog.locale.name).values()]
        .flat()
        .map(({ catalog, key, source, text, by, reusedKey }) => {
        return (0,markdown_text/* tableRow */.jD)([
            (0,markdown_text/* code */.aY)(catalog.locale.name),
            (0,markdown_text/* code */.aY)(key),
            source ? (0,markdown_text/* code */.aY)(source) : '',
            text === undefined ? '_removed_' : text === '' ? '_empty_' : (0,markdown_text/* code */.aY)(text),
            by === 'reuse' ? `${makers[by]} ${(0,markdown_text/* code */.aY)(reusedKey ?? '')}` : makers[by],
        ]);
    });
    const table = {
        items: rows,
        render: (shown) => {
            const body = [HEADER, ...shown].join('\n');
            return (0,markdown_text/* paragraphs */.qN)('#### Changes', shown.length > OPEN_ROWS ? (0,markdown_text/* fold */.AU)((0,wording/* count */.U9)(shown.length, 'change'), body) : body, shown.length < rows.length ? (0,markdown_section/* leftOut */.ig)((0,wording/* count */.U9)(rows.length - shown.length, 'change')) : '');
        },
    };
    const skipped = unfoldedList('Skipped', Array.from((0,collections/* groupBy */.$z)(skips, ({ reason }) => reason), ([reason, own]) => `- ${named(own)}: ${(0,markdown_text/* prose */.CS)(reason)}`));
    const leftOver = unfoldedList('Keys that the reference locale lacks, left as they are', Array.from((0,collections/* groupBy */.$z)(orphans, ({ key }) => key).values(), (own) => `- ${named(own)}`));
    const lesser = [skipped, leftOver].map((section) => (0,markdown_section/* fit */.Uj)(section, ROOM / 6));
    return `${(0,markdown_text/* paragraphs */.qN)(head, (0,markdown_section/* fit */.Uj)(table, ROOM - (0,markdown_section/* sizeOf */.$d)(head + lesser.join(''))), ...lesser)}\n`;
}
function blankWarning(blanks) {
    if (blanks.length === 0)
        return '';
    const remedy = 'Fill them in on this branch, or set the input `service`.';
    if (blanks.every(({ set }) => (0,fallbacks/* skipsBlanks */.mW)(set)))
        return `> [!NOTE]\n> Some keys are inserted empty. ${remedy}`;
    const shown = (0,fixes_blanks/* whatBlanksShow */.bF)(blanks);
    const effect = shown === undefined ? ', and some runtimes show that as blank text.' : `. ${shown}`;
    return `> [!WARNING]\n> Some keys are inserted empty${effect} ${remedy}`;
}
function named(localeKeys) {
    const keys = [...new Set(localeKeys.map(({ key }) => key))];
    const shown = keys.length > 3
        ? (0,wording/* count */.U9)(keys.length, 'key')
        : (0,wording/* list */.p_)(keys.map((key) => (key === '' ? 'The file' : (0,markdown_text/* code */.aY)(key))));
    return `${shown} in ${[...new Set(localeKeys.map(({ catalog }) => (0,markdown_text/* code */.aY)(catalog.locale.name)))].join(', ')}`;
}
function unfoldedList(heading, items) {
    return (0,markdown_section/* listSection */.iC)(heading, 'line', items, Infinity);
}

// EXTERNAL MODULE: ./src/translate/memory.ts + 2 modules
var memory = __webpack_require__(32933);
// EXTERNAL MODULE: ./src/translate/services/index.ts
var services = __webpack_require__(67347);
// EXTERNAL MODULE: ./src/action/commits.ts
var action_commits = __webpack_require__(9612);
;// CONCATENATED MODULE: ./src/action/follow-up/repair.ts




















async function stepsFor({ subject, project, sets, sides }) {
    if (!subject.pull || !sides)
        return sets.flatMap(planForBranch);
    const lock = await (0,lockfile/* readLock */.mF)(project.snapshot, (0,lockfile/* lockPath */.HZ)(project.configuration));
    return planForChange(project, sides, lock);
}
async function repairFor(job, review, steps, past) {
    const { project, sets, subject } = review;
    const tree = await (0,git_tree/* treeOf */.g7)(review.source, subject.head);
    const history = 'tip' in past ? past : undefined;
    return (0,action_commits/* withCommits */.R)(job, history ? commitsToRead(history) : [], async (source) => {
        const contents = history && {
            ...(await readBranchContents(project, sets, tree, source, history)),
            snapshot: (0,git_commit/* commitSnapshot */.G)(source, history.tip),
        };
        const sources = {
            translator: translatorFor(job, review),
            memory: await memoryFor(review, steps),
            locales: subject.command?.locales ?? [],
            branchEdits: contents?.branchEdits ?? new Map(),
            declined: subject.command ? new Map() : past.declined,
        };
        const { values, skips, declined, stopped, bug } = await valuesFor(steps, sources);
        if (bug)
            (0,failures/* reportFailure */.x)(bug);
        else if (stopped)
            (0,log/* annotate */.fz)('warning', `Translation stopped early. ${stopped}`);
        const { files, skips: refused } = await filesFor({ project, sets, tree }, values, contents);
        const kept = new Map([...(contents?.kept ?? [])].filter(([path]) => !files.has(path)));
        for (const [path, bytes] of files)
            if ((0,git_tree/* hasBytes */.gI)(tree.get(path), bytes))
                files.delete(path);
        const isOnBranch = () => {
            if (!contents || history.wasForcePushed)
                return false;
            const { tip, builtOn } = contents.trees;
            const movedOn = (0,git_tree/* changedPaths */.vl)(builtOn, tree);
            const watched = [...files.keys(), ...sets.flatMap(({ settings }) => (0,model_settings/* filesOf */.R8)(settings))];
            return (!watched.some((path) => movedOn.has(path)) &&
                [...(0,git_tree/* changedPaths */.vl)(builtOn, tip)].every((path) => files.has(path) || kept.has(path)) &&
                [...files].every(([path, bytes]) => (0,git_tree/* hasBytes */.gI)(tip.get(path), bytes)));
        };
        const unwritten = new Set(refused.map(idOf));
        const summary = {
            service: job.inputs.service ?? 'a service',
            values: values.filter((value) => !unwritten.has(idOf(value)) && !unwritten.has(idOf({ ...value, key: '' }))),
            skips: [...skips, ...refused],
            orphans: subject.pull
                ? []
                : sets.flatMap((set) => [...(0,needs/* needsOf */.h)(set)].flatMap(([catalog, { orphans }]) => orphans.map(({ key }) => ({ set, catalog, key })))),
        };
        return {
            files,
            kept,
            tree,
            declined,
            isOnBranch: isOnBranch(),
            describe: (opening) => followUpReport({ ...summary, opening }),
        };
    });
}
async function memoryFor({ project, sets, sides }, steps) {
    if (steps.length === 0)
        return undefined;
    const lock = await (0,lockfile/* readLock */.mF)(project.snapshot, (0,lockfile/* lockPath */.HZ)(project.configuration));
    return new memory.TranslationMemory({ sides: sides ?? sets.map((head) => ({ head })), lock });
}
/** Anyone can open a pull request from a fork, so only a maintainer's command spends the budget on one. */
function translatorFor({ inputs }, { subject: { pull, command } }) {
    const isWanted = command ? command.name === 'translate' : !(pull && (0,github_pulls/* isFork */.B0)(pull));
    if (inputs.service === undefined || !isWanted)
        return undefined;
    const service = (0,services/* translatorNamed */.E)(inputs.service);
    const missing = (0,services_options/* missingOption */.OD)(service, inputs.serviceOptions);
    if (missing === undefined)
        return { service, options: inputs.serviceOptions, maxCharacters: inputs.maxCharacters };
    (0,log/* annotate */.fz)('warning', `The input ${missing} is empty, so nothing is translated. Runs for Dependabot get only its own secrets.`);
    return undefined;
}
async function commitRepair({ github, inputs }, { source, subject }, { files, kept, tree, declined }, parents) {
    return (0,git_data/* createCommit */.kt)(github, {
        baseTree: (await source.run(['rev-parse', `${subject.head}^{tree}`])).toString().trim(),
        files: new Map(Array.from(files, ([path, bytes]) => [path, { bytes, mode: tree.get(path)?.mode ?? '100644' }])),
        entries: kept,
        parents,
        message: (newTree) => withTrailers(inputs.commitMessage, { builtOn: subject.head, tree: newTree, declined }),
    });
}

;// CONCATENATED MODULE: ./src/action/follow-up/pull-request.ts












/** Stays in the description until labels and reviewers are set, so that a later run finishes that and no more. */
const UNFINISHED = '<!-- unuhi:unfinished -->';
async function asPullRequest(job, review, steps, target) {
    const { github, scope } = job;
    const { subject } = review;
    const branch = (0,action_scope/* followUpBranchOf */.mE)(subject.pull?.number ?? target, scope);
    const pulls = await (0,github_pulls/* pullsFrom */.XO)(github, branch);
    const tip = await (0,git_data/* branchTip */.ux)(github, branch);
    const open = pulls.find(({ state }) => state === 'open');
    const stamp = `${(0,action_scope/* markerOf */.we)('follow-up', scope)}\n<!-- unuhi:change ${digestOfPlan(steps)} -->`;
    const refused = open || subject.command
        ? undefined
        : pulls.find(({ merged_at, body }) => !merged_at && body?.replaceAll('\r', '').includes(stamp));
    if (refused)
        return {
            note: `The follow-up ${(0,markdown_text/* link */.nf)(`#${refused.number}`, refused.html_url)} was closed, and is not opened again for the same change.`,
        };
    // A squashed follow-up leaves its branch behind, with nothing on it that is not merged.
    const isMerged = pulls.some(({ merged_at, head }) => merged_at && head.sha === tip);
    const ahead = tip === undefined || isMerged ? undefined : await (0,commits/* commitsBetween */.$q)(github, subject.head, tip);
    const history = tip === undefined || !ahead ? undefined : historyOf(tip, ahead.commits, ahead.mergeBase);
    const hasPeople = (history?.byPeople.length ?? 0) > 0;
    const repair = steps.length === 0 ? undefined : await repairFor(job, review, steps, history ?? { declined: new Map() });
    if ((repair || tip) && (await (0,action_subject/* isSuperseded */.pe)(github, subject)))
        return {};
    if (!repair || repair.files.size + repair.kept.size === 0) {
        if (open)
            await (0,github_pulls/* updatePull */.pZ)(github, open, {
                state: 'closed',
                body: `${(0,action_scope/* markerOf */.we)('follow-up', scope)}\nNothing is left to fix.\n`,
            });
        if (history && !hasPeople)
            await (0,git_data/* deleteBranch */.SN)(github, branch);
        return repair ? undelivered(repair) : {};
    }
    let permission = 'contents';
    try {
        if (!repair.isOnBranch) {
            const startsOver = isMerged || (history?.wasForcePushed === true && !hasPeople);
            const parents = parentsFor(subject.head, startsOver ? undefined : history);
            const commit = await commitRepair(job, review, repair, parents);
            const isMoved = await (0,git_data/* moveBranch */.ob)(github, branch, tip, commit, { force: startsOver });
            if (!isMoved)
                return await asPatch(job, review, repair, `${branch} moved meanwhile, and the next run builds on it.`);
        }
        permission = 'pull-requests';
        const opening = subject.pull
            ? `Repairs the translations that #${subject.pull.number} leaves incomplete.`
            : `Fills the gaps in the translations of ${(0,markdown_text/* code */.aY)(target)}.`;
        const pull = await openOrUpdate(job, open, { head: branch, base: target, body: `${stamp}\n${repair.describe(opening)}` }, subject.pull);
        return {
            pull,
            hasFix: true,
            note: `🔧 The follow-up ${(0,markdown_text/* link */.nf)(`#${pull.number}`, pull.html_url)} has the fixes. Merge it into this branch.`,
        };
    }
    catch (error) {
        return asPatch(job, review, repair, obstacleOf(error, permission));
    }
}
/** A branch that is behind its target gets a merge commit, so that no commit on it is lost. */
function parentsFor(head, history) {
    if (!history)
        return [head];
    return history.builtOn === head ? [history.tip] : [history.tip, head];
}
async function openOrUpdate({ github, inputs, optionalSteps, scope }, open, fields, original) {
    const { labels, reviewers, draft } = inputs;
    const usualTitle = `Update translations${original ? ` for #${original.number}` : ''}${scope.label && ` (${scope.label})`}`;
    const unfinished = labels.length + reviewers.length > 0 ? fields.body + UNFINISHED : fields.body;
    const pull = open ??
        (await (0,github_pulls/* createPull */.G7)(github, { ...fields, body: unfinished, title: inputs.title ?? usualTitle, draft }));
    const attempts = pull.body?.includes(UNFINISHED)
        ? [
            await optionalSteps.attempt('label the follow-up', 'pull-requests', () => (0,github_pulls/* addLabels */.Nl)(github, pull, labels)),
            await optionalSteps.attempt('request reviews', 'pull-requests', async () => {
                // A partial refusal is final: another try would ask again those who have reviewed meanwhile.
                for (const [name, error] of await (0,github_pulls/* requestReviews */.lj)(github, pull, reviewers))
                    (0,log/* annotate */.fz)('warning', `Could not request a review from ${name}: ${(0,model_errors/* messageOf */.bD)(error)}`);
            }),
        ]
        : [];
    const body = attempts.includes(false) ? unfinished : fields.body;
    if (pull.body?.replaceAll('\r', '').trim() !== body.trim())
        await optionalSteps.attempt('describe the follow-up', 'pull-requests', () => (0,github_pulls/* updatePull */.pZ)(github, pull, { body }));
    return pull;
}

;// CONCATENATED MODULE: ./src/action/follow-up/index.ts








const COMMITTED = {
    note: '🔧 Unuhi added a commit with fixes to this branch. Read its translations before you merge.',
    hasFix: true,
};
/** The review stands without its follow-up, so a failure here does not end the run. */
async function followUp(job, review, mode) {
    const { subject } = review;
    const { pull, branch } = subject;
    let delivery = {};
    if (branch === undefined || branch.startsWith(action_scope/* BRANCH_PREFIX */.sM))
        return delivery;
    await job.optionalSteps.attempt('follow up', 'pull-requests', async () => {
        const steps = await stepsFor(review);
        if (steps.length > 0 && (await (0,action_subject/* isSuperseded */.pe)(job.github, subject)))
            return;
        if (!pull || !(0,github_pulls/* isFork */.B0)(pull))
            delivery = await (mode === 'commit' ? asCommit : asPullRequest)(job, review, steps, branch);
        else if (steps.length > 0) {
            const repair = await repairFor(job, review, steps, { declined: new Map() });
            delivery = await asPatch(job, review, repair, 'The branch is in a fork, where the token lacks contents: write.');
        }
    });
    return delivery;
}
async function asCommit(job, review, steps, branch) {
    const { head } = review.subject;
    const own = trailersOf((await review.source.run(['cat-file', 'commit', head])).toString());
    const before = own ? COMMITTED : {};
    if (steps.length === 0)
        return before;
    const repair = await repairFor(job, review, steps, {
        declined: own?.declined ?? new Map(),
    });
    if (repair.files.size === 0)
        return { ...before, ...undelivered(repair) };
    try {
        const commit = await commitRepair(job, review, repair, [head]);
        if (await (0,git_data/* moveBranch */.ob)(job.github, branch, head, commit))
            return { ...COMMITTED, commit, description: repair.describe('### The commit') };
        return await asPatch(job, review, repair, 'The branch moved meanwhile.');
    }
    catch (error) {
        return asPatch(job, review, repair, obstacleOf(error, 'contents'));
    }
}


/***/ }),

/***/ 17608:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Po: () => (/* binding */ whyTakesNoBlanks),
/* harmony export */   Qj: () => (/* binding */ blankWarnings),
/* harmony export */   bF: () => (/* binding */ whatBlanksShow)
/* harmony export */ });
/* harmony import */ var _model_catalog_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86710);
/* harmony import */ var _model_settings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34692);
/* harmony import */ var _model_wording_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(81017);
/* harmony import */ var _project_fallbacks_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(13834);
/* harmony import */ var _runtimes_evidence_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(64200);
/* harmony import */ var _runtimes_generic_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(80425);
// An empty text is inserted to be filled in, but until then most runtimes show it in place of their fallback.






/** Why a locale gets no empty texts at all. */
function whyTakesNoBlanks(set, { locale }) {
    if ((0,_model_settings_js__WEBPACK_IMPORTED_MODULE_3__/* .entityOf */ .lr)(set.settings) === 'snippet')
        return "Shopware's snippet table holds only overrides, so an empty row would hide the text of the snippet files.";
    const parent = set.fallbacks.get(locale.name)?.parent;
    if (parent !== undefined)
        return `The locale falls back on ${parent}, whose text an empty one would hide.`;
    return set.format.traits?.takesNoBlanks ?? set.runtime.takesNoBlanks;
}
/** One sentence on what users will see of the empty texts in these locales. Nothing where no blank is expected. */
function whatBlanksShow(locales) {
    const certain = new Set();
    const possible = new Set();
    for (const { set, catalog } of locales) {
        if (!(0,_model_catalog_js__WEBPACK_IMPORTED_MODULE_0__/* .isInFile */ .sH)(catalog))
            continue;
        const shown = (0,_project_fallbacks_js__WEBPACK_IMPORTED_MODULE_1__/* .standInsOf */ .c7)(set)?.forEmpty;
        if (set.format.traits?.shared && !set.format.traits.takesNoBlanks)
            certain.add('Shopware');
        else if (shown === 'blank' && (0,_runtimes_evidence_js__WEBPACK_IMPORTED_MODULE_4__/* .isKnown */ .qE)(set))
            certain.add(set.runtime.title);
        else if ((shown ?? 'blank') === 'blank' && set.runtime !== _runtimes_generic_js__WEBPACK_IMPORTED_MODULE_2__/* .genericRuntime */ .Y)
            possible.add(set.runtime.title);
    }
    const [titles, verb] = certain.size > 0 ? [certain, 'will'] : [possible, 'may'];
    if (titles.size === 0)
        return undefined;
    return `${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .list */ .p_)([...titles])} ${verb} show blank text for an empty key, and not fall back on another language.`;
}
/** At most one warning, however many files have gained empty texts. */
function blankWarnings(applied) {
    const shown = whatBlanksShow(applied);
    if (shown === undefined)
        return [];
    return [
        { level: 'warning', message: `${shown} Fill the keys in before you release, or run unuhi translate.` },
    ];
}


/***/ }),

/***/ 47204:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   t: () => (/* binding */ updateLock)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6644);
/* harmony import */ var _model_entry_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4165);
/* harmony import */ var _model_lock_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(23598);
/* harmony import */ var _project_sources_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88879);
/* harmony import */ var _storage_lockfile_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(39848);
/* harmony import */ var _storage_write_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(57758);






/** The lockfile with the translations recorded, or nothing when it says so already. */
async function updateLock(project, sets, isChosen = () => true) {
    const path = (0,_storage_lockfile_js__WEBPACK_IMPORTED_MODULE_2__/* .lockPath */ .HZ)(project.configuration);
    const lock = (await (0,_storage_lockfile_js__WEBPACK_IMPORTED_MODULE_2__/* .readLock */ .mF)(project.snapshot, path)) ?? new Map();
    for (const set of sets)
        record(set, (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .getOrCreate */ .Ic)(lock, set.settings.name, () => new Map()), isChosen);
    return (0,_storage_write_js__WEBPACK_IMPORTED_MODULE_3__/* .textUpdate */ .Fr)(project.snapshot, path, (0,_storage_lockfile_js__WEBPACK_IMPORTED_MODULE_2__/* .lockText */ .li)(lock));
}
function record(set, keys, isChosen) {
    if (set.reference.state !== 'read')
        return;
    const unread = new Set(set.catalogs.filter(({ state }) => state === 'broken').map(({ locale }) => locale.name));
    for (const [key, records] of keys) {
        for (const { translations } of records) {
            for (const locale of translations.keys())
                if (!unread.has(locale) && isChosen(set.settings.name, locale, key))
                    translations.delete(locale);
        }
    }
    for (const catalog of set.catalogs.filter((one) => one !== set.reference)) {
        for (const entry of catalog.entries.values()) {
            const origin = (0,_project_sources_js__WEBPACK_IMPORTED_MODULE_1__/* .sourceOf */ .vz)(set, catalog, entry);
            if (!origin ||
                entry.opaque ||
                (0,_model_entry_js__WEBPACK_IMPORTED_MODULE_5__/* .isBlank */ .z3)(entry) ||
                !isChosen(set.settings.name, catalog.locale.name, entry.key))
                continue;
            const source = (0,_model_lock_js__WEBPACK_IMPORTED_MODULE_0__/* .digestOf */ .o)((0,_model_entry_js__WEBPACK_IMPORTED_MODULE_5__/* .textOf */ .b6)(origin.entry));
            const records = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .getOrCreate */ .Ic)(keys, entry.key, () => []);
            const current = records.find((one) => one.source === source) ?? {
                source,
                translations: new Map(),
            };
            if (!records.includes(current))
                records.push(current);
            current.translations.set(catalog.locale.name, (0,_model_lock_js__WEBPACK_IMPORTED_MODULE_0__/* .digestOf */ .o)((0,_model_entry_js__WEBPACK_IMPORTED_MODULE_5__/* .textOf */ .b6)(entry)));
        }
    }
}


/***/ }),

/***/ 35047:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dx: () => (/* binding */ planOrphans),
/* harmony export */   WK: () => (/* binding */ changeFor),
/* harmony export */   WR: () => (/* binding */ planMess),
/* harmony export */   c6: () => (/* binding */ removalOf),
/* harmony export */   dK: () => (/* binding */ withheldBlanks),
/* harmony export */   dz: () => (/* binding */ takesBlank),
/* harmony export */   xN: () => (/* binding */ planStructure)
/* harmony export */ });
/* harmony import */ var _model_entry_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(4165);
/* harmony import */ var _project_allowances_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(67870);
/* harmony import */ var _project_doubts_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8606);
/* harmony import */ var _project_exemptions_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(14865);
/* harmony import */ var _project_lists_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(15892);
/* harmony import */ var _project_needs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(79064);
/* harmony import */ var _project_unread_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(53746);
/* harmony import */ var _project_wanted_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5082);
/* harmony import */ var _rules_mess_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(57931);
/* harmony import */ var _blanks_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(17608);
/* harmony import */ var _spared_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(65078);











function insertionFor({ key, segments, origin: { entry } }, value) {
    return { kind: 'insert', key, segments, value, origin: entry, source: (0,_model_entry_js__WEBPACK_IMPORTED_MODULE_8__/* .textOf */ .b6)(entry) };
}
/** Fills a gap, or else changes the key that is there. */
function changeFor({ key, gap }, value, machine) {
    return gap ? { ...insertionFor(gap, value), machine } : { kind: 'set', key, value, machine };
}
function removalOf(key) {
    return { kind: 'remove', key };
}
/** Whether a gap may be filled with an empty text. Empty data, such as a date pattern, would be used as it is. */
function takesBlank(set, { rule, origin }) {
    return (0,_project_exemptions_js__WEBPACK_IMPORTED_MODULE_9__/* .isOn */ .Mp)(set, rule) && !(0,_project_allowances_js__WEBPACK_IMPORTED_MODULE_0__/* .roleOf */ .kp)(set, origin.entry) && !(0,_project_unread_js__WEBPACK_IMPORTED_MODULE_4__/* .whyMayBeOptional */ .R)(set, origin.entry);
}
/** Adds each missing key, empty. */
function planStructure(set) {
    if ((0,_project_wanted_js__WEBPACK_IMPORTED_MODULE_5__/* .lacksBase */ .kn)(set))
        return [];
    // A locale that lacks nothing needs no file either.
    const concerned = [...(0,_project_needs_js__WEBPACK_IMPORTED_MODULE_3__/* .needsOf */ .h)(set)].filter(([{ state }, { gaps }]) => state !== 'absent' || gaps.length > 0);
    return concerned.map(([catalog, { gaps }]) => ({
        set,
        catalog,
        changes: (0,_blanks_js__WEBPACK_IMPORTED_MODULE_7__/* .whyTakesNoBlanks */ .Po)(set, catalog)
            ? []
            : gaps.filter((gap) => takesBlank(set, gap)).map((gap) => insertionFor(gap, '')),
    }));
}
/** Names the keys that a plan of `planStructure` leaves missing, because a blank would be worse. */
function withheldBlanks(plan) {
    const withheld = plan.flatMap(({ set, catalog }) => {
        const reason = (0,_blanks_js__WEBPACK_IMPORTED_MODULE_7__/* .whyTakesNoBlanks */ .Po)(set, catalog);
        if (reason === undefined)
            return [];
        const gaps = (0,_project_needs_js__WEBPACK_IMPORTED_MODULE_3__/* .needsOf */ .h)(set).get(catalog)?.gaps ?? [];
        return gaps.filter((gap) => takesBlank(set, gap)).map(({ key }) => ({ set, catalog, key, reason }));
    });
    return (0,_spared_js__WEBPACK_IMPORTED_MODULE_10__/* .sparedNotices */ .f)(withheld, 'Did not add');
}
/** What ORPHAN reports as certain. `deleting/` decides whether it goes. */
function planOrphans(set) {
    if ((0,_project_doubts_js__WEBPACK_IMPORTED_MODULE_1__/* .isBaseInDoubt */ .n)(set))
        return [];
    return Array.from((0,_project_needs_js__WEBPACK_IMPORTED_MODULE_3__/* .needsOf */ .h)(set), ([catalog, { orphans }]) => ({
        set,
        catalog,
        changes: orphans
            .filter((entry) => !(0,_project_lists_js__WEBPACK_IMPORTED_MODULE_2__/* .continuesList */ .t)(set, entry))
            .filter(({ key }) => (0,_project_exemptions_js__WEBPACK_IMPORTED_MODULE_9__/* .isOn */ .Mp)(set, 'ORPHAN') && !(0,_project_exemptions_js__WEBPACK_IMPORTED_MODULE_9__/* .isIgnored */ .pi)(set.settings, 'ORPHAN', catalog.locale.name, key))
            .map(({ key }) => removalOf(key)),
    }));
}
/** What MESS reports. `deleting/` decides whether it goes. */
function planMess(set) {
    const keys = (0,_rules_mess_js__WEBPACK_IMPORTED_MODULE_6__/* .keysWithoutText */ .M)(set)
        .filter(({ catalog, entry }) => (0,_project_exemptions_js__WEBPACK_IMPORTED_MODULE_9__/* .isOn */ .Mp)(set, 'MESS') && !(0,_project_exemptions_js__WEBPACK_IMPORTED_MODULE_9__/* .isIgnored */ .pi)(set.settings, 'MESS', catalog.locale.name, entry.key))
        .map(({ entry }) => entry.key);
    return set.catalogs.map((catalog) => ({
        set,
        catalog,
        changes: keys.filter((key) => catalog.entries.has(key)).map(removalOf),
    }));
}


/***/ }),

/***/ 65078:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ sparedNotices)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6644);
/* harmony import */ var _model_wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(81017);


const MOST_NAMED = 3;
/** One notice for each reason in each set. `outcome` is worded to start a sentence, as "Kept" does. */
function sparedNotices(spared, outcome) {
    const groups = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$z)(spared, ({ set, reason }) => `${set.settings.name}\0${reason}`);
    return Array.from(groups.values(), (own) => {
        const [{ catalog, key, reason }] = own;
        const keys = own.map((one) => (0,_model_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(one.key));
        const locales = own.map((one) => one.catalog.locale.name);
        return {
            level: 'notice',
            message: `${outcome} ${someOf(keys, 'key')} in ${someOf(locales, 'locale')}. ${reason}`,
            place: catalog.source.placeAt(catalog.entries.get(key)?.offset ?? 0),
        };
    });
}
function someOf(names, noun) {
    const distinct = [...new Set(names)];
    const rest = distinct.length - MOST_NAMED;
    return (0,_model_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .list */ .p_)(rest > 0 ? [...distinct.slice(0, MOST_NAMED), (0,_model_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(rest, `other ${noun}`)] : distinct);
}


/***/ }),

/***/ 57758:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fr: () => (/* binding */ textUpdate),
/* harmony export */   VK: () => (/* binding */ deleteFiles),
/* harmony export */   hV: () => (/* binding */ writeFiles)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _model_bugs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69762);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(87206);
/* harmony import */ var _staging_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(55864);
/* harmony import */ var _windows_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(92364);







/** The update that gives a file this text, with the line ends it has. Nothing when it has the text already. */
async function textUpdate(snapshot, path, text) {
    const before = (await snapshot.read([path])).get(path);
    const old = Buffer.from(before ?? []).toString();
    const after = old.includes('\r\n') ? text.replace(/\r?\n/g, '\r\n') : text;
    return before && old === after
        ? undefined
        : { path, before, after: Buffer.from(after), texts: { before: old, after } };
}
/**
 * Writes every new content beside its file first, and only then renames them into place. A crash or a full
 * disk so leaves each file whole, and Ctrl-C waits until all are in place. Links are followed, and modes and
 * owners are kept.
 */
function writeFiles(folder, updates) {
    return (0,_staging_js__WEBPACK_IMPORTED_MODULE_5__/* .withStaging */ .A)(async (stage) => {
        const staged = new Map();
        for (const update of updates) {
            try {
                const absolute = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(folder, update.path);
                const target = (await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.realpath)(absolute).catch(_model_bugs_js__WEBPACK_IMPORTED_MODULE_3__/* .rethrowBug */ .S$)) ?? absolute;
                const twin = staged.get(target);
                if (twin && Buffer.compare(twin.after, update.after) !== 0)
                    throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UnuhiError */ .Mz(`${twin.path} leads to the same file, and would give it another content`);
                if (twin)
                    continue;
                await requireUnchanged(update, target);
                staged.set(target, { ...update, temporary: await stage(target, update.after) });
            }
            catch (error) {
                throw (0,_staging_js__WEBPACK_IMPORTED_MODULE_5__/* .cannotWrite */ .z)(update.path, error, 'No file was changed.');
            }
        }
        // Without a pause, in which other code could end the process.
        for (const [target, { path, temporary }] of staged) {
            try {
                (0,_windows_js__WEBPACK_IMPORTED_MODULE_6__/* .retryWhileLocked */ .G)(() => {
                    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)(temporary, target);
                });
            }
            catch (error) {
                throw (0,_staging_js__WEBPACK_IMPORTED_MODULE_5__/* .cannotWrite */ .z)(path, error, 'Every file is whole.');
            }
        }
    });
}
/** Also removes the folders that this leaves empty, such as `de/LC_MESSAGES`. */
async function deleteFiles(folder, paths) {
    for (const path of paths) {
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.rm)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(folder, path)).catch((error) => {
            throw (0,_staging_js__WEBPACK_IMPORTED_MODULE_5__/* .cannotWrite */ .z)(path, error, 'It is still there.');
        });
        for (let parent = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(path); parent !== (0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(parent); parent = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(parent)) {
            try {
                await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.rmdir)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(folder, parent));
            }
            catch (error) {
                // It is not empty, and so neither are those above it.
                (0,_model_bugs_js__WEBPACK_IMPORTED_MODULE_3__/* .rethrowBug */ .S$)(error);
                break;
            }
        }
    }
}
async function requireUnchanged({ before }, target) {
    if (!(await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.stat)(target).catch(_model_bugs_js__WEBPACK_IMPORTED_MODULE_3__/* .rethrowBug */ .S$)))
        return;
    if (!before)
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UnuhiError */ .Mz('it exists already');
    if (!(await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.readFile)(target)).equals(before))
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UnuhiError */ .Mz('it changed while Unuhi was working');
}


/***/ }),

/***/ 32933:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  TranslationMemory: () => (/* binding */ TranslationMemory)
});

// EXTERNAL MODULE: ./src/model/catalog.ts
var model_catalog = __webpack_require__(86710);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/entry.ts
var model_entry = __webpack_require__(4165);
// EXTERNAL MODULE: ./src/project/needs.ts + 2 modules
var needs = __webpack_require__(79064);
// EXTERNAL MODULE: ./src/project/sources.ts
var sources = __webpack_require__(88879);
// EXTERNAL MODULE: ./src/rules/glossary.ts
var glossary = __webpack_require__(10395);
// EXTERNAL MODULE: ./src/rules/new-text.ts
var new_text = __webpack_require__(3401);
// EXTERNAL MODULE: ./src/rules/stale.ts + 1 modules
var rules_stale = __webpack_require__(17642);
// EXTERNAL MODULE: ./src/formats/gettext/messages.ts
var messages = __webpack_require__(34178);
;// CONCATENATED MODULE: ./src/formats/xliff/meaning.ts
const MEANING = /\b(?:from|category)=["']meaning["'][^<>]{0,200}>([^<]*)/;
/** The note by which Angular tells equal source texts apart. */
function meaningOfUnit({ native }) {
    const annotations = typeof native === 'object' && native && 'annotations' in native && native.annotations;
    return Array.isArray(annotations) ? MEANING.exec(annotations.join(''))?.[1] : undefined;
}

// EXTERNAL MODULE: ./src/model/glossary.ts
var model_glossary = __webpack_require__(40385);
// EXTERNAL MODULE: ./src/translate/tasks.ts
var tasks = __webpack_require__(98492);
;// CONCATENATED MODULE: ./src/translate/meaning.ts





/** English has one text where other languages have one for each gender. */
const GENDER = /(?:^|[._-])(male|female|masculine|feminine|neuter)(?=$|[._-])/i;
/** All that a project states of what a text means and how it is read. Only texts that agree in it share a translation. */
function meaningOf({ set, catalog, key, source, form }) {
    const { text, syntaxes, plural } = (0,sources/* originalOf */.zW)(set, source.entry, form, catalog);
    return JSON.stringify([
        text,
        source.catalog.locale.name,
        set.runtime.name,
        (0,model_glossary/* glossaryFor */.k)(set.settings, catalog.locale.name)?.style,
        syntaxes,
        source.entry.inline === true,
        plural,
        form && [form.name, form.plural.ordinal],
        (0,messages/* identityOf */.cu)(source.entry)?.context ?? meaningOfUnit(source.entry),
        noteOf(set, source),
        GENDER.exec(key)?.[1]?.toLowerCase(),
        // The "May" among short months is not that among long ones.
        !form && typeof source.entry.name === 'number' ? key : undefined,
    ]);
}
/** ARB, WebExtensions and FormatJS keep the note in an entry of its own. */
function noteOf(set, { catalog, entry }) {
    if (entry.comment)
        return entry.comment;
    const keys = [`@${entry.key}.description`, [...(entry.parents ?? []), 'description'].join('.')];
    return keys.map((key) => catalog.entries.get(key)).find((note) => note && (0,tasks/* whyIsNoProse */.FG)(set, note))?.value;
}
/** Whether two keys may be one message in two contexts, as i18next's `friend` and `friend_formal` are. */
function mayBeVariants(one, other) {
    if (one.set !== other.set || !one.set.runtime.stemOfVariant)
        return false;
    const [ownKey = '', otherKey = ''] = [one, other].map(({ key, form }) => form?.plural.key ?? key);
    const [ownStem, otherStem] = [ownKey, otherKey].map((key) => key.replace(/_[^_.]+$/, ''));
    return ownStem === otherStem || ownStem === otherKey || ownKey === otherStem;
}

// EXTERNAL MODULE: ./src/translate/pseudo.ts
var pseudo = __webpack_require__(44278);
;// CONCATENATED MODULE: ./src/translate/memory.ts











/** Finds the translation that a locale has for the same source text under another key. */
class TranslationMemory {
    #options;
    /** By locale, then by source text. */
    #bySource = new Map();
    /** By meaning, with one precedent for each wording. */
    #wordings = new Map();
    #stale = new Map();
    constructor(options) {
        this.#options = options;
    }
    /** Nothing unless there is exactly one sound wording. */
    find(task) {
        const { set, catalog, source, form } = task;
        const locale = catalog.locale.name;
        if (this.#options.force?.includes(locale))
            return undefined;
        const sourceText = (0,model_entry/* textOf */.b6)(source.entry);
        const precedents = (0,collections/* getOrCreate */.Ic)(this.#bySource, locale, () => this.#index(locale)).get(sourceText);
        if (!precedents)
            return undefined;
        const wordings = (0,collections/* getOrCreate */.Ic)(this.#wordings, precedents, () => wordingsOf(precedents));
        const original = (0,sources/* originalOf */.zW)(set, source.entry, form, catalog);
        const [only, rival] = (wordings.get(meaningOf(task)) ?? []).filter(({ text: value }) => (0,new_text/* faultsOfText */.U)(set, { ...task, value }, original).length === 0 &&
            (0,glossary/* glossaryFaultsOf */.X)(set, { ...task, value }, sourceText).length === 0);
        // A word that equals its source may be right or untranslated. It casts doubt on others, and is no model itself.
        return only && !rival && only.text !== sourceText && !mayBeVariants(task, only) ? only : undefined;
    }
    #index(locale) {
        const precedents = this.#options.sides.flatMap(({ head: set, base }) => {
            const catalog = (0,model_catalog/* catalogOf */.Hh)(set, locale);
            if (!catalog)
                return [];
            const stale = (0,collections/* getOrCreate */.Ic)(this.#stale, set, () => {
                const entries = (0,rules_stale/* staleEntries */.o)(set, { base, lock: this.#options.lock });
                return new Set(entries.map((one) => `${one.catalog.locale.name}\0${one.entry.key}`));
            });
            return catalog.entries.values().flatMap((entry) => {
                if (!isFinished(entry) || stale.has(`${locale}\0${entry.key}`))
                    return [];
                const source = (0,sources/* sourceOf */.vz)(set, catalog, entry);
                const form = (0,needs/* needsOf */.h)(set).get(catalog)?.forms.get(entry);
                // A variant that only this locale has is worded for its own case.
                if (!source || (form ? !form.used : source.entry.key !== entry.key))
                    return [];
                const isForOlderSource = entry.source !== undefined && entry.source !== source.entry.source;
                return isForOlderSource ? [] : [{ set, catalog, key: entry.key, source, form, text: entry.value }];
            });
        });
        return (0,collections/* groupBy */.$z)(precedents, ({ source }) => (0,model_entry/* textOf */.b6)(source.entry));
    }
}
function isFinished(entry) {
    return !entry.opaque && !entry.needsReview && entry.shown === undefined && !(0,model_entry/* isBlank */.z3)(entry);
}
function wordingsOf(precedents) {
    const byMeaning = (0,collections/* groupBy */.$z)(precedents.filter(isTranslation), meaningOf);
    return new Map(Array.from(byMeaning, ([meaning, own]) => [
        meaning,
        [...(0,collections/* groupBy */.$z)(own, ({ text }) => text).values()].flatMap((equal) => equal.slice(0, 1)),
    ]));
}
function isTranslation(precedent) {
    const { set, source, text } = precedent;
    const isCopiedPhrase = text === (0,model_entry/* textOf */.b6)(source.entry) && /\p{L}\s+\p{L}/u.test(text);
    return !isCopiedPhrase && !(0,tasks/* whyIsNoProse */.FG)(set, source.entry) && !(0,pseudo/* isPseudoTranslation */.U)(precedent, text);
}


/***/ }),

/***/ 98492:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FG: () => (/* binding */ whyIsNoProse),
/* harmony export */   a4: () => (/* binding */ tasksOf),
/* harmony export */   iy: () => (/* binding */ holdsDraft)
/* harmony export */ });
/* harmony import */ var _model_catalog_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86710);
/* harmony import */ var _model_entry_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4165);
/* harmony import */ var _plurals_keyed_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(34741);
/* harmony import */ var _project_allowances_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(67870);
/* harmony import */ var _project_exemptions_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(14865);
/* harmony import */ var _project_needs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(79064);
/* harmony import */ var _project_sources_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(88879);
/* harmony import */ var _project_wanted_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5082);
/* harmony import */ var _runtimes_roles_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(12764);









/** The missing and empty values of a set that have a source. */
function tasksOf(set, { source, force = [], onlyReference } = {}) {
    if ((0,_project_wanted_js__WEBPACK_IMPORTED_MODULE_4__/* .lacksBase */ .kn)(set))
        return [];
    const preferred = source === undefined ? undefined : (0,_model_catalog_js__WEBPACK_IMPORTED_MODULE_0__/* .catalogOf */ .Hh)(set, source);
    const lastResorts = onlyReference ? [] : set.catalogs;
    return [...(0,_project_needs_js__WEBPACK_IMPORTED_MODULE_2__/* .needsOf */ .h)(set)].flatMap(([catalog, { gaps, forms, orphans }]) => {
        if (catalog.state === 'broken')
            return [];
        const locale = catalog.locale.name;
        const leftOver = new Set(orphans);
        const isWanted = (entry) => !entry.opaque &&
            !leftOver.has(entry) &&
            forms.get(entry)?.used !== false &&
            ((0,_model_entry_js__WEBPACK_IMPORTED_MODULE_6__/* .isBlank */ .z3)(entry)
                ? !(0,_project_exemptions_js__WEBPACK_IMPORTED_MODULE_7__/* .isIgnored */ .pi)(set.settings, 'EMPTY_CONTENT', locale, entry.key) && !(0,_project_allowances_js__WEBPACK_IMPORTED_MODULE_1__/* .whyMayBeBlank */ .pJ)(set, catalog, entry)
                : force.includes(locale));
        const open = [
            ...gaps.filter((gap) => (0,_project_exemptions_js__WEBPACK_IMPORTED_MODULE_7__/* .isOn */ .Mp)(set, gap.rule)).map((gap) => ({ key: gap.key, form: gap.form, gap })),
            ...catalog.entries
                .values()
                .filter(isWanted)
                .map((entry) => ({ key: entry.key, form: forms.get(entry) })),
        ];
        return open.flatMap((one) => {
            const isMeantEmpty = (0,_project_exemptions_js__WEBPACK_IMPORTED_MODULE_7__/* .mayBeEmpty */ .uE)(set.settings, locale, one.key) ||
                (isBlankIn(set.reference, one.key) && (0,_project_exemptions_js__WEBPACK_IMPORTED_MODULE_7__/* .mayBeEmpty */ .uE)(set.settings, set.reference.locale.name, one.key));
            const found = isMeantEmpty ? undefined : sourceFor({ set, catalog, ...one }, preferred, lastResorts);
            return found && !whyIsNoProse(set, found.entry) ? { set, catalog, source: found, ...one } : [];
        });
    });
}
/** Unlike a check, this holds under `compat` too: a translated date pattern breaks the program all the same. */
function whyIsNoProse(set, entry) {
    return (0,_runtimes_roles_js__WEBPACK_IMPORTED_MODULE_5__/* .roleOfEntry */ .W)(entry, set.runtime, set)?.reason;
}
function isBlankIn({ entries }, key) {
    const entry = entries.get(key);
    return entry !== undefined && (0,_model_entry_js__WEBPACK_IMPORTED_MODULE_6__/* .isBlank */ .z3)(entry);
}
/** The text to translate from: that of the preferred locale, else the source, else that of any other locale. */
function sourceFor({ set, catalog, key, form, gap }, preferred, lastResorts) {
    const formOrigin = form && (0,_plurals_keyed_js__WEBPACK_IMPORTED_MODULE_8__/* .originOfForm */ .c3)(form.plural, form.name);
    const textIn = (other) => {
        if (!other || other === catalog)
            return undefined;
        if (formOrigin)
            return formOrigin.catalog === other ? formOrigin : undefined;
        const entry = other.entries.get(key);
        return entry && { catalog: other, entry };
    };
    const own = catalog.entries.get(key);
    const source = own ? (0,_project_sources_js__WEBPACK_IMPORTED_MODULE_3__/* .sourceOf */ .vz)(set, catalog, own) : gap && (0,_project_sources_js__WEBPACK_IMPORTED_MODULE_3__/* .asSource */ .cT)(set, gap.origin);
    const candidates = [
        textIn(preferred),
        source?.entry === own ? undefined : source,
        ...lastResorts.map(textIn),
    ];
    return candidates.find((one) => one && !one.entry.opaque && !(0,_model_entry_js__WEBPACK_IMPORTED_MODULE_6__/* .isBlank */ .z3)(one.entry));
}
/** Whether a person's unfinished text stands there, as in a fuzzy PO entry. */
function holdsDraft({ catalog, key, source }) {
    const entry = catalog.entries.get(key);
    return (entry !== undefined && (0,_model_entry_js__WEBPACK_IMPORTED_MODULE_6__/* .isBlank */ .z3)(entry) && entry.value.trim() !== '' && entry.value !== (0,_model_entry_js__WEBPACK_IMPORTED_MODULE_6__/* .textOf */ .b6)(source.entry));
}


/***/ })

};
