export const id = 492;
export const ids = [492];
export const modules = {

/***/ 94492:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  markdownReport: () => (/* binding */ markdownReport)
});

// EXTERNAL MODULE: ./src/model/wording.ts
var wording = __webpack_require__(81017);
// EXTERNAL MODULE: ./src/reports/causes.ts
var reports_causes = __webpack_require__(25751);
// EXTERNAL MODULE: ./src/reports/log-text.ts
var log_text = __webpack_require__(69377);
;// CONCATENATED MODULE: ./src/reports/markdown-text.ts


// GitHub finds mentions, references and emoji after it has undone escapes. Only code is exempt.
const WORD = /(?:"(?:[^"\\]|\\.){0,200}"|[^ ])+/g;
const PLAIN_WORD = /^\(?[\p{L}\p{N}][\p{L}\p{M}\p{N}'’%-]*\)?$/u;
const REFERENCE = /gh-\d|[\da-f]{7}/i;
const CLOSING_MARK = /(?<=.)[.,;:?!]$/;
/** A user's text as a code span. */
function code(text, limit = 200) {
    const shown = (0,log_text/* printable */.g)((0,wording/* shorten */.ml)(text, limit)) || ' ';
    const longestRun = (shown.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
    const fence = '`'.repeat(longestRun + 1);
    const padding = /^[` ]|[` ]$/.test(shown) && shown.trim() !== '' ? ' ' : '';
    return fence + padding + shown + padding + fence;
}
/** A sentence that may hold users' text: any but a plain word becomes code. It must not start a line. */
function prose(text, limit = 600) {
    return (0,log_text/* printable */.g)((0,wording/* shorten */.ml)(text, limit)).replace(WORD, (word) => {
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
function markdown_text_link(label, url) {
    const encode = (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`;
    return `[${label}](${(0,log_text/* printable */.g)(url).replace(/[ ()<>`\\|"]/g, encode)})`;
}
/** `summary` is HTML, and so no place for users' text. */
function fold(summary, body) {
    return `<details><summary>${summary}</summary>\n\n${body}\n\n</details>`;
}
function paragraphs(...blocks) {
    return blocks.filter((block) => block !== '').join('\n\n');
}

;// CONCATENATED MODULE: ./src/reports/markdown-section.ts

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
        const middle = (low + high) >> 1;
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
    return paragraphs(block(items.slice(0, open)), fold(summary(open), block(items.slice(open))));
}
function leftOut(what) {
    return `_${what} left out for lack of room._`;
}

// EXTERNAL MODULE: ./src/reports/summary.ts
var reports_summary = __webpack_require__(24927);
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
    const titles = tableRow(['Locale', '', ...figures, 'Untranslated']);
    const header = `${titles}\n${tableRow([':--', ':--', ...figures.map(() => '--:'), '--:'])}\n`;
    const row = (label, { now, before }) => tableRow([
        label,
        now ? code((0,reports_summary/* bar */.M0)(now, BAR_WIDTH)) : '',
        ...(base ? [percentOf(before), percentOf(now), changeOf(now, before)] : [percentOf(now)]),
        now ? (0,reports_summary/* digits */.vm)(now.required - now.translated) : '',
    ]);
    const total = row('**All**', { now: coverage.total, before: base?.total });
    const items = names.size === 0 ? [] : [total, ...locales.map((locale) => row(code(locale.name), locale))];
    return {
        items,
        render: (shown) => {
            const left = Math.min(items.length - shown.length, locales.length);
            return paragraphs('#### Coverage', partlyFolded(shown, OPEN_ROWS, (from) => (0,wording/* count */.U9)(shown.length - from, 'more locale'), header), left > 0 ? leftOut((0,wording/* count */.U9)(left, 'locale')) : '');
        },
    };
}
function byInterest(a, b) {
    const movement = ({ now, before }) => (now && before ? Math.abs(points(now, before)) : 101);
    return (movement(b) - movement(a) || (a.now?.percent ?? 0) - (b.now?.percent ?? 0) || (0,reports_causes/* compareText */.n6)(a.name, b.name));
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

// EXTERNAL MODULE: ./src/reports/sentences.ts
var sentences = __webpack_require__(82493);
;// CONCATENATED MODULE: ./src/reports/markdown-findings.ts






const markdownVoice = { key: (key) => `**${code(key)}**`, name: code, prose: prose };
const OPEN_CAUSES = 10;
const OPEN_SPOTS = 4;
function findingsSection(heading, findings, linker, detailsUrl) {
    const causes = (0,reports_causes/* groupByCause */.wn)(findings);
    const byRule = (0,reports_summary/* tally */.N4)(findings, 'rule').map(([rule, amount]) => `${code(rule)} ${(0,reports_summary/* digits */.vm)(amount)}`);
    const overview = causes.length > OPEN_CAUSES ? `By rule: ${byRule.join(' · ')}` : '';
    const pointer = detailsUrl ? ` ${markdown_text_link('See the full report', detailsUrl)}.` : '';
    return {
        items: causes.map((cause) => causeItem(cause, linker)),
        render: (shown) => {
            const left = findings.length - findingsIn(causes.slice(0, shown.length));
            const more = (from) => (0,wording/* count */.U9)(findingsIn(causes.slice(from, shown.length)), 'more finding');
            return paragraphs(`#### ${heading}`, overview, partlyFolded(shown, OPEN_CAUSES, more), left > 0 ? leftOut((0,wording/* count */.U9)(left, 'finding')) + pointer : '');
        },
    };
}
/** Without links: the places are the base's. */
function fixedSection(fixed) {
    const causes = (0,reports_causes/* groupByCause */.wn)(fixed);
    return {
        items: causes.map((cause) => `- ✅ Was: ${(0,sentences/* sentenceOf */.$)(cause, { ...markdownVoice, key: code })}`),
        render: (shown) => {
            const left = fixed.length - findingsIn(causes.slice(0, shown.length));
            const more = (from) => `${(0,reports_summary/* digits */.vm)(findingsIn(causes.slice(from, shown.length)))} more fixed`;
            return paragraphs('#### Fixed', partlyFolded(shown, 3, more), left > 0 ? leftOut((0,wording/* count */.U9)(left, 'fixed finding')) : '');
        },
    };
}
function placeLink(place, linker) {
    const label = `${place.file}:${place.line}`;
    // The end of a long path is the part that tells files apart.
    const shown = code(label.length > 150 ? `…${label.slice(-149)}` : label);
    const url = linker?.(place);
    return url ? markdown_text_link(shown, url) : shown;
}
function causeItem(cause, linker) {
    const icon = cause.severity === 'error' ? '❌' : '⚠️';
    const details = new Set(cause.spots.map(({ detail }) => detail));
    const [shared] = details.size === 1 ? details : [];
    const sentence = `- ${icon} ${(0,sentences/* sentenceOf */.$)({ ...cause, detail: shared }, markdownVoice)}`;
    const age = cause.findings.every(({ old }) => old) ? ' · not caused by this change' : '';
    const origin = `${code(cause.rule)} in ${code(cause.set)}${age}`;
    if (cause.spots.length === 1)
        return `${sentence}<br>${placeLink(cause.place, linker)} · ${origin}`;
    const spots = cause.spots.map((spot) => spotItem(spot, details.size > 1, linker)).join('\n');
    const body = cause.spots.length > OPEN_SPOTS ? `${fold((0,wording/* count */.U9)(cause.spots.length, 'place'), spots)}\n` : spots;
    return `${sentence}<br>${origin}\n${body.replace(/^(?=.)/gm, '  ')}`;
}
function spotItem({ place, locales, detail }, withDetail, linker) {
    const names = locales.map((locale) => code(locale)).join(', ');
    return `- ${names} at ${placeLink(place, linker)}${withDetail && detail ? `: ${prose(detail)}` : ''}`;
}
function findingsIn(causes) {
    return causes.reduce((total, cause) => total + cause.findings.length, 0);
}

;// CONCATENATED MODULE: ./src/reports/markdown.ts







const ICONS = { failed: '❌', warned: '⚠️', clean: '✅' };
// When room is short, each lesser section gets at most this share of it. Findings get the rest.
const LESSER_SHARE = 0.15;
function markdownReport(result, options = {}) {
    const { limit = 64_000, notes = [] } = options;
    const summary = (0,reports_summary/* summarise */.fS)(result);
    const head = leadingBlocks([verdict(summary, options.title), overview(result, summary), ...notes], limit);
    const heading = summary.onlyNew ? 'New findings' : 'Findings';
    const findings = findingsSection(heading, summary.findings, options.link, options.detailsUrl);
    const shortfalls = summary.shortfalls.map((short) => `- ❌ ${(0,sentences/* shortfallSentence */.b)(short, markdownVoice)}`);
    const notices = result.notices.map((notice) => noticeItem(notice, options.link));
    const lesser = [
        listSection('Below the minimum', 'shortfall', shortfalls),
        fixedSection(result.base?.fixed ?? []),
        coverageSection(result.coverage, result.base?.coverage),
        listSection('Notices', 'notice', notices),
    ];
    const text = paragraphs(head, ...shareRoom(findings, lesser, limit - sizeOf(head)));
    return text && `${text}\n`;
}
function shareRoom(main, lesser, room) {
    const reserved = lesser.map((section) => sizeOf(fit(section, room * LESSER_SHARE)));
    let spare = reserved.reduce((rest, size) => rest - size, room);
    return [main, ...lesser].map((section, index) => {
        spare += reserved[index - 1] ?? 0;
        const text = fit(section, spare);
        spare -= sizeOf(text);
        return text;
    });
}
function leadingBlocks(blocks, room) {
    let used = 0;
    return paragraphs(...blocks.filter((block) => (used += sizeOf(block)) <= room));
}
function verdict({ mood, headline }, title) {
    return `### ${ICONS[mood]} Translations${title ? ` · ${prose(title, 120)}` : ''}: ${headline}`;
}
function overview({ coverage, base }, { remarks }) {
    const now = coverage.total.percent;
    const before = base?.coverage.total.percent ?? now;
    const steady = base ? 'stays at' : 'is';
    const course = before === now ? steady : `${now < before ? 'falls' : 'rises'} from ${before}% to`;
    return [`Coverage ${course} **${now}%**.`, ...remarks].join(' ');
}
function noticeItem({ level, message, place }, linker) {
    return `- ${level === 'warning' ? '⚠️' : 'ℹ️'} ${prose(message)}${place ? ` (${placeLink(place, linker)})` : ''}`;
}
function listSection(heading, noun, items) {
    return {
        items,
        render: (shown) => paragraphs(`#### ${heading}`, partlyFolded(shown, 5, (from) => (0,wording/* count */.U9)(shown.length - from, `more ${noun}`)), shown.length < items.length ? leftOut((0,wording/* count */.U9)(items.length - shown.length, noun)) : ''),
    };
}


/***/ })

};
