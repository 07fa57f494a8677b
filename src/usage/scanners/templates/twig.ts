import type { KeyUse, Scan, Scanner } from '../../scanner.ts';
import { scanScriptTokens } from '../script/index.ts';
import { namesIn } from '../script/passes.ts';
import {
  type CodeToken,
  endOf,
  isOneOf,
  joinScans,
  PairedTokens,
  scanOf,
  type TokenRange,
} from '../tokens.ts';
import { codeTokens, wholeOf } from './template-code.ts';

// Outlook and mPDF show what stands in their own kinds of comment.
const PART = /\{#|<!--(?!\[if |mpdf)|\{%[-~]? ?verbatim\b|\{\{|\{%|\s([:@#]?[\w.:-]+)=["']/g;
const IN_OUTPUT = /'[^'\n]{0,300}'|"[^"\n]{0,300}"|[{}]/g;
/** `(type ~ '.title')|trans` and `"#{type}.title"|trans`, where no text stands before the variable. */
const JOINED_ENDING =
  /(?:\( ?[\w.|]{1,99} ?~ ?["']|"#\{[^{}]{1,99}\})([._-][\w.-]{1,99})["'] ?\)? ?\| ?trans\b/g;
const TRANS_BLOCK = /^[-~]?\s*trans\b/;
/** The filters that put nothing into a text. Any other may fill in what `trans` left. */
const PLAIN_FILTER = /^(?:raw|e|escape|upper|lower|title|capitalize|nl2br|striptags|trim|sw_sanitize)$/;

/** Twig and MJML. It knows Vue's attributes too, since Shopware writes Vue's templates in Twig. */
export const scanTwig: Scanner = (text, { functions }) => {
  const scans: Scan[] = [];
  const stated = /\{%[-~]?\s*trans_default_domain\s+["']([^"']+)/.exec(text)?.[1];
  const domain = stated === undefined ? undefined : [stated];
  const tokensOf = (start: number, end: number) =>
    new PairedTokens(withHeads(codeTokens(text, { start, end })));
  const scanCode = (tokens: PairedTokens, isShown = false) =>
    scans.push(
      scanOf(tokens, [...functionUses(tokens, functions), ...filterUses(tokens, functions, domain, isShown)]),
    );

  const parts = new RegExp(PART);
  for (let found = parts.exec(text); found; found = parts.exec(text)) {
    const [opener, attribute] = found;
    const from = parts.lastIndex;
    const until = (closer: string) => {
      parts.lastIndex = endOf(text, closer, from);
      return parts.lastIndex;
    };
    if (attribute !== undefined) {
      const end = until(opener.slice(-1));
      const value = text.slice(from, end);
      if (/\{[{%#]/.test(value)) parts.lastIndex = from;
      else if (attribute === 'keypath') scans.push({ uses: [{ key: value, offset: from }] });
      else if (attribute === 'v-t' || attribute === ':keypath') {
        const tokens = tokensOf(from, end);
        scans.push({ uses: tokens.keysOf(tokens.property(wholeOf(tokens), 'path') ?? wholeOf(tokens)) });
      } else if (/^(?:[:@#]|v-)/.test(attribute)) scanCode(tokensOf(from, end));
      else scans.push({ uses: [], literals: [value] });
    } else if (opener === '<!--') until('-->');
    else if (opener === '{{') {
      parts.lastIndex = outputEnd(text, from);
      // A script may fill in the text that a `data-` attribute or a string hands it.
      const isHandedOn = /(?:\bdata-[\w-]+=|[:=(,] ?(?<!\w=))["'`]$/.test(
        text.slice(Math.max(found.index - 80, 0), found.index),
      );
      scanCode(tokensOf(from, parts.lastIndex), !isHandedOn);
    } else if (opener === '{#') until('#}');
    else if (opener !== '{%') until('endverbatim');
    else {
      const end = until('%}');
      scanCode(tokensOf(from, end));
      if (TRANS_BLOCK.test(text.slice(from, end))) scans.push(blockUse(text, from, end, domain));
    }
  }
  const scan = joinScans(scans);
  // A domain in a variable may be that of a bundle, which has the texts.
  const hasHiddenDomain = stated === undefined && /\{%[-~]?\s*trans_default_domain\b/.test(text);
  const keyEndings = Array.from(text.matchAll(JOINED_ENDING), ([, ending = '']) => ending);
  const uses = hasHiddenDomain ? scan.uses.map((use) => ({ ...use, isOptional: true })) : scan.uses;
  return { ...scan, uses, keyEndings };
};

/** The `}}` that closes no hash. */
function outputEnd(text: string, from: number): number {
  let depth = 0;
  IN_OUTPUT.lastIndex = from;
  for (let found = IN_OUTPUT.exec(text); found; found = IN_OUTPUT.exec(text)) {
    if (found[0] === '{') depth++;
    if (found[0] === '}' && depth-- === 0) return found.index;
  }
  return text.length;
}

/** Twig writes a variable in a string as `#{name}`. */
function withHeads(tokens: CodeToken[]): CodeToken[] {
  return tokens.map((token) => {
    const variable = token.kind === 'string' ? token.text.indexOf('#{') : -1;
    return variable === -1 ? token : { ...token, kind: 'head', text: token.text.slice(0, variable) };
  });
}

/** The calls that scripts know. Symfony's `t('key', {}, 'domain')` is one of them, but for its domain. */
function functionUses(tokens: PairedTokens, functions: readonly string[]): KeyUse[] {
  const domains = new Map<number, string[]>();
  for (let at = 0; at < tokens.all.length; at++) {
    const [key, , domain] =
      tokens.word(at) === 't' && tokens.word(at + 1) === '(' ? tokens.items(at + 1) : [];
    const names = tokens.literals(domain);
    if (key && names.length > 0) for (const { offset } of tokens.keysOf(key)) domains.set(offset, names);
  }
  return scanScriptTokens(tokens, functions).uses.map((use) =>
    domains.has(use.offset)
      ? { ...use, namespaces: domains.get(use.offset), isOptional: false, passes: undefined }
      : use,
  );
}

/** `'key'|trans`, `(…)|trans({}, 'domain')`. Only a text that `isShown` at once has all its arguments here. */
function filterUses(
  tokens: PairedTokens,
  functions: readonly string[],
  domain: string[] | undefined,
  isShown: boolean,
): KeyUse[] {
  const isChangedLater = tokens.all.some(
    (_, at) => tokens.word(at) === '|' && /^(?:replace|format|json_encode)$/.test(tokens.word(at + 1)),
  );
  return tokens.all.flatMap((_, at) => {
    if (tokens.word(at - 1) !== '|' || !isOneOf(tokens, at, ['trans', 'transchoice', ...functions]))
      return [];
    const open = tokens.partner(at - 2) ?? at - 2;
    const isCall =
      open < at - 2 &&
      tokens.all[open - 1]?.kind === 'name' &&
      !/^(?:and|or|not|in|if)$/.test(tokens.word(open - 1));
    const hasArguments = tokens.word(at + 1) === '(';
    const items = hasArguments ? tokens.items(at + 1) : [];
    const skipped = tokens.word(at) === 'transchoice' ? 1 : 0;
    const given = argumentOf(tokens, items, 'domain', skipped + 1);
    const own = tokens.literals(given);
    const after = (hasArguments ? (tokens.partner(at + 1) ?? at) : at) + 1;
    const isFinal =
      !isChangedLater && (tokens.word(after) !== '|' || PLAIN_FILTER.test(tokens.word(after + 1)));
    const parameters = argumentOf(tokens, items, 'arguments', 0);
    const names = parameters ? namesIn(tokens, parameters) : [];
    const count = argumentOf(tokens, items, 'count', 3) ? ['count'] : [];
    const passes =
      isShown && isFinal && tokens.word(at) === 'trans' && names ? [...names, ...count] : undefined;
    return tokens.keysOf([isCall ? open - 1 : open, at - 1]).map((use) => ({
      ...use,
      namespaces: own.length > 0 ? own : domain,
      isOptional: given !== undefined && own.length === 0,
      passes,
    }));
  });
}

/** An argument is given by its position, as `name = value` or as `name: value`. */
function argumentOf(
  tokens: PairedTokens,
  items: readonly TokenRange[],
  name: string,
  position: number,
): TokenRange | undefined {
  const isNamed = ([start]: TokenRange) => /^[=:]$/.test(tokens.word(start + 1));
  const named = items.find((item) => isNamed(item) && tokens.word(item[0]) === name);
  return named ? [named[0] + 2, named[1]] : items.filter((item) => !isNamed(item))[position];
}

/** `{% trans from 'domain' %}key{% endtrans %}` */
function blockUse(text: string, tagStart: number, tagEnd: number, domain: string[] | undefined): Scan {
  const body = text.slice(tagEnd + 2, endOf(text, '{%', tagEnd));
  const own = /\bfrom\s+["']([^"']+)/.exec(text.slice(tagStart, tagEnd))?.[1];
  return {
    uses: [
      {
        key: body.trim(),
        offset: tagEnd + 2 + body.length - body.trimStart().length,
        namespaces: own ? [own] : domain,
      },
    ],
  };
}
