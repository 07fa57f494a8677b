import { LIMITS } from '../../model/limits.ts';
import type { Verdict } from '../fault.ts';
import {
  type FaultSetting,
  type Placeholder,
  SHOWN_AS_WRITTEN,
  type Syntax,
  type Unpacked,
} from '../syntax.ts';
import { flawOfPattern, INDEX } from './message-format-flaws.ts';
import { type Argument, branchesOf, partsOf } from './message-format-parse.ts';
import { unpackPattern } from './message-format-sentences.ts';

/** Not `${0}`, `{{0}}`, nor the quantifier of `[a-z]{2}` and `\d{4}`. */
const START_OF_ARGUMENT = /(?<!\{)\{0(?![\d.])|(?<![{$\])]|\\[dsw])\{\d{1,2}(?:\}|, ?[a-z])/i;
const KINDS: Partial<Record<string, string>> = {
  number: 'number',
  choice: 'number',
  date: 'date',
  time: 'date',
};

export function hasNumberedArgument(text: string): boolean {
  return START_OF_ARGUMENT.test(text);
}

/** `java.text.MessageFormat`, as Spring and most programs use it: only for the texts that get arguments. */
export const messageFormat: Syntax = {
  name: 'java',
  aliases: ['messageformat'],
  signs: "{'｛",
  doubledSigns: ["'"],
  scan: (text) => placeholdersIn(messageFormat, text),
  flaw: (text) => flawOfPattern(text),
  isFormatted: hasNumberedArgument,
  unpack: (text) => unpackPattern(text),
  unsupplied: SHOWN_AS_WRITTEN,
  judgeUnknown,
  mistypedPattern: ({ name }) => `｛ ?${name} ?[｝}]|(?<![\\d{,])${name}\\}`,
};

/** For a program that is known to format the texts without arguments too, as Jenkins does. */
export const messageFormatAlways: Syntax = {
  ...messageFormat,
  name: 'java-always',
  aliases: [],
  variantOf: messageFormat,
  scan: (text) => placeholdersIn(messageFormatAlways, text),
  isFormatted: (source) => hasNumberedArgument(source) || !source.includes('{'),
};

/** For a program whose source texts suggest that it does. */
export const messageFormatThroughout: Syntax = {
  ...messageFormatAlways,
  name: 'java-throughout',
  scan: (text) => placeholdersIn(messageFormatThroughout, text),
  unpack: (text) => (hasNumberedArgument(text) ? unpackPattern(text) : unpackInDoubt(text)),
  flaw(text) {
    const flaw = flawOfPattern(text);
    if (!flaw || hasNumberedArgument(text) || text.includes('{')) return flaw;
    const reason = `${flaw.reason} Other texts without arguments double theirs, so this one may be formatted too.`;
    return { ...flaw, reason, severity: 'warning', repair: undefined };
  },
};

/** For a plug-in of Eclipse. Its `NLS.bind` quotes as MessageFormat does, but shows an apostrophe that no other follows. */
export const messageFormatOrNls: Syntax = {
  ...messageFormat,
  name: 'java-or-nls',
  aliases: [],
  variantOf: messageFormat,
  scan: (text) => placeholdersIn(messageFormatOrNls, text),
  flaw(text) {
    const flaw = flawOfPattern(text);
    if (!flaw || flaw.offset !== text.lastIndexOf("'")) return flaw;
    // NLS.bind throws on all but a number in braces.
    if (/\{(?!\d+\})/.test(text)) return flaw;
    const reason = `${flaw.reason} The program may use Eclipse's NLS.bind instead, which shows this text rightly.`;
    return { ...flaw, reason, severity: 'warning' };
  },
};

/** For a program whose texts usually have lone apostrophes beside arguments. It may double them itself, as Struts does. */
export const messageFormatInDoubt = sparingApostrophes(
  'java-in-doubt',
  'Other texts here have lone apostrophes, so the program may double them itself.',
);

export const messageFormatOfWicket = sparingApostrophes(
  'java-wicket',
  "The program may use Wicket's StringResourceModel, which doubles them itself.",
);

function sparingApostrophes(name: string, doubt: string): Syntax {
  const syntax: Syntax = {
    ...messageFormat,
    name,
    aliases: [],
    variantOf: messageFormat,
    scan: (text) => placeholdersIn(syntax, text),
    unpack: unpackInDoubt,
    flaw(text) {
      const flaw = flawOfPattern(text);
      if (!flaw || !text.includes("'")) return flaw;
      return {
        ...flaw,
        reason: `${flaw.reason} ${doubt}`,
        severity: 'warning',
        repair: undefined,
        inSource: undefined,
      };
    },
  };
  return syntax;
}

/** Writes the typographic apostrophe, which is right whether or not the program needs a straight one doubled. */
function unpackInDoubt(text: string): Unpacked | string {
  return unpackPattern(text, (prose) => prose.replaceAll("'", '’'));
}

function placeholdersIn(syntax: Syntax, text: string, depth = 0): Placeholder[] {
  if (!text.includes('{') && !text.includes('}')) return [];
  return partsOf(text, true).flatMap((part): Placeholder | [] => {
    const { start, end, isClosed } = part;
    const common = { syntax, start, end, text: text.slice(start, end) };
    if (!isClosed) return [];
    if (part.kind === 'quotation') return { ...common, name: common.text, type: 'literal', optional: true };
    const index = part.index.normalize('NFKC');
    if (!INDEX.test(index)) return [];
    const argument = { ...common, name: String(Number(index)), type: KINDS[part.type] };
    if (part.type !== 'choice') return argument;
    const inner = depth < LIMITS.messageNesting ? inBranches(syntax, part, depth) : [];
    return { ...argument, label: `{${index},choice,…}`, inner };
  });
}

/** Each has the place of the whole choice, since quoting shifts the text of a branch. */
function inBranches(syntax: Syntax, { style, start, end }: Argument, depth: number): Placeholder[] {
  const branches = branchesOf(style);
  if (typeof branches === 'string') return [];
  return branches
    .flatMap(({ text }) => placeholdersIn(syntax, text, depth + 1))
    .flatMap((one) => [one, ...(one.inner ?? [])])
    .map((one) => ({ ...one, start, end, inner: [] }));
}

/** Nothing for an argument that the program has no reason to pass. */
function judgeUnknown({ name }: Placeholder, { allowed }: FaultSetting): Verdict | undefined {
  const known = allowed.filter(({ syntax, type }) => syntax.unpack && type !== 'literal');
  if (allowed.length === 0)
    return {
      severity: 'warning',
      consequence:
        'The program may pass a value that the source does not show. If it does not, the braces are shown.',
    };
  if (!known.some((one) => Number(one.name) > Number(name))) {
    const isRepeated = known.length > Number(name) && known.every(({ type }) => type === undefined);
    const consequence = 'The source repeats a number. If that is a slip, the program may pass this value.';
    return isRepeated ? { severity: 'warning', consequence } : undefined;
  }
  return {
    severity: 'warning',
    consequence: 'The program passes it, since the source uses a later one, but it may be the wrong value.',
  };
}
