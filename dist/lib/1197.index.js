export const id = 1197;
export const ids = [1197];
export const modules = {

/***/ 1197:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  addAllCommands: () => (/* binding */ addAllCommands)
});

// EXTERNAL MODULE: ./src/cli/options.ts
var options = __webpack_require__(60776);
// EXTERNAL MODULE: ./node_modules/commander/esm.mjs
var esm = __webpack_require__(48179);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/model/catalog.ts
var model_catalog = __webpack_require__(86710);
// EXTERNAL MODULE: ./src/model/wording.ts
var wording = __webpack_require__(81017);
// EXTERNAL MODULE: ./src/storage/write.ts
var write = __webpack_require__(57758);
// EXTERNAL MODULE: ./src/fixes/save.ts
var save = __webpack_require__(50950);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/settings.ts
var settings = __webpack_require__(34692);
// EXTERNAL MODULE: ./src/storage/signals.ts
var signals = __webpack_require__(30052);
// EXTERNAL MODULE: ./src/cli/output.ts
var output = __webpack_require__(96657);
;// CONCATENATED MODULE: ./src/cli/apply.ts







const DONE = {
    insert: 'added',
    set: 'changed',
    rename: 'renamed',
    remove: 'removed',
};
/** Writes a rewrite, or shows it as a diff, and says what was done and what was declined. */
function apply(outcome, flags) {
    // Whoever presses Ctrl-C too late must still learn what has changed.
    return (0,signals/* withoutInterruption */.A)(() => saveAndTell(outcome, flags));
}
async function saveAndTell(outcome, { dryRun }) {
    const { files, applied, refusals } = outcome;
    const rows = outcome.rows?.plan ?? [];
    if (dryRun) {
        const { diffLines } = await __webpack_require__.e(/* import() */ 8296).then(__webpack_require__.bind(__webpack_require__, 8296));
        for (const file of files)
            (0,output/* printLines */.tj)(diffLines(file));
    }
    else {
        await (0,save/* save */.U)(process.cwd(), outcome);
        const byFile = (0,collections/* groupBy */.$z)(applied, ({ catalog }) => (0,settings/* fileOf */.W7)(catalog.locale));
        (0,output/* printLines */.tj)(files.map(({ path }) => `${path}: ${tally(byFile.get(path)?.flatMap(({ changes }) => changes) ?? [])}`));
    }
    (0,output/* printLines */.tj)(rows.map(({ set, catalog, changes }) => `${set.settings.name} (${catalog.locale.name}) in the database: ${tally(changes)}`));
    for (const { catalog, key, reason, subject: stated } of refusals) {
        const subject = stated ?? (key === '' ? 'The file' : `${(0,wording/* quote */.hD)(key)} in ${catalog.locale.name}`);
        const offset = catalog.error?.offset ?? catalog.entries.get(key)?.offset ?? 0;
        (0,output/* tell */.qz)('error', `${subject} was left alone. ${reason}`, catalog.source.placeAt(offset));
        process.exitCode = output/* EXIT */.dc.failed;
    }
    const changed = whatChanged(files.length, rows.length > 0);
    if (changed === undefined)
        (0,output/* print */.yy)('No file changed.');
    else
        (0,output/* print */.yy)(dryRun ? `${changed} would change. Nothing was written.` : `${changed} changed.`);
}
function whatChanged(fileCount, hasRows) {
    if (fileCount === 0)
        return hasRows ? 'The database' : undefined;
    return hasRows ? `${(0,wording/* count */.U9)(fileCount, 'file')} and the database` : (0,wording/* count */.U9)(fileCount, 'file');
}
/** Each new value beside the one that it replaces. */
function changeLines({ catalog, changes }) {
    return changes.flatMap((change) => {
        const old = (0,model_catalog/* textIn */.r7)(catalog, change.key);
        if (!('value' in change))
            return [];
        const subject = `${catalog.locale.name} ${(0,wording/* quote */.hD)(change.key)}`;
        if ('steps' in change && change.value === old)
            return `${subject}: escaped ${(0,wording/* quote */.hD)(old)}`;
        return `${subject}: ${old ? `${(0,wording/* quote */.hD)(old)} → ` : ''}${(0,wording/* quote */.hD)(change.value)}`;
    });
}
function applyFiles(updates, flags) {
    return apply({ files: updates.filter((update) => update !== undefined), applied: [], refusals: [] }, flags);
}
function tally(changes) {
    const parts = Array.from((0,collections/* groupBy */.$z)(changes, ({ kind }) => kind), ([kind, own]) => `${(0,wording/* count */.U9)(own.length, 'key')} ${DONE[kind]}`);
    return parts.join(', ') || 'written';
}

// EXTERNAL MODULE: ./src/cli/project.ts
var cli_project = __webpack_require__(32315);
;// CONCATENATED MODULE: ./src/cli/commands/bundle.ts









function addBundleCommand(program) {
    (0,options/* writingCommand */.ei)(program, 'bundle', 'merge the sets into one JSON file for each locale')
        .requiredOption('--dir <folder>', 'where the files go')
        .option('--flat', 'write dotted keys, not nested groups')
        .addOption(new esm/* Option */.c$('--syntax <name>', 'convert placeholders and plurals').choices([
        'i18next',
        'vue-i18n',
        'icu',
    ]))
        .option('--fallback', "fill gaps with the base locale's text")
        .option('--check', 'write nothing, and fail when the files are out of date')
        .action(writeBundles);
}
async function writeBundles(flags) {
    const { project, sets: all } = await (0,cli_project/* loadWorkingSets */.jv)(flags);
    const pathOf = (locale) => external_node_path_.posix.join((0,cli_project/* fromWorkingFolder */.Se)(flags.dir), `${(0,wording/* fileNameOf */.bV)(locale)}.json`);
    const { bundle, isBundleOf } = await __webpack_require__.e(/* import() */ 8246).then(__webpack_require__.bind(__webpack_require__, 8246));
    // Discovery also finds the output of an earlier run.
    const outputs = all.filter((set) => (0,model_catalog/* isInFile */.sH)(set.reference) &&
        set.reference.locale.found &&
        set.reference.locale.path === pathOf(set.reference.locale.name) &&
        isBundleOf(set, all));
    const sets = all.filter((set) => !outputs.includes(set));
    if (sets.some(({ catalogs }) => catalogs.some(({ state }) => state === 'broken'))) {
        (0,output/* print */.yy)('No file changed, since the bundle would be incomplete.');
        return;
    }
    const { texts, notices } = bundle(sets, flags);
    (0,cli_project/* refuseOwnFiles */._9)(project.configuration.sets.filter((one) => !outputs.some(({ settings }) => settings === one)), [...texts.keys()].map(pathOf));
    (0,output/* tellNotices */.lT)(notices);
    const updates = await Promise.all(Array.from(texts, ([locale, text]) => (0,write/* textUpdate */.Fr)(project.snapshot, pathOf(locale), text)));
    if (!flags.check)
        return applyFiles(updates, flags);
    const stale = updates.filter((update) => update !== undefined);
    (0,output/* printLines */.tj)(stale.map(({ path, before }) => `${path} is ${before ? 'out of date' : 'missing'}.`));
    (0,output/* print */.yy)(stale.length > 0 ? 'Run the same command without --check.' : 'The bundle is up to date.');
    if (stale.length > 0)
        process.exitCode = output/* EXIT */.dc.failed;
}

// EXTERNAL MODULE: ./src/exchange/exchange.ts
var exchange_exchange = __webpack_require__(59576);
// EXTERNAL MODULE: ./src/fixes/rewrite.ts + 2 modules
var rewrite = __webpack_require__(25252);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(87206);
// EXTERNAL MODULE: ./src/project/project.ts + 11 modules
var project_project = __webpack_require__(35182);
// EXTERNAL MODULE: ./src/storage/lockfile.ts
var lockfile = __webpack_require__(39848);
// EXTERNAL MODULE: ./src/storage/outputs.ts
var outputs = __webpack_require__(88379);
;// CONCATENATED MODULE: ./src/cli/commands/exchange.ts














