export const id = 351;
export const ids = [351];
export const modules = {

/***/ 12575:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ addValidateCommands)
/* harmony export */ });
/* harmony import */ var commander__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48179);
/* harmony import */ var _model_result_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(12960);
/* harmony import */ var _review_check_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34920);
/* harmony import */ var _review_coverage_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(74528);
/* harmony import */ var _conclude_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(32397);
/* harmony import */ var _options_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(60776);
/* harmony import */ var _project_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(32315);







const COMPAT = ['--compat', 'report only what PHPUnuhi would fail on'];
const IGNORE_COVERAGE = [
    '--ignore-coverage',
    'let findings decide although <coverage> is configured',
];
function addValidateCommands(program) {
    (0,_options_js__WEBPACK_IMPORTED_MODULE_4__/* .reportingCommand */ .iP)(program, 'validate:all', 'run every rule on every set')
        .alias('validate')
        .option(...COMPAT)
        .addOption(untranslatedOption())
        .option(...IGNORE_COVERAGE)
        .action(async (flags) => (0,_conclude_js__WEBPACK_IMPORTED_MODULE_3__/* .conclude */ .E)(await (0,_review_check_js__WEBPACK_IMPORTED_MODULE_1__/* .check */ .z)(await (0,_project_js__WEBPACK_IMPORTED_MODULE_5__/* .openWorkingProject */ .N2)(flags), flags), flags));
    (0,_options_js__WEBPACK_IMPORTED_MODULE_4__/* .reportingCommand */ .iP)(program, 'validate:structure', 'check that every locale has the keys it needs')
        .option(...COMPAT)
        .addOption(untranslatedOption())
        .action((flags) => runRules(['STRUCTURE', 'ORPHAN'], flags));
    (0,_options_js__WEBPACK_IMPORTED_MODULE_4__/* .reportingCommand */ .iP)(program, 'validate:mess', 'find keys that no locale has a value for').action((flags) => runRules(['MESS'], flags));
    (0,_options_js__WEBPACK_IMPORTED_MODULE_4__/* .reportingCommand */ .iP)(program, 'validate:similarity', 'find keys that are nearly the same')
        .option('--threshold <percent>', 'how alike two keys must be (default: 90)', percentage)
        .action((flags) => runRules(['SIMILARITY'], flags));
    (0,_options_js__WEBPACK_IMPORTED_MODULE_4__/* .reportingCommand */ .iP)(program, 'validate:coverage', 'check coverage against <coverage>').action(checkCoverage);
    (0,_options_js__WEBPACK_IMPORTED_MODULE_4__/* .reportingCommand */ .iP)(program, 'review', "give a pull request's verdict on the working tree")
        .requiredOption('--base <ref>', 'the branch or commit that the change is to be merged into')
        .addOption(new commander__WEBPACK_IMPORTED_MODULE_0__/* .Option */ .c$('--fail-on <faults>', 'what fails the run').choices(['new', 'any', 'never']).default('new'))
        .option(...COMPAT)
        .addOption(untranslatedOption())
        .option(...IGNORE_COVERAGE)
        .action(async (flags) => (await Promise.all(/* import() */[__webpack_require__.e(3294), __webpack_require__.e(2325)]).then(__webpack_require__.bind(__webpack_require__, 52325))).reviewWorkingTree(flags));
}
function untranslatedOption() {
    return new commander__WEBPACK_IMPORTED_MODULE_0__/* .Option */ .c$('--untranslated <level>', 'how grave missing, empty and left-over translations are')
        .choices(_model_result_js__WEBPACK_IMPORTED_MODULE_6__/* .UNTRANSLATED_CHOICES */ .fg)
        .default('auto');
}
function percentage(text) {
    if ((0,_options_js__WEBPACK_IMPORTED_MODULE_4__/* .amount */ .vj)(text) <= 100)
        return (0,_options_js__WEBPACK_IMPORTED_MODULE_4__/* .amount */ .vj)(text);
    throw new commander__WEBPACK_IMPORTED_MODULE_0__/* .InvalidArgumentError */ .Di('Write a number from 0 to 100.');
}
async function runRules(rules, flags) {
    const options = {
        compat: flags.compat,
        untranslated: flags.untranslated,
        threshold: flags.threshold,
        rules: ['SYNTAX', ...rules],
        ignoreCoverage: true,
    };
    await (0,_conclude_js__WEBPACK_IMPORTED_MODULE_3__/* .conclude */ .E)(await (0,_review_check_js__WEBPACK_IMPORTED_MODULE_1__/* .check */ .z)(await (0,_project_js__WEBPACK_IMPORTED_MODULE_5__/* .openWorkingProject */ .N2)(flags), options), flags);
}
async function checkCoverage(flags) {
    const project = await (0,_project_js__WEBPACK_IMPORTED_MODULE_5__/* .openWorkingProject */ .N2)(flags);
    const result = await (0,_review_check_js__WEBPACK_IMPORTED_MODULE_1__/* .check */ .z)(project, { rules: ['SYNTAX'] });
    if (!(0,_review_coverage_js__WEBPACK_IMPORTED_MODULE_2__/* .hasThresholds */ .Li)(project.configuration)) {
        const message = 'No threshold is configured, so none can be missed. Add <coverage minCoverage="90"/>.';
        result.notices.push({ level: 'warning', message });
    }
    await (0,_conclude_js__WEBPACK_IMPORTED_MODULE_3__/* .conclude */ .E)(result, flags);
}


