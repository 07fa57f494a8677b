import type { Configurable, ServiceOptions } from '../services/options.js';
/** How a service is told what to leave alone: by XML elements, HTML spans, or numbered marks in plain text. */
export type Shielding = 'xml' | 'html' | 'text';
export interface Passage {
    /** Shielded. */
    text: string;
    key: string;
    comment: string | undefined;
}
export interface Batch {
    /** Locale names as the configuration has them. */
    from: string;
    to: string;
    /** The script to write, such as `Latn`, where it is not the usual one of the language. */
    script?: string | undefined;
    passages: readonly Passage[];
    /** Translations that stand near the passages in their files. */
    examples: readonly {
        source: string;
        translation: string;
    }[];
    /** The terms of the glossary that the passages have. */
    terms?: readonly {
        source: string;
        translation: string;
    }[] | undefined;
    /** How the locale is to be written, in the words of the configuration. */
    style?: string | undefined;
}
/** Answers with one text for each passage, in order. Throws `ServiceError`. */
export type Translate = (batch: Batch, signal: AbortSignal) => Promise<string[]>;
export interface TranslatorDefinition extends Configurable {
    name: string;
    summary: string;
    shielding: Shielding;
    /** The most that one request carries, and how many requests run at once. */
    limits: {
        texts: number;
        bytes: number;
        requests: number;
    };
    connect(options: ServiceOptions): Translate | Promise<Translate>;
}
