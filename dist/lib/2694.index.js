export const id = 2694;
export const ids = [2694];
export const modules = {

/***/ 42694:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  csv: () => (/* binding */ csv)
});

// EXTERNAL MODULE: ./node_modules/csv-stringify/lib/sync.js + 7 modules
var sync = __webpack_require__(96789);
// EXTERNAL MODULE: ./src/model/entry.ts
var entry = __webpack_require__(4165);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(87206);
// EXTERNAL MODULE: ./src/model/wording.ts
var wording = __webpack_require__(81017);
// EXTERNAL MODULE: ./src/storage/encoding.ts
var encoding = __webpack_require__(25036);
// EXTERNAL MODULE: ./src/formats/lines.ts
var lines = __webpack_require__(20959);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./node_modules/csv-parse/lib/sync.js + 9 modules
var lib_sync = __webpack_require__(25175);
// EXTERNAL MODULE: ./src/exchange/exchange.ts
var exchange = __webpack_require__(59576);
// EXTERNAL MODULE: ./src/exchange/reading.ts
var exchange_reading = __webpack_require__(82769);
;// CONCATENATED MODULE: ./src/exchange/csv-rows.ts




/** A text that starts with an apostrophe before such a sign gets one more, so that import can take exactly one off. */
const FORMULA = /^'*(?:[\t\r]|\s*[=+\-@＝＋－＠])/;
const DELIMITERS = [',', ';', '\t', '|'];
const MOST_LINES_ABOVE_HEADER = 100;
/** The cell, so that no spreadsheet takes it for a formula. */
function guarded(cell) {
    return FORMULA.test(cell) ? `'${cell}` : cell;
}
function unguarded(cell) {
    return cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell;
}
/** The rows below the header. */
function rowsOf(text, present, delimiter) {
    const header = findHeader(text, present, delimiter);
    const [titles, ...records] = recordsOf(withStandardQuotes(text.slice(header.offset), present), header);
    const names = titles?.values.map((title) => unguarded(title.trim())) ?? [];
    const [keyAt, groupAt] = ['key', 'group'].map((wanted) => names.findIndex((name) => name.toLowerCase() === wanted));
    if (keyAt === -1) {
        throw new exchange/* ExchangeError */.S(`The header is all in one cell, as when a spreadsheet splits at the wrong sign. Open the export again with ${(0,wording/* quote */.hD)(header.delimiter)} as the only separator.`, header.above + 1);
    }
    const columns = [...names.entries()].filter(([at, name]) => at !== keyAt && at !== groupAt && name !== '');
    return records.map(({ values, line, row }) => {
        if (values.slice(names.length).some((value) => value.trim() !== '')) {
            throw new exchange/* ExchangeError */.S(`Row ${row} has more cells than the header. Put a text that holds ${(0,wording/* quote */.hD)(header.delimiter)} in double quotes.`, line);
        }
        const [key = '', group = ''] = [values[keyAt ?? -1], values[groupAt ?? -1]];
        const cells = columns.map(([at, locale]) => ({ locale, value: values[at] ?? '' }));
        return { key, group: group.trim(), cells, line, row };
    });
}
function findHeader(text, sheet, stated) {
    const delimiters = [...new Set([/^"?sep=(.)/i.exec(text)?.[1], stated, ...DELIMITERS])].filter((one) => one !== undefined);
    let offset = 0;
    let fallback = undefined;
    for (const [above, line] of text.split(/(?<=\n|\r(?!\n))/, MOST_LINES_ABOVE_HEADER).entries()) {
        for (const delimiter of delimiters) {
            const titles = line.split(delimiter).map((title) => title.trim().replace(/^"|"$/g, '').trim());
            if (titles.length < 2 || !titles.some((title) => title.toLowerCase() === 'key'))
                continue;
            const isSpaced = line.split(delimiter).every((title, at) => at === 0 || title.startsWith(' '));
            const header = { delimiter, offset, above, isSpaced };
            if (titles.some((title) => (0,exchange_reading/* localeNamed */.EJ)(sheet, title)))
                return header;
            fallback ??= header;
        }
        offset += line.length;
    }
    if (fallback)
        return fallback;
    throw new exchange/* ExchangeError */.S(`No row is a header. Start with one such as ${(0,wording/* quote */.hD)(['Key', ...sheet.locales.slice(0, 2).map(exchange_reading/* columnOf */.uV)].join(','))}.`);
}
/** PHP does not double a quote that follows a backslash. That is ambiguous, so only known texts are mended. */
function withStandardQuotes(text, { rows }) {
    if (!text.includes('\\"'))
        return text;
    const risky = rows
        .flatMap(({ key, cells }) => [key, ...Array.from(cells.values(), (cell) => cell.text)])
        .filter((one) => one.includes('\\"'));
    return [...new Set(risky)].reduce((result, known) => {
        const standard = `"${known.replaceAll('"', '""')}"`;
        return result.includes(standard)
            ? result
            : result.replaceAll(`"${known.replace(/(?<!\\)"/g, '""')}"`, () => standard);
    }, text);
}
/** `row` is as a spreadsheet counts, and `line` as an editor does. */
function recordsOf(text, { delimiter, above, isSpaced }) {
    const records = [];
    let line = above + 1;
    const keep = (values) => {
        records.push({ values, line, row: above + records.length + 1 });
        line += 1 + (values.join(' ').match(/\r\n?|\n/g)?.length ?? 0);
        return null;
    };
    for (const isLenient of [false, true]) {
        try {
            (0,lib_sync/* parse */.qg)(text, {
                delimiter: isSpaced ? [`${delimiter} `, delimiter] : delimiter,
                record_delimiter: ['\r\n', '\n', '\r'],
                relax_column_count: true,
                relax_quotes: isLenient,
                on_record: keep,
            });
            break;
        }
        catch (error) {
            if (!(error instanceof lib_sync/* CsvError */.J$))
                throw error;
            // A quote inside a cell that does not start with one is plain text.
            if (error.code !== 'INVALID_OPENING_QUOTE') {
                throw new exchange/* ExchangeError */.S(`In row ${above + records.length + 1}, a double quote is not closed or not doubled. Write a quote inside a text as "".`, line);
            }
            [records.length, line] = [0, above + 1];
        }
    }
    return records;
}

// EXTERNAL MODULE: ./src/exchange/lost-letters.ts
var lost_letters = __webpack_require__(47259);
;// CONCATENATED MODULE: ./src/exchange/retyped.ts
/** Digits with what a spreadsheet allows around a number: a sign, a currency, brackets or a percent sign. */
const NUMBER = /^[(+\-−\s\p{Sc}]*([\d.,](?:\s?[\d.,'’])*)(e[+-]?\d+)?[)\-\s\p{Sc}%]*$/iu;
/** A spreadsheet keeps zeros after the point only in money, percentages, grouped digits and powers of ten. */
const SHOWN_NUMBER = /^-?(?:0|[1-9]\d*)(?:[.,]\d*[1-9])?$|[\p{Sc}%]|\dE[+-]\d|^-?\d{1,3}(?:,\d{3})+\.\d\d$/u;
const FRACTION = /^(?:(\d+) )?(\d+)\/(\d+)$/;
const TIME = /(\d{1,4})(?::(\d\d?)(?::(\d\d?)(?:\.\d+)?)?(?: ?([ap])m?)?| ?([ap])m?)$/i;
const SHOWN_DATE = /^(?:\d{1,4}([-/.])\d\d?\1\d{1,4}|\d\d?(?:-|\. ?)\p{L}{3,5}(?:[- ]\d\d)?|\p{L}{3,5}[-. ]\d\d|\d\d?月\d\d?日)$/u;
const BOOLEANS = [
    'true wahr vrai verdadero verdadeiro vero waar sant sand sann tosi prawda pravda igaz истина doğru',
    'false falsch faux falso onwaar falskt falsk usann epätosi fałsz nepravda hamis ложь yanlış',
].map((words) => words.split(' '));
const MONTH_LANGUAGES = 'en de fr es it pt nl sv da nb fi pl cs hu ro tr ru uk'.split(' ');
const UNFIT_FOR_WORKBOOKS = /(?![\t\n\r\x7f-\x9f])\p{Cc}/gu;
const LONGEST_VALUE = 60;
let monthNames;
/**
 * Whether a cell is what a spreadsheet saves after it has opened the text: without its first apostrophe or its
 * control characters, or as the number, date, time or truth value that it took the text for.
 */
function isRetyped(cell, text) {
    if (cell === text)
        return false;
    if (`'${cell}` === text || cell === text.replace(UNFIT_FOR_WORKBOOKS, ''))
        return true;
    if (cell.length > LONGEST_VALUE || text.length > LONGEST_VALUE)
        return false;
    const [shown, typed] = [cell.trim(), withAsciiDigits(text.normalize('NFKC').trim())];
    return isSameBoolean(shown, typed) || isSameNumber(shown, typed) || isSameMoment(shown, typed);
}
/** Whether a spreadsheet could retype the text at all. */
function mayBeRetyped(text) {
    return (text.startsWith("'") ||
        (/\p{Nd}/u.test(text) && !/\p{L}{10}|_/u.test(text)) ||
        BOOLEANS.some((words) => words.includes(text.trim().toLowerCase())));
}
/** Whether a cell could be what a spreadsheet made of another text, by more than an apostrophe. */
function isShownValue(cell) {
    const isBoolean = isSameBoolean(cell, cell);
    return (isBoolean || (NUMBER.test(cell) && SHOWN_NUMBER.test(cell)) || SHOWN_DATE.test(cell) || TIME.test(cell));
}
/** Unicode has each script's digits in a run of ten that starts with zero. */
function withAsciiDigits(text) {
    return text.replace(/(?![0-9])\p{Nd}/gu, (digit) => {
        let value = 0;
        while (/\p{Nd}/u.test(String.fromCodePoint((digit.codePointAt(0) ?? 0) - value - 1)))
            value++;
        return String(value % 10);
    });
}
function isSameBoolean(shown, typed) {
    return (shown === shown.toUpperCase() &&
        BOOLEANS.some((words) => words.includes(shown.toLowerCase()) && words.includes(typed.toLowerCase())));
}
function isSameNumber(shown, typed) {
    if (!SHOWN_NUMBER.test(shown))
        return false;
    // A spreadsheet may drop a currency or a percent sign, but it adds none, and moves none to the other side.
    const unitOf = (text) => text.replace(/[^\p{Sc}%\d]/gu, '').replace(/\d+/g, '0');
    if (unitOf(shown) !== '0' && unitOf(shown) !== unitOf(typed))
        return false;
    if (/%/.test(shown) && shown.replace(/\s/g, '') === typed.replace(/\s/g, '') && /\s/.test(shown))
        return false;
    // Excel keeps 15 digits, and saves as few as it shows of a power of ten.
    const [, decimals] = /^-?\d[.,]?(\d*)E/.exec(shown) ?? [];
    const tolerance = decimals === undefined ? 1e-14 : 0.5 / 10 ** decimals.length;
    return numbersIn(typed).some((one) => numbersIn(shown).some((other) => Math.abs(one - other) <= Math.abs(one) * tolerance));
}
/** What a text is worth where the decimal sign is a point, and where it is a comma. */
function numbersIn(text) {
    const [, whole = '0', above, below] = FRACTION.exec(text) ?? [];
    if (above !== undefined)
        return [Number(whole) + Number(above) / Number(below)];
    const [, digits, power = ''] = NUMBER.exec(text) ?? [];
    if (digits === undefined)
        return [];
    const factor = (/^[^\d]*[(\-−]|-$/.test(text) ? -1 : 1) * (text.includes('%') ? 0.01 : 1);
    const spellings = [
        digits.trim().replace(/[,'’\s](?=\d{3})/g, ''),
        digits
            .trim()
            .replace(/[.'’\s](?=\d{3})/g, '')
            .replace(',', '.'),
    ];
    return spellings.map((spelling) => Number(spelling + power) * factor).filter(Number.isFinite);
}
function isSameMoment(shown, typed) {
    const [after, before] = [momentOf(shown), momentOf(typed)];
    if (after.seconds !== before.seconds)
        return false;
    if (before.date === '') {
        // A spreadsheet adds seconds or minutes, or pads the hour. "3:00 PM" to "15:00" is a translator's work.
        const isShown = /:\d\d:\d\d/.test(shown) || (shown.includes(':') && /m$/i.test(shown) === /m$/i.test(typed));
        return after.date === '' && before.seconds !== undefined && isShown;
    }
    if (!SHOWN_DATE.test(after.date))
        return false;
    const [stated, left] = [datePartsOf(before.date), datePartsOf(after.date)];
    // The spreadsheet fills in the year or the day, and may cut a year to two digits.
    return (stated.length >= 2 &&
        stated.every((part) => {
            const at = left.findIndex((other) => other % 100 === part % 100 && (other === part || other < 100 || part < 100));
            return at !== -1 && left.splice(at, 1).length > 0;
        }));
}
function momentOf(text) {
    const time = TIME.exec(text);
    if (!time)
        return { date: text, seconds: undefined };
    const [, hour, minute = '0', second = '0', half = time[5]] = time;
    const hours = half ? (Number(hour) % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : Number(hour);
    const date = text
        .slice(0, time.index)
        .trimEnd()
        .replace(/(?<=\d)T$/, '');
    const seconds = (hours * 60 + Number(minute)) * 60 + Number(second);
    return { date, seconds: date !== '' && seconds === 0 ? undefined : seconds };
}
/** The numbers in a date, with a month's name as its number. Anything else gives NaN, which equals nothing. */
function datePartsOf(date) {
    const parts = date.toLowerCase().match(/\d+(?:st|nd|rd|th|[年月日])?|[^\d\s,./-]+/g) ?? [];
    return parts.map((part) => (/^\d/.test(part) ? parseInt(part, 10) : monthNamed(part)));
}
function monthNamed(word) {
    monthNames ??= Array.from({ length: 12 }, (_, month) => MONTH_LANGUAGES.map((language) => new Date(2000, month, 15).toLocaleString(language, { month: 'long' }).toLowerCase()));
    // German Excel has its own short form of March.
    const start = word === 'mrz' ? 'mär' : word;
    const month = monthNames.findIndex((names) => names.some((name) => name.startsWith(start)));
    return word.length < 3 || month === -1 ? NaN : month + 1;
}

;// CONCATENATED MODULE: ./src/exchange/csv-edits.ts









const OTHER_WAYS = 'To change such a text, export with --format=html or edit the locale file.';
/** The cells that a person changed, without those that only a spreadsheet or its code page did. */
function editedCells(rows, sheet, loss) {
    const textAt = (0,exchange_reading/* presentTexts */.Ux)(sheet);
    const ids = idsOf(rows, sheet, textAt);
    const reading = { cells: [], warnings: [] };
    // A spreadsheet retypes a text wherever it stands. If one cell still has it, a person changed the other.
    const intact = new Set(rows.flatMap(({ cells }, at) => cells.flatMap(({ locale, value }) => (value === textAt(ids[at] ?? '', locale) ? value : []))));
    for (const [at, { key, cells, line, row }] of rows.entries()) {
        const warn = (message) => reading.warnings.push({ message, line });
        const filled = cells.filter(({ value }) => value.trim() !== '');
        const id = ids[at];
        if (filled.length === 0)
            continue;
        if (key.trim() === '' && textAt(id ?? '', sheet.source) === undefined) {
            warn(`Row ${row} has no key, and is passed over.`);
            continue;
        }
        if (id === undefined) {
            warn(`A spreadsheet may have made ${(0,wording/* quote */.hD)(key)} of several keys, so row ${row} is passed over. ${OTHER_WAYS}`);
            continue;
        }
        const source = textAt(id, sheet.source) ?? '';
        const isMadeOf = (value, text) => !intact.has(text) && isRetyped((0,lines/* withLineFeeds */.gX)(value), (0,lines/* withLineFeeds */.gX)(text));
        const hasRetypedSource = (value) => isMadeOf(value, source) && filled.filter((cell) => cell.value === value).length > 1;
        const retyped = [];
        for (const { locale, value: written } of filled) {
            const [value, now] = [unguarded(written), textAt(id, locale)];
            if (written === now || value === now)
                continue;
            if (now !== undefined && (isMadeOf(written, now) || (now === '' && hasRetypedSource(written)))) {
                retyped.push(`${(0,wording/* quote */.hD)(written, 30)} of ${(0,wording/* quote */.hD)(now || source, 30)}`);
                continue;
            }
            if (loss && now !== undefined) {
                if ((0,lost_letters/* isMangled */.jf)((0,lines/* withLineFeeds */.gX)(value), (0,lines/* withLineFeeds */.gX)(now), loss.canEncode)) {
                    if (!loss.isSure && !value.includes('?'))
                        warn(`In row ${row}, a code page may have changed letters of ${locale}, so the cell is passed over. ${lost_letters/* SAVE_AS_UTF8 */.Rm}`);
                    continue;
                }
                if ((0,lost_letters/* hasLostLetters */.SH)(value, now + source, locale, loss.isSure)) {
                    throw new exchange/* ExchangeError */.S(`In row ${row}, letters of ${locale} have become "?" or "_", as in a code page that lacks them. ${lost_letters/* SAVE_AS_UTF8 */.Rm}`, line);
                }
            }
            if (now !== undefined && !intact.has(now) && lacksApostrophe(value, now))
                warn(`In row ${row}, a spreadsheet may have dropped the apostrophe that ${locale} started with. Check the text.`);
            reading.cells.push({ id, locale, value, line });
        }
        if (retyped.length > 0)
            warn(`In row ${row}, a spreadsheet may have made ${(0,wording/* list */.p_)([...new Set(retyped)])}. That is not imported. ${OTHER_WAYS}`);
    }
    return reading;
}
function lacksApostrophe(value, present) {
    return present.startsWith("'") && present.split(' ', 1)[0] === `'${value.split(' ', 1)[0] ?? ''}`;
}
/** Keys are retyped too, and `1.10` then reads as `1.1`, which may be another key. The row's texts tell which it is. */
function idsOf(rows, sheet, textAt) {
    const ids = new Set(sheet.rows.map(({ id }) => id));
    const written = (0,collections/* groupBy */.$z)(rows, ({ group, key }) => (0,entry/* joinId */.ob)(group, key));
    const lost = sheet.rows.filter(({ id, key }) => !written.has(id) && mayBeRetyped(key));
    const lostIds = new Set(lost.map(({ id }) => id));
    return rows.map(({ key, group, cells }) => {
        const spellings = [unguarded(key), key, unguarded(key.trim())].map((one) => (0,entry/* joinId */.ob)(group, one));
        const exact = spellings.find((one) => ids.has(one));
        const retyped = isShownValue(key)
            ? lost.filter((row) => row.group === group && isRetyped(key, row.key)).map(({ id }) => id)
            : [(0,entry/* joinId */.ob)(group, `'${key}`)].filter((id) => lostIds.has(id));
        const candidates = [...new Set([...(exact === undefined ? [] : [exact]), ...retyped])];
        if (candidates.length < 2)
            return candidates[0] ?? spellings[0];
        const likeness = (id) => cells.reduce((sum, { locale, value }) => {
            const now = textAt(id, locale) ?? '';
            return sum + Number(unguarded(value) === now || isRetyped(value, now));
        }, 0);
        const most = Math.max(...candidates.map(likeness));
        const [best, rival] = candidates.filter((id) => likeness(id) === most);
        const isAlone = best === exact && written.get((0,entry/* joinId */.ob)(group, key))?.length === 1;
        return rival === undefined || isAlone || most === cells.length ? best : undefined;
    });
}

;// CONCATENATED MODULE: ./src/exchange/csv.ts










const WORKBOOK = /^(?:504b0304|d0cf11e0)/;
const csv = {
    write({ locales, rows }, options) {
        const hasGroups = rows.some(({ group }) => group !== '');
        const records = [
            [...(hasGroups ? ['Group'] : []), 'Key', ...locales.map(exchange_reading/* columnOf */.uV)],
            ...rows.map(({ group, key, cells }) => [
                ...(hasGroups ? [group] : []),
                key,
                ...locales.map((name) => cells.get(name)?.text ?? ''),
            ]),
        ];
        const safe = records.map((record) => record.map(guarded));
        // A spreadsheet that splits at another delimiter must not find a formula inside a cell either.
        const text = (0,sync/* stringify */.A)(safe, { delimiter: statedDelimiter(options) ?? ',', quoted_match: /[,;\t\r]/ });
        // Excel reads UTF-8 only after a byte-order mark.
        return [{ suffix: '.csv', text: /[\u0080-\uffff]/.test(text) ? `\ufeff${text}` : text }];
    },
    async read(bytes, present, options) {
        const rowsIn = (text) => rowsOf(text, present, statedDelimiter(options));
        const { text, loss } = await textOfSheet(bytes, present, rowsIn);
        return editedCells(rowsIn(text), present, loss);
    },
};
function statedDelimiter({ 'csv-delimiter': stated }) {
    if (stated === undefined || stated === '')
        return undefined;
    if (/^(?:\\t|tab)$/i.test(stated))
        return '\t';
    if (/^[^"\r\n]$/.test(stated))
        return stated;
    throw new errors/* UnuhiError */.Mz(`--csv-delimiter cannot be ${(0,wording/* quote */.hD)(stated)}. Give one character, such as ";", or tab.`);
}
async function textOfSheet(bytes, present, rowsIn) {
    if (WORKBOOK.test(Buffer.from(bytes.subarray(0, 4)).toString('hex'))) {
        throw new exchange/* ExchangeError */.S('This is a workbook (.xlsx, .xls or .ods), not CSV. Save it as "CSV UTF-8", and import that.');
    }
    try {
        const { text } = await (0,encoding/* decode */.D)(bytes, () => undefined);
        // A code page that has none of a language's letters leaves only ASCII.
        const isAscii = text.length === bytes.length;
        return isAscii ? { text, loss: { canEncode: lost_letters/* isInWesternCodePage */.mz, isSure: false } } : { text };
    }
    catch (error) {
        const isCodePage = error instanceof encoding/* EncodingError */.U &&
            error.message.includes('code page') &&
            !error.text.startsWith('\ufeff');
        if (!isCodePage)
            return (0,exchange_reading/* readText */.yR)(bytes, ({ text }) => ({ text }));
        const { decodeByCells } = await Promise.all(/* import() */[__webpack_require__.e(1748), __webpack_require__.e(5474)]).then(__webpack_require__.bind(__webpack_require__, 75474));
        const cellsOf = cellsBeside(present);
        const { text, canEncode } = decodeByCells(Buffer.from(bytes), (decoded) => rowsIn(decoded).flatMap(cellsOf));
        return { text, loss: { canEncode, isSure: true } };
    }
}
/** A row's key and translations, each beside what the project has. */
function cellsBeside(sheet) {
    const textAt = (0,exchange_reading/* presentTexts */.Ux)(sheet);
    const keys = new Map(sheet.rows.map(({ id, key }) => [id, key]));
    const locales = new Map();
    return ({ key, group, cells, line }) => {
        const id = (0,entry/* joinId */.ob)(group, unguarded(key));
        const source = textAt(id, sheet.source) ?? '';
        const texts = cells.flatMap(({ locale: title, value }) => {
            if (!locales.has(title))
                locales.set(title, (0,exchange_reading/* localeNamed */.EJ)(sheet, title));
            const locale = locales.get(title);
            return locale === undefined
                ? []
                : { value: unguarded(value), locale, present: textAt(id, title), source, line };
        });
        return [{ value: unguarded(key), present: keys.get(id), source, line }, ...texts];
    };
}


/***/ }),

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

/***/ 47259:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Rm: () => (/* binding */ SAVE_AS_UTF8),
/* harmony export */   SH: () => (/* binding */ hasLostLetters),
/* harmony export */   jf: () => (/* binding */ isMangled),
/* harmony export */   mz: () => (/* binding */ isInWesternCodePage)
/* harmony export */ });
/* harmony import */ var _model_language_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87003);

const SAVE_AS_UTF8 = 'Save the sheet as "CSV UTF-8".';
/** Excel writes `?` for a character that the code page lacks, and on a Mac `_`. */
const STAND_IN = /[?_]/;
const UNDECOMPOSED = {
    ł: 'l',
    Ł: 'L',
    đ: 'd',
    Đ: 'D',
    ı: 'i',
    ħ: 'h',
    Ħ: 'H',
};
/** Whether the cell is the present text as a code page spells it, with a stand-in or a look-alike for what it lacks. */
function isMangled(cell, present, canEncode) {
    if (cell.length > present.length)
        return false;
    const isKept = (letters) => letters.length === cell.length &&
        letters.every((letter, at) => letter === cell[at] || (standsFor(cell.charAt(at), letter) && !canEncode(letter)));
    return isKept(present.split('')) || isKept(Array.from(present));
}
function standsFor(written, letter) {
    if (STAND_IN.test(written) || UNDECOMPOSED[letter] === written)
        return true;
    return (written <= '\x7f' &&
        (letter.normalize('NFKD').startsWith(written) || !/[\p{L}\p{N}]/u.test(letter + written)));
}
/** A file of nothing but ASCII may be in any code page. Western ones have Latin-1 and the usual punctuation. */
function isInWesternCodePage(letter) {
    return letter <= '\xff' || /[‘’‚“”„–—…•€™‹›]/.test(letter);
}
/** Whether an edited cell has `?` for letters. `before` holds the texts that it replaces and translates. */
function hasLostLetters(cell, before, locale, isSurelyLossy) {
    const isLatin = ((0,_model_language_js__WEBPACK_IMPORTED_MODULE_0__/* .scriptOf */ .Fl)(locale) ?? 'Latn') === 'Latn';
    if (!isSurelyLossy && (0,_model_language_js__WEBPACK_IMPORTED_MODULE_0__/* .isEnglish */ .L6)(locale))
        return false;
    // The query of a link is no lost letter.
    const prose = cell.replace(/\?[\w-]+=|[/.]\w+\?\w/g, '');
    const signs = [
        isSurelyLossy || !isLatin ? /\?\?|\?\p{L}/u : /\?\p{Ll}/u,
        ...(isLatin ? [] : [/^__[_\s]*$|^\?$/]),
    ];
    return signs.some((sign) => sign.test(prose) && !sign.test(before));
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