/***/ }),

/***/ 32397:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ conclude)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _model_bugs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69762);
/* harmony import */ var _reports_index_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(44855);
/* harmony import */ var _reports_terminal_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(39181);
/* harmony import */ var _output_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(96657);






/** Prints a result, writes the report that was asked for, and sets the exit code. */
async function conclude(result, flags) {
    const { reportOutput: output } = flags;
    const format = flags.reportFormat ?? (output === undefined ? undefined : formatOfFile(output));
    const forPeople = output === '-'
        ? ''
        : (0,_reports_terminal_js__WEBPACK_IMPORTED_MODULE_4__/* .terminalReport */ .R)(result, { colour: (0,_output_js__WEBPACK_IMPORTED_MODULE_5__/* .usesColour */ .hy)(flags), all: flags.all, errorsOnly: flags.quiet });
    if (forPeople !== '')
        (0,_output_js__WEBPACK_IMPORTED_MODULE_5__/* .printEvenIfQuiet */ .dq)(forPeople);
    if (format) {
        const report = _reports_index_js__WEBPACK_IMPORTED_MODULE_3__/* .reportFormats */ .z[format];
        const text = await report.render(result);
        if (output === '-')
            (0,_output_js__WEBPACK_IMPORTED_MODULE_5__/* .printEvenIfQuiet */ .dq)(text);
        else {
            const path = output === undefined || isFolder(output) ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(output ?? '.', report.fileName) : output;
            const { writeOutputs } = await __webpack_require__.e(/* import() */ 8379).then(__webpack_require__.bind(__webpack_require__, 88379));
            await writeOutputs([{ path, content: text }]);
        }
    }
    process.exitCode = result.passed ? _output_js__WEBPACK_IMPORTED_MODULE_5__/* .EXIT */ .dc.passed : _output_js__WEBPACK_IMPORTED_MODULE_5__/* .EXIT */ .dc.failed;
}
function formatOfFile(path) {
    const byExtension = {
        '.json': 'json',
        '.md': 'markdown',
        '.sarif': 'sarif',
    };
    return byExtension[(0,node_path__WEBPACK_IMPORTED_MODULE_1__.extname)(path)] ?? 'junit';
}
function isFolder(path) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).isDirectory();
    }
    catch (error) {
        (0,_model_bugs_js__WEBPACK_IMPORTED_MODULE_2__/* .rethrowBug */ .S$)(error);
        return /[\\/]$/.test(path) || (0,node_path__WEBPACK_IMPORTED_MODULE_1__.extname)(path) === '';
    }
}


/***/ }),

/***/ 47479:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ environment)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _model_bugs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69762);



/** The process's variables over those of a `.env` in the working folder. The process's own stay as they are. */
function environment() {
    try {
        return { ...(0,node_util__WEBPACK_IMPORTED_MODULE_1__.parseEnv)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)('.env', 'utf8').replace(/^\ufeff/, '')), ...process.env };
    }
    catch (error) {
        (0,_model_bugs_js__WEBPACK_IMPORTED_MODULE_2__/* .rethrowBug */ .S$)(error);
        return process.env;
    }
}


