import type { Severity } from '../model/finding.js';
import type { PipeRules } from '../plurals/pipes.js';
import type { MessageFault, Verdict } from './fault.js';
import type { Original } from './original.js';
import type { Range } from './range.js';
export interface Placeholder extends Range {
    syntax: Syntax;
    /** As it is written. */
    text: string;
    /** How a finding quotes it, where that is not `text`. */
    label?: string | undefined;
    /** What the runtime looks up. Two spellings of one argument have the same name. */
    name: string;
    /** The kind of value, where the placeholder demands one. */
    type?: string | undefined;
    /** The key of another message, for a placeholder that includes it. */
    refersTo?: string;
    /** The placeholders that stand within this one. */
    inner?: readonly Placeholder[];
    /** Whether a translation may do without it. */
    optional?: boolean;
    /** Whether the message needs it only for some values of another argument. */
    isConditional?: boolean;
}
/** Why a runtime rejects a message. */
export interface Flaw {
    reason: string;
    offset: number;
    /** Of the text at fault. The default is 1. */
    length?: number;
    /** What to write in its place, where only one repair is possible. */
    repair?: string | undefined;
    /** The default is `error`. */
    severity?: Severity;
    /** In place of this verdict for a source text, which the program may use without formatting it. */
    inSource?: (Verdict & {
        repair?: undefined;
    }) | undefined;
    /** Whether only some versions of the runtime reject it. */
    dependsOnVersion?: boolean;
}
/** A placeholder that was meant and does not work. */
export interface Damage {
    range: Range;
    consequence: string;
    repair?: string | undefined;
}
/** What a syntax may go by when it judges a placeholder. */
export interface FaultSetting {
    /** Whether the syntax is sure to apply. If not, a verdict says "may". */
    isCertain: boolean;
    /** The placeholders of the source, in all its forms. */
    allowed: readonly Placeholder[];
    /** The translation, and its placeholders. */
    text: string;
    written: readonly Placeholder[];
}
/** A message as sentences whose prose has no quoting, and the way to make a message of their translations. */
export interface Unpacked {
    sentences: string[];
    pack(translations: readonly string[]): string;
}
/** One way to write placeholders. Other folders ask for these traits, and never for a syntax by name. */
export interface Syntax {
    /** As `<set syntax>` has it. */
    name: string;
    aliases?: readonly string[];
    /** For one runtime's reading of a common syntax. A configuration names only the common one. */
    variantOf?: Syntax;
    /** The characters without which a text has no placeholder and no flaw. */
    signs: string;
    /** `known` holds the source's placeholders, which settle what would be doubtful in a translation. */
    scan(text: string, known: readonly Placeholder[]): Placeholder[];
    flaw?(text: string): Flaw | undefined;
    /** Whether programs call it only where they have arguments, so that any other message is plain text. */
    isOnlyForArguments?: boolean;
    /** For a syntax that programs apply to some texts only. Where it says no, a flaw is no fault. */
    isFormatted?(source: string): boolean;
    /** What happens to a placeholder that the program does not supply. */
    unsupplied: string;
    /** Whether an argument of this name fills a placeholder of `text`, where more than equal names decides that. */
    isFilledBy?(name: string, placeholder: Placeholder, text: string): boolean;
    /** The tags of a text for which the program must pass a function. */
    tagArgumentsOf?(text: string): Placeholder[];
    /** In place of an error that says `unsupplied`. */
    judgeUnknown?(written: Placeholder, setting: FaultSetting): Verdict | undefined;
    /** In place of an error for a placeholder of another type than its source's. */
    judgeType?(written: Placeholder, meant: Placeholder, setting: FaultSetting): Verdict | 'harmless' | undefined;
    /** In place of a warning for placeholders that a translation drops. */
    judgeDropped?(dropped: readonly Placeholder[], setting: FaultSetting): Verdict | undefined;
    /** What a compiler rejects when it compares a text with its source. */
    buildFault?(original: Original, text: string): MessageFault | undefined;
    /** Present when "|" separates plural forms. */
    pipes?: PipeRules;
    /** Whether it does so in every message, even one that the program shows without a number. */
    splitsEveryMessage?: boolean;
    /** The names under which a plural form gets its number, where they are known. */
    countNames?: readonly string[];
    /** What goes wrong when the runtime chooses among a text's forms. Only a certain syntax is asked. */
    formFault?(source: string, text: string, locale: string): MessageFault | undefined;
    /** Present when a message holds its plurals and other choices in braces, as in ICU. */
    choices?: {
        areIn(text: string): boolean;
        pluralFaults(source: string, text: string, locale: string): MessageFault[];
    };
    /** Present when prose is quoted, or stands inside placeholders. An answer that is a sentence says why it cannot. */
    unpack?: (text: string) => Unpacked | string;
    /** Whether a placeholder without a name or number takes the next argument. */
    takesArgumentsInOrder?: boolean;
    /** Whether arguments have no names, only positions, as in `%s` and `%2$s`. */
    isPositional?: boolean;
    /** Whether it can be known only by its looks, so that any syntax of a known runtime outranks it. */
    isGuess?: boolean;
    /** Whether the runtime replaces the names that it is given, and takes all else for prose. */
    replacesGivenNames?: boolean;
    /** Present when a placeholder can stand for another message: what each such placeholder starts with. */
    inclusionMark?: string;
    /** The signs that are written twice to stand for themselves. */
    doubledSigns?: readonly string[];
    /** Present when the placeholders are tags, which MARKUP then leaves alone. */
    ownsTag?(tag: {
        name: string;
        text: string;
    }): boolean;
    /** `rest` is a translation with its sound placeholders blanked out. */
    findDamage?(meant: Placeholder, rest: string): Damage | undefined;
    /** The pattern of a mistyped placeholder, where that is more than a broken bracket around its name. */
    mistypedPattern?(meant: Placeholder): string | undefined;
}
export declare const SHOWN_AS_WRITTEN = "It would be shown as it is written.";
type Reading = Omit<Placeholder, 'start' | 'end' | 'text' | 'syntax'> | undefined;
/** A placeholder for each match of a global pattern that `read` takes for one. */
export declare function scanWith(syntax: Syntax, pattern: RegExp, text: string, read: (match: RegExpExecArray) => Reading): Placeholder[];
/** The first sign outside all tokens. */
export declare function firstStraySign(text: string, tokens: RegExp, sign: RegExp, explain: (sign: string) => string): Flaw | undefined;
export {};
