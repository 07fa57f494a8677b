import { type Severity } from '../model/finding.js';
import type { Range } from './range.js';
export interface MessageFault {
    rule: 'PLACEHOLDER' | 'MESSAGE_SYNTAX' | 'PLURAL' | 'MARKUP';
    /** What other code must tell apart: a placeholder that the source lacks, and one that was meant and does not work. */
    kind?: 'unknown' | 'damaged' | undefined;
    severity: Severity;
    /** Worded to follow the key. */
    problem: string;
    /** What would go wrong, in whole sentences. */
    consequence: string;
    /** The offending part of the message. Absent when that is all of it. */
    range?: Range | undefined;
    /** What to write in place of `range`, where only one repair is possible. */
    repair?: string | undefined;
    /** The part of the source that it is about. */
    meant?: string | undefined;
    /** The syntax by which it is a fault. */
    syntax?: {
        name: string;
    } | undefined;
}
/** How grave a fault is, and what would go wrong. */
export type Verdict = Pick<MessageFault, 'severity' | 'consequence'>;
export declare function mayBreak(consequence: string): Verdict;
export declare function gravestOfEachRule<Fault extends Pick<MessageFault, 'rule' | 'severity'>>(faults: Fault[]): Fault[];
