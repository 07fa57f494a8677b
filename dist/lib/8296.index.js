export const id = 8296;
export const ids = [8296];
export const modules = {

/***/ 8296:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   diffLines: () => (/* binding */ diffLines)
/* harmony export */ });
/* harmony import */ var diff__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(37291);

/** The lines of a unified diff, for people to read. */
function diffLines({ path, before, texts }) {
    if (!texts)
        return [`Binary file ${path} ${before ? 'changes' : 'is new'}`];
    const { hunks } = (0,diff__WEBPACK_IMPORTED_MODULE_0__/* .structuredPatch */ .YB)(path, path, texts.before, texts.after, '', '', { context: 2 });
    return [
        before ? `--- a/${path}` : '--- /dev/null',
        `+++ b/${path}`,
        ...hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
            `@@ -${oldLines === 0 ? oldStart - 1 : oldStart},${oldLines} +${newStart},${newLines} @@`,
            ...lines.map((line) => line.replace(/\r$/, '')),
        ]),
    ];
}


/***/ })

};
