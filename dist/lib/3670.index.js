export const id = 3670;
export const ids = [3670];
export const modules = {

/***/ 23474:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ bar)
/* harmony export */ });
/** Coverage as a row of blocks. It is full only at 100%. */
function bar({ percent }, width) {
    return '█'.repeat(Math.floor((percent * width) / 100)).padEnd(width, '░');
}


/***/ }),

/***/ 25751:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ih: () => (/* binding */ annotationsOf),
/* harmony export */   YN: () => (/* binding */ pendingCauses),
/* harmony export */   _d: () => (/* binding */ tallyByRule),
/* harmony export */   n6: () => (/* binding */ compareText),
/* harmony export */   wn: () => (/* binding */ groupByCause)
/* harmony export */ });
/* harmony import */ var _model_batches_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(59549);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6644);
/* harmony import */ var _model_place_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(91818);
/* harmony import */ var _sentences_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82493);




/** Errors first, what is broken before gaps, and then by file and line. The order of `batches` has no bearing on the result. */
function groupByCause(batches, sets = []) {
    return pendingCauses(batches, sets).map((cause) => cause.complete());
}
/** The same for a report that shows only the first few. */
function pendingCauses(batches, sets) {
    const translations = new Map(sets.map((set) => [set.name, set.translations]));
    return membersByCause(batches)
        .map((members) => ({ members, first: members.reduce((a, b) => (compareMembers(a, b) <= 0 ? a : b)) }))
        .sort((a, b) => compareMembers(a.first, b.first))
        .map(({ members, first: { batch } }) => ({
        rule: batch.rule,
        severity: batch.severity,
        complete: () => causeOf(members, translations.get(batch.set)),
    }));
}
function membersByCause(batches) {
    const byComplaint = new Map();
    let position = 0;
    for (const batch of batches) {
        const byKey = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .getOrCreate */ .Ic)(byComplaint, complaintId(batch), () => new Map());
        for (const subject of (0,_model_batches_js__WEBPACK_IMPORTED_MODULE_2__/* .subjectsOf */ .Z6)(batch))
            (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .getOrCreate */ .Ic)(byKey, subject.key, () => []).push({ batch, subject, position: position++ });
    }
    return [...byComplaint.values()].flatMap((byKey) => 
    // Without a key the file is the subject, and two broken files are two causes.
    [...byKey].flatMap(([key, members]) => key === '' ? [...(0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(members, ({ subject }) => subject.place.file).values()] : [members]));
}
function causeOf(members, translations) {
    const findings = members.toSorted(compareMembers).map(({ batch, subject }) => (0,_model_batches_js__WEBPACK_IMPORTED_MODULE_2__/* .findingOf */ .hD)(batch, subject));
    const [{ set, rule, key, problem, severity, place, gap }] = findings;
    const spots = Array.from((0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(findings, spotId).values(), (here) => {
        const [first] = here;
        return { place: first.place, detail: first.detail, locales: localesOf(here), findings: here };
    });
    const locales = localesOf(findings);
    return { set, rule, key, problem, severity, place, gap, translations, locales, spots, findings };
}
/** One for each spot. */
function annotationsOf(causes) {
    return causes.flatMap((cause) => cause.spots.map((spot) => ({
        place: spot.place,
        severity: cause.severity,
        rule: cause.rule,
        title: `${cause.rule} in ${cause.set}`,
        message: (0,_sentences_js__WEBPACK_IMPORTED_MODULE_0__/* .sentenceOf */ .$)({ ...cause, ...spot }),
        sentence: (style) => (0,_sentences_js__WEBPACK_IMPORTED_MODULE_0__/* .sentenceOf */ .$)({ ...cause, ...spot }, style),
        findings: spot.findings,
    })));
}
/** How many causes each rule has, the most first. */
function tallyByRule(causes) {
    return Array.from((0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(causes, ({ rule }) => rule), ([name, own]) => [name, own.length]).sort(([nameA, a], [nameB, b]) => b - a || compareText(nameA, nameB));
}
/** By code unit, so that the order is the same on every machine. */
function compareText(a, b) {
    if (a === b)
        return 0;
    return a < b ? -1 : 1;
}
function compareMembers(a, b) {
    return (compareText(a.batch.severity, b.batch.severity) ||
        Number(a.batch.gap !== undefined) - Number(b.batch.gap !== undefined) ||
        comparePlaces(a.subject.place, b.subject.place) ||
        compareText(a.batch.set, b.batch.set) ||
        compareText(a.batch.rule, b.batch.rule) ||
        compareText(a.subject.key, b.subject.key) ||
        compareText(a.batch.locale, b.batch.locale) ||
        a.position - b.position);
}
function comparePlaces(a, b) {
    return compareText(a.file, b.file) || a.line - b.line || a.column - b.column;
}
function complaintId({ set, rule, problem, severity }) {
    return JSON.stringify([set, rule, problem, severity]);
}
function spotId({ place, detail = '' }) {
    return `${(0,_model_place_js__WEBPACK_IMPORTED_MODULE_3__/* .formatPlace */ .d)(place)}\0${detail}`;
}
function localesOf(findings) {
    return [...new Set(findings.map(({ locale }) => locale))].sort();
}


/***/ }),

