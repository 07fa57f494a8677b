export const id = 4196;
export const ids = [4196];
export const modules = {

/***/ 98509:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I$: () => (/* binding */ errorFor),
/* harmony export */   Rq: () => (/* binding */ timeoutOf),
/* harmony export */   _7: () => (/* binding */ ServiceError)
/* harmony export */ });
class ServiceError extends Error {
    name = 'ServiceError';
    failure;
    /** How long the service asks to be left alone. */
    seconds;
    constructor(failure, message, seconds) {
        super(message);
        this.failure = failure;
        this.seconds = seconds;
    }
}
/** The meaning that an HTTP status has for every service. No status means that there was no answer. */
function errorFor(service, status, message, retryAfter) {
    if (status === undefined)
        return new ServiceError('busy', `${service} did not answer (${message}).`);
    if (status === 401 || status === 403)
        return new ServiceError('fatal', `${service} rejects the key. Check that it is whole and active.`);
    const sentence = `${service} answered ${status}: ${message.trimEnd().replace(/\.?$/, '.')}`;
    if (status === 408 || status === 429 || status >= 500)
        return new ServiceError('busy', sentence, Number(retryAfter) || undefined);
    return new ServiceError(status === 400 || status === 413 || status === 414 ? 'reply' : 'fatal', sentence);
}
function timeoutOf({ timeout }) {
    return Math.ceil((Number(timeout) || 120) * 1000);
}


/***/ }),

/***/ 64196:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   connectGoogleCloud: () => (/* binding */ connectGoogleCloud),
/* harmony export */   connectGoogleWeb: () => (/* binding */ connectGoogleWeb)
/* harmony export */ });
/* harmony import */ var _messages_language_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51356);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87206);
/* harmony import */ var _service_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(98509);



const OWN_CODES = { he: 'iw', nb: 'no' };
const UNSUPPORTED = new _service_js__WEBPACK_IMPORTED_MODULE_2__/* .ServiceError */ ._7('language', 'Google does not support the language.');
function connectGoogleCloud(options) {
    const url = addressOf(options, 'https://translation.googleapis.com', '/language/translate/v2', {
        key: options['google-key'] ?? '',
    });
    return async ({ from, to, passages }, signal) => {
        const body = JSON.stringify({
            q: passages.map(({ text }) => text),
            source: codeOf(from),
            target: codeOf(to),
            format: 'html',
        });
        const { response, reply } = await send(url, { method: 'POST', headers: { 'content-type': 'application/json' }, body }, options, signal);
        if (response.ok)
            return reply?.data?.translations?.map(({ translatedText }) => translatedText) ?? [];
        const message = reply?.error?.message ?? response.statusText;
        // Google answers 403 for a limit and 400 for a bad key.
        if (/rate limit/i.test(message))
            throw (0,_service_js__WEBPACK_IMPORTED_MODULE_2__/* .errorFor */ .I$)('Google', 429, message);
        if (/daily limit|quota|billing|not been used|disabled/i.test(message))
            throw new _service_js__WEBPACK_IMPORTED_MODULE_2__/* .ServiceError */ ._7('fatal', `Google says: ${message}`);
        if (/language|invalid value/i.test(message))
            throw UNSUPPORTED;
        throw (0,_service_js__WEBPACK_IMPORTED_MODULE_2__/* .errorFor */ .I$)('Google', /api key/i.test(message) ? 401 : response.status, message, response.headers.get('retry-after'));
    };
}
function connectGoogleWeb(options) {
    return async ({ from, to, passages: [passage] }, signal) => {
        const query = {
            client: 'gtx',
            sl: codeOf(from) ?? 'auto',
            tl: codeOf(to) ?? to,
            dt: 't',
            dj: '1',
            q: passage?.text ?? '',
        };
        const { response, reply } = await send(addressOf(options, 'https://translate.googleapis.com', '/translate_a/single', query), {}, options, signal);
        if (response.ok && reply?.sentences)
            return [reply.sentences.map(({ trans = '' }) => trans).join('')];
        if (!response.ok && response.status !== 429 && response.status !== 403)
            throw (0,_service_js__WEBPACK_IMPORTED_MODULE_2__/* .errorFor */ .I$)('Google', response.status, response.statusText);
        throw new _service_js__WEBPACK_IMPORTED_MODULE_2__/* .ServiceError */ ._7('fatal', 'Google has blocked its unofficial web endpoint, as it often does. Use deepl, openai or googlecloud.');
    };
}
function addressOf(options, usual, path, query) {
    const base = (options['google-url'] ?? usual).replace(/\/$/, '');
    return `${base.endsWith(path) ? base : base + path}?${new URLSearchParams(query).toString()}`;
}
async function send(url, init, options, signal) {
    try {
        const response = await fetch(url, {
            ...init,
            signal: AbortSignal.any([signal, AbortSignal.timeout((0,_service_js__WEBPACK_IMPORTED_MODULE_2__/* .timeoutOf */ .Rq)(options))]),
        });
        return { response, reply: (await response.json().catch(() => undefined)) };
    }
    catch (error) {
        throw (0,_service_js__WEBPACK_IMPORTED_MODULE_2__/* .errorFor */ .I$)('Google', undefined, (0,_model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error.cause ?? error));
    }
}
function codeOf(locale) {
    const code = (0,_messages_language_js__WEBPACK_IMPORTED_MODULE_0__/* .isKnownLanguage */ .Y4)(locale) ? (0,_messages_language_js__WEBPACK_IMPORTED_MODULE_0__/* .languageOf */ .eX)(locale)?.code : undefined;
    if (code === 'zh')
        return (0,_messages_language_js__WEBPACK_IMPORTED_MODULE_0__/* .scriptOf */ .Fl)(locale) === 'Hant' ? 'zh-TW' : 'zh-CN';
    return code && (OWN_CODES[code] ?? code);
}


/***/ })

};
