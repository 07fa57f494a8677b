/** One place where code names a key. */
export interface KeyUse {
    /** As the code writes it. */
    key: string;
    offset: number;
    /** Whether the rest of the key is built at run time. */
    isPrefix?: boolean;
    /** All that is known of a built key whose end or middle is fixed, with `*` for the rest: `users.*.title`. */
    pattern?: string;
    /** Whether the key is made of a group and a name, which are both known only at run time. */
    joinsLevels?: boolean;
    /** Keys or patterns that the call may mean if no set has its key. The first that fits a key counts. */
    fallbacks?: readonly string[];
    /** The i18next namespaces or the Symfony domain that the key is looked up in. */
    namespaces?: readonly string[] | undefined;
    /** Whether the code copes without the key, as a test for its existence does. */
    isOptional?: boolean;
    /** Whether it was not seen what the function is bound to, so that the key may lie below one of the file's `scopes`. */
    isUnbound?: boolean;
    /** The project's own function or module that the translate function comes from. */
    maker?: string;
    /**
     * The names of all arguments that the call passes: `0` and `1` for a list, `count` for a number that picks a plural
     * form. Absent unless the call writes all of them out.
     */
    passes?: readonly string[] | undefined;
}
export interface Scan {
    uses: KeyUse[];
    /** Every literal text. When code passes a variable as a key, its value is likely one of these. */
    literals?: string[];
    /** The namespaces and key prefixes that the file names, without a last dot. */
    scopes?: string[];
    /** The ends of keys whose start is built at run time: `.title` for `$type . '.title'`. */
    keyEndings?: string[];
    /** The same, where the key goes on after them. */
    keyMiddles?: string[];
    /** What the file sets up for others, such as a function or a folder of views. Its scanner chooses the words. */
    declarations?: string[];
    /** Uses that hold only if some file has a declaration. They then replace the others at their offset. */
    dependentUses?: DependentUse[];
}
export interface DependentUse {
    declaration: string;
    use: KeyUse;
}
/** `functions` names those that take a key, beside the usual ones. */
export type Scanner = (text: string, file: {
    path: string;
    functions: readonly string[];
}) => Scan;
export interface ScannerDefinition {
    name: string;
    /** The endings of the files that it reads. The longest one that fits a file chooses its scanner. */
    extensions: readonly string[];
    load(): Scanner | Promise<Scanner>;
}