/***/ 70326:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E$: () => (/* binding */ updatesOf),
/* harmony export */   Fr: () => (/* binding */ assumptionSentence),
/* harmony export */   O$: () => (/* binding */ gapSentence),
/* harmony export */   Pl: () => (/* binding */ updatePhrase),
/* harmony export */   yR: () => (/* binding */ MANY_GAPS)
/* harmony export */ });
/* harmony import */ var _model_batches_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(59549);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6644);
/* harmony import */ var _model_wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(81017);
/* harmony import */ var _causes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25751);




/** More causes than this are a state of the project, which a table shows better than a list. */
const MANY_GAPS = 15;
/** "1 text is missing in 104 locales", and the same for left-over keys and for files. */
function gapSentence(gaps) {
    const ofTexts = gaps.filter(({ key, gap }) => key !== '' && gap !== 'left-over');
    const kinds = new Set(ofTexts.map(({ gap }) => gap));
    const [onlyKind] = kinds.size === 1 ? kinds : [];
    const files = gaps.filter(({ key }) => key === '');
    return (0,_model_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .list */ .p_)([
        ...phrase(ofTexts, 'text', onlyKind ?? 'untranslated'),
        ...phrase(files, 'file', 'missing'),
        ...phrase(gaps.filter(({ key, gap }) => key !== '' && gap === 'left-over'), 'key', 'left over'),
    ]);
}
function phrase(gaps, noun, state) {
    if (gaps.length === 0)
        return [];
    const keysBySet = new Map();
    for (const batch of gaps) {
        const keys = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .getOrCreate */ .Ic)(keysBySet, batch.set, () => new Set());
        for (const { key } of (0,_model_batches_js__WEBPACK_IMPORTED_MODULE_3__/* .subjectsOf */ .Z6)(batch))
            keys.add(key);
    }
    const amount = [...keysBySet.values()].reduce((sum, { size }) => sum + size, 0);
    const locales = new Set(gaps.map(({ locale }) => locale)).size;
    return [`${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(amount, noun)} ${amount === 1 ? 'is' : 'are'} ${state} in ${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(locales, 'locale')}`];
}
/** What `auto` assumed, and how to change it. `setting` spells the option as its reader would write it. */
function assumptionSentence({ level, evidence }, setting, prose = (text) => text) {
    if (level === 'warning')
        return `Gaps are warnings, because ${prose(evidence ?? '')}. To fail on them, set ${setting('error')}.`;
    return evidence === undefined
        ? `Gaps are errors, because nothing shows that this project translates later. If it does, set ${setting('warning')}.`
        : `Gaps are errors here. A review makes them warnings, because ${prose(evidence)}. For the same here, set ${setting('warning')}.`;
}
/** "412 texts added, 3 changed". */
function updatePhrase({ added, changed, removed }) {
    const parts = Object.entries({ added, changed, removed }).filter(([, amount]) => amount > 0);
    return parts
        .map(([verb, amount], index) => `${index === 0 ? (0,_model_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(amount, 'text') : (0,_model_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .digits */ .vm)(amount)} ${verb}`)
        .join(', ');
}
/** The largest first. */
function updatesOf({ base }) {
    const sizeOf = ({ added, changed, removed }) => added + changed + removed;
    return (base?.updates ?? []).toSorted((a, b) => sizeOf(b) - sizeOf(a) || (0,_causes_js__WEBPACK_IMPORTED_MODULE_0__/* .compareText */ .n6)(a.locale, b.locale));
}


