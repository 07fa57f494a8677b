import { GAP } from '../../matching/patterns.ts';
import type { KeyUse, Scanner } from '../../scanner.ts';
import { Calls, formatUses, useOf } from './calls.ts';
import { RubyCode } from './expressions.ts';
import { LazyLookup } from './lazy-lookup.ts';
import { RubyLexer } from './lexer.ts';
import { scanPageScripts } from './page-scripts.ts';
import { type CodeReader, readErb, readHaml, readSlim } from './templates.ts';

/** As `field_*` and `*.title` are, but not `*_id`, which names too much else. */
const BUILT_KEY = /^(?:[a-z][a-zA-Z\d]+[._][\w.*-]*|\*[\w.*-]*\.[a-z][\w.*-]*)$/;
const DOTTED_NAME = /^[a-z_]\w*(?:\.\w+)+$/;

function scannerWith(read: CodeReader): Scanner {
  return (text, { path, functions }) => {
    const lexer = new RubyLexer(text);
    read(text, lexer);
    const code = new RubyCode(lexer.stretches);
    const lazy = new LazyLookup(path, text, code);
    const calls = new Calls(code, lazy, functions);
    const called = code.all.flatMap(({ kind }, at) => (kind === 'name' ? calls.usesAt(at) : []));
    const hasOpenKey = called.some(({ key, isPrefix, pattern }) => isPrefix && key === '' && !pattern);
    const inPage = scanPageScripts(text, lexer);
    const uses = [
      ...inPage.uses,
      ...called,
      ...lazy.subjects().map(({ key, offset }) => useOf(key, offset, { isOptional: true })),
      ...usesOutsideCalls(code, lazy, new Set(called.map(({ offset }) => offset)), hasOpenKey),
      ...scopesOfOtherMethods(code, calls),
      ...groupsReadAsData(code),
    ].sort((a, b) => a.offset - b.offset);
    const literals = code.all.filter(({ kind }) => kind === 'string').map((token) => token.text);
    return { uses, literals: [...literals, ...inPage.literals] };
  };
}

/** Keys, scopes and formats that code makes in one place and hands to a call in another. */
function usesOutsideCalls(
  code: RubyCode,
  lazy: LazyLookup,
  called: Set<number>,
  hasOpenKey: boolean,
): KeyUse[] {
  return code.all.flatMap(({ kind, text, offset }, at) => {
    if (called.has(offset)) return [];
    const optional = (key: string) => useOf(key, offset, { isOptional: true });
    if (kind === 'head') {
      const texts = code.textsOf([at, at + 1]);
      return texts.filter((one) => BUILT_KEY.test(one)).map(optional);
    }
    if (kind !== 'string') return [];
    const label = code.word(at - 1) === '=>' ? (code.all[at - 2]?.text ?? '') : '';
    if (label.endsWith('format') && code.isSymbol(at)) return formatUses([text], offset);
    if (/^\.[a-z_][\w.]*$/.test(text) && lazy.hasRailsHelper && code.word(at - 1) !== '+') {
      const { key, others } = lazy.resolve(text, offset);
      return [key, ...others].map(optional);
    }
    const isScope =
      /i18n|translation/.test(label) || (hasOpenKey && label !== 'scope' && DOTTED_NAME.test(text));
    return isScope && text !== '' ? [optional(`${text}.${GAP}`)] : [];
  });
}

/** Helpers such as `time_ago_in_words` take a scope too. One of a single word is mostly a column or a role. */
function scopesOfOtherMethods(code: RubyCode, { scopeStarts }: Calls): KeyUse[] {
  const tellsTime = code.all.some((_, at) => code.word(at).includes('_in_words'));
  return code.all.flatMap(({ text, offset }, at) => {
    if (text !== 'scope' || code.word(at + 1) !== '=>' || scopeStarts.has(at + 2)) return [];
    const [value] = code.split(code.restFrom(at + 2), ',');
    const scopes = (value ? code.textsOf(value) : []).filter((one) => /^\w/.test(one));
    return scopes
      .filter((one) => tellsTime || one.includes('.'))
      .map((one) => useOf(`${one}.${GAP}`, offset));
  });
}

/** Code that loads YAML by itself may take a group of texts from the hash. */
function groupsReadAsData(code: RubyCode): KeyUse[] {
  if (!code.all.some((_, at) => code.word(at) === 'YAML')) return [];
  return code.all.flatMap(({ kind, text, offset }, at) => {
    const isLookup = code.word(at - 1) === '[' || ['dig', 'fetch'].includes(code.word(at - 2));
    return kind === 'string' && text !== '' && isLookup ? useOf(`${text}.${GAP}`, offset) : [];
  });
}

export const scanRuby = scannerWith((_text, lexer) => lexer.readCode(0, 'limit'));
export const scanErb = scannerWith(readErb);
export const scanHaml = scannerWith(readHaml);
export const scanSlim = scannerWith(readSlim);
