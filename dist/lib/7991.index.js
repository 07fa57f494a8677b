export const id = 7991;
export const ids = [7991];
export const modules = {

/***/ 77991:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   junitReport: () => (/* binding */ junitReport)
/* harmony export */ });
/* harmony import */ var _model_place_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(91818);
/* harmony import */ var _model_result_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12960);
/* harmony import */ var _log_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(69377);
/* harmony import */ var _test_cases_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(16879);
// Written without a library: a builder's tree is too slow and too large for a hundred thousand cases.




// Some dashboards print "NaNms" where there is no time. A measured one would make each run's bytes differ.
const TIME = 'time="0"';
/** Visible ASCII and the space, without the three signs below. */
const IS_PLAIN = /^[ !#-%'-;=-~]*$/;
const ENTITIES = { '&': '&amp;', '<': '&lt;', '"': '&quot;' };
function junitReport(result) {
    const suites = (0,_test_cases_js__WEBPACK_IMPORTED_MODULE_1__/* .testSuitesOf */ .p)(result);
    const elements = Array.from(suites, ([name, cases]) => {
        const set = attribute(name);
        const children = cases.map((testCase) => caseElement(set, testCase, result));
        return element('  ', 'testsuite', `name=${set} ${TIME} ${totalsOf(cases, result)}`, children);
    });
    const totals = totalsOf([...suites.values()].flat(), result);
    const root = element('', 'testsuites', `${TIME} name="Unuhi" ${totals}`, elements);
    return `<?xml version="1.0" encoding="UTF-8"?>\n${root}\n`;
}
function totalsOf(cases, result) {
    let failures = 0;
    let skipped = 0;
    for (const { fault } of cases) {
        if (fault && (0,_model_result_js__WEBPACK_IMPORTED_MODULE_2__/* .isListed */ .yy)(fault, result))
            failures++;
        else if (fault)
            skipped++;
    }
    return `tests="${cases.length}" failures="${failures}" errors="0" skipped="${skipped}"`;
}
/** `set` is an attribute's value already. */
function caseElement(set, testCase, result) {
    const { name, file, fault } = testCase;
    let attributes = `classname=${set} name=${attribute(name)} ${TIME}`;
    if (file)
        attributes += ` file=${attribute(file)}`;
    if (fault && 'place' in fault)
        attributes += ` line="${fault.place.line}"`;
    if (!fault)
        return element('    ', 'testcase', attributes, []);
    const outcome = (0,_model_result_js__WEBPACK_IMPORTED_MODULE_2__/* .isListed */ .yy)(fault, result) ? failureElement(testCase) : '<skipped/>';
    return element('    ', 'testcase', attributes, [`      ${outcome}`]);
}
function failureElement(testCase) {
    const { rule, fault } = testCase;
    const message = (0,_test_cases_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .b)(testCase);
    const body = fault && 'place' in fault ? `${(0,_model_place_js__WEBPACK_IMPORTED_MODULE_3__/* .formatPlace */ .d)(fault.place)}: ${fault.severity}: ${message}` : message;
    const data = (0,_log_text_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g)(body).replaceAll(']]>', ']]\\>');
    return `<failure message=${attribute(message)} type=${attribute(rule)}><![CDATA[${data}]]></failure>`;
}
/** Each child is indented already. */
function element(indent, name, attributes, children) {
    const start = `${indent}<${name} ${attributes}`;
    return children.length === 0 ? `${start}/>` : `${start}>\n${children.join('\n')}\n${indent}</${name}>`;
}
/** An attribute's value with its quotes. `printable` leaves nothing that XML cannot hold, and no line break. */
function attribute(text) {
    if (IS_PLAIN.test(text))
        return `"${text}"`;
    return `"${(0,_log_text_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g)(text).replace(/[&<"]/g, (sign) => ENTITIES[sign] ?? sign)}"`;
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
