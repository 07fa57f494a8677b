export const id = 7190;
export const ids = [7190];
export const modules = {

/***/ 87190:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   mo: () => (/* binding */ mo)
/* harmony export */ });
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87206);
/* harmony import */ var _declining_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3213);
/* harmony import */ var _entry_collector_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5886);
/* harmony import */ var _messages_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34178);




const MAGIC = 0x950412de;
const HEADER_BYTES = 28;
const NOT_ASCII = /[\u0080-\uffff]/;
const mo = {
    parse(text, context, take) {
        const { messages, decode } = readMo(text);
        const { entries, add } = (0,_entry_collector_js__WEBPACK_IMPORTED_MODULE_2__/* .entryCollector */ .E)(take);
        for (const message of messages) {
            if ((0,_messages_js__WEBPACK_IMPORTED_MODULE_1__/* .isHeader */ .gN)(message))
                continue;
            const native = { context: message.context, id: message.id, plural: message.plural };
            for (const [form, bytes] of message.forms.entries()) {
                const source = (0,_messages_js__WEBPACK_IMPORTED_MODULE_1__/* .sourceOf */ .vz)(message, form);
                add({
                    key: (0,_messages_js__WEBPACK_IMPORTED_MODULE_1__/* .keyOfForm */ .BB)(message, form),
                    value: decode(bytes),
                    offset: 0,
                    valueOffset: 0,
                    valueEnd: 0,
                    shown: bytes === '' && (0,_messages_js__WEBPACK_IMPORTED_MODULE_1__/* .showsSource */ ._6)(context) ? source : undefined,
                    source,
                    form: message.plural === undefined ? undefined : form,
                    native,
                });
            }
        }
        return { entries, pluralForms: (0,_messages_js__WEBPACK_IMPORTED_MODULE_1__/* .headerField */ .cB)(messages.find(_messages_js__WEBPACK_IMPORTED_MODULE_1__/* .isHeader */ .gN)?.forms[0] ?? '', 'Plural-Forms') };
    },
    set: (text, changes, context) => edit(text, changes, context, ({ messages }, accepted) => {
        for (const [message, own] of (0,_messages_js__WEBPACK_IMPORTED_MODULE_1__/* .changesByMessage */ .OH)(messages, accepted)) {
            message.forms = message.forms.map((bytes, form) => (own[form] ? encode(own[form].value) : bytes));
        }
    }),
    insert: (text, changes, context) => edit(text, changes, context, ({ messages }, accepted) => {
        const known = new Map(messages.map((message) => [(0,_messages_js__WEBPACK_IMPORTED_MODULE_1__/* .keyOf */ .TN)(message), message]));
        for (const { identity, changes: own, firstForm } of (0,_messages_js__WEBPACK_IMPORTED_MODULE_1__/* .newMessagesOf */ .mO)(accepted)) {
            const existing = known.get((0,_messages_js__WEBPACK_IMPORTED_MODULE_1__/* .keyOf */ .TN)(identity));
            const forms = own.map(({ value }) => encode(value));
            if (firstForm !== (existing?.forms.length ?? 0))
                for (const change of own)
                    context.refuse(change, _messages_js__WEBPACK_IMPORTED_MODULE_1__/* .FORM_GAP */ .CK);
            else if (existing)
                existing.forms.push(...forms);
            else
                messages.push({ ...identity, original: originalOf(identity), forms });
        }
    }),
    remove: (text, changes, context) => edit(text, changes, context, (file, accepted) => {
        for (const [message, own] of (0,_messages_js__WEBPACK_IMPORTED_MODULE_1__/* .changesByMessage */ .OH)(file.messages, accepted))
            message.forms.length = (0,_messages_js__WEBPACK_IMPORTED_MODULE_1__/* .formsLeft */ .nx)(own, context.refuse);
        file.messages = file.messages.filter(({ forms }) => forms.length > 0);
    }),
    create: (context) => writeMo([{ original: '', forms: [encode((0,_messages_js__WEBPACK_IMPORTED_MODULE_1__/* .newHeader */ .Gc)(context))] }], false),
    charset: () => 'binary',
};
/** The tables hold offsets, so any change writes the whole file. */
function edit(text, changes, context, apply) {
    const file = readMo(text);
    const accepted = (0,_declining_js__WEBPACK_IMPORTED_MODULE_3__/* .acceptedChanges */ .f1)(changes, context, (change) => objection(change, file));
    if (accepted.length === 0)
        return [];
    apply(file, accepted);
    return [{ start: 0, end: text.length, text: writeMo(file.messages, file.bigEndian) }];
}
function objection(change, { revision, charset }) {
    if (revision !== 0)
        return 'The file holds system-dependent messages. Edit its PO file and compile that.';
    if (!('value' in change))
        return undefined;
    if (change.value === '')
        return 'gettext would show an empty translation as blank text, so MO files leave it out.';
    if ((change.key + change.value).includes('\0'))
        return _messages_js__WEBPACK_IMPORTED_MODULE_1__/* .NO_NUL */ .Kp;
    return charset !== 'utf-8' && NOT_ASCII.test(change.key + change.value) ? _declining_js__WEBPACK_IMPORTED_MODULE_3__/* .UNENCODABLE */ .ZA : undefined;
}
function encode(text) {
    return Buffer.from(text).toString('latin1');
}
function originalOf({ context, id, plural }) {
    return encode((context === undefined ? '' : `${context}\x04`) + id + (plural === undefined ? '' : `\0${plural}`));
}
function readMo(text) {
    const damaged = (cause) => new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ParseError */ .mB(`${cause} Compile it again with msgfmt.`, 0);
    const bigEndian = text.length >= HEADER_BYTES && text.startsWith('\x95\x04\x12\xde');
    const wordAt = (at) => {
        if (at + 4 > text.length)
            throw damaged('The MO file is cut short.');
        let word = 0;
        for (let byte = 0; byte < 4; byte++)
            word = word * 256 + text.charCodeAt(at + (bigEndian ? byte : 3 - byte));
        return word;
    };
    if (wordAt(0) !== MAGIC)
        throw damaged('It is not an MO file.');
    // Strings that overlap could make a small file expand without bound.
    let room = text.length;
    const stringAt = (table, index) => {
        const row = wordAt(table) + index * 8;
        const length = wordAt(row);
        const start = wordAt(row + 4);
        room -= length;
        if (start + length > text.length || room < -text.length)
            throw damaged('The MO file is cut short.');
        return text.slice(start, start + length);
    };
    const pairs = [];
    for (let index = 0, amount = wordAt(8); index < amount; index++)
        pairs.push([stringAt(12, index), stringAt(16, index)]);
    const decoder = decoderFor(/charset=([\w.:-]+)/i.exec(pairs.find(([original]) => original === '')?.[1] ?? '')?.[1]);
    const decode = (raw) => {
        try {
            return NOT_ASCII.test(raw) ? decoder.decode(Buffer.from(raw, 'latin1')) : raw;
        }
        catch {
            throw damaged(`It holds bytes that are not ${decoder.encoding}.`);
        }
    };
    const messages = pairs.map(([original, translation]) => {
        const whole = decode(original);
        const [head = '', plural] = whole.includes('\0') ? whole.split('\0') : [whole];
        const cut = head.indexOf('\x04');
        const forms = plural === undefined ? [translation] : translation.split('\0');
        return {
            context: cut === -1 ? undefined : head.slice(0, cut),
            id: head.slice(cut + 1),
            plural,
            original,
            forms,
        };
    });
    return { bigEndian, revision: wordAt(4), charset: decoder.encoding, messages, decode };
}
function decoderFor(charset) {
    try {
        return new TextDecoder(charset, { fatal: true, ignoreBOM: true });
    }
    catch {
        return decoderFor('utf-8');
    }
}
/** Without the optional hash table: gettext then searches the sorted originals. */
function writeMo(messages, bigEndian) {
    const sorted = messages.toSorted((a, b) => (a.original < b.original ? -1 : 1));
    const strings = [...sorted.map(({ original }) => original), ...sorted.map(({ forms }) => forms.join('\0'))];
    let offset = HEADER_BYTES + strings.length * 8;
    const words = [MAGIC, 0, sorted.length, HEADER_BYTES, HEADER_BYTES + sorted.length * 8, 0, offset];
    for (const { length } of strings) {
        words.push(length, offset);
        offset += length + 1;
    }
    const tables = Buffer.alloc(words.length * 4);
    for (const [index, word] of words.entries())
        tables.writeUInt32LE(word, index * 4);
    return ((bigEndian ? tables.swap32() : tables).toString('latin1') +
        strings.map((string) => `${string}\0`).join(''));
}


/***/ })

};