/***/ }),

/***/ 44855:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   z: () => (/* binding */ reportFormats)
/* harmony export */ });
const reportFormats = {
    junit: {
        fileName: 'junit.xml',
        render: async (result) => (await __webpack_require__.e(/* import() */ 7991).then(__webpack_require__.bind(__webpack_require__, 77991))).junitReport(result),
    },
    json: {
        fileName: 'report.json',
        render: async (result) => (await __webpack_require__.e(/* import() */ 3493).then(__webpack_require__.bind(__webpack_require__, 3493))).jsonReport(result),
    },
    markdown: {
        fileName: 'report.md',
        render: async (result) => (await __webpack_require__.e(/* import() */ 2102).then(__webpack_require__.bind(__webpack_require__, 32102))).markdownReport(result),
    },
    sarif: {
        fileName: 'report.sarif',
        render: async (result) => (await __webpack_require__.e(/* import() */ 4042).then(__webpack_require__.bind(__webpack_require__, 4042))).sarifReport(result),
    },
};


/***/ }),

/***/ 69377:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ printable),
/* harmony export */   s: () => (/* binding */ logSafe)
/* harmony export */ });
// Controls, line separators, bidi controls, and what XML cannot hold: lone surrogates, U+FFFE and U+FFFF.
const UNPRINTABLE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}\ufffe\uffff]/gu;
const SHORT_ESCAPES = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };
/** The text on one line, with each unprintable character spelt out as an escape. */
function printable(text) {
    return text.replace(UNPRINTABLE, (character) => SHORT_ESCAPES[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
/** Text that a terminal or a CI runner shows and does not obey. */
function logSafe(text) {
    // GitHub obeys "::" after any indentation and "##[" anywhere; Azure and TeamCity have their own forms.
    return printable(text)
        .replace(/^(\s*)::/, '$1\\::')
        .replace(/##(vso|teamcity)?\[/gi, '##$1\\[');
}


/***/ }),

/***/ 82493:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ sentenceOf),
/* harmony export */   b: () => (/* binding */ shortfallSentence)
/* harmony export */ });
/* harmony import */ var _model_wording_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(81017);

const plain = { key: (key) => (0,_model_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(key), name: (name) => name, prose: (text) => text };
const MOST_NAMED_LOCALES = 5;
/** `"cart.title" is missing in 2 locales: de, fr.`, then the detail. */
function sentenceOf({ key, problem, detail, place, locales, translations }, style = plain) {
    const where = namedLocales(locales, translations, style);
    const claim = key === ''
        ? `${style.name(place.file)} ${style.prose(problem)} (${where}).`
        : `${style.key(key)} ${style.prose(problem)} in ${where}.`;
    return detail ? `${claim} ${style.prose(detail)}` : claim;
}
function namedLocales(locales, translations, style) {
    const names = (some) => some.map((locale) => style.name(locale)).join(', ');
    const { length } = locales;
    if (length === 1)
        return names(locales);
    if (translations === undefined || length <= MOST_NAMED_LOCALES)
        return `${length} locales: ${names(locales)}`;
    if (length >= translations)
        return `all ${length} locales`;
    return `${length} locales: ${names(locales.slice(0, 3))} and ${length - 3} more`;
}
function shortfallSentence({ set, locale, percent, minimum }, style = plain) {
    const of = locale === undefined ? '' : ` of ${style.name(locale)}`;
    const within = set === undefined ? '' : ` in set ${style.name(set)}`;
    return `Coverage${of}${within} is ${percent}%, below the minimum of ${minimum}%.`;
}


/***/ }),

