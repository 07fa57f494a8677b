export const id = 5474;
export const ids = [5474];
export const modules = {

/***/ 75474:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  decodeByCells: () => (/* binding */ decodeByCells)
});

// EXTERNAL MODULE: ./node_modules/iconv-lite/lib/index.js
var lib = __webpack_require__(31748);
var lib_default = /*#__PURE__*/__webpack_require__.n(lib);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/language.ts + 1 modules
var language = __webpack_require__(87003);
;// CONCATENATED MODULE: ./src/exchange/alphabets.ts

const WESTERN = ['windows-1252', 'macintosh', 'cp850', 'cp437'];
const CENTRAL = ['windows-1250', 'maccenteuro', 'cp852'];
const CYRILLIC = ['windows-1251', 'maccyrillic', 'cp866'];
const TURKISH = ['windows-1254', 'macturkish', 'cp857'];
const BALTIC = ['windows-1257', 'maccenteuro', 'cp775'];
const VIETNAMESE = ['windows-1258'];
const LATIN = /\p{sc=Latin}/u;
const SHARED_CYRILLIC = 'абвгдежзиклмнопрстуфхцчш';
const LATIN_ALPHABETS = [
    [
        WESTERN,
        { en: '', id: '', ms: '', sw: '', de: 'äöüß', nl: 'áéèëíïóöúü', af: 'áéèêëíîïóôöúû', ga: 'áéíóú' },
    ],
    [WESTERN, { fr: 'àâæçéèêëîïôœùûü', it: 'àéèìòóù', pt: 'áàâãçéêíóôõúºª', ca: 'àçéèíïóòúü' }],
    [WESTERN, { es: 'áéíñóúüºª', gl: 'áéíñóúüºª', eu: 'ñü', is: 'áæðéíóöúýþ', fo: 'áæðíóøúý' }],
    [WESTERN, { da: 'åæéø', nb: 'åæéø', nn: 'åæéòø', no: 'åæéø', sv: 'åäéö', fi: 'åäö' }],
    [CENTRAL, { pl: 'ąćęłńóśźż', cs: 'áčďéěíňóřšťúůýž', sk: 'áäčďéíĺľňóôŕšťúýž', hu: 'áéíóöőúüű' }],
    [CENTRAL, { sl: 'čšž', hr: 'čćđšž', bs: 'čćđšž', sr: 'čćđšž', ro: 'ăâîşţșț', sq: 'çë' }],
    [TURKISH, { tr: 'âçğıîöşûüİ', az: 'çəğıöşüİ' }],
    [BALTIC, { lt: 'ąčęėįšųūž', lv: 'āčēģīķļņšūž', et: 'äõöšüž' }],
];
const CYRILLIC_LETTERS = {
    ru: 'ёйщъыьэюя',
    uk: 'ґєіїйщьюя',
    be: 'ёійўыьэюя',
    bg: 'йщъьюя',
    sr: 'ђјљњћџ',
    mk: 'ѓѕјљњќџ',
};
const OTHER_SCRIPTS = {
    Grek: { codePages: ['windows-1253', 'macgreek', 'cp737'], script: /\p{sc=Greek}/u },
    Hebr: { codePages: ['windows-1255', 'cp862'], script: /\p{sc=Hebrew}/u },
    Arab: { codePages: ['windows-1256', 'cp720'], script: /\p{scx=Arabic}/u },
    Thai: { codePages: ['windows-874'], script: /\p{sc=Thai}/u },
    // Without half-width kana, which is what other code pages turn into when they are read as this one.
    Jpan: { codePages: ['cp932'], script: /[\u3005-\u30ff\p{sc=Han}Ａ-ｚ]/u },
    Kore: { codePages: ['cp949'], script: /\p{sc=Hangul}/u },
    Hans: { codePages: ['cp936', 'cp950'], script: /\p{sc=Han}/u },
    Hant: { codePages: ['cp950', 'cp936'], script: /\p{sc=Han}/u },
};
const CODE_PAGES = [
    ...new Set([
        ...[WESTERN, CENTRAL, CYRILLIC, TURKISH, BALTIC, VIETNAMESE].flat(),
        ...Object.values(OTHER_SCRIPTS).flatMap((writing) => writing?.codePages ?? []),
    ]),
];
/** A language that is not listed has no code page of its own, so only untouched cells can tell one. */
function writingOf(locale) {
    const [code = '', script = 'Latn'] = [(0,language/* languageOf */.eX)(locale)?.code, (0,language/* scriptOf */.Fl)(locale)];
    if (script === 'Cyrl') {
        const own = CYRILLIC_LETTERS[code];
        return { codePages: CYRILLIC, script: /\p{sc=Cyrillic}/u, letters: own && SHARED_CYRILLIC + own };
    }
    if (script !== 'Latn')
        return OTHER_SCRIPTS[script] ?? { codePages: [], script: /(?!\p{sc=Latin})\p{L}/u };
    if (code === 'vi')
        return { codePages: VIETNAMESE, script: LATIN };
    const [codePages, letters] = LATIN_ALPHABETS.find(([, alphabets]) => code in alphabets) ?? [];
    return codePages
        ? { codePages, script: LATIN, letters: letters?.[code] }
        : { codePages: [], script: /\p{L}/u, letters: '' };
}

// EXTERNAL MODULE: ./src/exchange/exchange.ts
var exchange = __webpack_require__(59576);
// EXTERNAL MODULE: ./src/exchange/lost-letters.ts
var lost_letters = __webpack_require__(47259);
;// CONCATENATED MODULE: ./src/exchange/code-page.ts





