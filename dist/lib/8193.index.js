export const id = 8193;
export const ids = [8193];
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

/***/ 18193:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   connectDeepl: () => (/* binding */ connectDeepl)
/* harmony export */ });
/* harmony import */ var deepl_node__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93862);
/* harmony import */ var deepl_node__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(deepl_node__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _messages_language_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51356);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87206);
/* harmony import */ var _service_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(98509);




function connectDeepl(options) {
    const client = new deepl_node__WEBPACK_IMPORTED_MODULE_0__.DeepLClient(options['deepl-key'] ?? '', {
        serverUrl: options['deepl-url']?.replace(/(\/v2)?\/?$/, ''),
        maxRetries: 0,
        minTimeout: (0,_service_js__WEBPACK_IMPORTED_MODULE_3__/* .timeoutOf */ .Rq)(options),
        sendPlatformInfo: false,
    });
    return async ({ from, to, passages }) => {
        const source = (0,_messages_language_js__WEBPACK_IMPORTED_MODULE_1__/* .isKnownLanguage */ .Y4)(from) ? bareCode(from) : null;
        const glossary = source ? glossaryFor(to, options['deepl-glossary']) : undefined;
        try {
            const results = await client.translateText(passages.map(({ text }) => text), source, targetCode(to), {
                tagHandling: 'xml',
                tagHandlingVersion: 'v2',
                // The `prefer_` forms fall back in a language that has no such choice.
                formality: /informal/i.test(to)
                    ? 'prefer_less'
                    : /formal/i.test(to) || options['deepl-formal'] === 'true'
                        ? 'prefer_more'
                        : undefined,
                context: options['deepl-context'],
                glossary,
            });
            return results.map(({ text }) => text);
        }
        catch (error) {
            throw explain(error);
        }
    };
}
function bareCode(locale) {
    const code = (0,_messages_language_js__WEBPACK_IMPORTED_MODULE_1__/* .languageOf */ .eX)(locale)?.code ?? '';
    return code === 'no' ? 'nb' : code;
}
function targetCode(locale) {
    const [code, region] = [bareCode(locale), (0,_messages_language_js__WEBPACK_IMPORTED_MODULE_1__/* .languageOf */ .eX)(locale)?.region];
    if (code === 'en')
        return region === undefined || region === 'US' || region === 'CA' ? 'en-US' : 'en-GB';
    if (code === 'pt')
        return region === 'BR' ? 'pt-BR' : 'pt-PT';
    if (code === 'es' && region !== undefined && region !== 'ES')
        return 'es-419';
    return code === 'zh' ? `zh-${(0,_messages_language_js__WEBPACK_IMPORTED_MODULE_1__/* .scriptOf */ .Fl)(locale) ?? 'Hans'}` : code;
}
/** `ID` for every language, or `de=ID,fr=ID`. */
function glossaryFor(locale, option = '') {
    if (!option.includes('='))
        return option || undefined;
    const ids = new Map(option.split(',').map((pair) => pair.split('=').map((part) => part.trim())));
    return ids.get(locale) ?? ids.get(bareCode(locale));
}
function explain(error) {
    const { httpStatusCode: status } = error;
    const message = (0,_model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error);
    if (status === 456)
        return new _service_js__WEBPACK_IMPORTED_MODULE_3__/* .ServiceError */ ._7('fatal', 'The DeepL quota is spent. Raise it, or wait for the next billing period.');
    if (status === 400 && /glossary/i.test(message))
        return new _service_js__WEBPACK_IMPORTED_MODULE_3__/* .ServiceError */ ._7('language', `DeepL rejects the glossary: ${message}`);
    if (status === 400 && /_lang\b|language/i.test(message))
        return new _service_js__WEBPACK_IMPORTED_MODULE_3__/* .ServiceError */ ._7('language', 'DeepL does not support the language.');
    return (0,_service_js__WEBPACK_IMPORTED_MODULE_3__/* .errorFor */ .I$)('DeepL', status, message);
}


/***/ })

};
