export const id = 8379;
export const ids = [8379];
export const modules = {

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

/***/ 30052:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ withoutInterruption)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);

const ENDING_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];
/**
 * Runs work that must not be left half done. Ctrl-C or a request to stop ends the process only afterwards.
 * Where the program listens for the signal itself, it is left to decide.
 */
async function withoutInterruption(work) {
    const unheard = ENDING_SIGNALS.filter((signal) => process.listenerCount(signal) === 0);
    let held;
    const hold = (signal) => {
        if (unheard.includes(signal))
            held ??= signal;
    };
    for (const signal of ENDING_SIGNALS)
        process.on(signal, hold);
    try {
        return await work();
    }
    finally {
        // A signal reaches its listener in a later turn of the event loop, and would be lost without one.
        await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setImmediate)();
        for (const signal of ENDING_SIGNALS)
            process.off(signal, hold);
        if (held)
            process.kill(process.pid, held);
    }
}


/***/ }),

/***/ 55864:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ withStaging),
/* harmony export */   z: () => (/* binding */ cannotWrite)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _model_bugs_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(69762);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(87206);
/* harmony import */ var _signals_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(30052);







/** Runs work that stages files and renames them into place. It is not interrupted, and leaves no temporary file. */
function withStaging(work) {
    const temporaries = [];
    const cleanUp = () => {
        for (const temporary of temporaries) {
            try {
                (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.rmSync)(temporary, { force: true });
            }
            catch (error) {
                (0,_model_bugs_js__WEBPACK_IMPORTED_MODULE_4__/* .rethrowBug */ .S$)(error);
            }
        }
    };
    return (0,_signals_js__WEBPACK_IMPORTED_MODULE_6__/* .withoutInterruption */ .A)(async () => {
        // A program that uses the library may exit from its own handler of a signal.
        process.once('exit', cleanUp);
        try {
            await work(async (target, content) => {
                const temporary = (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.dirname)(target), `.${(0,node_path__WEBPACK_IMPORTED_MODULE_3__.basename)(target).slice(0, 100)}.${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)()}.tmp`);
                temporaries.push(temporary);
                await writeLike(target, temporary, content);
                return temporary;
            });
        }
        finally {
            process.off('exit', cleanUp);
            cleanUp();
        }
    });
}
async function writeLike(target, temporary, content) {
    const stats = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.stat)(target).catch(_model_bugs_js__WEBPACK_IMPORTED_MODULE_4__/* .rethrowBug */ .S$);
    if (stats)
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.access)(target, node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.constants.W_OK);
    await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.mkdir)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.dirname)(target), { recursive: true });
    const file = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.open)(temporary, 'wx');
    try {
        if (stats) {
            // Only a privileged user can give a file away, and then it matters most.
            await file.chown(stats.uid, stats.gid).catch(_model_bugs_js__WEBPACK_IMPORTED_MODULE_4__/* .rethrowBug */ .S$);
            await file.chmod(stats.mode);
        }
        await file.writeFile(content);
        await file.sync();
    }
    finally {
        await file.close();
    }
}
/** For a `catch`. `consequence` says in which state the failure leaves the files. */
function cannotWrite(path, error, consequence) {
    (0,_model_bugs_js__WEBPACK_IMPORTED_MODULE_4__/* .rethrowBug */ .S$)(error);
    return new _model_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UnuhiError */ .Mz(`Cannot write ${path}: ${(0,_model_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .messageOf */ .bD)(error)}. ${consequence}`.trimEnd());
}


/***/ })

};