/***/ }),

/***/ 60776:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cv: () => (/* binding */ withOutputOptions),
/* harmony export */   G5: () => (/* binding */ command),
/* harmony export */   ZD: () => (/* binding */ repeated),
/* harmony export */   ei: () => (/* binding */ writingCommand),
/* harmony export */   iP: () => (/* binding */ reportingCommand),
/* harmony export */   v9: () => (/* binding */ textOrJson),
/* harmony export */   vj: () => (/* binding */ amount)
/* harmony export */ });
/* harmony import */ var commander__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48179);

function repeated(value, earlier = []) {
    return [...earlier, value];
}
function amount(text) {
    if (/^\d+(\.\d+)?$/.test(text))
        return Number(text);
    throw new commander__WEBPACK_IMPORTED_MODULE_0__/* .InvalidArgumentError */ .Di('Write a number.');
}
/** Adds a command with the options that all take. */
function command(program, name, description) {
    return withOutputOptions(program
        .command(name)
        .description(description)
        .option('--configuration <file>', 'the configuration file (default: found)')
        .option('--set <name>', 'work on this set only; may be repeated', repeated)
        .option('--plugin <file>', 'load formats, services, scanners or rules; may be repeated', repeated));
}
function withOutputOptions(own) {
    return (own
        .option('-q, --quiet', 'print only errors')
        .option('--ansi', 'use colour even outside a terminal')
        .option('--no-ansi', 'use no colour')
        // Scripts written for PHPUnuhi may pass these options of Symfony's console.
        .addOption(new commander__WEBPACK_IMPORTED_MODULE_0__/* .Option */ .c$('-n, --no-interaction').hideHelp())
        .addOption(new commander__WEBPACK_IMPORTED_MODULE_0__/* .Option */ .c$('-v, --verbose').hideHelp()));
}
/** Adds a command that ends in findings and a verdict. */
function reportingCommand(program, name, description) {
    const formats = ['junit', 'json', 'markdown', 'sarif'];
    return command(program, name, description)
        .addOption(new commander__WEBPACK_IMPORTED_MODULE_0__/* .Option */ .c$('--report-format <format>', 'also write a report').choices(formats))
        .option('--report-output <path>', 'a file or folder for the report, or - for standard output')
        .option('--all', 'list every finding, however many there are');
}
function textOrJson(...more) {
    return new commander__WEBPACK_IMPORTED_MODULE_0__/* .Option */ .c$('--format <format>', 'how to print').choices(['text', 'json', ...more]).default('text');
}
function writingCommand(program, name, description) {
    return command(program, name, description).option('--dry-run', 'show the changes and write nothing');
}


/***/ }),

/***/ 96657:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   cv: () => (/* binding */ keepQuiet),
/* harmony export */   dc: () => (/* binding */ EXIT),
/* harmony export */   dq: () => (/* binding */ printEvenIfQuiet),
/* harmony export */   hy: () => (/* binding */ usesColour),
/* harmony export */   lT: () => (/* binding */ tellNotices),
/* harmony export */   qz: () => (/* binding */ tell),
/* harmony export */   sz: () => (/* binding */ tellBug),
/* harmony export */   tj: () => (/* binding */ printLines),
/* harmony export */   yy: () => (/* binding */ print)
/* harmony export */ });
/* harmony import */ var _model_bugs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(69762);
/* harmony import */ var _model_place_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(91818);
/* harmony import */ var _reports_log_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69377);



