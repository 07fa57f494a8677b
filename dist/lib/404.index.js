export const id = 404;
export const ids = [404];
export const modules = {

/***/ 95404:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  run: () => (/* binding */ run)
});

// EXTERNAL MODULE: ./node_modules/commander/esm.mjs
var esm = __webpack_require__(48179);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(87206);
// EXTERNAL MODULE: ./src/version.ts
var version = __webpack_require__(311);
// EXTERNAL MODULE: ./src/model/catalog.ts
var catalog = __webpack_require__(86710);
;// CONCATENATED MODULE: ./src/model/ordered-json.ts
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

// EXTERNAL MODULE: ./node_modules/picocolors/picocolors.js
var picocolors = __webpack_require__(57336);
var picocolors_default = /*#__PURE__*/__webpack_require__.n(picocolors);
// EXTERNAL MODULE: ./src/model/wording.ts
var wording = __webpack_require__(81017);
// EXTERNAL MODULE: ./src/reports/log-text.ts
var log_text = __webpack_require__(69377);
// EXTERNAL MODULE: ./src/reports/summary.ts
var summary = __webpack_require__(24927);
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
            (percent === 100 ? colours.green : unfinished)((0,summary/* bar */.M0)(row.figure, BAR_WIDTH)),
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
    return `${(0,summary/* digits */.vm)(figure.translated)}/${(0,summary/* digits */.vm)(figure.required)}`;
}
function wordsOf({ words }) {
    return words === undefined ? '' : (0,wording/* count */.U9)(words, 'word');
}
function sum(amounts) {
    return [...amounts].reduce((total, amount) => total + amount, 0);
}

// EXTERNAL MODULE: ./src/review/check.ts
var check = __webpack_require__(34920);
// EXTERNAL MODULE: ./src/review/coverage.ts
var review_coverage = __webpack_require__(74528);
// EXTERNAL MODULE: ./src/review/sets.ts + 1 modules
var review_sets = __webpack_require__(13525);
// EXTERNAL MODULE: ./src/model/entry.ts
var model_entry = __webpack_require__(4165);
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

;// CONCATENATED MODULE: ./src/cli/options.ts

function repeated(value, earlier = []) {
    return [...earlier, value];
}
/** Adds a command with the options that all take. */
function command(program, name, description) {
    return (program
        .command(name)
        .description(description)
        .option('--configuration <file>', 'the configuration file (default: found)')
        .option('--set <name>', 'work on this set only; may be repeated', repeated)
        .option('--ansi', 'use colour even outside a terminal')
        .option('--no-ansi', 'use no colour')
        // Scripts written for PHPUnuhi may pass these options of Symfony's console.
        .addOption(new esm/* Option */.c$('-n, --no-interaction').hideHelp())
        .addOption(new esm/* Option */.c$('-v, --verbose').hideHelp()));
}
/** Adds a command that ends in findings and a verdict. */
function reportingCommand(program, name, description) {
    const formats = ['junit', 'json', 'markdown', 'sarif'];
    return command(program, name, description)
        .addOption(new esm/* Option */.c$('--report-format <format>', 'also write a report').choices(formats))
        .option('--report-output <path>', 'a file or folder for the report, or - for standard output')
        .option('--all', 'list every finding, however many there are');
}
function textOrJson() {
    return new esm/* Option */.c$('--format <format>', 'how to print').choices(['text', 'json']).default('text');
}

// EXTERNAL MODULE: ./src/model/place.ts
var model_place = __webpack_require__(91818);
;// CONCATENATED MODULE: ./src/cli/output.ts