/***/ 24927:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ listedCauses),
/* harmony export */   f: () => (/* binding */ summarise)
/* harmony export */ });
/* harmony import */ var _model_batches_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(59549);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6644);
/* harmony import */ var _model_result_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12960);
/* harmony import */ var _model_wording_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(81017);
/* harmony import */ var _causes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25751);
/* harmony import */ var _gaps_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70326);






/** What the reports for people list, and their verdict in words. */
const summarise = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .remembered */ .HK)((result) => {
    const findings = result.batches.filter((finding) => (0,_model_result_js__WEBPACK_IMPORTED_MODULE_3__/* .isListed */ .yy)(finding, result));
    const shortfalls = result.shortfalls.filter((shortfall) => (0,_model_result_js__WEBPACK_IMPORTED_MODULE_3__/* .isListed */ .yy)(shortfall, result));
    const broken = (0,_causes_js__WEBPACK_IMPORTED_MODULE_0__/* .groupByCause */ .wn)(findings.filter(({ gap }) => !gap), result.sets);
    const gaps = findings.filter(({ gap }) => gap).map(whereDeleted);
    const onlyNew = result.base !== undefined && result.failOn !== 'any';
    const age = onlyNew ? 'new ' : '';
    const counts = [...countsOf(broken, age), ...counted(shortfalls.length, 'coverage shortfall')];
    const gapsInWords = (0,_gaps_js__WEBPACK_IMPORTED_MODULE_1__/* .gapSentence */ .O$)(gaps);
    const parts = [(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .list */ .p_)(counts), gapsInWords].filter((part) => part !== '');
    const untouched = result.base !== undefined && result.sets.length === 0;
    const faultless = untouched ? 'no translations changed' : `no ${age}findings`;
    const wouldFail = result.passed && (shortfalls.length > 0 || findings.some(({ severity }) => severity === 'error'));
    const passedMood = parts.length > 0 ? 'warned' : 'clean';
    return {
        findings,
        broken,
        gaps,
        gapsInWords,
        hasManyGaps: hasMoreKeysThan(_gaps_js__WEBPACK_IMPORTED_MODULE_1__/* .MANY_GAPS */ .yR, gaps),
        shortfalls,
        onlyNew,
        mood: result.passed ? passedMood : 'failed',
        headline: parts.length > 0 ? parts.join('; ') : faultless,
        remarks: [...pastRemarks(result), ...(wouldFail ? ['This run is set never to fail.'] : [])],
    };
});
/** One deleted key is one cause in one place, however many translations it leaves behind. */
function whereDeleted(finding) {
    if (!finding.deletion)
        return finding;
    const { key, place, locale } = finding.deletion;
    const isCertain = finding.problem === 'is left over';
    const remedy = isCertain
        ? 'Remove its translations too: unuhi fix:orphans does that.'
        : (finding.detail ?? '');
    return {
        ...finding,
        key,
        place,
        subjects: undefined,
        detail: `This change deletes it from ${locale}. ${remedy}`,
    };
}
function hasMoreKeysThan(most, batches) {
    const keys = new Set();
    return batches.some((batch) => (0,_model_batches_js__WEBPACK_IMPORTED_MODULE_5__/* .subjectsOf */ .Z6)(batch).some(({ key }) => keys.add(`${batch.set}\0${key}`).size > most));
}
/** Gaps that the change filled are told by locale, and old ones are in the coverage. */
function pastRemarks(result) {
    const fixed = (0,_causes_js__WEBPACK_IMPORTED_MODULE_0__/* .groupByCause */ .wn)(result.base?.fixed.filter(({ gap }) => !gap) ?? []);
    const older = result.batches.filter((finding) => !(0,_model_result_js__WEBPACK_IMPORTED_MODULE_3__/* .isListed */ .yy)(finding, result));
    const withGaps = new Set(older.filter(({ gap }) => gap).map(({ locale }) => locale));
    const olderShortfalls = result.shortfalls.filter((shortfall) => !(0,_model_result_js__WEBPACK_IMPORTED_MODULE_3__/* .isListed */ .yy)(shortfall, result));
    const old = [
        ...countsOf((0,_causes_js__WEBPACK_IMPORTED_MODULE_0__/* .groupByCause */ .wn)(older.filter(({ gap }) => !gap)), 'older '),
        ...counted(withGaps.size, 'locale').map((locales) => `older gaps in ${locales}`),
        ...counted(olderShortfalls.length, 'older coverage shortfall'),
    ];
    return [
        ...counted(fixed.length, 'finding').map((amount) => `${amount} fixed.`),
        ...(old.length > 0 ? [`Not caused by this change: ${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .list */ .p_)(old)}.`] : []),
    ];
}
function countsOf(causes, age) {
    const errors = causes.filter(({ severity }) => severity === 'error').length;
    return [...counted(errors, `${age}error`), ...counted(causes.length - errors, `${age}warning`)];
}
/** What a report lists one by one: all that is broken, and the gaps unless they are many. Errors come first. */
function listedCauses(result, withAllGaps = false) {
    const { broken, gaps, hasManyGaps } = summarise(result);
    const causes = hasManyGaps && !withAllGaps ? broken : [...broken, ...(0,_causes_js__WEBPACK_IMPORTED_MODULE_0__/* .groupByCause */ .wn)(gaps, result.sets)];
    return causes.toSorted((a, b) => (0,_causes_js__WEBPACK_IMPORTED_MODULE_0__/* .compareText */ .n6)(a.severity, b.severity));
}
function counted(amount, noun) {
    return amount === 0 ? [] : [(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .count */ .U9)(amount, noun)];
}