const EXIT = { passed: 0, failed: 1, couldNotRun: 2 };
let isQuiet = false;
function keepQuiet() {
    isQuiet = true;
}
function print(text) {
    if (!isQuiet)
        printEvenIfQuiet(text);
}
/** For errors, and for a report that was asked for on standard output. */
function printEvenIfQuiet(text) {
    process.stdout.write(text.endsWith('\n') ? text : `${text}\n`);
}
/** Prints lines that hold users' text. */
function printLines(lines) {
    if (lines.length > 0)
        print(lines.map(_reports_log_text_js__WEBPACK_IMPORTED_MODULE_1__/* .logSafe */ .s).join('\n'));
}
/** Goes to standard error, so that it never mixes with output that a program reads. */
function tell(level, message, place) {
    if (isQuiet && level !== 'error')
        return;
    process.stderr.write(`${(0,_reports_log_text_js__WEBPACK_IMPORTED_MODULE_1__/* .logSafe */ .s)(`${place ? `${(0,_model_place_js__WEBPACK_IMPORTED_MODULE_2__/* .formatPlace */ .d)(place)}: ` : ''}${level}: ${message}`)}\n`);
}
function tellBug(error) {
    const { headline, stack } = (0,_model_bugs_js__WEBPACK_IMPORTED_MODULE_0__/* .describeBug */ .WP)(error);
    tell('error', headline);
    process.stderr.write(`${stack.map(_reports_log_text_js__WEBPACK_IMPORTED_MODULE_1__/* .logSafe */ .s).join('\n')}\n`);
}
function tellNotices(notices) {
    for (const { level, message, place } of notices)
        tell(level, message, place);
}
function usesColour({ ansi }) {
    return ansi ?? (process.stdout.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb');
}


/***/ }),

/***/ 22528:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ loadRegistry),
  C: () => (/* binding */ pluginFilesIn)
});

// EXTERNAL MODULE: ./node_modules/commander/esm.mjs
var esm = __webpack_require__(48179);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(73136);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(87206);
// EXTERNAL MODULE: ./src/model/wording.ts
var wording = __webpack_require__(81017);
// EXTERNAL MODULE: ./src/registry.ts + 83 modules
var registry = __webpack_require__(17020);
// EXTERNAL MODULE: ./src/cli/options.ts
var options = __webpack_require__(60776);
;// CONCATENATED MODULE: ./src/cli/plugin-errors.ts

/** The members whose result is more of the plugin's code. */
const FACTORIES = ['load', 'connect'];
/** A copy of one of a plugin's additions, whose errors name the plugin and so are not taken for bugs of ours. */
function blamingPlugin(file, addition) {
    function blame(error) {
        if (error instanceof errors/* UnuhiError */.Mz || error instanceof errors/* ParseError */.mB)
            throw error;
        throw new errors/* UnuhiError */.Mz(`The plugin ${file} failed: ${(0,errors/* messageOf */.bD)(error)}`);
    }
    function guardFunction(member, owner, isFactory) {
        const finish = (result) => (isFactory ? guard(result) : result);
        return (...args) => {
            try {
                const result = member.apply(owner, args);
                return result instanceof Promise ? result.then(finish, blame) : finish(result);
            }
            catch (error) {
                return blame(error);
            }
        };
    }
    function guard(part) {
        if (typeof part === 'function')
            return guardFunction(part, undefined, false);
        if (typeof part !== 'object' || part === null)
            return part;
        const copy = {};
        for (const name of memberNamesOf(part)) {
            const member = Reflect.get(part, name);
            copy[name] =
                typeof member === 'function'
                    ? guardFunction(member, part, FACTORIES.includes(name))
                    : member;
        }
        return copy;
    }
    return guard(addition);
}
/** With those of its classes. */
function memberNamesOf(object) {
    if (object === null || object === Object.prototype)
        return [];
    const own = Object.getOwnPropertyNames(object).filter((name) => name !== 'constructor');
    return [...own, ...memberNamesOf(Reflect.getPrototypeOf(object))];
}

;// CONCATENATED MODULE: ./src/cli/plugins.ts
var __rewriteRelativeImportExtension = (undefined && undefined.__rewriteRelativeImportExtension) || function (path, preserveJsx) {
    if (typeof path === "string" && /^\.\.?\//.test(path)) {
        return path.replace(/\.(tsx)$|((?:\.d)?)((?:\.[^./]+?)?)\.([cm]?)ts$/i, function (m, tsx, d, ext, cm) {
            return tsx ? preserveJsx ? ".jsx" : ".js" : d && (!ext || !cm) ? m : (d + ext + "." + cm.toLowerCase() + "js");
        });
    }
    return path;
};








