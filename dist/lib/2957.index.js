export const id = 2957;
export const ids = [2957];
export const modules = {

/***/ 14380:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   v: () => (/* binding */ useCompileCache)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_module__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(98995);
/* harmony import */ var node_module__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_module__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _model_bugs_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(69762);





const OWNER_ONLY = 0o700;
const GROUP_AND_OTHERS = 0o077;
/** Has Node keep the compiled form of the modules that load from now on, so that the next run starts sooner. */
function useCompileCache() {
    // Node has this since 22.8.
    const { enableCompileCache } = (node_module__WEBPACK_IMPORTED_MODULE_1___default());
    const { CI, NODE_COMPILE_CACHE, NODE_DISABLE_COMPILE_CACHE } = process.env;
    // A CI machine seldom sees a second run, and Node follows the other two variables by itself.
    if (!enableCompileCache || [CI, NODE_COMPILE_CACHE, NODE_DISABLE_COMPILE_CACHE].some(Boolean))
        return;
    // Under `node --permission`, even a look at the folder may be refused.
    if ('permission' in process)
        return;
    try {
        const folder = privateFolder();
        if (folder !== undefined)
            enableCompileCache(folder);
    }
    catch (error) {
        // The cache only saves time, so a machine with no room for it is no fault.
        (0,_model_bugs_js__WEBPACK_IMPORTED_MODULE_4__/* .rethrowBug */ .S$)(error);
    }
}
/** The cache is code, so no other user may be able to write to it. Node's own folder is open to all. */
function privateFolder() {
    const user = process.getuid?.();
    if (user === undefined)
        return undefined;
    const folder = (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)((0,node_os__WEBPACK_IMPORTED_MODULE_2__.tmpdir)()), `unuhi-compile-cache-${user}`);
    const isInProject = folder.startsWith((0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(process.cwd(), '/'));
    if (isInProject)
        return undefined;
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(folder, { throwIfNoEntry: false }))
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(folder, { mode: OWNER_ONLY });
    const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(folder);
    const isPrivate = stats.isDirectory() && stats.uid === user && (stats.mode & GROUP_AND_OTHERS) === 0;
    return isPrivate ? folder : undefined;
}


/***/ }),

/***/ 12957:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
__webpack_require__.r(__webpack_exports__);
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(311);
/* harmony import */ var _compile_cache_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14380);


const args = process.argv.slice(2);
// Scripts probe for the tool this way, so the answer loads nothing else.
if (args.length === 1 && args[0] === '--version') {
    process.stdout.write(`${_version_js__WEBPACK_IMPORTED_MODULE_1__/* .VERSION */ .x}\n`);
}
else {
    (0,_compile_cache_js__WEBPACK_IMPORTED_MODULE_0__/* .useCompileCache */ .v)();
    const { run } = await Promise.all(/* import() */[__webpack_require__.e(6954), __webpack_require__.e(8179), __webpack_require__.e(6382), __webpack_require__.e(3670), __webpack_require__.e(351)]).then(__webpack_require__.bind(__webpack_require__, 80351));
    await run(args);
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } }, 1);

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

/***/ 311:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ VERSION)
/* harmony export */ });
/** A test keeps this equal to the version in `package.json`. */
const VERSION = '1.0.0';


/***/ })

};