/***/ }),

/***/ 39181:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  R: () => (/* binding */ terminalReport)
});

// EXTERNAL MODULE: ./node_modules/picocolors/picocolors.js
var picocolors = __webpack_require__(57336);
var picocolors_default = /*#__PURE__*/__webpack_require__.n(picocolors);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/place.ts
var model_place = __webpack_require__(91818);
// EXTERNAL MODULE: ./src/model/result.ts
var model_result = __webpack_require__(12960);
// EXTERNAL MODULE: ./src/model/wording.ts
var wording = __webpack_require__(81017);
// EXTERNAL MODULE: ./src/reports/causes.ts
var reports_causes = __webpack_require__(25751);
// EXTERNAL MODULE: ./src/reports/gaps.ts
var reports_gaps = __webpack_require__(70326);
// EXTERNAL MODULE: ./src/reports/log-text.ts
var log_text = __webpack_require__(69377);
// EXTERNAL MODULE: ./src/reports/summary.ts
var reports_summary = __webpack_require__(24927);
;// CONCATENATED MODULE: ./src/reports/next-step.ts


/** The last line of a first run, and of a report that was cut short. */
function nextStep(result, isCut) {
    const isFirstRun = result.isDiscovered === true && result.base === undefined;
    if (!isFirstRun && !isCut)
        return [];
    const { broken, gaps } = (0,reports_summary/* summarise */.f)(result);
    const repairs = broken.filter(({ findings }) => findings.some(({ fix }) => fix !== undefined)).length;
    const steps = [
        repairs > 0 ? `run unuhi fix:messages to repair ${(0,wording/* count */.U9)(repairs, 'finding')}` : undefined,
        repairs === 0 && broken.some(({ severity }) => severity === 'error')
            ? 'mend the errors in the texts'
            : undefined,
        isFirstRun
            ? 'run unuhi init --workflow, so that each pull request is judged by its own faults alone'
            : undefined,
        !isFirstRun && gaps.length > 0
            ? 'run unuhi export --empty or unuhi translate to fill the gaps'
            : undefined,
    ].filter((step) => step !== undefined);
    return [`Next: ${steps.join('. Then ') || 'run the same with --all to see each finding'}.`];
}

// EXTERNAL MODULE: ./src/reports/sentences.ts
var sentences = __webpack_require__(82493);
// EXTERNAL MODULE: ./src/model/batches.ts
var batches = __webpack_require__(59549);
// EXTERNAL MODULE: ./src/reports/bar.ts
var bar = __webpack_require__(23474);
;// CONCATENATED MODULE: ./src/reports/terminal-gaps.ts






