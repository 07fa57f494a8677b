/** What a text translates, with all that its runtime knows of it. It is plain data, so that the editor gets it too. */
export interface Original {
    text: string;
    /** The arguments that the runtime passes whatever the source names. */
    supplied?: readonly string[] | undefined;
    /** The arguments that the source omits and the program may pass all the same. */
    perhapsSupplied?: readonly string[] | undefined;
    /** The source's placeholders whose values this locale shows in another way. */
    dispensable?: readonly string[] | undefined;
    /** The words that the source marks as not to be translated. */
    terms?: readonly string[] | undefined;
    /** The names of its syntaxes, where a message states its own. */
    syntaxes?: readonly string[] | undefined;
    /** Those of the set's syntaxes that do not apply to it, each with its variants. */
    unusedSyntaxes?: readonly string[] | undefined;
    /** Those that only may. */
    foreignSyntaxes?: readonly string[] | undefined;
    /** For a plural form: every form of the source, the general one last, and the numbers that this one is for. */
    plural?: {
        forms: readonly string[];
        numbers: readonly number[] | undefined;
    } | undefined;
}
/** The locale that a text is for. */
export interface TargetLocale {
    locale: string;
    /** Whether the locale has the message that a nested reference names. */
    hasKey: (key: string) => boolean;
}