const EXIT = { passed: 0, failed: 1, couldNotRun: 2 };
function print(text) {
    process.stdout.write(text.endsWith('\n') ? text : `${text}\n`);
}
/** Prints lines that hold users' text. */
function printLines(lines) {
    if (lines.length > 0)
        print(lines.map(log_text/* logSafe */.s).join('\n'));
}
/** Goes to standard error, so that it never mixes with output that a program reads. */
function tell(level, message, place) {
    process.stderr.write(`${(0,log_text/* logSafe */.s)(`${place ? `${(0,model_place/* formatPlace */.d)(place)}: ` : ''}${level}: ${message}`)}\n`);
}
function tellNotices(notices) {
    for (const { level, message, place } of notices)
        tell(level, message, place);
}
function usesColour({ ansi }) {
    return ansi ?? (process.stdout.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb');
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/review/project.ts + 16 modules
var project = __webpack_require__(11411);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./src/storage/snapshot.ts
var snapshot = __webpack_require__(88045);
;// CONCATENATED MODULE: ./src/storage/working-tree.ts




/** The files on disk. With `confinedTo`, no path or link may leave that folder or enter its `.git`. */
function workingTree(folder, confinedTo) {
    const root = confinedTo === undefined ? undefined : (0,external_node_fs_.realpathSync)(confinedTo);
    function readOne(path) {
        const absolute = (0,external_node_path_.resolve)((0,external_node_fs_.realpathSync)(folder), path);
        if (root !== undefined && !isInside(root, absolute))
            throw (0,snapshot/* outsideRepository */.__)(path);
        try {
            if (root !== undefined && !isInside(root, (0,external_node_fs_.realpathSync)(absolute)))
                throw (0,snapshot/* outsideRepository */.__)(path);
            const stats = (0,external_node_fs_.statSync)(absolute);
            if (!stats.isFile())
                throw (0,snapshot/* notAFile */.$y)(path);
            (0,snapshot/* checkFileSize */.cz)(path, stats.size);
            return (0,external_node_fs_.readFileSync)(absolute);
        }
        catch (error) {
            if (error instanceof errors/* UnuhiError */.Mz)
                throw error;
            const { code } = error;
            if (code === 'ENOENT' || code === 'ENOTDIR')
                return undefined;
            throw new errors/* UnuhiError */.Mz(`Cannot read ${path}: ${(0,errors/* messageOf */.bD)(error)}`);
        }
    }
    return {
        read: (paths) => new Promise((done) => {
            const files = new Map();
            for (const path of new Set(paths)) {
                const bytes = readOne(path);
                if (bytes)
                    files.set(path, bytes);
            }
            done(files);
        }),
    };
}
function isInside(root, path) {
    const way = (0,external_node_path_.relative)(root, path);
    const steps = way.split(external_node_path_.sep);
    return !(0,external_node_path_.isAbsolute)(way) && steps[0] !== '..' && !steps.some((step) => step.toLowerCase() === '.git');
}

;// CONCATENATED MODULE: ./src/cli/project.ts



/** The project in the working folder. With `confinedTo`, it may name no file outside that folder. */
function openWorkingProject(flags, confinedTo) {
    return (0,project/* openProject */.U)(workingTree(process.cwd(), confinedTo), {
        configuration: flags.configuration === undefined ? undefined : fromWorkingFolder(flags.configuration),
        sets: flags.set,
    });
}
function fromWorkingFolder(path) {
    return external_node_path_.posix.normalize(((0,external_node_path_.isAbsolute)(path) ? (0,external_node_path_.relative)(process.cwd(), path) : path).replaceAll('\\', '/'));
}

;// CONCATENATED MODULE: ./src/cli/commands/inspect.ts










function addInspectCommands(program) {
    command(program, 'status', 'show coverage and word counts').addOption(textOrJson()).action(showStatus);
    command(program, 'list:translations', 'print every translation')
        .addOption(textOrJson())
        .action(listTranslations);
    command(program, 'list:translation-keys', 'print every key').addOption(textOrJson()).action(listKeys);
}
/** A file that does not parse fails the command, since what it prints is then incomplete. */
async function load(flags) {
    const project = await openWorkingProject(flags);
    const sets = await (0,review_sets/* loadSets */.yg)(project);
    tellNotices((0,check/* noticesOf */.l)(project, sets));
    for (const { error, source, locale } of sets.flatMap(({ catalogs }) => catalogs)) {
        if (!error)
            continue;
        tell('error', `The file of ${locale.name} does not parse. ${error.message}`, source.placeAt(error.offset));
        process.exitCode = EXIT.failed;
    }
    return sets;
}
async function showStatus(flags) {
    const sets = await load(flags);
    const coverage = (0,review_coverage/* coverageOf */._5)(sets);
    if (flags.format === 'json')
        print(statusJson(coverage));
    else
        print(statusReport(coverage, wordCounts(sets), { colour: usesColour(flags) }));
}
async function listTranslations(flags) {
    const sets = await load(flags);
    if (flags.format === 'json') {
        const values = ({ catalogs }) => new Map(catalogs.map(({ locale, entries }) => [
            locale.name,
            new Map(Array.from(entries, ([key, { value }]) => [key, value])),
        ]));
        print(orderedJson(new Map(sets.map((set) => [set.settings.name, values(set)]))));
        return;
    }
    for (const { settings, catalogs } of sets) {
        for (const { locale, entries } of catalogs) {
            const lines = Array.from(entries.values(), ({ key, value }) => `  ${key} = ${JSON.stringify(value)}`);
            printLines([`${settings.name} (${locale.name})`, ...lines]);
        }
    }
}
async function listKeys(flags) {
    const keys = new Map((await load(flags)).map((set) => [set.settings.name, [...(0,catalog/* distinctKeys */.Pb)(set).keys()]]));
    if (flags.format === 'json')
        print(orderedJson(keys));
    else
        for (const [name, own] of keys)
            printLines([name, ...own.map((key) => `  ${key}`)]);
}

// EXTERNAL MODULE: ./src/review/review.ts + 3 modules
var review = __webpack_require__(66604);
// EXTERNAL MODULE: ./src/storage/git/commit.ts
var commit = __webpack_require__(53197);
// EXTERNAL MODULE: ./src/storage/git/repository.ts + 1 modules
var git_repository = __webpack_require__(28582);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: ./src/reports/index.ts
var reports = __webpack_require__(44855);
// EXTERNAL MODULE: ./src/reports/terminal.ts
var terminal = __webpack_require__(37339);
;// CONCATENATED MODULE: ./src/cli/conclude.ts







/** Prints a result, writes the report that was asked for, and sets the exit code. */
async function conclude(result, flags) {
    const { reportOutput: output } = flags;
    const format = flags.reportFormat ?? (output === undefined ? undefined : formatOfFile(output));
    if (output !== '-')
        print((0,terminal/* terminalReport */.R)(result, { colour: usesColour(flags), all: flags.all ?? false }));
    if (format) {
        const report = reports/* reportFormats */.z[format];
        const text = await report.render(result);
        if (output === '-')
            print(text);
        else
            await writeOutput(output === undefined || isFolder(output) ? (0,external_node_path_.join)(output ?? '.', report.fileName) : output, text);
    }
    process.exitCode = result.passed ? EXIT.passed : EXIT.failed;
}
function formatOfFile(path) {
    const byExtension = {
        '.json': 'json',
        '.md': 'markdown',
        '.sarif': 'sarif',
    };
    return byExtension[(0,external_node_path_.extname)(path)] ?? 'junit';
}
function isFolder(path) {
    try {
        return (0,external_node_fs_.statSync)(path).isDirectory();
    }
    catch {
        return /[\\/]$/.test(path) || (0,external_node_path_.extname)(path) === '';
    }
}
async function writeOutput(path, text) {
    try {
        await (0,promises_.mkdir)((0,external_node_path_.dirname)(path), { recursive: true });
        await (0,promises_.writeFile)(path, text);
    }
    catch (error) {
        throw new errors/* UnuhiError */.Mz(`Cannot write ${path}: ${(0,errors/* messageOf */.bD)(error)}`);
    }
}

;// CONCATENATED MODULE: ./src/cli/commands/validate.ts










const COMPAT = ['--compat', 'report only what PHPUnuhi would fail on'];
const IGNORE_COVERAGE = [
    '--ignore-coverage',
    'let findings decide although <coverage> is configured',
];
function addValidateCommands(program) {
    reportingCommand(program, 'validate:all', 'run every rule on every set')
        .alias('validate')
        .option(...COMPAT)
        .option(...IGNORE_COVERAGE)
        .action(async (flags) => conclude(await (0,check/* check */.z)(await openWorkingProject(flags), flags), flags));
    reportingCommand(program, 'validate:structure', 'check that every locale has the keys it needs')
        .option(...COMPAT)
        .action((flags) => runRules(['STRUCTURE', 'ORPHAN'], flags));
    reportingCommand(program, 'validate:mess', 'find keys that no locale has a value for').action((flags) => runRules(['MESS'], flags));
    reportingCommand(program, 'validate:coverage', 'check coverage against <coverage>').action(checkCoverage);
    reportingCommand(program, 'review', "give a pull request's verdict on the working tree")
        .requiredOption('--base <ref>', 'the branch or commit that the change is to be merged into')
        .addOption(new esm/* Option */.c$('--fail-on <faults>', 'what fails the run').choices(['new', 'any', 'never']).default('new'))
        .option(...COMPAT)
        .option(...IGNORE_COVERAGE)
        .action(reviewWorkingTree);
}
async function runRules(rules, flags) {
    const options = { compat: flags.compat, rules: ['SYNTAX', ...rules], ignoreCoverage: true };
    await conclude(await (0,check/* check */.z)(await openWorkingProject(flags), options), flags);
}
async function checkCoverage(flags) {
    const project = await openWorkingProject(flags);
    const result = await (0,check/* check */.z)(project, { rules: ['SYNTAX'] });
    if (!(0,review_coverage/* hasThresholds */.Li)(project.configuration)) {
        const message = 'No threshold is configured, so none can be missed. Add <coverage minCoverage="90"/>.';
        result.notices.push({ level: 'warning', message });
    }
    await conclude(result, flags);
}
async function reviewWorkingTree(flags) {
    const repository = await git_repository/* Repository */.L.open(process.cwd(), process.env);
    if (repository.root === undefined) {
        throw new errors/* UnuhiError */.Mz('review needs a git repository. Run it in one, or run validate.');
    }
    const base = await (0,commit/* baseSnapshot */.k)(repository, await repository.mergeBase(flags.base));
    const project = await openWorkingProject(flags, repository.root);
    await conclude(await (0,review/* review */.N)(project, base, flags), flags);
}

;// CONCATENATED MODULE: ./src/cli/program.ts






async function run(args) {
    const program = new esm/* Command */.uB('unuhi')
        .description('Reviews translations as a linter reviews code.')
        .version(version/* VERSION */.x)
        .exitOverride();
    addValidateCommands(program);
    addInspectCommands(program);
    process.stdout.on('error', (error) => {
        // A reader such as `head` may stop early, and the work must still finish.
        if (error.code !== 'EPIPE')
            fail(error);
    });
    await program.parseAsync(args, { from: 'user' }).catch(fail);
}
function fail(error) {
    // Commander has printed its own message.
    if (error instanceof esm/* CommanderError */.b7 && error.exitCode === 0)
        return;
    if (error instanceof errors/* UnuhiError */.Mz)
        tell('error', error.message, error.place);
    else if (!(error instanceof esm/* CommanderError */.b7))
        tell('error', `Unuhi stopped unexpectedly: ${(0,errors/* messageOf */.bD)(error)}`);
    process.exitCode = EXIT.couldNotRun;
}


/***/ })

};