/** What each kind of addition must have, beside its name. */
const MEMBERS = {
    formats: ['extensions', 'load'],
    exchanges: ['extensions', 'load'],
    translators: ['summary', 'shielding', 'limits', 'connect'],
    scanners: ['extensions', 'load'],
    rules: ['summary', 'check'],
};
const OPTION_KINDS = ['key', 'address', 'boolean', 'text'];
/** The values of `--plugin`, read by a copy of the command so that no other flag's value is taken for one. */
function pluginFilesIn(args, command) {
    const copy = new esm/* Command */.uB().exitOverride();
    for (const { flags, long } of command.options)
        copy.addOption(long === '--plugin' ? new esm/* Option */.c$(flags).argParser(options/* repeated */.ZD) : new esm/* Option */.c$(flags));
    copy.parseOptions([...args]);
    return copy.opts().plugin ?? [];
}
/** Only the command line can name a plugin: a configuration may come with a pull request. */
async function loadRegistry({ plugin: files = [] }) {
    const plugins = [];
    for (const file of files) {
        const loaded = (await import(__rewriteRelativeImportExtension(/* webpackIgnore: true */ (0,external_node_url_.pathToFileURL)(file).href, true)).catch((error) => {
            throw new errors/* UnuhiError */.Mz(`Cannot load the plugin ${file}: ${(0,external_node_fs_.existsSync)(file) ? (0,errors/* messageOf */.bD)(error) : 'it does not exist.'}`);
        }));
        const objection = objectionTo(loaded.default ?? loaded);
        if (objection)
            throw new errors/* UnuhiError */.Mz(`${file} is no plugin. ${objection}`);
        plugins.push(withBlame(file, loaded.default ?? loaded));
    }
    return (0,registry/* withPlugins */.h)(plugins);
}
function withBlame(file, plugin) {
    const kinds = Object.keys(MEMBERS);
    return Object.fromEntries(kinds.map((kind) => [kind, plugin[kind]?.map((addition) => blamingPlugin(file, addition))]));
}
function objectionTo(plugin) {
    const kinds = Object.entries(MEMBERS).filter(([kind]) => kind in Object(plugin));
    if (kinds.length === 0)
        return `Export an object with ${(0,wording/* list */.p_)(Object.keys(MEMBERS), 'or')}.`;
    for (const [kind, members] of kinds) {
        const items = plugin[kind];
        if (!Array.isArray(items))
            return `${kind} must be a list.`;
        const lacking = ['name', ...members].find((member) => items.some((item) => !(member in Object(item))));
        if (lacking)
            return `Each of its ${kind} needs ${(0,wording/* quote */.hD)(lacking)}.`;
    }
    const { translators = [] } = plugin;
    return translators.map(({ options = [] }) => objectionToOptions(options)).find(Boolean);
}
function objectionToOptions(options) {
    if (!Array.isArray(options))
        return "A service's options must be a list.";
    for (const option of options) {
        const { name = '', kind, description, variables = [] } = Object(option);
        if (!/^(?!no-)[a-z][a-z\d]*(?:-[a-z\d]+)*$/.test(name))
            return 'Each option of a service needs a name such as "acme-key", which does not start with "no-".';
        if (!kind || !OPTION_KINDS.includes(kind))
            return `The kind of ${name} must be ${(0,wording/* list */.p_)(OPTION_KINDS, 'or')}.`;
        if (!description)
            return `The option ${name} needs a description.`;
        if (!Array.isArray(variables))
            return `The variables of ${name} must be a list.`;
        if (kind === 'address' && variables.length > 0)
            return `The address ${name} may have no variable: a .env could then choose where a key goes.`;
    }
    return undefined;
}


/***/ }),

/***/ 80351:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  run: () => (/* binding */ run)
});

// EXTERNAL MODULE: ./node_modules/commander/esm.mjs
var esm = __webpack_require__(48179);
// EXTERNAL MODULE: ./src/model/bugs.ts
var bugs = __webpack_require__(69762);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(87206);
// EXTERNAL MODULE: ./src/services/proxy.ts
var proxy = __webpack_require__(33460);
// EXTERNAL MODULE: ./src/storage/windows.ts
var windows = __webpack_require__(92364);
// EXTERNAL MODULE: ./src/version.ts
var version = __webpack_require__(311);
// EXTERNAL MODULE: ./src/model/wording.ts
var wording = __webpack_require__(81017);
;// CONCATENATED MODULE: ./src/cli/arguments.ts