const MOST_ROWS = 5;
const BAR_WIDTH = 10;
/** Many gaps as one sentence, and the coverage of the locales that have the most. */
function gapLines({ coverage }, { gaps, gapsInWords }, colours) {
    const label = gaps.some(({ severity }) => severity === 'error')
        ? colours.red('error')
        : colours.yellow('warning');
    const rules = [...new Set(gaps.map(({ rule }) => rule))].sort();
    const byLocale = Array.from((0,collections/* groupBy */.$z)(gaps, ({ locale }) => locale), ([name, own]) => ({ name, own, amount: (0,batches/* countFindings */.Gt)(own) })).sort((a, b) => b.amount - a.amount || (0,reports_causes/* compareText */.n6)(a.name, b.name));
    const shown = byLocale.slice(0, MOST_ROWS);
    const width = Math.max(...shown.map(({ name }) => (0,log_text/* logSafe */.s)(name).length));
    const rows = shown.map(({ name, own }) => {
        const percent = coverage.locales.get(name)?.percent ?? 0;
        const kinds = Array.from((0,collections/* groupBy */.$z)(own, ({ gap = '' }) => gap), ([kind, ofKind]) => `${(0,wording/* digits */.vm)((0,batches/* countFindings */.Gt)(ofKind))} ${kind.replace('-', ' ')}`);
        const example = own.find(({ key }) => key !== '')?.key;
        const figures = `${(0,bar/* bar */.M)({ percent }, BAR_WIDTH)} ${`${percent.toFixed(2)}%`.padStart(7)}`;
        return `  ${(0,log_text/* logSafe */.s)(name).padEnd(width)}  ${figures}  ${kinds.join(', ')}${example ? (0,log_text/* logSafe */.s)(`, such as ${(0,wording/* quote */.hD)(example, 40)}`) : ''}`;
    });
    const left = byLocale.length - shown.length;
    return [
        `${label} ${gapsInWords}. ${colours.dim(`(${rules.join(', ')})`)}`,
        ...rows,
        ...(left > 0 ? [`  … and ${(0,wording/* count */.U9)(left, 'more locale')}. unuhi status shows them all.`] : []),
    ];
}

;// CONCATENATED MODULE: ./src/reports/terminal.ts












