export declare const SYNTAX_NAMES: readonly ["icu", "i18next", "vue-i18n", "laravel", "symfony", "rails", "printf", "python", "dotnet", "braces", "xliff"];
export type SyntaxName = (typeof SYNTAX_NAMES)[number];
/** How the messages of a set are written. */
export interface Dialect {
    syntaxes: readonly SyntaxName[];
    /** Whether the configuration states them. A detected syntax is trusted only in the messages that use it. */
    stated: boolean;
    markers: readonly {
        start: string;
        end: string;
    }[];
}