/** The arguments with the command first and spelt out. Symfony's console, which PHPUnuhi uses, is as lenient. */
function withCommandFirst(args, program) {
    const takesValue = new Set(program.commands.flatMap(({ options }) => options.filter(({ required }) => required).map(({ long }) => long)));
    let at = 0;
    while (args[at]?.startsWith('-') && args[at] !== '--')
        at += takesValue.has(args[at]) ? 2 : 1;
    const written = args[at];
    const before = args.slice(0, at);
    if (written === undefined || before.includes('--version') || before.includes('-V'))
        return [...args];
    return [commandNamed(written, program), ...before, ...args.slice(at + 1)];
}
/** Each part of a name may be cut short, as in `val:all`. An unknown name is left for Commander to answer. */
function commandNamed(written, { commands }) {
    const namesOf = (command) => [command.name(), ...command.aliases()];
    if (written === 'help' || commands.flatMap(namesOf).includes(written))
        return written;
    const parts = written.toLowerCase().split(':');
    const abbreviates = (name) => {
        const whole = name.split(':');
        return whole.length === parts.length && parts.every((part, index) => whole[index]?.startsWith(part));
    };
    const names = commands
        .filter((command) => namesOf(command).some(abbreviates))
        .map((command) => command.name());
    if (names.length > 1)
        throw new errors/* UnuhiError */.Mz(`${(0,wording/* quote */.hD)(written)} could be ${(0,wording/* list */.p_)(names, 'or')}. Write more of the name.`);
    return names[0] ?? written;
}

// EXTERNAL MODULE: ./src/cli/commands/validate.ts
var validate = __webpack_require__(12575);
// EXTERNAL MODULE: external "node:v8"
var external_node_v8_ = __webpack_require__(78877);
;// CONCATENATED MODULE: ./src/cli/heap.ts

/** V8 prints a complaint about a flag that it lacks, so a later version has to be tried first. */
const LATEST_V8_TRIED = 13;
/**
 * V8 widens its space for new objects while a run reads its files, since so many of those stay. What follows makes only
 * garbage, and to touch that much fresh memory costs a short run more than to collect it oftener.
 */
function keepNewSpaceSmall() {
    if (Number.parseInt(process.versions.v8) <= LATEST_V8_TRIED)
        (0,external_node_v8_.setFlagsFromString)('--semi-space-growth-factor=1');
}

// EXTERNAL MODULE: ./src/cli/output.ts
var output = __webpack_require__(96657);
;// CONCATENATED MODULE: ./src/cli/program.ts










/** These run on every change, so they do not wait for the code of the others to load. */
const EVERYDAY_COMMANDS = ['validate', 'validate:all', 'review'];
async function run(args) {
    keepNewSpaceSmall();
    (0,windows/* findProgramsOnPathOnly */.V)(process.env);
    (0,proxy/* useProxiesOf */.nz)(process.env);
    const program = new esm/* Command */.uB('unuhi')
        .description('Reviews translations as a linter reviews code.')
        .version(version/* VERSION */.x)
        .exitOverride()
        .hook('preAction', (_, command) => {
        if (command.getOptionValue('quiet'))
            (0,output/* keepQuiet */.cv)();
    });
    if (EVERYDAY_COMMANDS.includes(args[0] ?? ''))
        (0,validate/* addValidateCommands */.C)(program);
    else
        (await Promise.all(/* import() */[__webpack_require__.e(6169), __webpack_require__.e(1197)]).then(__webpack_require__.bind(__webpack_require__, 1197))).addAllCommands(program, args);
    process.stdout.on('error', (error) => {
        // A reader such as `head` may stop early, and the work must still finish.
        if (error.code !== 'EPIPE')
            fail(error);
    });
    process.on('uncaughtException', (error) => {
        fail(error);
        process.exit();
    });
    try {
        await program.parseAsync(withCommandFirst(args, program), { from: 'user' });
    }
    catch (error) {
        fail(error);
    }
}
function fail(error) {
    if (error instanceof esm/* CommanderError */.b7 && error.exitCode === 0)
        return;
    process.exitCode = output/* EXIT */.dc.couldNotRun;
    // Commander has printed its own message.
    if (error instanceof esm/* CommanderError */.b7)
        return;
    if ((0,bugs/* isBug */.X9)(error))
        (0,output/* tellBug */.sz)(error);
    else if (error instanceof errors/* UnuhiError */.Mz)
        (0,output/* tell */.qz)('error', error.message, error.place);
    else
        (0,output/* tell */.qz)('error', `Unuhi stopped unexpectedly: ${(0,errors/* messageOf */.bD)(error)}`);
}


