export const id = 3493;
export const ids = [3493];
export const modules = {

/***/ 3493:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   jsonReport: () => (/* binding */ jsonReport)
/* harmony export */ });
/* harmony import */ var _test_cases_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16879);

function jsonReport(result) {
    const suites = Array.from((0,_test_cases_js__WEBPACK_IMPORTED_MODULE_0__/* .testSuitesOf */ .p)(result), ([name, cases]) => ({
        name,
        tests: cases.length,
        failures: cases.filter(({ fault }) => fault).length,
        testCases: cases.map((testCase) => describe(testCase, result.base !== undefined)),
    }));
    return `${JSON.stringify({ suites }, null, 2)}\n`;
}
function describe(testCase, inReview) {
    const { name, rule, locale, file, fault } = testCase;
    const finding = fault && 'place' in fault ? fault : undefined;
    return {
        name,
        key: finding?.key ?? '',
        location: file,
        lineNumber: finding?.place.line ?? 0,
        success: !fault,
        failureType: fault ? rule : '',
        failureMessage: (0,_test_cases_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .b)(testCase),
        locale,
        ...(fault && { column: finding?.place.column ?? 0, severity: finding?.severity ?? 'error' }),
        ...(finding?.fix !== undefined && { fix: finding.fix }),
        ...(fault && inReview && { new: !fault.old }),
    };
}


/***/ }),

/***/ 16879:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ messageOf),
/* harmony export */   p: () => (/* binding */ testSuitesOf)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6644);
/* harmony import */ var _sentences_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82493);


/** The cases of the JUnit and JSON reports, by suite. Shortfalls of no one set go to a suite "coverage". */
function testSuitesOf(result) {
    const bySet = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(result.batches, ({ set }) => set);
    const suites = new Map(result.sets.map((set) => [set.name, passesOf(set, bySet.get(set.name) ?? [])]));
    const add = (suite, testCase) => (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .getOrCreate */ .Ic)(suites, suite, () => []).push(testCase);
    for (const finding of result.findings)
        add(finding.set, findingCase(finding));
    for (const shortfall of result.shortfalls)
        add(shortfall.set ?? 'coverage', shortfallCase(shortfall));
    return suites;
}
/** Empty for a pass. */
function messageOf({ fault }) {
    if (!fault)
        return '';
    if (!('place' in fault))
        return (0,_sentences_js__WEBPACK_IMPORTED_MODULE_0__/* .shortfallSentence */ .b)(fault);
    const { key, problem, detail, place, locale } = fault;
    return (0,_sentences_js__WEBPACK_IMPORTED_MODULE_0__/* .sentenceOf */ .$)({ key, problem, detail, place, locales: [locale] });
}
function passesOf({ locales, rules }, batches) {
    const failed = new Set(batches.map(({ locale, rule }) => `${locale}\0${rule}`));
    return locales.flatMap(({ name: locale, path: file }) => rules
        .filter((rule) => !failed.has(`${locale}\0${rule}`))
        .map((rule) => ({ name: `[${locale}] ${rule}`, rule, locale, file })));
}
function findingCase(fault) {
    const { rule, locale, key, place } = fault;
    return {
        name: `[${locale}] ${rule}: ${key || place.file}`,
        rule,
        locale,
        file: place.file,
        fault,
    };
}
function shortfallCase(fault) {
    const { locale = '' } = fault;
    const name = locale ? `[${locale}] COVERAGE` : 'COVERAGE';
    return { name, rule: 'COVERAGE', locale, file: '', fault };
}


/***/ })

};
