import type { Place } from './place.js';
export type Severity = 'error' | 'warning';
/** A translation that is yet to be made or tidied away. It breaks nothing. */
export type GapKind = 'missing' | 'empty' | 'unfinished' | 'left-over';
/** One fault in one locale. Its identity is its set, locale, key and rule. */
export interface Finding {
    set: string;
    locale: string;
    /** Empty when the finding is about a whole file. */
    key: string;
    rule: string;
    severity: Severity;
    /** What is wrong with the key or file, worded to follow its name: "is missing". It names no locale. */
    problem: string;
    /** Whole sentences that give the reason or the remedy. */
    detail?: string;
    /** Where the cause is. For a missing key, that is where the key does stand. */
    place: Place;
    /** The text that the finding is about. A change to it makes an old finding new. */
    about?: string;
    /** The whole value as it should be, where only one repair is possible. */
    fix?: string | undefined;
    gap?: GapKind | undefined;
    /** In a review: the message that the change deleted from the source, and where. Reports for people show it there. */
    deletion?: {
        key: string;
        place: Place;
        locale: string;
    };
    /** For a call in code: the arguments that it lacks, and in a review where its message is, if only that changed. */
    call?: {
        lacks: readonly string[];
        changedMessage?: Place | undefined;
    };
    /** In a review: the base had this finding already. */
    old?: boolean;
}
/** Something the user should know that is no fault of a translation and never fails a run. */
export interface Notice {
    level: 'notice' | 'warning';
    message: string;
    place?: Place;
}
export declare function identityOf({ set, locale, key, rule }: Finding): string;
/** An order for sorting. */
export declare function errorsFirst(a: {
    severity: Severity;
}, b: {
    severity: Severity;
}): number;