function addExchangeCommands(program) {
    const exchanging = (name, description) => (0,options/* writingCommand */.ei)(program, name, description)
        .option('--format <name>', 'csv, json, html or xliff')
        .option('--locale <locale>', 'this locale only; may be repeated', options/* repeated */.ZD)
        .option('--csv-delimiter <character>', 'what separates cells');
    exchanging('export', 'write each set into a file for translators')
        .option('--dir <folder>', 'where the files go', '.')
        .option('--empty', 'only the keys that lack a translation')
        .option('--stale', 'only the keys whose source has changed since unuhi lock')
        .action(exportSets);
    exchanging('import', "take over the texts of a translator's file")
        .requiredOption('--file <path>', 'the file that came back')
        .action(importFile);
}
async function exportSets(flags) {
    const { project, sets } = await (0,cli_project/* loadWorkingSets */.jv)(flags);
    (0,project_project/* requireLocales */.z)(project.sets, flags.locale ?? []);
    const exchange = await (0,errors/* named */.KT)(project.parts.exchanges, flags.format?.toLowerCase() ?? 'csv', 'exchange format').load();
    const lock = await (0,lockfile/* readLock */.mF)(project.snapshot, (0,lockfile/* lockPath */.HZ)(project.configuration));
    if (flags.stale && !lock)
        (0,output/* tell */.qz)('warning', 'There is no lockfile, so no translation is known to be stale. Run unuhi lock, and commit it.');
    const { sheetOf } = await __webpack_require__.e(/* import() */ 2526).then(__webpack_require__.bind(__webpack_require__, 12526));
    const files = [];
    for (const set of sets.filter((one) => flags.locale?.some((name) => (0,model_catalog/* catalogOf */.Hh)(one, name)) ?? true)) {
        const sheet = sheetOf(set, { ...flags, locales: flags.locale, lock });
        for (const { suffix, text } of await exchange.write(sheet, { 'csv-delimiter': flags.csvDelimiter })) {
            files.push({
                path: external_node_path_.posix.join((0,cli_project/* fromWorkingFolder */.Se)(flags.dir), (0,wording/* fileNameOf */.bV)(sheet.set + suffix)),
                text,
                keys: sheet.rows.length,
            });
        }
    }
    (0,cli_project/* refuseOwnFiles */._9)(project.configuration.sets, files.map(({ path }) => path));
    const [twice] = [...(0,collections/* groupBy */.$z)(files, ({ path }) => path)].find(([, own]) => own.length > 1) ?? [];
    if (twice !== undefined)
        throw new errors/* UnuhiError */.Mz(`Two sets would be written to ${twice}. Export one at a time with --set.`);
    if (!flags.dryRun)
        await (0,outputs.writeOutputs)(files.map(({ path, text }) => ({ path, content: text })));
    (0,output/* printLines */.tj)(files.map(({ path, keys }) => `${path}: ${(0,wording/* count */.U9)(keys, 'key')}`));
    (0,output/* print */.yy)(`${(0,wording/* count */.U9)(files.length, 'file')} ${flags.dryRun ? 'would be ' : ''}written.`);
}
async function importFile(flags) {
    const file = (0,cli_project/* fromWorkingFolder */.Se)(flags.file);
    const whole = await (0,cli_project/* openWorkingProject */.N2)(flags);
    const bytes = (await whole.snapshot.read([file])).get(file);
    if (!bytes)
        throw new errors/* UnuhiError */.Mz(`${file} does not exist. Give its path from the working folder.`);
    const project = { ...whole, sets: [setFor(whole, file)] };
    (0,project_project/* requireLocales */.z)(project.sets, flags.locale ?? []);
    const [set] = (await (0,cli_project/* loadProjectSets */.Rf)(project));
    const [{ sheetOf }, { planImport }] = await Promise.all([
        __webpack_require__.e(/* import() */ 2526).then(__webpack_require__.bind(__webpack_require__, 12526)),
        Promise.all(/* import() */[__webpack_require__.e(282), __webpack_require__.e(935), __webpack_require__.e(3401), __webpack_require__.e(4385)]).then(__webpack_require__.bind(__webpack_require__, 84385)),
    ]);
    const sheet = sheetOf(set);
    const exchange = await exchangeFor(project.parts.exchanges, flags.format, file, bytes).load();
    const at = (line) => ({ file, line, column: 1 });
    const read = async () => exchange.read(bytes, sheet, { 'csv-delimiter': flags.csvDelimiter });
    const { cells, warnings = [] } = await read().catch((error) => {
        throw error instanceof exchange_exchange/* ExchangeError */.S
            ? new errors/* UnuhiError */.Mz(`${error.message} Nothing was imported.`, at(error.line))
            : error;
    });
    const { incoming, remarks } = planImport(set, sheet, cells, flags.locale ?? []);
    for (const { message, line } of warnings)
        (0,output/* tell */.qz)('warning', message, at(line));
    for (const { level, message, line } of remarks)
        (0,output/* tell */.qz)(level, message, at(line));
    if (remarks.some(({ level }) => level === 'error'))
        process.exitCode = output/* EXIT */.dc.failed;
    const outcome = await (0,rewrite/* rewrite */.v)(project, (0,rewrite/* byLocale */.G)(incoming));
    (0,output/* printLines */.tj)(outcome.applied.flatMap(changeLines));
    await apply(outcome, flags);
}
/** The only set, or the one that the file is named after. */
function setFor({ sets }, file) {
    const name = external_node_path_.posix.basename(file).replace(/^phpunuhi_/, '');
    const isNamed = (set) => name.startsWith((0,wording/* fileNameOf */.bV)(set.name)) && /^(?:\.| ?\()/.test(name.slice(set.name.length));
    const [set] = sets.length === 1 ? sets : sets.filter(isNamed).sort((a, b) => b.name.length - a.name.length);
    if (set)
        return set;
    throw new errors/* UnuhiError */.Mz(`The name of ${file} does not tell its set. Name ${(0,wording/* list */.p_)(sets.map((one) => (0,wording/* quote */.hD)(one.name)), 'or')} with --set.`);
}
function exchangeFor(exchanges, stated, file, bytes) {
    // Browsers number a second download, and Excel also saves sheets as .txt.
    const isEditors = /\.txt$/i.test(file) &&
        /^\ufeff?(?:# unuhi changes|[^\n\t]{1,999}--[\w@-]{1,60}=)/.test(Buffer.from(bytes.subarray(0, 2000)).toString());
    const told = isEditors
        ? 'html'
        : exchanges.findLast(({ extensions }) => extensions.some((ending) => file.toLowerCase().endsWith(ending)))
            ?.name;
    return (0,errors/* named */.KT)(exchanges, stated?.toLowerCase() ?? told ?? 'csv', 'exchange format');
}

;// CONCATENATED MODULE: ./src/cli/commands/explain.ts





function addExplainCommand(program) {
    (0,options/* command */.G5)(program, 'explain', 'show how each set is read, or why a key is or is not reported')
        .argument('[key]', 'a key, a plural or a group, as the files or the code name it')
        .option('--locale <name>', 'show the key in this locale only; may be repeated', options/* repeated */.ZD)
        .option('--all', 'shorten no list')
        .action(explain);
}
async function explain(key, flags) {
    const { locale: locales = [], all = false } = flags;
    if (key === undefined && locales.length > 0)
        throw new errors/* UnuhiError */.Mz('--locale goes with a key. Name one, as in unuhi explain cart.title --locale de.');
    const { project, sets } = await (0,cli_project/* loadWorkingSets */.jv)(flags);
    (0,project_project/* requireLocales */.z)(project.sets, locales);
    if (key === undefined) {
        const { explainSets } = await __webpack_require__.e(/* import() */ 2596).then(__webpack_require__.bind(__webpack_require__, 72596));
        (0,output/* printLines */.tj)(explainSets(sets, all));
        return;
    }
    const { explainKey } = await __webpack_require__.e(/* import() */ 4001).then(__webpack_require__.bind(__webpack_require__, 44001));
    (0,output/* printLines */.tj)(await explainKey(project, sets, { key, locales, all }));
}

// EXTERNAL MODULE: ./src/model/entries.ts + 1 modules
var model_entries = __webpack_require__(78396);
// EXTERNAL MODULE: ./src/model/entry.ts
var model_entry = __webpack_require__(4165);
// EXTERNAL MODULE: ./src/project/exemptions.ts
var exemptions = __webpack_require__(14865);
// EXTERNAL MODULE: ./src/review/findings.ts
var findings = __webpack_require__(47212);
// EXTERNAL MODULE: ./src/rules/characters.ts
var characters = __webpack_require__(82503);
// EXTERNAL MODULE: ./src/rules/messages.ts
var messages = __webpack_require__(12819);
;// CONCATENATED MODULE: ./src/fixes/messages.ts








const RULES = [messages/* placeholder */.qf, messages/* messageSyntax */.jw, messages/* plural */.LS, messages/* markup */.PT, characters/* characters */.h];
const MOST_PASSES = 10;
/** Applies the repairs that findings offer. Only the named locales change, or all when none is named. */
function planMessages(set, locales = [], usage) {
    const isWanted = (locale) => locales.length === 0 || locales.includes(locale);
    const isReference = (locale) => locale === set.reference.locale.name;
    // The sources go first, since their translations are judged by them.
    const ofSources = repairsIn(set, usage, (locale) => isWanted(locale) && isReference(locale));
    const withSources = withValues(set, ofSources);
    const ofTranslations = repairsIn(withSources, usage, (locale) => isWanted(locale) && !isReference(locale));
    const left = reported(withValues(withSources, ofTranslations), usage).filter(({ locale }) => isWanted(locale));
    const all = new Map([...ofSources, ...ofTranslations]);
    const escapes = reported(set, usage).filter((one) => isWanted(one.locale) && lacksOnlyEscape(set, one));
    for (const { locale, key, fix = '' } of escapes)
        stepsOf(all, locale, key).unshift(fix);
    const escaped = new Set(escapes.map(faultId));
    return {
        plan: set.catalogs.map((catalog) => ({
            set,
            catalog,
            changes: Array.from(all.get(catalog.locale.name) ?? [], ([key, steps]) => ({
                kind: 'set',
                key,
                value: steps.at(-1) ?? '',
                steps,
            })),
        })),
        left: left.filter((one) => !escaped.has(faultId(one))),
    };
}
/** A rule reports one fault of a text at a time, so a repair is judged only when the next ones have been tried. */
function repairsIn(set, usage, isWanted) {
    const tried = new Map();
    const accepted = new Map();
    const atFirst = faultsByText(set, usage);
    let current = set;
    for (let pass = 0; pass < MOST_PASSES; pass++) {
        const offers = reported(current, usage).filter((one) => isWanted(one.locale) && isWritable(set, one) && !lacksOnlyEscape(current, one));
        const firstOffers = [...(0,collections/* groupBy */.$z)(offers, textId).values()].flatMap((own) => own.slice(0, 1));
        if (firstOffers.length === 0)
            break;
        for (const { locale, key, fix = '' } of firstOffers)
            stepsOf(tried, locale, key).push(fix);
        current = withValues(set, tried);
        const now = faultsByText(current, usage);
        for (const offer of firstOffers) {
            const { locale, key } = offer;
            if (!isBetter(now.get(textId(offer)) ?? [], atFirst.get(textId(offer)) ?? []))
                continue;
            (0,collections/* getOrCreate */.Ic)(accepted, locale, () => new Map()).set(key, [...stepsOf(tried, locale, key)]);
        }
    }
    return accepted;
}
/** A fix is the text as it is shown. Where the file holds another, that would be lost. */
function isWritable(set, { locale, key, fix }) {
    const entry = fix === undefined ? undefined : (0,model_catalog/* catalogOf */.Hh)(set, locale)?.entries.get(key);
    return entry !== undefined && (0,model_entry/* textOf */.b6)(entry) === entry.value;
}
/** A fix that equals the value asks for it to be written properly, as with an apostrophe on Android. */
function lacksOnlyEscape(set, { locale, key, fix }) {
    return fix !== undefined && (0,model_catalog/* catalogOf */.Hh)(set, locale)?.entries.get(key)?.value === fix;
}
function reported(set, usage) {
    return (0,findings/* findingsOf */.WX)(set, RULES.filter(({ name }) => (0,exemptions/* isOn */.Mp)(set, name)), { usage });
}
/** With those that `<checks>` hides, which a repair must not bring about either. */
function faultsByText(set, usage) {
    return (0,collections/* groupBy */.$z)(RULES.flatMap((rule) => [...rule.check(set, { usage })]), textId);
}
function isBetter(now, before) {
    return (now.length < before.length && now.every(({ problem }) => before.some((old) => old.problem === problem)));
}
function textId({ locale, key }) {
    return `${locale}\0${key}`;
}
function faultId(finding) {
    return `${textId(finding)}\0${finding.rule}\0${finding.problem}`;
}
function stepsOf(steps, locale, key) {
    const byKey = (0,collections/* getOrCreate */.Ic)(steps, locale, () => new Map());
    return (0,collections/* getOrCreate */.Ic)(byKey, key, () => []);
}
/** The set as it would be with the last value of each text. */
function withValues(set, steps) {
    if (steps.size === 0)
        return set;
    const catalogs = set.catalogs.map((catalog) => {
        const own = steps.get(catalog.locale.name);
        if (!own)
            return catalog;
        const entries = new model_entries/* Entries */.R(catalog.entries.table);
        for (const entry of catalog.entries.values()) {
            const value = own.get(entry.key)?.at(-1);
            entries.add(value === undefined ? entry : { ...entry, value, shown: undefined });
        }
        return { ...catalog, entries };
    });
    return { ...set, catalogs, reference: catalogs[set.catalogs.indexOf(set.reference)] ?? set.reference };
}

// EXTERNAL MODULE: ./src/model/finding.ts
var finding = __webpack_require__(41300);
// EXTERNAL MODULE: ./src/model/place.ts
var model_place = __webpack_require__(91818);
// EXTERNAL MODULE: ./src/reports/sentences.ts
var sentences = __webpack_require__(82493);
// EXTERNAL MODULE: ./src/review/usage.ts + 1 modules
var review_usage = __webpack_require__(31924);
;// CONCATENATED MODULE: ./src/cli/commands/fix-messages.ts












const MOST_LISTED = 10;
function addFixMessagesCommand(program) {
    (0,options/* writingCommand */.ei)(program, 'fix:messages', 'repair the texts that have only one possible repair')
        .option('--locale <name>', 'repair this locale only; may be repeated', options/* repeated */.ZD)
        .action(fixMessages);
}
async function fixMessages(flags) {
    const { project, sets } = await (0,cli_project/* loadWorkingSets */.jv)(flags);
    (0,project_project/* requireLocales */.z)(project.sets, flags.locale ?? []);
    // A placeholder that every call passes is no mistake to repair.
    const code = await (0,review_usage/* codeOf */.$N)(project, project.snapshot, { seeksUnused: false });
    const usage = await (0,review_usage/* usageOf */.Fs)(project, project.snapshot, sets, code);
    const repairs = sets.map((set) => planMessages(set, flags.locale, usage.get(set)));
    const outcome = await (0,rewrite/* rewrite */.v)(project, repairs.flatMap(({ plan }) => plan));
    if (!flags.dryRun)
        (0,output/* printLines */.tj)(outcome.applied.flatMap(changeLines));
    await apply(outcome, flags);
    (0,output/* printLines */.tj)(leftLines(repairs.flatMap(({ left }) => left)));
}
function leftLines(left) {
    if (left.length === 0)
        return [];
    const listed = left.toSorted(finding/* errorsFirst */.w).slice(0, MOST_LISTED);
    const lines = listed.map(({ key, problem, place, locale, severity }) => {
        return `  ${(0,model_place/* formatPlace */.d)(place)} ${severity}: ${(0,sentences/* sentenceOf */.$)({ key, problem, place, locales: [locale] })}`;
    });
    const more = left.length - lines.length;
    return [
        `${(0,wording/* count */.U9)(left.length, 'fault has', 'faults have')} no certain repair, and must be mended by hand:`,
        ...lines,
        ...(more > 0 ? [`  … and ${(0,wording/* count */.U9)(more, 'more fault')}. unuhi validate --all lists everything.`] : []),
    ];
}

// EXTERNAL MODULE: ./src/fixes/lock.ts
var lock = __webpack_require__(47204);
// EXTERNAL MODULE: ./src/fixes/plans.ts
var plans = __webpack_require__(35047);
// EXTERNAL MODULE: ./src/fixes/spared.ts
var spared = __webpack_require__(65078);
// EXTERNAL MODULE: ./src/fixes/structure.ts
var structure = __webpack_require__(67538);
;// CONCATENATED MODULE: ./src/cli/commands/fix.ts








const TRUST_BASE = ['--yes', 'go ahead although the base locale lacks most of the keys'];
function addFixCommands(program) {
    (0,options/* writingCommand */.ei)(program, 'fix:structure', 'add each missing key, empty').action(fixStructure);
    (0,options/* writingCommand */.ei)(program, 'fix:mess', 'remove the keys that no locale has a value for')
        .option(...TRUST_BASE)
        .action((flags) => deleteKeys('deleteMess', flags));
    (0,options/* writingCommand */.ei)(program, 'fix:orphans', 'remove the keys that the base locale lacks')
        .option(...TRUST_BASE)
        .action((flags) => deleteKeys('deleteOrphans', flags));
    (0,options/* writingCommand */.ei)(program, 'lock', 'record that the translations match their present sources').action(fix_lock);
    (0,options/* writingCommand */.ei)(program, 'migrate', 'write each file in another format, beside the old one')
        .requiredOption('--output <format>', 'the new format')
        .action(migrateFiles);
}
async function fixStructure(flags) {
    const { project, sets } = await (0,cli_project/* loadWorkingSets */.jv)(flags);
    const { outcome, notices } = await (0,structure/* insertBlanks */.B)(project, sets.flatMap(plans/* planStructure */.xN));
    await apply(outcome, flags);
    (0,output/* tellNotices */.lT)(notices);
}
async function deleteKeys(fix, flags) {
    const { project, sets } = await (0,cli_project/* loadWorkingSets */.jv)(flags);
    const fixes = await __webpack_require__.e(/* import() */ 9823).then(__webpack_require__.bind(__webpack_require__, 9823));
    const { outcome, kept } = await fixes[fix](project, sets, { trustsShortBase: flags.yes });
    (0,output/* tellNotices */.lT)((0,spared/* sparedNotices */.f)(kept, 'Kept'));
    await apply(outcome, flags);
}
async function fix_lock(flags) {
    const { project, sets } = await (0,cli_project/* loadWorkingSets */.jv)(flags);
    await applyFiles([await (0,lock/* updateLock */.t)(project, sets)], flags);
}
async function migrateFiles(flags) {
    const { project, sets } = await (0,cli_project/* loadWorkingSets */.jv)(flags);
    const { migrate } = await __webpack_require__.e(/* import() */ 2167).then(__webpack_require__.bind(__webpack_require__, 22167));
    const { outcome, notices } = await migrate(project, sets, flags.output);
    (0,output/* tellNotices */.lT)(notices);
    await apply(outcome, flags);
    if (outcome.files.length > 0)
        (0,output/* print */.yy)('To use the new files, change the format and the paths in the configuration.');
}

// EXTERNAL MODULE: ./src/config/find.ts
var find = __webpack_require__(45023);
// EXTERNAL MODULE: ./src/project/sets.ts
var project_sets = __webpack_require__(97268);
// EXTERNAL MODULE: ./src/runtimes/evidence.ts
var evidence = __webpack_require__(64200);
// EXTERNAL MODULE: ./src/review/later-translation.ts
var later_translation = __webpack_require__(6444);
;// CONCATENATED MODULE: ./src/review/first-configuration.ts





/** For a project without a configuration: one that states the files, runtimes, fallbacks and way of working that are found. */
async function firstConfiguration(snapshot, parts) {
    const sets = await (0,project_sets/* loadSets */.yg)(await (0,project_project/* openProject */.U)(snapshot, parts));
    const loaded = await Promise.all(sets.map(async (set) => ({
        settings: set.settings,
        runtime: (0,evidence/* isKnown */.qE)(set) ? set.runtime.name : undefined,
        fallbacks: set.fallbacks,
        hasKeysOfRuntime: set.reader !== (await set.format.load()),
    })));
    const translatesLater = (await (0,later_translation/* evidenceOfLaterTranslation */.K)(snapshot, sets)) !== undefined;
    const lenient = translatesLater ? parts.rules.filter(({ reportsGaps }) => reportsGaps) : [];
    return (0,find/* discovered */.ve)(snapshot, parts, { sets: loaded, lenientRules: lenient.map(({ name }) => name) });
}

// EXTERNAL MODULE: ./src/registry.ts + 83 modules
var registry = __webpack_require__(17020);
// EXTERNAL MODULE: ./src/storage/working-tree.ts
var working_tree = __webpack_require__(90215);
;// CONCATENATED MODULE: ./src/cli/commands/init.ts









const WORKFLOW_PATH = '.github/workflows/translations.yml';
const WORKFLOW = `name: Translations
on: pull_request
permissions:
  contents: read
  checks: write
  pull-requests: write
jobs:
  review:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
      - uses: unuhi/action@v1
`;
function addInitCommand(program) {
    (0,options/* withOutputOptions */.Cv)(program.command('init'))
        .description('find the translation files and write a configuration for them')
        .option('--workflow', `also write ${WORKFLOW_PATH}`)
        .option('--dry-run', 'show the changes and write nothing')
        .action(init);
}
async function init(flags) {
    const snapshot = (0,working_tree/* workingTree */.c)(process.cwd());
    const existing = (await (0,find/* usualFile */.rk)(snapshot))?.path;
    if (existing !== undefined && !flags.workflow) {
        throw new errors/* UnuhiError */.Mz(`${existing} exists already, and is not overwritten. To start again, delete it.`);
    }
    const files = new Map(flags.workflow ? [[WORKFLOW_PATH, WORKFLOW]] : []);
    if (existing === undefined) {
        const { text, finds, notices } = await firstConfiguration(snapshot, registry/* builtIns */.b);
        (0,output/* printLines */.tj)(finds.map((find) => `Found ${find}`));
        for (const { level, message } of notices)
            (0,output/* tell */.qz)(level, message);
        files.set(find/* USUAL_NAME */.fr, text);
    }
    const taken = [...(await snapshot.read([...files.keys()])).keys()];
    for (const path of [...(existing === undefined ? [] : [existing]), ...taken])
        (0,output/* tell */.qz)('notice', `${path} exists already, and is not overwritten.`);
    const updates = [...files]
        .filter(([path]) => !taken.includes(path))
        .map(([path, text]) => (0,write/* textUpdate */.Fr)(snapshot, path, text));
    await applyFiles(await Promise.all(updates), flags);
}

// EXTERNAL MODULE: ./src/model/ordered-json.ts
var ordered_json = __webpack_require__(45271);
;// CONCATENATED MODULE: ./src/reports/badge.ts
const LABEL = 'translations';
const COLOURS = [
    { from: 100, name: 'brightgreen', hex: '#2e7d32' },
    { from: 90, name: 'green', hex: '#558b2f' },
    { from: 75, name: 'yellow', hex: '#9a6700' },
    { from: 50, name: 'orange', hex: '#bc4c00' },
];
function colourOf({ percent }) {
    return COLOURS.find(({ from }) => percent >= from) ?? { name: 'red', hex: '#cf222e' };
}
/** For the endpoint badge of shields.io. */
function badgeJson(figure) {
    return JSON.stringify({
        schemaVersion: 1,
        label: LABEL,
        message: `${figure.percent}%`,
        color: colourOf(figure).name,
    });
}
function badgeSvg(figure) {
    const message = `${figure.percent}%`;
    const left = 78;
    const right = message.length * 7 + 14;
    return `<svg xmlns="http://www.w3.org/2000/svg" width="${left + right}" height="20" role="img" aria-label="${LABEL}: ${message}">
  <rect width="${left + right}" height="20" rx="3" fill="${colourOf(figure).hex}"/>
  <path d="M3 0h${left - 3}v20H3a3 3 0 0 1-3-3V3a3 3 0 0 1 3-3" fill="#555"/>
  <g fill="#fff" font-family="Verdana,DejaVu Sans,sans-serif" font-size="11" text-anchor="middle">
    <text x="${left / 2}" y="14">${LABEL}</text>
    <text x="${left + right / 2}" y="14">${message}</text>
  </g>
</svg>`;
}

// EXTERNAL MODULE: ./node_modules/picocolors/picocolors.js
var picocolors = __webpack_require__(57336);
var picocolors_default = /*#__PURE__*/__webpack_require__.n(picocolors);
// EXTERNAL MODULE: ./src/reports/bar.ts
var bar = __webpack_require__(23474);
// EXTERNAL MODULE: ./src/reports/log-text.ts
var log_text = __webpack_require__(69377);
;// CONCATENATED MODULE: ./src/reports/status.ts




const BAR_WIDTH = 20;
function statusReport(coverage, words, options) {
    const colours = picocolors_default().createColors(options.colour);
    const sets = Array.from(coverage.sets, ([name, set]) => rowsOf(name, set, words?.get(name)));
    const allWords = words && sum(Array.from(words.values(), (own) => sum(own.values())));
    const blocks = [...sets, [{ label: 'Total', figure: coverage.total, words: allWords, heading: true }]];
    const rows = blocks.flat();
    const widest = (cell) => rows.reduce((most, row) => Math.max(most, cell(row).length), 0);
    const labelWidth = widest(({ label }) => label);
    const shareWidth = widest(shareOf);
    const wordsWidth = widest(wordsOf);
    const line = (row) => {
        const { percent } = row.figure;
        const label = row.label.padEnd(labelWidth);
        const unfinished = percent >= 80 ? colours.yellow : colours.red;
        const cells = [
            row.heading ? colours.bold(label) : label,
            (percent === 100 ? colours.green : unfinished)((0,bar/* bar */.M)(row.figure, BAR_WIDTH)),
            `${percent.toFixed(2)}%`.padStart(7),
            shareOf(row).padStart(shareWidth),
            wordsOf(row).padStart(wordsWidth),
        ];
        return cells.join('  ').trimEnd();
    };
    return `${blocks.map((block) => block.map(line).join('\n')).join('\n\n')}\n`;
}
function statusJson({ total, sets }) {
    const bySet = Array.from(sets, ([name, set]) => {
        return [name, { total: set.total, locales: Object.fromEntries(set.locales) }];
    });
    return `${JSON.stringify({ total, sets: Object.fromEntries(bySet) }, null, 2)}\n`;
}
function rowsOf(name, { total, locales }, words) {
    return [
        { label: (0,log_text/* logSafe */.s)(name), figure: total, words: words && sum(words.values()), heading: true },
        ...Array.from(locales, ([locale, figure]) => {
            return { label: `  ${(0,log_text/* logSafe */.s)(locale)}`, figure, words: words?.get(locale) };
        }),
    ];
}
function shareOf({ figure }) {
    return `${(0,wording/* digits */.vm)(figure.translated)}/${(0,wording/* digits */.vm)(figure.required)}`;
}
function wordsOf({ words }) {
    return words === undefined ? '' : (0,wording/* count */.U9)(words, 'word');
}
function sum(amounts) {
    return [...amounts].reduce((total, amount) => total + amount, 0);
}

// EXTERNAL MODULE: ./src/review/coverage.ts
var review_coverage = __webpack_require__(74528);
;// CONCATENATED MODULE: ./src/review/words.ts

/** Words by set and locale. A word is a run between white space that holds a letter or digit. */
function wordCounts(sets) {
    return new Map(sets.map(({ settings, catalogs }) => [
        settings.name,
        new Map(catalogs.map((catalog) => [catalog.locale.name, wordsIn(catalog)])),
    ]));
}
function wordsIn({ entries }) {
    let words = 0;
    for (const entry of entries.values()) {
        if (entry.opaque)
            continue;
        for (const run of (0,model_entry/* textOf */.b6)(entry).split(/\s+/))
            if (/[\p{L}\p{N}]/u.test(run))
                words++;
    }
    return words;
}

;// CONCATENATED MODULE: ./src/cli/commands/inspect.ts









function addInspectCommands(program) {
    (0,options/* command */.G5)(program, 'status', 'show coverage and word counts, or a badge')
        .addOption((0,options/* textOrJson */.v9)('svg', 'shields'))
        .action(showStatus);
    (0,options/* command */.G5)(program, 'list:translations', 'print every translation')
        .addOption((0,options/* textOrJson */.v9)())
        .action(listTranslations);
    (0,options/* command */.G5)(program, 'list:translation-keys', 'print every key').addOption((0,options/* textOrJson */.v9)()).action(listKeys);
}
async function showStatus(flags) {
    const { sets } = await (0,cli_project/* loadWorkingSets */.jv)(flags);
    const coverage = (0,review_coverage/* coverageOf */._5)(sets);
    const renderers = {
        text: () => statusReport(coverage, wordCounts(sets), { colour: (0,output/* usesColour */.hy)(flags) }),
        json: () => statusJson(coverage),
        svg: () => badgeSvg(coverage.total),
        shields: () => badgeJson(coverage.total),
    };
    (0,output/* print */.yy)(renderers[flags.format]());
}
async function listTranslations(flags) {
    const { sets } = await (0,cli_project/* loadWorkingSets */.jv)(flags);
    if (flags.format !== 'text') {
        const values = ({ catalogs }) => new Map(catalogs.map(({ locale, entries }) => [
            locale.name,
            new Map(entries.values().map(({ key, value }) => [key, value])),
        ]));
        (0,output/* print */.yy)((0,ordered_json/* orderedJson */.Q)(new Map(sets.map((set) => [set.settings.name, values(set)]))));
        return;
    }
    for (const { settings, catalogs } of sets) {
        for (const { locale, entries } of catalogs) {
            const lines = Array.from(entries.values(), ({ key, value }) => `  ${key} = ${JSON.stringify(value)}`);
            (0,output/* printLines */.tj)([`${settings.name} (${locale.name})`, ...lines]);
        }
    }
}
async function listKeys(flags) {
    const { sets } = await (0,cli_project/* loadWorkingSets */.jv)(flags);
    const keys = new Map(sets.map((set) => [set.settings.name, [...(0,model_catalog/* distinctKeys */.Pb)(set).keys()]]));
    if (flags.format !== 'text')
        (0,output/* print */.yy)((0,ordered_json/* orderedJson */.Q)(keys));
    else
        for (const [name, own] of keys)
            (0,output/* printLines */.tj)([name, ...own.map((key) => `  ${key}`)]);
}

;// CONCATENATED MODULE: ./src/cli/commands/keys.ts










const YES = ['-y, --yes', 'remove what is shown'];
function addKeyCommands(program) {
    (0,options/* writingCommand */.ei)(program, 'key:set', 'give a key a value, and add it where it is new')
        .arguments('<key> <value>')
        .option('--locale <locale>', 'the locale (default: the reference); may be repeated', options/* repeated */.ZD)
        .action(async (key, value, flags) => {
        await applyWhole(await planned(flags, (plans, sets) => plans.planSet(sets, key, value, flags.locale ?? [])), flags);
    });
    for (const kind of ['move', 'copy']) {
        (0,options/* writingCommand */.ei)(program, `key:${kind}`, `${kind} keys in every locale`)
            .arguments('<from> <to>')
            .action(async (from, to, flags) => {
            await applyWhole(await planned(flags, (plans, sets) => plans.planTransfer(sets, from, to, kind, warn), {
                movesLockLines: true,
            }), flags);
        });
    }
    (0,options/* writingCommand */.ei)(program, 'key:remove', 'remove keys from every locale')
        .argument('<key>')
        .option(...YES)
        .action(removeKeys);
    (0,options/* writingCommand */.ei)(program, 'locale:add', 'add a locale, with its keys empty')
        .argument('<locale>')
        .action(createLocale);
    (0,options/* writingCommand */.ei)(program, 'locale:remove', 'remove a locale and its files')
        .argument('<locale>')
        .option(...YES)
        .action(dropLocale);
}
const warn = (message, place) => {
    (0,output/* tell */.qz)('warning', message, place);
};
async function planned(flags, plan, { movesLockLines = false } = {}) {
    const { project, sets } = await (0,cli_project/* loadWorkingSets */.jv)(flags);
    const changes = plan(await __webpack_require__.e(/* import() */ 7470).then(__webpack_require__.bind(__webpack_require__, 7470)), sets);
    const outcome = await (0,rewrite/* rewrite */.v)(project, changes);
    const unread = changes.filter(({ catalog }) => catalog.state === 'broken');
    const { lockAfter } = await __webpack_require__.e(/* import() */ 3555).then(__webpack_require__.bind(__webpack_require__, 3555));
    const lock = movesLockLines ? await lockAfter(project, changes) : undefined;
    return {
        ...outcome,
        files: [...outcome.files, ...(lock ? [lock] : [])],
        refusals: [
            ...outcome.refusals,
            ...unread.map((part) => ({ ...part, key: '', reason: 'It does not parse.' })),
        ],
    };
}
/** A key that moves in some locales alone would break the others, so one refusal stops all. */
function applyWhole(outcome, flags) {
    return apply(outcome.refusals.length > 0 ? { files: [], applied: [], refusals: outcome.refusals } : outcome, flags);
}
async function removeKeys(key, flags) {
    const outcome = await planned(flags, (plans, sets) => plans.planRemove(sets, key, warn), {
        movesLockLines: true,
    });
    const removals = outcome.applied.flatMap(({ set, changes }) => changes.map((change) => `${(0,wording/* quote */.hD)(change.key)} of ${set.settings.name}`));
    (0,output/* printLines */.tj)(Array.from((0,collections/* groupBy */.$z)(removals, (label) => label), ([label, own]) => `- ${label} in ${(0,wording/* count */.U9)(own.length, 'locale')}`));
    if (outcome.refusals.length === 0)
        requireConsent(flags);
    await applyWhole(outcome, flags);
}
async function createLocale(name, flags) {
    const { project, sets } = await (0,cli_project/* loadWorkingSets */.jv)(flags);
    const { addLocale } = await __webpack_require__.e(/* import() */ 7298).then(__webpack_require__.bind(__webpack_require__, 77298));
    const { outcome, notices } = await addLocale(project, sets, name);
    await apply(outcome, flags);
    (0,output/* tellNotices */.lT)(notices);
}
async function dropLocale(name, flags) {
    const { project, sets } = await (0,cli_project/* loadWorkingSets */.jv)(flags);
    const { removeLocale } = await __webpack_require__.e(/* import() */ 7298).then(__webpack_require__.bind(__webpack_require__, 77298));
    const { outcome, doomed, kept } = await removeLocale(project, sets, name);
    (0,output/* printLines */.tj)([
        ...doomed.map(({ locale, entries }) => `- ${locale.path}, with ${(0,wording/* count */.U9)(entries.size, 'key')}`),
        ...outcome.files.map(({ path }) => `- ${name} in ${path}`),
        ...kept.map((path) => `${path} stays, since another locale reads the same file.`),
    ]);
    if (outcome.refusals.length > 0)
        return applyWhole(outcome, flags);
    requireConsent(flags);
    await (0,signals/* withoutInterruption */.A)(async () => {
        if (outcome.files.length > 0)
            await apply(outcome, flags);
        if (!flags.dryRun)
            await (0,write/* deleteFiles */.VK)(process.cwd(), doomed.map(({ locale }) => locale.path));
        (0,output/* print */.yy)(`${(0,wording/* count */.U9)(doomed.length, 'file')} ${flags.dryRun ? 'would be ' : ''}deleted.`);
    });
}
function requireConsent({ yes, dryRun }) {
    if (!yes && !dryRun)
        throw new errors/* UnuhiError */.Mz('Nothing was removed. Run the command again with --yes.');
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./src/config/paths.ts
var paths = __webpack_require__(81066);
// EXTERNAL MODULE: ./src/review/check.ts
var check = __webpack_require__(34920);
// EXTERNAL MODULE: ./src/cli/conclude.ts
var conclude = __webpack_require__(32397);
;// CONCATENATED MODULE: ./src/cli/commands/scan.ts












function addScanCommands(program) {
    const scanning = (name, description) => (0,options/* reportingCommand */.iP)(program, name, description)
        .option('--dir <folder>', 'the code (default: that of <usage>, else all); may be repeated', options/* repeated */.ZD)
        .option('--scanner <name>', 'read only the files of this scanner')
        .option('--function <name>', 'another function that takes a key; may be repeated', options/* repeated */.ZD);
    scanning('scan:usage', 'find keys that no code uses').action(findUnused);
    scanning('scan:missing', 'find keys that code uses and no locale has')
        .option('--add', 'add them to every locale')
        .option('--dry-run', 'with --add, show the changes and write nothing')
        .action(findUndefined);
}
/** PHPUnuhi fails on an unused key, and scripts rely on that, so only a stated level lets one pass. */
async function findUnused(flags) {
    const project = await withCode(flags);
    const result = await (0,check/* check */.z)(project, { rules: ['SYNTAX', 'UNUSED'], ignoreCoverage: true });
    const tolerant = project.sets
        .filter(({ checks }) => checks.levels.get('UNUSED') === 'warning')
        .map(({ name }) => name);
    await (0,conclude/* conclude */.E)({ ...result, passed: result.passed && result.findings.every(({ set }) => tolerant.includes(set)) }, flags);
}
async function findUndefined(flags) {
    const project = await withCode(flags);
    if (!flags.add)
        return (0,conclude/* conclude */.E)(await (0,check/* check */.z)(project, { rules: ['SYNTAX', 'UNDEFINED', 'ARGUMENT'], ignoreCoverage: true }), flags);
    const sets = await (0,cli_project/* loadProjectSets */.Rf)(project);
    const code = await (0,review_usage/* codeOf */.$N)(project, project.snapshot, { seeksUnused: false });
    const usage = await (0,review_usage/* usageOf */.Fs)(project, project.snapshot, sets, code);
    const { planUndefinedKeys } = await __webpack_require__.e(/* import() */ 6104).then(__webpack_require__.bind(__webpack_require__, 86104));
    const { plan, declined } = await planUndefinedKeys(project, sets, usage);
    for (const { written, place, reason } of declined) {
        (0,output/* tell */.qz)('error', `${(0,wording/* quote */.hD)(written)} was not added, since ${reason}`, place);
        process.exitCode = output/* EXIT */.dc.failed;
    }
    await apply(await (0,rewrite/* rewrite */.v)(project, plan), flags);
}
/** The project with the command line's code in place of the configuration's. */
async function withCode(flags) {
    const project = await (0,cli_project/* openWorkingProject */.N2)(flags);
    const { usage: stated, files } = project.configuration;
    // PHPUnuhi takes the folder from that of the configuration.
    const located = (folder) => (0,external_node_fs_.existsSync)(folder) ? (0,cli_project/* fromWorkingFolder */.Se)(folder) : (0,paths/* resolvePath */.o1)(files[0] ?? '', folder);
    const functions = stated.flatMap((one) => one.functions);
    const folders = flags.dir || stated.length === 0
        ? (flags.dir ?? ['.']).map((folder) => ({ folder: located(folder), functions }))
        : stated;
    const wanted = flags.scanner?.toLowerCase().replace(/^(?:[jt]sx?|javascript|typescript)$/, 'js');
    const usage = folders.map((one) => ({
        ...one,
        scanner: wanted === undefined ? one.scanner : (0,errors/* named */.KT)(project.parts.scanners, wanted, 'scanner').name,
        functions: [...one.functions, ...(flags.function ?? [])],
        sets: flags.add && flags.set ? project.sets.map(({ name }) => name) : one.sets,
    }));
    return { ...project, configuration: { ...project.configuration, usage } };
}

// EXTERNAL MODULE: ./src/services/openai-options.ts
var openai_options = __webpack_require__(10331);
;// CONCATENATED MODULE: ./src/spelling/index.ts

const defaultSpeller = {
    name: 'aspell',
    summary: 'GNU Aspell, on this machine',
    options: [{ name: 'binary', kind: 'text', description: 'the Aspell program' }],
    connect: async (options) => (await __webpack_require__.e(/* import() */ 2475).then(__webpack_require__.bind(__webpack_require__, 2475))).connectAspell(options),
};
const builtInSpellers = [
    defaultSpeller,
    {
        name: 'openai',
        summary: 'OpenAI, or a compatible server',
        options: openai_options/* openAiOptions */.P,
        connect: async (options) => (await Promise.all(/* import() */[__webpack_require__.e(3674), __webpack_require__.e(5110)]).then(__webpack_require__.bind(__webpack_require__, 85110))).connectOpenAiSpeller(options),
    },
];

// EXTERNAL MODULE: ./src/cli/plugins.ts + 1 modules
var plugins = __webpack_require__(22528);
;// CONCATENATED MODULE: ./src/cli/commands/services.ts




function addServicesCommand(program) {
    (0,options/* command */.G5)(program, 'services', 'list the formats, services, scanners and rules that can be used').action(listServices);
}
async function listServices(flags) {
    const { formats, exchanges, translators, scanners, rules } = await (0,plugins/* loadRegistry */.A)(flags);
    const sections = {
        'File formats': formats,
        'Exchange formats': exchanges,
        'Translation services': translators,
        'Spell checkers': builtInSpellers,
        Scanners: scanners,
        Rules: rules,
    };
    for (const [title, items] of Object.entries(sections)) {
        (0,output/* printLines */.tj)([
            title,
            ...items.map((item) => `  ${item.name.padEnd(18)} ${'summary' in item ? item.summary : item.extensions.join(' ')}`),
            '',
        ]);
    }
}

// EXTERNAL MODULE: ./src/cli/environment.ts
var environment = __webpack_require__(47479);
// EXTERNAL MODULE: ./src/services/options.ts
var services_options = __webpack_require__(42366);
;// CONCATENATED MODULE: ./src/cli/service-flags.ts






const VALUE_NAMES = { key: '<key>', address: '<url>', boolean: '[boolean]', text: '<text>' };
/** The flag that follows from a service's declaration. */
class ServiceFlag extends esm/* Option */.c$ {
    declaration;
    constructor(declaration) {
        const { name, kind, description, variables = [] } = declaration;
        super(`--${name} ${VALUE_NAMES[kind]}`, variables[0] ? `${description}; or ${variables[0]}` : description);
        this.declaration = declaration;
        if (kind === 'address')
            this.argParser(address);
    }
}
function withTimeoutFlag(command) {
    return command.option('--timeout <seconds>', 'how long to wait for an answer (default: 120)', (text) => String((0,options/* amount */.vj)(text)));
}
/** Adds a flag for each option of the services that the command does not have yet. */
function withServiceFlags(command, services) {
    for (const declaration of (0,services_options/* optionsOf */.cz)(services)) {
        const flag = new ServiceFlag(declaration);
        const present = command.options.find((option) => option.name() === flag.name());
        if (present instanceof ServiceFlag)
            continue;
        if (present || flag.name() === 'help')
            throw new errors/* UnuhiError */.Mz(`A service declares the option --${flag.name()}, which ${command.name()} has already. Give it another name.`);
        command.addOption(flag);
    }
    return command;
}
function namesOf(services) {
    return (0,wording/* list */.p_)(services.map(({ name }) => name), 'or');
}
/** The command's flags as text. A declared variable stands in for a flag that is absent. */
function serviceOptionsOf(command, service) {
    const variables = (0,environment/* environment */.c)();
    const values = {};
    for (const option of command.options) {
        const declaration = declarationOf(option.name(), command, service);
        const given = command.getOptionValue(option.attributeName()) ??
            declaration?.variables?.map((name) => variables[name]).find(Boolean);
        const text = given === true || typeof given === 'string' ? String(given).trim() : '';
        if (text === '')
            continue;
        values[option.name()] = declaration?.kind === 'boolean' ? String(/^(true|1|yes)$/i.test(text)) : text;
    }
    return values;
}
function requireOptions(command, service, given) {
    const name = (0,services_options/* missingOption */.OD)(service, given);
    if (name === undefined)
        return;
    const variable = declarationOf(name, command, service)?.variables?.[0];
    throw new errors/* UnuhiError */.Mz(`The service needs --${name}${variable ? `, or the variable ${variable}` : ''}.`);
}
/** Where several services declare one name, the chosen service's declaration counts. */
function declarationOf(name, command, service) {
    const ofFlags = command.options.flatMap((flag) => (flag instanceof ServiceFlag ? flag.declaration : []));
    return [...(service.options ?? []), ...ofFlags].find((declaration) => declaration.name === name);
}
function address(text) {
    if (/^https?:\/\//.test(text) && URL.canParse(text))
        return text;
    throw new esm/* InvalidArgumentError */.Di('Write an address that starts with https://.');
}

;// CONCATENATED MODULE: ./src/cli/commands/spelling.ts















function addSpellingCommands(program) {
    const withSpeller = (command) => {
        command.option('--service <name>', `${namesOf(builtInSpellers)} (default: ${defaultSpeller.name}); or SPELLCHECKER_SERVICE`);
        return withTimeoutFlag(withServiceFlags(command, builtInSpellers));
    };
    withSpeller((0,options/* reportingCommand */.iP)(program, 'validate:spelling', 'find misspelt words')).action(checkSpelling);
    withSpeller((0,options/* writingCommand */.ei)(program, 'fix:spelling', 'correct misspelt words')).action(fixSpelling);
}
async function proofreadWith(command, flags, sets) {
    const name = [flags.service, (0,environment/* environment */.c)().SPELLCHECKER_SERVICE].find(Boolean) ?? defaultSpeller.name;
    const speller = (0,errors/* named */.KT)(builtInSpellers, name.toLowerCase(), 'spell checker');
    const options = serviceOptionsOf(command, speller);
    requireOptions(command, speller, options);
    const { proofread } = await __webpack_require__.e(/* import() */ 1684).then(__webpack_require__.bind(__webpack_require__, 21684));
    const { misspelt, unchecked } = await proofread(sets, await speller.connect(options));
    for (const reason of unchecked)
        (0,output/* tell */.qz)('error', `${reason} To leave a locale out, add <ignore check="SPELLING" locale="…"/>.`);
    if (unchecked.length > 0)
        process.exitCode = output/* EXIT */.dc.couldNotRun;
    return misspelt;
}
async function checkSpelling(flags, command) {
    const project = await (0,cli_project/* openWorkingProject */.N2)(flags);
    const sets = await (0,project_sets/* loadSets */.yg)(project);
    const misspelt = await proofreadWith(command, flags, sets);
    const isIncomplete = process.exitCode === output/* EXIT */.dc.couldNotRun;
    const result = await (0,check/* checkSets */.E)(project, sets, {
        rules: ['SYNTAX', 'SPELLING'],
        ignoreCoverage: true,
        misspelt,
    });
    // A locale that was not checked must not be reported as passed.
    if (!isIncomplete || !result.passed)
        await (0,conclude/* conclude */.E)(result, flags);
}
async function fixSpelling(flags, command) {
    const { project, sets } = await (0,cli_project/* loadWorkingSets */.jv)(flags);
    const misspelt = await proofreadWith(command, flags, sets);
    const { corrected } = await __webpack_require__.e(/* import() */ 1684).then(__webpack_require__.bind(__webpack_require__, 21684));
    const changes = misspelt.flatMap((text) => {
        const { set, catalog, entry, misspellings } = text;
        for (const misspelling of misspellings) {
            const subject = `${(0,wording/* quote */.hD)(misspelling.word)} in ${(0,wording/* quote */.hD)(entry.key)} (${catalog.locale.name})`;
            if (misspelling.suggestion === undefined)
                (0,output/* tell */.qz)('warning', `${subject} may be misspelt, but no correction is sure. It stays as it is.`, (0,model_catalog/* placeInValue */.mE)(text, misspelling));
            else
                (0,output/* printLines */.tj)([`${subject} → ${(0,wording/* quote */.hD)(misspelling.suggestion)}`]);
        }
        const value = corrected(text);
        return value === (0,model_entry/* textOf */.b6)(entry)
            ? []
            : { set, catalog, change: { kind: 'set', key: entry.key, value } };
    });
    await apply(await (0,rewrite/* rewrite */.v)(project, (0,rewrite/* byLocale */.G)(changes)), flags);
}

// EXTERNAL MODULE: ./src/translate/services/index.ts
var services = __webpack_require__(67347);
// EXTERNAL MODULE: ./src/translate/services/pseudo.ts
var pseudo = __webpack_require__(75365);
// EXTERNAL MODULE: ./src/translate/tasks.ts
var translate_tasks = __webpack_require__(98492);
;// CONCATENATED MODULE: ./src/cli/commands/translate.ts


















function addTranslateCommand(program, args) {
    const command = (0,options/* writingCommand */.ei)(program, 'translate', 'fill missing and empty values by machine translation')
        .option('--service <name>', `${namesOf(services/* builtInTranslators */.z)}; or TRANSLATION_SERVICE`)
        .option('--source <locale>', 'translate from this locale where it has a value')
        .option('--force <locale>', 'replace all translations of this locale; may be repeated', options/* repeated */.ZD)
        .option('--locale <locale>', 'translate into this locale only; may be repeated', options/* repeated */.ZD)
        .option('--max-characters <number>', 'send no more than this', options/* amount */.vj);
    withServiceFlags(withTimeoutFlag(command), services/* builtInTranslators */.z);
    command.action((flags) => translateSets(flags, command));
    // The flags of a plugin's service must exist before the command's arguments are parsed.
    program.hook('preSubcommand', async (_, chosen) => {
        if (chosen !== command)
            return;
        const { translators } = await (0,plugins/* loadRegistry */.A)({ plugin: (0,plugins/* pluginFilesIn */.C)(args, command) });
        withServiceFlags(command, translators);
    });
}
async function translateSets(flags, command) {
    const name = flags.service ?? (0,environment/* environment */.c)().TRANSLATION_SERVICE;
    if (!name)
        throw new errors/* UnuhiError */.Mz('Name a service, as in --service=deepl. "unuhi services" lists them.');
    const { project, sets } = await (0,cli_project/* loadWorkingSets */.jv)(flags);
    (0,project_project/* requireLocales */.z)(project.sets, [flags.source ?? [], flags.force ?? [], flags.locale ?? []].flat());
    const service = (0,services/* translatorNamed */.E)(name, project.parts.translators);
    // These bring an HTML parser, which other commands can do without.
    const { TranslationMemory } = await Promise.all(/* import() */[__webpack_require__.e(282), __webpack_require__.e(935), __webpack_require__.e(3401), __webpack_require__.e(4278), __webpack_require__.e(2933)]).then(__webpack_require__.bind(__webpack_require__, 32933));
    const { charactersOf, planRequests, translate } = await Promise.all(/* import() */[__webpack_require__.e(282), __webpack_require__.e(935), __webpack_require__.e(3401), __webpack_require__.e(4278), __webpack_require__.e(7688)]).then(__webpack_require__.bind(__webpack_require__, 47688));
    const run = {
        service,
        options: serviceOptionsOf(command, service),
        maxCharacters: flags.maxCharacters,
        memory: new TranslationMemory({
            sides: sets.map((head) => ({ head })),
            lock: await (0,lockfile/* readLock */.mF)(project.snapshot, (0,lockfile/* lockPath */.HZ)(project.configuration)),
            force: flags.force,
        }),
    };
    const tasks = sets
        .flatMap((set) => (0,translate_tasks/* tasksOf */.a4)(set, flags))
        .filter(({ catalog }) => flags.locale?.includes(catalog.locale.name) ?? true);
    if (flags.dryRun) {
        const { assignments, requests, reused, untranslated } = planRequests(tasks, run);
        tellUntranslated(untranslated);
        showReused(reused, 'would reuse');
        if (service === pseudo/* pseudoService */.A)
            (0,output/* print */.yy)(`${(0,wording/* count */.U9)(assignments.length - reused.size, 'value')} would be pseudo-translated.`);
        showRequests(requests, charactersOf);
        return;
    }
    requireOptions(command, service, run.options);
    const interrupt = new AbortController();
    for (const signal of ['SIGINT', 'SIGTERM'])
        process.once(signal, () => interrupt.abort());
    const { done, reused, untranslated, characters, stopped, bug } = await translate(tasks, {
        ...run,
        signal: interrupt.signal,
        onProgress: showProgress,
    });
    showProgress(1, 1);
    await apply(await (0,rewrite/* rewrite */.v)(project, (0,rewrite/* byLocale */.G)(Array.from(done, ([task, value]) => ({ ...task, change: (0,plans/* changeFor */.WK)(task, value, !reused.has(task)) })))), flags);
    tellUntranslated(untranslated.filter(({ reason }) => reason !== stopped));
    showReused(reused, 'reuses');
    const ofReuse = reused.size > 0 ? `${(0,wording/* count */.U9)(reused.size, 'value')} reused, ` : '';
    (0,output/* print */.yy)(`${(0,wording/* count */.U9)(done.size - reused.size, 'value')} translated, ${ofReuse}${(0,wording/* count */.U9)(untranslated.length, 'value')} left. ${(0,wording/* count */.U9)(characters, 'character')} sent.`);
    if (untranslated.some(({ cause }) => cause === 'rejected'))
        process.exitCode = output/* EXIT */.dc.failed;
    if (stopped === undefined)
        return;
    if (bug)
        (0,output/* tellBug */.sz)(bug);
    (0,output/* tell */.qz)('error', `${stopped} What was translated is saved; run the command again for the rest.`);
    // An interrupted request would keep the process waiting for its answer.
    process.stdout.write('', () => process.exit(output/* EXIT */.dc.couldNotRun));
}
function showReused(reused, verb) {
    (0,output/* printLines */.tj)(Array.from(reused, ([{ set, catalog, key }, precedent]) => {
        const elsewhere = precedent.set === set ? '' : ` in the set ${precedent.set.settings.name}`;
        return `${catalog.locale.name}: ${(0,wording/* quote */.hD)(key)} ${verb} the translation of ${(0,wording/* quote */.hD)(precedent.key)}${elsewhere}.`;
    }));
}
function showRequests(requests, charactersOf) {
    const describe = (own) => `${(0,wording/* count */.U9)(charactersOf(own), 'character')} in ${(0,wording/* count */.U9)(own.length, 'text')}`;
    (0,output/* printLines */.tj)(Array.from((0,collections/* groupBy */.$z)(requests, ({ to }) => to), ([locale, own]) => `${locale}: ${describe(own)}`));
    (0,output/* print */.yy)(`${describe(requests)} would be sent. Nothing was sent or written.`);
}
function tellUntranslated(untranslated) {
    for (const [reason, own] of (0,collections/* groupBy */.$z)(untranslated.filter(({ cause }) => cause !== 'rejected'), (one) => one.reason)) {
        (0,output/* tell */.qz)('notice', `Skipped ${(0,wording/* count */.U9)(own.length, 'value')} in ${(0,wording/* list */.p_)([...new Set(own.map(({ task }) => task.catalog.locale.name))])}. ${reason}`);
    }
    for (const { task, reason } of untranslated.filter(({ cause }) => cause === 'rejected')) {
        (0,output/* tell */.qz)('error', `${(0,wording/* quote */.hD)(task.key)} is not translated into ${task.catalog.locale.name}. ${reason}`, task.source.catalog.source.placeAt(task.source.entry.offset));
    }
}
function showProgress(sent, total) {
    if (!process.stderr.isTTY)
        return;
    process.stderr.write(`\r\x1b[K${sent < total ? `${(0,bar/* bar */.M)({ percent: (100 * sent) / total }, 30)} ${sent}/${total}` : ''}`);
}

// EXTERNAL MODULE: ./src/cli/commands/validate.ts
var validate = __webpack_require__(12575);
;// CONCATENATED MODULE: ./src/cli/commands/index.ts














/** In the order of the help. */
function addAllCommands(program, args) {
    // Symfony's console lists its commands this way.
    (0,options/* withOutputOptions */.Cv)(program.command('list', { hidden: true })).action(() => program.outputHelp());
    addInitCommand(program);
    (0,validate/* addValidateCommands */.C)(program);
    addScanCommands(program);
    addInspectCommands(program);
    addExplainCommand(program);
    addFixCommands(program);
    addFixMessagesCommand(program);
    addKeyCommands(program);
    addTranslateCommand(program, args);
    addSpellingCommands(program);
    addExchangeCommands(program);
    addBundleCommand(program);
    addServicesCommand(program);
}


/***/ }),

/***/ 59576:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ ExchangeError)
/* harmony export */ });
/** A file that came back cannot be read. */
class ExchangeError extends Error {
    name = 'ExchangeError';
    line;
    constructor(message, line = 1) {
        super(message);
        this.line = line;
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

/***/ 50950:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ save)
/* harmony export */ });
/* harmony import */ var _storage_signals_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(30052);
/* harmony import */ var _storage_write_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57758);