/***/ }),

/***/ 32315:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N2: () => (/* binding */ openWorkingProject),
/* harmony export */   Rf: () => (/* binding */ loadProjectSets),
/* harmony export */   Se: () => (/* binding */ fromWorkingFolder),
/* harmony export */   _9: () => (/* binding */ refuseOwnFiles),
/* harmony export */   jv: () => (/* binding */ loadWorkingSets)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _model_bugs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69762);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87206);
/* harmony import */ var _model_settings_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(34692);
/* harmony import */ var _project_notices_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(28592);
/* harmony import */ var _project_project_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(35182);
/* harmony import */ var _project_sets_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(97268);
/* harmony import */ var _storage_working_tree_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(90215);
/* harmony import */ var _environment_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(47479);
/* harmony import */ var _output_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(96657);
/* harmony import */ var _plugins_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(22528);












/** The project in the working folder. With `confinedTo` it is a pull request's, and may name no file outside that folder and no host. */
async function openWorkingProject(flags, confinedTo) {
    return (0,_project_project_js__WEBPACK_IMPORTED_MODULE_5__/* .openProject */ .U)((0,_storage_working_tree_js__WEBPACK_IMPORTED_MODULE_7__/* .workingTree */ .c)(process.cwd(), confinedTo), await (0,_plugins_js__WEBPACK_IMPORTED_MODULE_10__/* .loadRegistry */ .A)(flags), {
        configuration: flags.configuration ? fromWorkingFolder(flags.configuration) : undefined,
        sets: flags.set?.filter(Boolean),
        variables: confinedTo === undefined ? (0,_environment_js__WEBPACK_IMPORTED_MODULE_8__/* .environment */ .c)() : process.env,
        isUntrusted: confinedTo !== undefined,
    });
}
/** For commands that end in no report. A file that does not parse fails them, since their work is then incomplete. */
async function loadWorkingSets(flags) {
    const project = await openWorkingProject(flags);
    return { project, sets: await loadProjectSets(project) };
}
async function loadProjectSets(project) {
    const sets = await (0,_project_sets_js__WEBPACK_IMPORTED_MODULE_6__/* .loadSets */ .yg)(project);
    (0,_output_js__WEBPACK_IMPORTED_MODULE_9__/* .tellNotices */ .lT)((0,_project_notices_js__WEBPACK_IMPORTED_MODULE_4__/* .noticesOf */ .l)(project, sets));
    for (const { error, source, locale } of sets.flatMap(({ catalogs }) => catalogs)) {
        if (!error)
            continue;
        (0,_output_js__WEBPACK_IMPORTED_MODULE_9__/* .tell */ .qz)('error', `The file of ${locale.name} does not parse. ${error.message}`, source.placeAt(error.offset));
        process.exitCode = _output_js__WEBPACK_IMPORTED_MODULE_9__/* .EXIT */ .dc.failed;
    }
    return sets;
}
/** A folder for output may be that of the translations, whose files can have the same names. */
function refuseOwnFiles(sets, paths) {
    const own = new Set(sets.flatMap(_model_settings_js__WEBPACK_IMPORTED_MODULE_11__/* .filesOf */ .R8).map(fromWorkingFolder).map(nameOnDisk));
    const clash = paths.find((path) => own.has(nameOnDisk(path)));
    if (clash !== undefined)
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UnuhiError */ .Mz(`${clash} is a locale file, and is not overwritten. Name another --dir.`);
}
/** A link leads to a file by another name, and so does another letter case on Windows and macOS. */
function nameOnDisk(path) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native(path);
    }
    catch (error) {
        (0,_model_bugs_js__WEBPACK_IMPORTED_MODULE_2__/* .rethrowBug */ .S$)(error);
        return path;
    }
}
function fromWorkingFolder(path) {
    return node_path__WEBPACK_IMPORTED_MODULE_1__.posix.normalize(((0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(path) ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(process.cwd(), path) : path).replaceAll('\\', '/'));
}


/***/ }),

