export const id = 2102;
export const ids = [2102];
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

/***/ 37733:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jb: () => (/* binding */ gapsSection),
/* harmony export */   Sp: () => (/* binding */ threadText),
/* harmony export */   Tb: () => (/* binding */ markdownStyle),
/* harmony export */   WT: () => (/* binding */ findingsSection),
/* harmony export */   Yz: () => (/* binding */ fixedSection),
/* harmony export */   aE: () => (/* binding */ placeLink)
/* harmony export */ });
/* harmony import */ var _model_wording_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(81017);
/* harmony import */ var _causes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25751);
/* harmony import */ var _manual_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83421);
/* harmony import */ var _markdown_section_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34144);
/* harmony import */ var _markdown_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(53004);
/* harmony import */ var _sentences_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(82493);






const markdownStyle = { key: (key) => `**${(0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(key)}**`, name: _markdown_text_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY, prose: _markdown_text_js__WEBPACK_IMPORTED_MODULE_3__/* .prose */ .CS };
const ICONS = { error: '❌', warning: '⚠️' };
const LONGEST_SUGGESTION = 10_000;
const OPEN_CAUSES = 10;
const OPEN_SPOTS = 4;
const MOST_FOLDED_GAPS = 30;
const MOST_FIXED = 20;
const MOST_SPOTS = 20;
function findingsSection(heading, causes, linker, detailsUrl) {
    const byRule = (0,_causes_js__WEBPACK_IMPORTED_MODULE_0__/* .tallyByRule */ ._d)(causes).map(([rule, amount]) => `${ruleLink(rule)} ${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .digits */ .vm)(amount)}`);
    const overview = causes.length > OPEN_CAUSES ? `By rule: ${byRule.join(' · ')}` : '';
    const pointer = detailsUrl ? ` ${(0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_3__/* .link */ .nf)('See the full report', detailsUrl)}.` : '';
    return {
        items: causes.map((cause) => causeItem(cause, linker)),
        render: (shown) => {
            const left = causes.length - shown.length;
            return (0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_3__/* .paragraphs */ .qN)(`#### ${heading}`, overview, (0,_markdown_section_js__WEBPACK_IMPORTED_MODULE_2__/* .partlyFolded */ .FU)(shown, OPEN_CAUSES, (from) => (0,_model_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .count */ .U9)(shown.length - from, 'more finding')), left > 0 ? (0,_markdown_section_js__WEBPACK_IMPORTED_MODULE_2__/* .leftOut */ .ig)((0,_model_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .count */ .U9)(left, 'finding')) + pointer : '');
        },
    };
}
/** For gaps that are too many to list. A few of them, folded, show what they are like. */
function gapsSection({ gaps, gapsInWords, hasManyGaps }, sets, { link: linker, everyGap }) {
    const causes = hasManyGaps ? (0,_causes_js__WEBPACK_IMPORTED_MODULE_0__/* .pendingCauses */ .YN)(gaps, sets) : [];
    const icon = ICONS[causes[0]?.severity ?? 'warning'];
    return {
        items: causes.slice(0, everyGap ? undefined : MOST_FOLDED_GAPS).map((pending) => {
            const cause = pending.complete();
            const sentence = (0,_sentences_js__WEBPACK_IMPORTED_MODULE_4__/* .sentenceOf */ .$)(cause, { ...markdownStyle, key: _markdown_text_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY });
            return `- ${sentence} ${placeLink(cause.place, linker)}`;
        }),
        render: (shown) => (0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_3__/* .paragraphs */ .qN)('#### Gaps', `${icon} ${gapsInWords}. The coverage below has each locale. ${[...new Set(causes.map(({ rule }) => rule))].map(ruleLink).join(' · ')}`, shown.length === 0
            ? ''
            : (0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_3__/* .fold */ .AU)(shown.length < causes.length ? `The first ${shown.length}` : 'Which ones', shown.join('\n'))),
    };
}
/** Without links: the places are the base's. Filled gaps are told by locale instead. */
function fixedSection(fixed, sets) {
    const causes = (0,_causes_js__WEBPACK_IMPORTED_MODULE_0__/* .groupByCause */ .wn)(fixed.filter(({ gap }) => !gap), sets);
    return {
        items: causes
            .slice(0, MOST_FIXED)
            .map((cause) => `- ✅ Was: ${(0,_sentences_js__WEBPACK_IMPORTED_MODULE_4__/* .sentenceOf */ .$)(cause, { ...markdownStyle, key: _markdown_text_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY })}`),
        render: (shown) => (0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_3__/* .paragraphs */ .qN)('#### Fixed', (0,_markdown_section_js__WEBPACK_IMPORTED_MODULE_2__/* .partlyFolded */ .FU)(shown, 3, (from) => `${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .digits */ .vm)(shown.length - from)} more fixed`), shown.length < causes.length ? (0,_markdown_section_js__WEBPACK_IMPORTED_MODULE_2__/* .leftOut */ .ig)((0,_model_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .count */ .U9)(causes.length - shown.length, 'fixed finding')) : ''),
    };
}
function ruleLink(rule) {
    const url = (0,_manual_js__WEBPACK_IMPORTED_MODULE_1__/* .manualUrlOf */ .z)(rule);
    return url ? (0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_3__/* .link */ .nf)((0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(rule), url) : (0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(rule);
}
/** The first comment of a review thread. `suggestion` replaces its line. */
function threadText({ severity, rule, sentence }, suggestion) {
    const fence = '`'.repeat(Math.max((0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_3__/* .longestBacktickRun */ .Az)(suggestion ?? '') + 1, 3));
    const fits = suggestion !== undefined && suggestion.length < LONGEST_SUGGESTION;
    return (0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_3__/* .paragraphs */ .qN)(`${ICONS[severity]} ${sentence(markdownStyle)} (${ruleLink(rule)})`, fits ? `${fence}suggestion\n${suggestion}\n${fence}` : '');
}
function placeLink(place, linker) {
    const label = `${place.file}:${place.line}`;
    // The end of a long path is the part that tells files apart.
    const shown = (0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(label.length > 150 ? `…${label.slice(-149)}` : label);
    const url = linker?.(place);
    return url ? (0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_3__/* .link */ .nf)(shown, url) : shown;
}
function causeItem(cause, linker) {
    const icon = ICONS[cause.severity];
    const details = new Set(cause.spots.map(({ detail }) => detail));
    const [shared] = details.size === 1 ? details : [];
    const sentence = `- ${icon} ${(0,_sentences_js__WEBPACK_IMPORTED_MODULE_4__/* .sentenceOf */ .$)({ ...cause, detail: shared }, markdownStyle)}`;
    const age = cause.findings.every(({ old }) => old) ? ' · not caused by this change' : '';
    const origin = `${ruleLink(cause.rule)} in ${(0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(cause.set)}${age}`;
    if (cause.spots.length === 1)
        return `${sentence}<br>${placeLink(cause.place, linker)} · ${origin}`;
    const beyond = cause.spots.length - MOST_SPOTS;
    const spots = [
        ...cause.spots.slice(0, MOST_SPOTS).map((spot) => spotItem(spot, details.size > 1, linker)),
        ...(beyond > 0 ? [`- and ${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .count */ .U9)(beyond, 'more place')}`] : []),
    ].join('\n');
    const body = cause.spots.length > OPEN_SPOTS ? `${(0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_3__/* .fold */ .AU)((0,_model_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .count */ .U9)(cause.spots.length, 'place'), spots)}\n` : spots;
    return `${sentence}<br>${origin}\n${body.replace(/^(?=.)/gm, '  ')}`;
}
function spotItem({ place, locales, detail }, withDetail, linker) {
    const names = locales.length > OPEN_SPOTS
        ? (0,_model_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .count */ .U9)(locales.length, 'locale')
        : locales.map((locale) => (0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(locale)).join(', ');
    return `- ${names} at ${placeLink(place, linker)}${withDetail && detail ? `: ${(0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_3__/* .prose */ .CS)(detail)}` : ''}`;
}


/***/ }),

/***/ 34144:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $d: () => (/* binding */ sizeOf),
/* harmony export */   FU: () => (/* binding */ partlyFolded),
/* harmony export */   Uj: () => (/* binding */ fit),
/* harmony export */   iC: () => (/* binding */ listSection),
/* harmony export */   ig: () => (/* binding */ leftOut)
/* harmony export */ });
/* harmony import */ var _model_wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(81017);
/* harmony import */ var _markdown_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(53004);


