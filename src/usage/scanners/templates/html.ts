import type { KeyUse, Scan, Scanner } from '../../scanner.ts';
import { type CodeToken, joinScans } from '../tokens.ts';
import {
  ANGULAR_BINDING,
  ANGULAR_PIPES,
  angularElementUses,
  functionMadeBy,
  templateCallUses,
  type TemplateFunction,
} from './angular-markup.ts';
import { type MarkupElement, readMarkup } from './markup.ts';
import { pipeUses } from './pipes.ts';
import {
  codeTokens,
  contentTokens,
  expressionsIn,
  expressionTokens,
  programOf,
  scanProgram,
} from './template-code.ts';
import { VUE_BINDING, vueElementUses } from './vue-markup.ts';

const INLINE_TEMPLATE = /\btemplate\s*:\s*(?:\/\* ?\w+ ?\*\/\s*|html)?(["'`])/g;
const SERVER_TAG = /\{%[-+~]? ?[a-z]/;
const DEEPEST_FUNCTIONS = 20;
const STRING_ENDS: Record<string, RegExp> = { '`': /(?<!\\)`/g, "'": /(?<!\\)'|\n/g, '"': /(?<!\\)"|\n/g };

/** A template of Angular, or of Vue outside a `.vue` file. Their marks do not clash. */
export const scanHtml: Scanner = (text, { functions }) => {
  const scan = scanMarkup(text, functions);
  // A server renders such a file, and may have a `t` or `translate` with texts of its own.
  if (!SERVER_TAG.test(text)) return scan;
  return { ...scan, uses: scan.uses.map((use) => ({ ...use, isOptional: true })) };
};

/** The `template:` of each component in a script. `isCode` tells it from one in a comment. */
export function scanInlineTemplates(
  text: string,
  functions: readonly string[],
  isCode: (offset: number) => boolean,
): Scan {
  const scans: Scan[] = [];
  const starts = new RegExp(INLINE_TEMPLATE);
  for (let found = starts.exec(text); found; found = starts.exec(text)) {
    const closer = STRING_ENDS[found[1] ?? ''];
    const start = starts.lastIndex;
    if (!closer || !isCode(found.index)) continue;
    closer.lastIndex = start;
    starts.lastIndex = closer.exec(text)?.index ?? text.length;
    // An escaped quote keeps its width, so that offsets hold.
    const markup = text.slice(start, starts.lastIndex).replace(/\\(['"])([^\\\n]*)\\\1/g, ' $1$2$1 ');
    const scan = scanMarkup(markup, functions);
    // What the script fills in is not the text of a key.
    const uses = scan.uses.map((use) => {
      const [key = '', filledIn] = use.key.split('${');
      return { ...use, key, offset: use.offset + start, ...(filledIn !== undefined && { isPrefix: true }) };
    });
    scans.push({ ...scan, uses });
  }
  return joinScans(scans);
}

function scanMarkup(text: string, functions: readonly string[]): Scan {
  const elements = readMarkup(text, { opener: '{{', hasControlFlow: true });
  const inherited = new Map<MarkupElement | undefined, TemplateFunction[]>();
  const calls = new Map<CodeToken, TemplateFunction>();
  const prefixes = new Set<string>();
  const pieces = elements.flatMap((element) => {
    const made = functionMadeBy(text, element);
    const above = inherited.get(element.parent) ?? [];
    const visible = made ? [made, ...above.slice(0, DEEPEST_FUNCTIONS)] : above;
    inherited.set(element, visible);
    if (made?.prefix) prefixes.add(made.prefix);
    return piecesOf(text, element).map((piece) =>
      piece.map((token, at) => {
        const isCall = token.kind === 'name' && piece[at + 1]?.text === '(' && piece[at - 1]?.text !== '.';
        const called = isCall ? visible.find(({ name }) => name === token.text) : undefined;
        // Without its name, the scanner of scripts leaves the call alone.
        const renamed = called ? { ...token, text: '_call' } : token;
        if (called) calls.set(renamed, called);
        return renamed;
      }),
    );
  });
  const program = programOf(pieces);
  const uses: KeyUse[] = [
    ...pipeUses(program, [...ANGULAR_PIPES, ...functions]),
    ...elements.flatMap((element) => [
      ...angularElementUses(text, element),
      ...vueElementUses(text, element),
    ]),
    ...program.all.flatMap((token, at) => {
      const called = calls.get(token);
      return called ? templateCallUses(program, at, called) : [];
    }),
  ];
  const scan = scanProgram(program, functions, uses);
  if (prefixes.size === 0) return scan;
  // An `<ng-template>` outside the directive may be handed its function.
  const own = new Set(uses);
  return {
    ...scan,
    uses: scan.uses.map((use) => (own.has(use) ? use : { ...use, isUnbound: true })),
    scopes: [...(scan.scopes ?? []), ...prefixes],
  };
}

function piecesOf(text: string, { name, attributes, texts, body }: MarkupElement): CodeToken[][] {
  return [
    ...attributes.map((one) =>
      ANGULAR_BINDING.test(one.name) || VUE_BINDING.test(one.name)
        ? expressionTokens(text, one)
        : contentTokens(text, one),
    ),
    ...expressionsIn(text, texts),
    ...(name === 'script' && body ? [codeTokens(text, body)] : []),
  ];
}
