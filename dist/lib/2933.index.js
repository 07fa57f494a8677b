export const id = 2933;
export const ids = [2933];
export const modules = {

/***/ 32933:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  TranslationMemory: () => (/* binding */ TranslationMemory)
});

// EXTERNAL MODULE: ./src/model/catalog.ts
var model_catalog = __webpack_require__(86710);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/entry.ts
var model_entry = __webpack_require__(4165);
// EXTERNAL MODULE: ./src/project/needs.ts + 2 modules
var needs = __webpack_require__(79064);
// EXTERNAL MODULE: ./src/project/sources.ts
var sources = __webpack_require__(88879);
// EXTERNAL MODULE: ./src/rules/glossary.ts
var glossary = __webpack_require__(10395);
// EXTERNAL MODULE: ./src/rules/new-text.ts
var new_text = __webpack_require__(3401);
// EXTERNAL MODULE: ./src/rules/stale.ts + 1 modules
var rules_stale = __webpack_require__(17642);
// EXTERNAL MODULE: ./src/formats/gettext/messages.ts
var messages = __webpack_require__(34178);
;// CONCATENATED MODULE: ./src/formats/xliff/meaning.ts
const MEANING = /\b(?:from|category)=["']meaning["'][^<>]{0,200}>([^<]*)/;
/** The note by which Angular tells equal source texts apart. */
function meaningOfUnit({ native }) {
    const annotations = typeof native === 'object' && native && 'annotations' in native && native.annotations;
    return Array.isArray(annotations) ? MEANING.exec(annotations.join(''))?.[1] : undefined;
}

// EXTERNAL MODULE: ./src/model/glossary.ts
var model_glossary = __webpack_require__(40385);
// EXTERNAL MODULE: ./src/translate/tasks.ts
var tasks = __webpack_require__(98492);
;// CONCATENATED MODULE: ./src/translate/meaning.ts





/** English has one text where other languages have one for each gender. */
const GENDER = /(?:^|[._-])(male|female|masculine|feminine|neuter)(?=$|[._-])/i;
/** All that a project states of what a text means and how it is read. Only texts that agree in it share a translation. */
function meaningOf({ set, catalog, key, source, form }) {
    const { text, syntaxes, plural } = (0,sources/* originalOf */.zW)(set, source.entry, form, catalog);
    return JSON.stringify([
        text,
        source.catalog.locale.name,
        set.runtime.name,
        (0,model_glossary/* glossaryFor */.k)(set.settings, catalog.locale.name)?.style,
        syntaxes,
        source.entry.inline === true,
        plural,
        form && [form.name, form.plural.ordinal],
        (0,messages/* identityOf */.cu)(source.entry)?.context ?? meaningOfUnit(source.entry),
        noteOf(set, source),
        GENDER.exec(key)?.[1]?.toLowerCase(),
        // The "May" among short months is not that among long ones.
        !form && typeof source.entry.name === 'number' ? key : undefined,
    ]);
}
/** ARB, WebExtensions and FormatJS keep the note in an entry of its own. */
function noteOf(set, { catalog, entry }) {
    if (entry.comment)
        return entry.comment;
    const keys = [`@${entry.key}.description`, [...(entry.parents ?? []), 'description'].join('.')];
    return keys.map((key) => catalog.entries.get(key)).find((note) => note && (0,tasks/* whyIsNoProse */.FG)(set, note))?.value;
}
/** Whether two keys may be one message in two contexts, as i18next's `friend` and `friend_formal` are. */
function mayBeVariants(one, other) {
    if (one.set !== other.set || !one.set.runtime.stemOfVariant)
        return false;
    const [ownKey = '', otherKey = ''] = [one, other].map(({ key, form }) => form?.plural.key ?? key);
    const [ownStem, otherStem] = [ownKey, otherKey].map((key) => key.replace(/_[^_.]+$/, ''));
    return ownStem === otherStem || ownStem === otherKey || ownKey === otherStem;
}

// EXTERNAL MODULE: ./src/translate/pseudo.ts
var pseudo = __webpack_require__(44278);
;// CONCATENATED MODULE: ./src/translate/memory.ts











/** Finds the translation that a locale has for the same source text under another key. */
class TranslationMemory {
    #options;
    /** By locale, then by source text. */
    #bySource = new Map();
    /** By meaning, with one precedent for each wording. */
    #wordings = new Map();
    #stale = new Map();
    constructor(options) {
        this.#options = options;
    }
    /** Nothing unless there is exactly one sound wording. */
    find(task) {
        const { set, catalog, source, form } = task;
        const locale = catalog.locale.name;
        if (this.#options.force?.includes(locale))
            return undefined;
        const sourceText = (0,model_entry/* textOf */.b6)(source.entry);
        const precedents = (0,collections/* getOrCreate */.Ic)(this.#bySource, locale, () => this.#index(locale)).get(sourceText);
        if (!precedents)
            return undefined;
        const wordings = (0,collections/* getOrCreate */.Ic)(this.#wordings, precedents, () => wordingsOf(precedents));
        const original = (0,sources/* originalOf */.zW)(set, source.entry, form, catalog);
        const [only, rival] = (wordings.get(meaningOf(task)) ?? []).filter(({ text: value }) => (0,new_text/* faultsOfText */.U)(set, { ...task, value }, original).length === 0 &&
            (0,glossary/* glossaryFaultsOf */.X)(set, { ...task, value }, sourceText).length === 0);
        // A word that equals its source may be right or untranslated. It casts doubt on others, and is no model itself.
        return only && !rival && only.text !== sourceText && !mayBeVariants(task, only) ? only : undefined;
    }
    #index(locale) {
        const precedents = this.#options.sides.flatMap(({ head: set, base }) => {
            const catalog = (0,model_catalog/* catalogOf */.Hh)(set, locale);
            if (!catalog)
                return [];
            const stale = (0,collections/* getOrCreate */.Ic)(this.#stale, set, () => {
                const entries = (0,rules_stale/* staleEntries */.o)(set, { base, lock: this.#options.lock });
                return new Set(entries.map((one) => `${one.catalog.locale.name}\0${one.entry.key}`));
            });
            return catalog.entries.values().flatMap((entry) => {
                if (!isFinished(entry) || stale.has(`${locale}\0${entry.key}`))
                    return [];
                const source = (0,sources/* sourceOf */.vz)(set, catalog, entry);
                const form = (0,needs/* needsOf */.h)(set).get(catalog)?.forms.get(entry);
                // A variant that only this locale has is worded for its own case.
                if (!source || (form ? !form.used : source.entry.key !== entry.key))
                    return [];
                const isForOlderSource = entry.source !== undefined && entry.source !== source.entry.source;
                return isForOlderSource ? [] : [{ set, catalog, key: entry.key, source, form, text: entry.value }];
            });
        });
        return (0,collections/* groupBy */.$z)(precedents, ({ source }) => (0,model_entry/* textOf */.b6)(source.entry));
    }
}
function isFinished(entry) {
    return !entry.opaque && !entry.needsReview && entry.shown === undefined && !(0,model_entry/* isBlank */.z3)(entry);
}
function wordingsOf(precedents) {
    const byMeaning = (0,collections/* groupBy */.$z)(precedents.filter(isTranslation), meaningOf);
    return new Map(Array.from(byMeaning, ([meaning, own]) => [
        meaning,
        [...(0,collections/* groupBy */.$z)(own, ({ text }) => text).values()].flatMap((equal) => equal.slice(0, 1)),
    ]));
}
function isTranslation(precedent) {
    const { set, source, text } = precedent;
    const isCopiedPhrase = text === (0,model_entry/* textOf */.b6)(source.entry) && /\p{L}\s+\p{L}/u.test(text);
    return !isCopiedPhrase && !(0,tasks/* whyIsNoProse */.FG)(set, source.entry) && !(0,pseudo/* isPseudoTranslation */.U)(precedent, text);
}


/***/ })

};