/** As much of a section as fits `room` bytes, with the blank line before it. */
function fit(section, room) {
    const attempt = (amount) => section.render(section.items.slice(0, amount));
    if (section.items.length === 0)
        return '';
    let high = 0;
    for (let left = room; high < section.items.length && left > 0; high++)
        left -= sizeOf(section.items[high]) - 2;
    const whole = attempt(high);
    if (sizeOf(whole) <= room)
        return whole;
    let low = -1;
    while (high - low > 1) {
        const middle = Math.floor((low + high) / 2);
        if (sizeOf(attempt(middle)) <= room)
            low = middle;
        else
            high = middle;
    }
    return low < 0 ? '' : attempt(low);
}
/** The bytes that a block takes, with the blank line before it. */
function sizeOf(block = '') {
    return block === '' ? 0 : Buffer.byteLength(block) + 2;
}
/** The first `open` items, and the others folded. `header` starts each of the two parts. */
function partlyFolded(items, open, summary, header = '') {
    const block = (part) => (part.length === 0 ? '' : header + part.join('\n'));
    // Folding away a line or two saves nothing.
    if (items.length <= open + 2)
        return block(items);
    return (0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_0__/* .paragraphs */ .qN)(block(items.slice(0, open)), (0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_0__/* .fold */ .AU)(summary(open), block(items.slice(open))));
}
/** A heading and its items, of which the first `open` are not folded. */
function listSection(heading, noun, items, open = 5) {
    return {
        items,
        render: (shown) => (0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_0__/* .paragraphs */ .qN)(`#### ${heading}`, partlyFolded(shown, open, (from) => (0,_model_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(shown.length - from, `more ${noun}`)), shown.length < items.length ? leftOut((0,_model_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(items.length - shown.length, noun)) : ''),
    };
}
function leftOut(what) {
    return `_${what} left out for lack of room._`;
}


/***/ }),