/** A report is cut so that it fits two screens of a terminal. These count the rows that lines take when they wrap. */
const COLUMNS = 120;
const ROWS_FOR_CAUSES = 32;
const ROWS_FOR_UNCUT_CAUSES = 50;
const MOST_NOTICES = 4;
const MOST_SPOTS = 3;
const MOST_UPDATES = 8;
function terminalReport(whole, { colour, all = false, errorsOnly }) {
    const result = errorsOnly ? errorsOf(whole) : whole;
    if (errorsOnly && result.batches.length + result.shortfalls.length === 0 && result.passed)
        return '';
    const colours = picocolors_default().createColors(colour);
    const summary = (0,reports_summary/* summarise */.f)(result);
    const causes = (0,reports_summary/* listedCauses */.C)(result, all).map((cause) => all ? { ...cause, translations: undefined } : cause);
    const shown = all ? causes : thoseThatFit(causes);
    const foldsGaps = summary.hasManyGaps && !all;
    const blocks = [
        firstOf(result.notices.map((notice) => noticeLine(notice, colours)), all ? Infinity : MOST_NOTICES, 'notice'),
        ...shown.map((cause) => causeLines(cause, all, colours)),
        shown.length < causes.length ? restLines(causes, causes.length - shown.length) : [],
        foldsGaps ? gapLines(result, summary, colours) : [],
        summary.shortfalls.map((short) => `${colours.red('error')} ${(0,log_text/* logSafe */.s)((0,sentences/* shortfallSentence */.b)(short))}`),
        firstOf((0,reports_gaps/* updatesOf */.E$)(result).map((update) => (0,log_text/* logSafe */.s)(`${update.locale}: ${(0,reports_gaps/* updatePhrase */.Pl)(update)}`)), all ? Infinity : MOST_UPDATES, 'locale'),
        [
            ...verdictLines(result, summary, colours),
            ...(errorsOnly ? [] : nextStep(result, foldsGaps || shown.length < causes.length)),
        ],
    ];
    const filled = blocks.filter((lines) => lines.length > 0);
    return `${filled.map((lines) => lines.join('\n')).join('\n\n')}\n`;
}
function errorsOf(result) {
    const { passed, failOn, sets, coverage, assumption, base } = result;
    return (0,model_result/* resultOf */.Bg)({
        passed,
        failOn,
        sets,
        coverage,
        assumption,
        batches: result.batches.filter((batch) => batch.severity === 'error' && (0,model_result/* isListed */.yy)(batch, result)),
        shortfalls: result.shortfalls.filter((shortfall) => (0,model_result/* isListed */.yy)(shortfall, result)),
        notices: [],
        base: base && { coverage: base.coverage, fixed: [] },
    });
}
function firstOf(lines, most, noun) {
    if (lines.length <= most + 1)
        return lines;
    return [
        ...lines.slice(0, most),
        `… and ${(0,wording/* count */.U9)(lines.length - most, `more ${noun}`)}. --all lists everything.`,
    ];
}
/** Errors get the room first. Their rules take turns, so that a noisy one cannot hide the others. */
function thoseThatFit(causes) {
    const plain = picocolors_default().createColors(false);
    const rowsOf = (cause) => causeLines(cause, false, plain).reduce((rows, line) => rows + Math.ceil(line.length / COLUMNS), 1);
    const fitsUncut = causes.length <= ROWS_FOR_UNCUT_CAUSES &&
        causes.reduce((rows, cause) => rows + rowsOf(cause), 0) <= ROWS_FOR_UNCUT_CAUSES;
    if (fitsUncut)
        return causes;
    const inTurns = [...(0,collections/* groupBy */.$z)(causes, ({ rule, severity }) => `${rule} ${severity}`).values()]
        .flatMap((own) => own.slice(0, ROWS_FOR_CAUSES).map((cause, turn) => ({ cause, turn })))
        .sort((a, b) => (0,reports_causes/* compareText */.n6)(a.cause.severity, b.cause.severity) || a.turn - b.turn);
    const chosen = new Set();
    let rows = 0;
    for (const { cause } of inTurns) {
        rows += rowsOf(cause);
        if (rows > ROWS_FOR_CAUSES && chosen.size > 0)
            break;
        chosen.add(cause);
    }
    return causes.filter((cause) => chosen.has(cause));
}
function restLines(causes, left) {
    const byRule = (0,reports_causes/* tallyByRule */._d)(causes).map(([rule, amount]) => `${rule} ${(0,wording/* digits */.vm)(amount)}`);
    return [
        `… and ${(0,wording/* count */.U9)(left, 'more finding')}. --all lists everything.`,
        (0,log_text/* logSafe */.s)(`By rule: ${byRule.join(', ')}`),
    ];
}
function noticeLine({ level, message, place }, colours) {
    const label = level === 'warning' ? colours.yellow(level) : colours.blue(level);
    return `${label} ${(0,log_text/* logSafe */.s)(place ? `${(0,model_place/* formatPlace */.d)(place)} ${message}` : message)}`;
}
function causeLines(cause, all, colours) {
    const paint = cause.severity === 'error' ? colours.red : colours.yellow;
    const origin = colours.dim((0,log_text/* logSafe */.s)(`(${cause.rule}, ${cause.set})`));
    const spots = all ? cause.spots : cause.spots.slice(0, MOST_SPOTS);
    const left = cause.spots.length - spots.length;
    return [
        `${paint(cause.severity)} ${(0,log_text/* logSafe */.s)((0,sentences/* sentenceOf */.$)(cause))} ${origin}`,
        ...spots.map((spot) => spotLine(spot, cause.spots.length > 1, colours)),
        ...(left > 0 ? [`  … and ${(0,wording/* count */.U9)(left, 'more place')}`] : []),
    ];
}
function spotLine({ place, locales, detail }, nameLocales, colours) {
    const words = [
        ...(nameLocales
            ? [`(${locales.length > MOST_SPOTS ? (0,wording/* count */.U9)(locales.length, 'locale') : locales.join(', ')})`]
            : []),
        ...(detail ? [detail] : []),
    ];
    return `  ${[colours.cyan((0,log_text/* logSafe */.s)((0,model_place/* formatPlace */.d)(place))), ...words.map(log_text/* logSafe */.s)].join(' ')}`;
}
function verdictLines(result, { mood, headline, remarks, gaps }, colours) {
    const paint = { failed: colours.red, warned: colours.yellow, clean: colours.green }[mood];
    const verdict = colours.bold(paint(`${result.passed ? 'Passed' : 'Failed'}: ${headline}`));
    const now = result.coverage.total.percent;
    const before = result.base?.coverage.total.percent ?? now;
    const scope = result.sets.length > 0 ? ` in ${(0,wording/* count */.U9)(result.sets.length, 'set')}` : '';
    const assumed = result.assumption && gaps.length > 0
        ? [(0,log_text/* logSafe */.s)((0,reports_gaps/* assumptionSentence */.Fr)(result.assumption, (level) => `--untranslated=${level}`))]
        : [];
    return [
        ...remarks,
        ...assumed,
        `${verdict}${gaps.length > 0 ? '' : scope}. Coverage ${now}%${before === now ? '' : ` (was ${before}%)`}.`,
    ];
}


