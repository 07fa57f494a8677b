export const id = 4042;
export const ids = [4042];
export const modules = {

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

/***/ 4042:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   sarifReport: () => (/* binding */ sarifReport)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _model_wording_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(81017);
/* harmony import */ var _rules_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61876);
/* harmony import */ var _causes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(25751);
/* harmony import */ var _manual_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(83421);
/* harmony import */ var _sentences_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(82493);
/* harmony import */ var _summary_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(24927);







// GitHub rejects a run that has more.
const MOST_RESULTS = 25_000;
function sarifReport(result) {
    const { findings, shortfalls } = (0,_summary_js__WEBPACK_IMPORTED_MODULE_5__/* .summarise */ .f)(result);
    const annotations = (0,_causes_js__WEBPACK_IMPORTED_MODULE_2__/* .annotationsOf */ .Ih)((0,_causes_js__WEBPACK_IMPORTED_MODULE_2__/* .groupByCause */ .wn)(findings));
    const kept = annotations.slice(0, MOST_RESULTS);
    const left = annotations.length - kept.length;
    const rules = [...new Set([...result.sets.flatMap((set) => set.rules), ...kept.map(({ rule }) => rule)])];
    const fingerprintOf = fingerprinter();
    // A result needs a file, which a shortfall does not have.
    const toolExecutionNotifications = [
        ...shortfalls.map((shortfall) => ({ level: 'error', message: messageOf((0,_sentences_js__WEBPACK_IMPORTED_MODULE_4__/* .shortfallSentence */ .b)(shortfall)) })),
        ...(left > 0 ? [{ level: 'warning', message: messageOf(`${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_6__/* .count */ .U9)(left, 'result')} left out.`) }] : []),
    ];
    const run = {
        tool: { driver: { name: 'Unuhi', rules: rules.map(describeRule) } },
        invocations: [{ executionSuccessful: true, toolExecutionNotifications }],
        columnKind: 'utf16CodeUnits',
        results: kept.map((annotation) => ({
            ruleId: annotation.rule,
            ruleIndex: rules.indexOf(annotation.rule),
            level: annotation.severity,
            message: messageOf(annotation.message),
            locations: [{ physicalLocation: locationOf(annotation.place) }],
            // The only fingerprint that GitHub reads.
            // GitHub's uploader works out `primaryLocationLineHash` itself, and warns about any other value.
            partialFingerprints: { 'unuhi/v1': fingerprintOf(annotation) },
        })),
    };
    const log = { $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] };
    return `${JSON.stringify(log, null, 2)}\n`;
}
function describeRule(id) {
    const text = messageOf(_rules_index_js__WEBPACK_IMPORTED_MODULE_1__/* .builtInRules */ .v.find(({ name }) => name === id)?.summary ?? id);
    return { id, shortDescription: text, fullDescription: text, help: text, helpUri: (0,_manual_js__WEBPACK_IMPORTED_MODULE_3__/* .manualUrlOf */ .z)(id) };
}
/** In a SARIF message, square brackets make a link, and braces a placeholder. */
function messageOf(text) {
    return { text: text.replace(/[\\[\]]/g, '\\$&').replace(/[{}]/g, '$&$&') };
}
function locationOf({ file, line, column, endColumn }) {
    // The round trip through bytes replaces lone surrogates, on which encoding throws.
    const uri = Buffer.from(file).toString().split('/').map(encodeURIComponent).join('/');
    const region = { startLine: line, startColumn: column, endLine: line, endColumn };
    return { artifactLocation: { uri }, region };
}
/** Leaves out lines and locales, so that an alert outlives a move and a partial fix. */
function fingerprinter() {
    const seen = new Map();
    return ({ rule, place, findings: [first] }) => {
        const identity = JSON.stringify([first?.set, rule, first?.key, place.file]);
        const occurrence = (seen.get(identity) ?? 0) + 1;
        seen.set(identity, occurrence);
        return `${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(identity).digest('hex').slice(0, 16)}:${occurrence}`;
    };
}


/***/ })

};
