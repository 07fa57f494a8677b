import type { ExchangeDefinition } from './exchange/exchange.js';
import type { FormatDefinition } from './formats/format.js';
import type { TranslatorDefinition } from './translate/service.js';
import type { ScannerDefinition } from './usage/scanner.js';
/** What a program adds to Unuhi. An addition takes the place of a built-in of the same name. */
export interface Plugin {
    formats?: readonly FormatDefinition[];
    exchanges?: readonly ExchangeDefinition[];
    translators?: readonly TranslatorDefinition[];
    scanners?: readonly ScannerDefinition[];
    rules?: readonly CustomRule[];
}
/** A rule of a plugin. It sees one text at a time. */
export interface CustomRule {
    /** In capitals, as `<check name>` has it. */
    name: string;
    summary: string;
    /** The default is `error`. */
    level?: 'error' | 'warning' | 'off';
    /** Returns what is wrong, worded to follow the key, as in "ends with a space". `source` is absent in the reference locale. */
    check(text: {
        set: string;
        locale: string;
        key: string;
        value: string;
        source: string | undefined;
    }): string | undefined;
}
