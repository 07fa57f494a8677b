export const id = 7081;
export const ids = [7081];
export const modules = {

/***/ 59576:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ ExchangeError)
/* harmony export */ });
/** A file that came back cannot be read. */
class ExchangeError extends Error {
    name = 'ExchangeError';
    line;
    constructor(message, line = 1) {
        super(message);
        this.line = line;
    }
}


/***/ }),

/***/ 87081:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  html: () => (/* binding */ html)
});

;// CONCATENATED MODULE: ./src/exchange/editor/data.ts
/** The first line of a download. It tells that backslashes and line ends are escaped, which PHPUnuhi's are not. */
const DOWNLOAD_MARK = '# unuhi changes v1';
function escapeLine(text) {
    return text.replace(/[\\\n\r]/g, (sign) => JSON.stringify(sign).slice(1, -1));
}
function unescapeLine(text) {
    return text.replace(/\\[\\nr]/g, (escape) => JSON.parse(`"${escape}"`));
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./src/formats/xml/edit.ts
var edit = __webpack_require__(82656);
;// CONCATENATED MODULE: ./src/exchange/editor/style.ts
const STYLE = `
:root { color-scheme: light dark; --page: #f6f7f9; --card: #fff; --ink: #1c2128; --dim: #59636e; --line: #d8dee4;
  --accent: #0b62d6; --on-accent: #fff; --tint: #e3edfb; --good: #1a7f37; --warn: #8a5a00; --bad: #c4222e; }
@media (prefers-color-scheme: dark) {
  :root { --page: #11151a; --card: #1a2028; --ink: #e6edf3; --dim: #9aa5b1; --line: #333c47;
    --accent: #6cb0ff; --on-accent: #0b1420; --tint: #1d3048; --good: #4ac26b; --warn: #e3b341; --bad: #ff8182; }
}
* { box-sizing: border-box; }
body { margin: 0; height: 100vh; display: grid; grid-template: auto minmax(0, 1fr) auto / 15rem minmax(0, 1fr);
  font: 15px/1.45 system-ui, sans-serif; background: var(--page); color: var(--ink); }
header, footer { grid-column: 1 / -1; display: flex; flex-wrap: wrap; gap: .5rem .75rem; align-items: center;
  padding: .6rem 1rem; background: var(--card); }
header { border-bottom: 1px solid var(--line); }
footer { border-top: 1px solid var(--line); gap: .25rem 1.25rem; padding-block: .35rem; font-size: 12px; color: var(--dim); }
h1 { margin: 0; min-width: 13.25rem; font-size: 1.1rem; overflow-wrap: anywhere; }
input, select, button, textarea { font: inherit; color: inherit; background: var(--card); padding: .35rem .65rem;
  border: 1px solid var(--line); border-radius: 6px; }
button { cursor: pointer; }
select { max-width: 9rem; }
kbd { padding: 0 .3em; border: 1px solid var(--line); border-radius: 4px; font: inherit; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: -1px; }
[aria-pressed=true] { background: var(--tint); border-color: var(--accent); }
#search { flex: 1 1 7rem; min-width: 0; }
#filters { display: flex; flex-wrap: wrap; gap: .25rem; }
#download { background: var(--accent); color: var(--on-accent); border-color: transparent; font-weight: 600; }
#download:disabled { background: var(--line); color: var(--dim); cursor: default; }
nav, main { overflow-y: auto; }
nav { padding: .5rem; border-right: 1px solid var(--line); background: var(--card); }
nav button { display: grid; grid-template-columns: 1fr auto; gap: .15rem .5rem; width: 100%; text-align: start; font-size: 14px; }
nav button:not([aria-pressed=true]) { border-color: transparent; }
nav small, .comment, #end { color: var(--dim); }
progress { grid-column: 1 / -1; width: 100%; height: 4px; appearance: none; border: 0; background: var(--line); }
progress::-webkit-progress-bar { background: var(--line); }
progress::-webkit-progress-value { background: var(--good); }
progress::-moz-progress-bar { background: var(--good); }
main { padding: 0 1rem; }
#notice { color: var(--bad); }
#notice:empty, .fault:empty, .badge:empty { display: none; }
#end { text-align: center; }
ol { margin: 0; padding: 0; list-style: none; }
h2 { margin: 1.1rem 0 .4rem; font-size: .85rem; color: var(--dim); overflow-wrap: anywhere; }
.row { display: grid; grid-template-columns: 1fr 1fr; gap: .2rem 1rem; margin-bottom: .4rem; padding: .55rem .8rem;
  background: var(--card); border: 1px solid var(--line); border-left: 4px solid var(--state, var(--line)); border-radius: 8px; }
.row > * { min-width: 0; }
.missing { --state: var(--bad); } .stale { --state: var(--warn); } .changed { --state: var(--good); }
.head { grid-column: 1 / -1; display: flex; gap: .6rem; font-size: 12px; color: var(--dim); overflow-wrap: anywhere; }
.badge { color: var(--state); font-weight: 600; }
.head button { margin-left: auto; padding: 0 .5rem; }
.row:not(.changed) .head button { visibility: hidden; }
.source { padding-top: .35rem; white-space: pre-wrap; overflow-wrap: anywhere; }
mark { padding: 0 .15em; border-radius: 3px; background: var(--tint); color: var(--accent); unicode-bidi: isolate; }
.comment, .fault { margin: .2rem 0 0; font-size: 13px; }
.fault { color: var(--warn); } .fault.error { color: var(--bad); }
textarea { display: block; width: 100%; field-sizing: content; resize: vertical; background: var(--page); }
@media (max-width: 760px) {
  body { grid-template: auto auto minmax(0, 1fr) / 100%; } footer { display: none; }
  nav { display: flex; overflow-x: auto; } nav button { flex: 0 0 10rem; } .row { grid-template-columns: 100%; }
}
`;

;// CONCATENATED MODULE: ./src/exchange/editor/document.ts



const BODY = `<header>
  <h1 id="title"></h1>
  <input id="search" type="search" placeholder="Search keys and texts  ( / )" aria-label="Search">
  <select id="group" aria-label="Group"></select>
  <div id="filters" role="group" aria-label="Show"></div>
  <button id="download" type="button"></button>
</header>
<nav id="locales" aria-label="Locales"></nav>
<main>
  <p id="notice" role="status"></p>
  <ol id="rows"></ol>
  <p id="end"></p>
</main>
<footer>
  <span><kbd>Ctrl</kbd> <kbd>Enter</kbd> or <kbd>Alt</kbd> <kbd>↓</kbd> next</span>
  <span><kbd>Alt</kbd> <kbd>↑</kbd> previous</span>
  <span><kbd>Alt</kbd> <kbd>Enter</kbd> copy the source</span>
  <span><kbd>Ctrl</kbd> <kbd>S</kbd> download</span>
  <span>Edits stay in this browser until you download them and send the file back.</span>
</footer>`;
/** One file that asks for no other. Users' text is in it only as JSON, which the script shows as text. */
function documentOf(data, script) {
    const code = script.replace(/<(?=\/script|!--)/gi, '\\x3c');
    const policy = `default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-${(0,external_node_crypto_.createHash)('sha256').update(code).digest('base64')}'`;
    return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${(0,edit/* escapeAttribute */.Gj)(data.set)} · Unuhi</title>
<style>${STYLE}</style>
</head>
<body>
${BODY}
<script id="data" type="application/json">${JSON.stringify(data).replaceAll('<', '\\u003c')}</script>
<script type="module">${code}</script>
</body>
</html>
`;
}

// EXTERNAL MODULE: ./src/messages/dialect.ts
var messages_dialect = __webpack_require__(34586);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/language.ts + 1 modules
var model_language = __webpack_require__(87003);
;// CONCATENATED MODULE: ./src/exchange/editor/sheet-data.ts



const RIGHT_TO_LEFT = ['Arab', 'Hebr', 'Thaa', 'Syrc', 'Nkoo', 'Adlm'];
function editorDataOf(sheet) {
    const { set, source, locales, dialect } = sheet;
    const argumentLists = new Map();
    const rows = sheet.rows.map(({ cells, ...row }) => ({
        ...row,
        cells: locales.map((name) => {
            const cell = cells.get(name);
            if (!cell)
                return null;
            const state = cell.isMissing ? 'missing' : cell.isStale ? 'stale' : undefined;
            const whole = sheet.originalOf(row.id, name);
            if (!whole)
                return { text: cell.text, state };
            const { perhapsSupplied, ...original } = whole;
            const saysMore = Object.keys(original).length > 1 || original.text !== cells.get(source)?.text;
            const argumentList = perhapsSupplied && (0,collections/* getOrCreate */.Ic)(argumentLists, perhapsSupplied, () => argumentLists.size);
            return { text: cell.text, state, argumentList, ...(saysMore && { original }) };
        }),
    }));
    const described = locales.map((name) => {
        const language = (0,model_language/* languageOf */.eX)(name);
        const tag = [language?.code, language?.script, language?.region].filter(Boolean).join('-');
        return { name, tag, isRightToLeft: RIGHT_TO_LEFT.includes((0,model_language/* scriptOf */.Fl)(name) ?? '') };
    });
    return {
        set,
        source,
        dialect: (0,messages_dialect/* dialectToData */.O6)(dialect),
        rows,
        argumentLists: [...argumentLists.keys()],
        locales: described,
    };
}

// EXTERNAL MODULE: ./src/exchange/exchange.ts
var exchange = __webpack_require__(59576);
// EXTERNAL MODULE: ./src/exchange/reading.ts
var exchange_reading = __webpack_require__(82769);
;// CONCATENATED MODULE: ./src/exchange/html.ts





const LOCALE_PART = /--(?=([^-=\s](?:[^-=]|-(?!-)){0,60})=)/g;
const MOST_SPLITS_TRIED = 20;
/** Goes out as an editor, and comes back as lines of `<id>--<locale>=<value>`. */
const html = {
    async write(sheet) {
        const { default: script } = await import(/* webpackIgnore: true */ '#editor-script');
        return [{ suffix: '.html', text: documentOf(editorDataOf(sheet), script) }];
    },
    read: (bytes, present) => (0,exchange_reading/* readText */.yR)(bytes, ({ text }) => {
        if (/^\s*<(?:!doctype|html)/i.test(text))
            throw new exchange/* ExchangeError */.S('This is the editor itself. Open it, download the changes, and import that file.');
        const version = /^# unuhi changes v(\d+)/.exec(text);
        if (version && version[0] !== DOWNLOAD_MARK)
            throw new exchange/* ExchangeError */.S('The file comes from a newer Unuhi. Update Unuhi.');
        const ids = new Set(present.rows.map(({ id }) => id));
        const textAt = (0,exchange_reading/* presentTexts */.Ux)(present);
        const reading = { cells: [], warnings: [] };
        for (const [index, written] of text.split(/\r\n?|\n/).entries()) {
            if (written.trim() === '' || (version && index === 0))
                continue;
            const line = version ? unescapeLine(written) : written;
            const splits = splitsOf(line);
            const cell = splits
                .slice(0, MOST_SPLITS_TRIED)
                .find(({ id, locale }) => ids.has(id) && (0,exchange_reading/* localeNamed */.EJ)(present, locale)) ?? splits[0];
            if (!cell)
                reading.warnings.push({
                    message: 'This line is not of the form id--locale=value, and is passed over.',
                    line: index + 1,
                });
            // PHPUnuhi's fields drop the line ends of every text, touched or not.
            else if (version || cell.value !== textAt(cell.id, cell.locale)?.replace(/[\r\n]/g, ''))
                reading.cells.push({ ...cell, line: index + 1 });
        }
        return reading;
    }),
};
/** Each way to read a line, since keys and values may hold "--" and "=" themselves. */
function splitsOf(line) {
    return Array.from(line.matchAll(LOCALE_PART), ({ index, 1: locale = '' }) => ({
        id: line.slice(0, index),
        locale,
        value: line.slice(index + `--${locale}=`.length),
    }));
}


/***/ }),

/***/ 82769:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EJ: () => (/* binding */ localeNamed),
/* harmony export */   Ux: () => (/* binding */ presentTexts),
/* harmony export */   uV: () => (/* binding */ columnOf),
/* harmony export */   yR: () => (/* binding */ readText)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6644);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87206);
/* harmony import */ var _model_language_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87003);
/* harmony import */ var _model_place_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(91818);
/* harmony import */ var _storage_encoding_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(25036);
/* harmony import */ var _exchange_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(59576);






/** A locale's name in a file's header or id, as PHPUnuhi writes it. */
function columnOf(locale) {
    return locale.replaceAll(' ', '-');
}
/** The locale that a file means, whatever its case and its separators. */
function localeNamed({ locales }, written) {
    const plain = (name) => (0,_model_language_js__WEBPACK_IMPORTED_MODULE_1__/* .withUsualSpelling */ .Ff)(name.trim()).toLowerCase().replace(/[ _]/g, '-');
    return locales.find((name) => name === written) ?? locales.find((name) => plain(name) === plain(written));
}
/** The present text of a row in a locale, both as a file spells them. */
function presentTexts(sheet) {
    const rows = new Map(sheet.rows.map((row) => [row.id, row]));
    const names = new Map();
    return (id, locale) => rows.get(id)?.cells.get((0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .getOrCreate */ .Ic)(names, locale, () => localeNamed(sheet, locale) ?? ''))?.text;
}
/** Decodes and parses, with a fault's offset turned into its line. */
async function readText(bytes, parse) {
    let source = new _model_place_js__WEBPACK_IMPORTED_MODULE_5__/* .SourceText */ .D('', '');
    try {
        source = new _model_place_js__WEBPACK_IMPORTED_MODULE_5__/* .SourceText */ .D('', (await (0,_storage_encoding_js__WEBPACK_IMPORTED_MODULE_2__/* .decode */ .D)(bytes)).text);
        return parse(source);
    }
    catch (error) {
        if (!(error instanceof _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ParseError */ .mB))
            throw error;
        if (error instanceof _storage_encoding_js__WEBPACK_IMPORTED_MODULE_2__/* .EncodingError */ .U)
            source = new _model_place_js__WEBPACK_IMPORTED_MODULE_5__/* .SourceText */ .D('', error.text);
        throw new _exchange_js__WEBPACK_IMPORTED_MODULE_3__/* .ExchangeError */ .S(error.message, source.placeAt(error.offset).line);
    }
}


/***/ })

};