/** The database goes first: it is the likelier to refuse, and then nothing at all has changed. */
function save(folder, { files, rows }) {
    return (0,_storage_signals_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutInterruption */ .A)(async () => {
        if (rows)
            await (await Promise.all(/* import() */[__webpack_require__.e(1748), __webpack_require__.e(7588), __webpack_require__.e(1874)]).then(__webpack_require__.bind(__webpack_require__, 1874))).writeRows(rows.connection, rows.plan);
        await (0,_storage_write_js__WEBPACK_IMPORTED_MODULE_1__/* .writeFiles */ .hV)(folder, files);
    });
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

/***/ 67538:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ insertBlanks)
/* harmony export */ });
/* harmony import */ var _blanks_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(17608);
/* harmony import */ var _plans_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(35047);
/* harmony import */ var _rewrite_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(25252);



/** Carries out a plan of `planStructure`, and says what it leaves out and what users will see. */
async function insertBlanks(project, plan) {
    const outcome = await (0,_rewrite_js__WEBPACK_IMPORTED_MODULE_2__/* .rewrite */ .v)(project, plan, true);
    return { outcome, notices: [...(0,_plans_js__WEBPACK_IMPORTED_MODULE_1__/* .withheldBlanks */ .dK)(plan), ...(0,_blanks_js__WEBPACK_IMPORTED_MODULE_0__/* .blankWarnings */ .Qj)(outcome.applied)] };
}


/***/ }),

/***/ 45271:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ orderedJson)
/* harmony export */ });
/** JSON from maps, which unlike objects keep keys such as "404" and "__proto__" in their order. */
function orderedJson(value, indent = '') {
    if (typeof value === 'string')
        return JSON.stringify(value);
    const inner = `${indent}  `;
    const [open, close, items] = 'get' in value
        ? ['{', '}', Array.from(value, ([key, item]) => `${JSON.stringify(key)}: ${orderedJson(item, inner)}`)]
        : ['[', ']', value.map((item) => JSON.stringify(item))];
    return items.length === 0
        ? open + close
        : `${open}\n${inner}${items.join(`,\n${inner}`)}\n${indent}${close}`;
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