/***/ 53004:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AU: () => (/* binding */ fold),
/* harmony export */   Az: () => (/* binding */ longestBacktickRun),
/* harmony export */   CS: () => (/* binding */ prose),
/* harmony export */   aY: () => (/* binding */ code),
/* harmony export */   jD: () => (/* binding */ tableRow),
/* harmony export */   nf: () => (/* binding */ link),
/* harmony export */   qN: () => (/* binding */ paragraphs)
/* harmony export */ });
/* harmony import */ var _model_wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(81017);
/* harmony import */ var _log_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(69377);


// GitHub finds mentions, references and emoji after it has undone escapes. Only code is exempt.
const WORD = /(?:\bunuhi (?=[a-z]+:[a-z])|"(?:[^"\\]|\\.){0,200}"|[^ ])+/g;
const PLAIN_WORD = /^\(?[\p{L}\p{N}][\p{L}\p{M}\p{N}'’%-]*\)?$|^\d{1,3}(?:,\d{3})+$/u;
const REFERENCE = /gh-\d|[\da-f]{7}/i;
const CLOSING_MARK = /(?<=.)[.,;:?!]$/;
/** A user's text as a code span. */
function code(text, limit = 200) {
    const shown = (0,_log_text_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g)((0,_model_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)(text, limit)) || ' ';
    const fence = '`'.repeat(longestBacktickRun(shown) + 1);
    const padding = /^[` ]|[` ]$/.test(shown) && shown.trim() !== '' ? ' ' : '';
    return fence + padding + shown + padding + fence;
}
function longestBacktickRun(text) {
    return (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
}
/** A sentence that may hold users' text: any but a plain word becomes code. It must not start a line. */
function prose(text, limit = 600) {
    return (0,_log_text_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g)((0,_model_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)(text, limit)).replace(WORD, (word) => {
        const mark = CLOSING_MARK.exec(word)?.[0] ?? '';
        const body = word.slice(0, word.length - mark.length);
        if (PLAIN_WORD.test(body) && !REFERENCE.test(body))
            return word;
        return code(/^"([^"\\]+)"$/.exec(body)?.[1] ?? body, limit) + mark;
    });
}
/** A row of cells that are Markdown already. A pipe ends a cell even inside code. */
function tableRow(cells) {
    // Renderers disagree on a backslash before an escaped pipe, so a word joiner keeps the two apart.
    const escaped = cells.map((cell) => cell.replaceAll('\\|', '\\\u2060|').replaceAll('|', '\\|'));
    return `| ${escaped.join(' | ')} |`;
}
/** `label` is Markdown already. */
function link(label, url) {
    const encode = (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`;
    return `[${label}](${(0,_log_text_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g)(url).replace(/[ ()<>`\\|"]/g, encode)})`;
}
/** `summary` is HTML, and so no place for users' text. */
function fold(summary, body) {
    return `<details><summary>${summary}</summary>\n\n${body}\n\n</details>`;
}
function paragraphs(...blocks) {
    return blocks.filter((block) => block !== '').join('\n\n');
}


/***/ }),

/***/ 32102:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  markdownReport: () => (/* binding */ markdownReport)
});

// EXTERNAL MODULE: ./src/reports/gaps.ts
var reports_gaps = __webpack_require__(70326);
// EXTERNAL MODULE: ./src/model/wording.ts
var wording = __webpack_require__(81017);
// EXTERNAL MODULE: ./src/reports/bar.ts
var bar = __webpack_require__(23474);
// EXTERNAL MODULE: ./src/reports/causes.ts
var causes = __webpack_require__(25751);
// EXTERNAL MODULE: ./src/reports/markdown-section.ts
var markdown_section = __webpack_require__(34144);
// EXTERNAL MODULE: ./src/reports/markdown-text.ts
var markdown_text = __webpack_require__(53004);
;// CONCATENATED MODULE: ./src/reports/markdown-coverage.ts





const OPEN_ROWS = 9;
const BAR_WIDTH = 10;
/** The total, then the locales that changed, then those that lack the most. */
function coverageSection(coverage, base) {
    const names = new Set([...coverage.locales.keys(), ...(base?.locales.keys() ?? [])]);
    const locales = Array.from(names, (name) => {
        return { name, now: coverage.locales.get(name), before: base?.locales.get(name) };
    }).sort(byInterest);
    const figures = base ? ['Before', 'After', 'Change'] : ['Coverage'];
    const titles = (0,markdown_text/* tableRow */.jD)(['Locale', '', ...figures, 'Untranslated']);
    const header = `${titles}\n${(0,markdown_text/* tableRow */.jD)([':--', ':--', ...figures.map(() => '--:'), '--:'])}\n`;
    const row = (label, { now, before }) => (0,markdown_text/* tableRow */.jD)([
        label,
        now ? (0,markdown_text/* code */.aY)((0,bar/* bar */.M)(now, BAR_WIDTH)) : '',
        ...(base ? [percentOf(before), percentOf(now), changeOf(now, before)] : [percentOf(now)]),
        now ? (0,wording/* digits */.vm)(now.required - now.translated) : '',
    ]);
    const total = row('**All**', { now: coverage.total, before: base?.total });
    const items = names.size === 0 ? [] : [total, ...locales.map((locale) => row((0,markdown_text/* code */.aY)(locale.name), locale))];
    return {
        items,
        render: (shown) => {
            const left = Math.min(items.length - shown.length, locales.length);
            return (0,markdown_text/* paragraphs */.qN)('#### Coverage', (0,markdown_section/* partlyFolded */.FU)(shown, OPEN_ROWS, (from) => (0,wording/* count */.U9)(shown.length - from, 'more locale'), header), left > 0 ? (0,markdown_section/* leftOut */.ig)((0,wording/* count */.U9)(left, 'locale')) : '');
        },
    };
}
function byInterest(a, b) {
    const movement = ({ now, before }) => (now && before ? Math.abs(points(now, before)) : 101);
    return (movement(b) - movement(a) || (a.now?.percent ?? 0) - (b.now?.percent ?? 0) || (0,causes/* compareText */.n6)(a.name, b.name));
}
function points(now, before) {
    return Math.round((now.percent - before.percent) * 100) / 100;
}
function percentOf(figure) {
    if (!figure)
        return '';
    return figure.percent === 100 ? '100%' : `${figure.percent.toFixed(2)}%`;
}
function changeOf(now, before) {
    if (!now)
        return 'removed';
    if (!before)
        return 'new';
    const change = points(now, before);
    if (change === 0)
        return '';
    return change < 0 ? `**▼ ${(-change).toFixed(2)}**` : `▲ ${change.toFixed(2)}`;
}

// EXTERNAL MODULE: ./src/reports/markdown-findings.ts
var markdown_findings = __webpack_require__(37733);
// EXTERNAL MODULE: ./src/reports/sentences.ts
var sentences = __webpack_require__(82493);
// EXTERNAL MODULE: ./src/reports/summary.ts
var reports_summary = __webpack_require__(24927);
;// CONCATENATED MODULE: ./src/reports/markdown.ts







const ICONS = { failed: '❌', warned: '⚠️', clean: '✅' };
// When room is short, each lesser section gets at most this share of it. Findings get the rest.
const LESSER_SHARE = 0.15;
function markdownReport(result, options = {}) {
    const { limit = 64_000, notes = [] } = options;
    const summary = (0,reports_summary/* summarise */.f)(result);
    const head = leadingBlocks([verdict(summary, options.title), overview(result, summary), assumed(result, summary), ...notes], limit);
    const heading = summary.onlyNew ? 'New findings' : 'Findings';
    const findings = (0,markdown_findings/* findingsSection */.WT)(heading, (0,reports_summary/* listedCauses */.C)(result), options.link, options.detailsUrl);
    const shortfalls = summary.shortfalls.map((short) => `- ❌ ${(0,sentences/* shortfallSentence */.b)(short, markdown_findings/* markdownStyle */.Tb)}`);
    const notices = result.notices.map((notice) => noticeItem(notice, options.link));
    const lesser = [
        (0,markdown_section/* listSection */.iC)('Below the minimum', 'shortfall', shortfalls),
        (0,markdown_findings/* gapsSection */.Jb)(summary, result.sets, options),
        (0,markdown_section/* listSection */.iC)('Updated', 'locale', (0,reports_gaps/* updatesOf */.E$)(result).map((update) => `- ${(0,markdown_text/* code */.aY)(update.locale)}: ${(0,reports_gaps/* updatePhrase */.Pl)(update)}`), 10),
        (0,markdown_findings/* fixedSection */.Yz)(result.base?.fixed ?? [], result.sets),
        coverageSection(result.coverage, result.base?.coverage),
        (0,markdown_section/* listSection */.iC)('Notices', 'notice', notices),
    ];
    const text = (0,markdown_text/* paragraphs */.qN)(head, ...shareRoom(findings, lesser, limit - (0,markdown_section/* sizeOf */.$d)(head)));
    return text && `${text}\n`;
}
function shareRoom(main, lesser, room) {
    const reserved = lesser.map((section) => (0,markdown_section/* sizeOf */.$d)((0,markdown_section/* fit */.Uj)(section, room * LESSER_SHARE)));
    let spare = reserved.reduce((rest, size) => rest - size, room);
    return [main, ...lesser].map((section, index) => {
        spare += reserved[index - 1] ?? 0;
        const text = (0,markdown_section/* fit */.Uj)(section, spare);
        spare -= (0,markdown_section/* sizeOf */.$d)(text);
        return text;
    });
}
function leadingBlocks(blocks, room) {
    let used = 0;
    const fitting = [];
    for (const block of blocks) {
        used += (0,markdown_section/* sizeOf */.$d)(block);
        if (used > room)
            break;
        fitting.push(block);
    }
    return (0,markdown_text/* paragraphs */.qN)(...fitting);
}
function verdict({ mood, headline }, title) {
    return `### ${ICONS[mood]} Translations${title ? ` · ${(0,markdown_text/* prose */.CS)(title, 120)}` : ''}: ${headline}`;
}
function overview({ coverage, base }, { remarks }) {
    const now = coverage.total.percent;
    const before = base?.coverage.total.percent ?? now;
    const steady = base ? 'stays at' : 'is';
    const course = before === now ? steady : `${now < before ? 'falls' : 'rises'} from ${before}% to`;
    return [`Coverage ${course} **${now}%**.`, ...remarks].join(' ');
}
function assumed({ assumption }, { gaps }) {
    if (!assumption || gaps.length === 0)
        return '';
    return (0,reports_gaps/* assumptionSentence */.Fr)(assumption, (level) => (0,markdown_text/* code */.aY)(`untranslated: ${level}`), markdown_text/* prose */.CS);
}
function noticeItem({ level, message, place }, linker) {
    return `- ${level === 'warning' ? '⚠️' : 'ℹ️'} ${(0,markdown_text/* prose */.CS)(message)}${place ? ` (${(0,markdown_findings/* placeLink */.aE)(place, linker)})` : ''}`;
}


/***/ })

};