/***/ }),

/***/ 33460:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G4: () => (/* binding */ fetchThroughProxy),
/* harmony export */   nz: () => (/* binding */ useProxiesOf)
/* harmony export */ });
/* unused harmony export proxyFor */
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6644);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87206);


const agents = new Map();
let ownVariables = {};
/** An entry point names the variables once, since a proxy holds for the whole process. */
function useProxiesOf(variables) {
    ownVariables = variables;
}
/** Node's own `fetch` ignores the proxy variables that runners export, and that git obeys. */
async function fetchThroughProxy(input, init) {
    const proxy = proxyFor(new URL(input instanceof Request ? input.url : input), ownVariables);
    if (proxy === undefined)
        return fetch(input, init);
    // An agent works only with the `fetch` of its own version of undici.
    const undici = await __webpack_require__.e(/* import() */ 6752).then(__webpack_require__.t.bind(__webpack_require__, 46752, 19));
    const dispatcher = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .getOrCreate */ .Ic)(agents, proxy, () => new undici.ProxyAgent(proxy));
    const send = undici.fetch;
    return send(input, { ...init, dispatcher });
}
/** Nothing for an address that is reached directly. */
function proxyFor(target, variables) {
    const valueOf = (name) => variables[name] || variables[name.toUpperCase()] || '';
    const name = `${target.protocol.slice(0, -1)}_proxy`;
    const written = valueOf(name).trim();
    const exceptions = valueOf('no_proxy')
        .toLowerCase()
        .split(/[\s,]+/);
    if (written === '' || exceptions.some((exception) => covers(exception, target)))
        return undefined;
    const proxy = written.includes('://') ? written : `http://${written}`;
    // The value may hold a password, and so is not quoted.
    if (!/^https?:/i.test(proxy) || !URL.canParse(proxy))
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UnuhiError */ .Mz(`${name} names no HTTP proxy. Write it as http://host:port, or add the host to no_proxy.`);
    return proxy;
}
/** As in git, a domain covers its subdomains, with or without a dot before it. */
function covers(exception, { hostname, port, protocol }) {
    if (exception === '*')
        return true;
    const domain = exception.replace(/^\*?\./, '');
    const host = hostname.replace(/^\[|\]$/g, '');
    const spellings = [host, hostname, `${hostname}:${port || (protocol === 'https:' ? 443 : 80)}`];
    return domain !== '' && spellings.some((one) => one === domain || one.endsWith(`.${domain}`));
}


/***/ })

};