const BEYOND_ASCII = /[^\0-\x7f]/;
const ODD_SIGN = /(?<=\p{L})[µ·›•¥±§]|[·•¥±§](?=\p{L})|[÷⁄‹\xad]|(?<=\p{Lu})(?![A-Z])\p{Lu}(?=\p{Ll})/gu;
const NONSENSE = [
    /[\ufffd\x80-\x9f\p{Co}\u2500-\u259f¤¦¨¯¸ˆ˜ˇ˘˙˛˝]/u,
    /\p{Ll}(?![A-Z])\p{Lu}/u,
    /\p{L}(?![\0-\x7f´’‘–—…·\xad\s\u2010-\u2011\u200c-\u200f\u3000-\u303f\uff00-\uff60・״׳،])[^\p{L}\p{M}]\p{sc=Latin}/u,
    /\p{L}[§¶†‡‰±÷¬¢¼½¾¹∞≠≤≥∂∑∏∫√≈◊]|[¶†‡‰÷¬¢³¹∞≠∂∑∏∫√◊]\p{L}/u,
    /\p{sc=Cyrillic}\p{Sc}/u,
];
/**
 * Excel's plain CSV is in the code page of the system that saved it, and does not say which. The untouched cells
 * decide, and then the languages of the edited ones. Where that leaves doubt, the file is refused.
 */
function decodeByCells(bytes, cellsOf) {
    const writings = new Map();
    const writingFor = (locale) => (0,collections/* getOrCreate */.Ic)(writings, locale, () => writingOf(locale));
    const faults = [];
    const readings = [...CODE_PAGES, 'utf-8'].flatMap((name) => {
        try {
            return readAs(name, bytes, cellsOf, writingFor);
        }
        catch (error) {
            if (!(error instanceof exchange/* ExchangeError */.S))
                throw error;
            faults.push(error);
            return [];
        }
    });
    const [fault] = faults;
    if (fault && !readings.some(({ name }) => name === WESTERN[0]))
        throw fault;
    const [best, ...others] = readings
        .filter(({ confirmed, isUsual, edited }) => confirmed > 0 || isUsual || edited.length === 0)
        .sort(compareReadings);
    if (best?.name === 'utf-8' && best.confirmed > 0) {
        const line = best.text.slice(0, best.text.indexOf('\ufffd')).split(/\r\n?|\n/).length;
        throw new exchange/* ExchangeError */.S(`The file is UTF-8, but this line has a byte that is not. Type its text again. ${lost_letters/* SAVE_AS_UTF8 */.Rm}`, line);
    }
    const doubtful = best ? doubtfulCell(best, others) : readings[0]?.edited[0];
    if (best && !doubtful)
        return best;
    throw new exchange/* ExchangeError */.S(`The file is not UTF-8, and its code page cannot be told for certain. ${lost_letters/* SAVE_AS_UTF8 */.Rm}`, doubtful?.line);
}
function compareReadings(a, b) {
    return (b.confirmed - a.confirmed ||
        a.garbled.length - b.garbled.length ||
        a.foreignLetters + a.oddSigns - (b.foreignLetters + b.oddSigns) ||
        Number(b.isUsual) - Number(a.isUsual));
}
function doubtfulCell(best, others) {
    const { garbled, confirmed, foreignLetters, name, edited } = best;
    if (garbled.length > 0)
        return garbled[0];
    // Western languages borrow each other's letters, as in "Café".
    if (confirmed === 0 && foreignLetters > 0 && name !== WESTERN[0])
        return edited[0];
    const rivals = others.filter((other) => compareReadings(best, other) === 0);
    return edited.find(({ value }, at) => rivals.some((rival) => rival.edited[at]?.value !== value));
}
function readAs(name, bytes, cellsOf, writingFor) {
    const decoded = lib_default().decode(bytes, name);
    // This one code page spells accents as characters of their own.
    const text = name === 'windows-1258' ? decoded.normalize() : decoded;
    const encodable = new Map();
    const canEncode = (letter) => (0,collections/* getOrCreate */.Ic)(encodable, letter, () => lib_default().decode(lib_default().encode(letter, name), name) === letter);
    const reading = {
        name,
        text,
        canEncode,
        confirmed: 0,
        edited: [],
        garbled: [],
        foreignLetters: 0,
        oddSigns: 0,
        isUsual: false,
    };
    for (const cell of cellsOf(text).filter(({ value }) => BEYOND_ASCII.test(value))) {
        const { value, present, locale, source } = cell;
        if (value === present)
            reading.confirmed++;
        // Most code pages lack a letter of any text, so what is left of it must be the same.
        else if (present !== undefined && (0,lost_letters/* isMangled */.jf)(value, present, canEncode))
            reading.confirmed++;
        else if (locale !== undefined) {
            const { codePages, script, letters } = writingFor(locale);
            const known = source + (present ?? '');
            const fresh = (value.match(/(?![a-zA-Zµ])\p{L}/gu) ?? []).filter((letter) => !known.includes(letter));
            const isForeign = (letter) => letters !== undefined && !letters.includes(letter) && !letters.includes(letter.toLowerCase());
            const isNonsense = NONSENSE.some((pattern) => pattern.test(value) && !pattern.test(known));
            reading.edited.push(cell);
            reading.isUsual ||= codePages.includes(name);
            reading.foreignLetters += fresh.filter(isForeign).length;
            reading.oddSigns += value.match(ODD_SIGN)?.length ?? 0;
            if (isNonsense || !fresh.every((letter) => script.test(letter)))
                reading.garbled.push(cell);
        }
    }
    return reading;
}


/***/ })

};