/***/ 90215:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ workingTree)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _model_bugs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69762);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87206);
/* harmony import */ var _encoding_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(25036);
/* harmony import */ var _links_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(92776);
/* harmony import */ var _snapshot_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(88045);







/** The files on disk. With `confinedTo`, no path or link may leave that folder or enter its `.git`. */
function workingTree(folder, confinedTo) {
    const root = confinedTo === undefined ? undefined : (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(confinedTo);
    const start = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(folder);
    /** Nothing for a path that does not exist. */
    function at(path, use) {
        const absolute = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(start, path);
        if (root !== undefined && !isInside(root, absolute))
            throw (0,_snapshot_js__WEBPACK_IMPORTED_MODULE_6__/* .outsideRepository */ .__)(path);
        try {
            if (root !== undefined && !isInside(root, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(absolute)))
                throw (0,_snapshot_js__WEBPACK_IMPORTED_MODULE_6__/* .outsideRepository */ .__)(path);
            return use(absolute);
        }
        catch (error) {
            if (!(0,_model_bugs_js__WEBPACK_IMPORTED_MODULE_2__/* .isSystemError */ .Or)(error))
                throw error;
            const { code, syscall } = error;
            // A folder that may not be entered, such as a database's volume, holds nothing of the project's.
            if (code === 'ENOENT' || code === 'ENOTDIR' || (code === 'EACCES' && syscall === 'scandir'))
                return undefined;
            throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UnuhiError */ .Mz(`Cannot read ${path}: ${(0,_model_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}`);
        }
    }
    // Fresh memory costs more than the reading itself.
    let scratch = Buffer.alloc(0);
    const intoScratch = (absolute, size) => {
        if (scratch.length < size)
            scratch = Buffer.allocUnsafe(size * 2);
        const file = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(absolute, 'r');
        try {
            let length = 0;
            for (let more = size; more > 0; length += more)
                more = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync)(file, scratch, length, size - length, null);
            return scratch.subarray(0, length);
        }
        finally {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(file);
        }
    };
    const readOne = (path, read) => at(path, (absolute) => {
        const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(absolute);
        if (!stats.isFile())
            throw (0,_snapshot_js__WEBPACK_IMPORTED_MODULE_6__/* .notAFile */ .$y)(path);
        (0,_snapshot_js__WEBPACK_IMPORTED_MODULE_6__/* .checkFileSize */ .cz)(path, stats.size);
        return read(absolute, stats.size);
    });
    return {
        wayToFile: (path) => (0,_links_js__WEBPACK_IMPORTED_MODULE_5__/* .wayToFile */ .h)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(start, path)),
        async readText(path, charsetOf) {
            const bytes = readOne(path, intoScratch);
            return bytes && (0,_encoding_js__WEBPACK_IMPORTED_MODULE_4__/* .decode */ .D)(bytes, charsetOf);
        },
        read: (paths) => new Promise((done) => {
            const files = new Map();
            for (const path of new Set(paths)) {
                const bytes = readOne(path, (absolute) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(absolute));
                if (bytes)
                    files.set(path, bytes);
            }
            done(files);
        }),
        list: (path) => new Promise((done) => {
            const entries = at(path, (absolute) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(absolute, { withFileTypes: true })) ?? [];
            done(entries.flatMap((entry) => entry.isDirectory() ? `${entry.name}/` : entry.isFile() ? entry.name : []));
        }),
    };
}
function isInside(root, path) {
    const way = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(root, path);
    const steps = way.split(node_path__WEBPACK_IMPORTED_MODULE_1__.sep);
    return !(0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(way) && steps[0] !== '..' && !steps.some((step) => step.toLowerCase() === '.git');
}


/***/ })

};
