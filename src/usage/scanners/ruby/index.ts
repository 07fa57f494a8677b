import { GAP } from '../../matching/patterns.ts';
import type { KeyUse, Scanner } from '../../scanner.ts';
import { Calls, formatUses, useOf } from './calls.ts';
import { RubyCode } from './expressions.ts';
import { LazyLookup, namesOfController } from './lazy-lookup.ts';
import { RubyLexer } from './lexer.ts';
import { withOptionalUses } from './optional-code.ts';
import { declaredMethods, endsOfKeys, isOpenKey, usesOfOwnMethods } from './own-functions.ts';
import { scanPageScripts } from './page-scripts.ts';
import { type CodeReader, readErb, readHaml, readSlim } from './templates.ts';
import { declaredRoots, usesBelowRoots } from './view-roots.ts';

/** As `field_*` and `*.title` are, but not `*_id`, which names too much else. */
const BUILT_KEY = /^(?:[a-z][a-zA-Z\d]+[._][\w.*-]*|\*[\w.*-]*\.[a-z][\w.*-]*)$/;
const DOTTED_NAME = /^[a-z_]\w*(?:\.\w+)+$/;
const HINTED_KEY = /\bt[( ](?::?["']|:)([\w./?-]+)/g;

function scannerWith(read: CodeReader): Scanner {
  return (text, { path, functions }) => {
    const lexer = new RubyLexer(text);
    read(text, lexer);
    const code = new RubyCode(lexer.stretches, namesOfController(path));
    const lazy = new LazyLookup(path, text, code);
    const calls = new Calls(code, lazy, functions);
    const named = code.all.flatMap(({ kind }, at) => (kind === 'name' ? calls.usesAt(at) : []));
    const called = withOptionalUses(text, named, calls.tested);
    const hasOpenKey = called.some(isOpenKey);
    const offsets = new Set(called.map(({ offset }) => offset));
    const inPage = scanPageScripts(text, lexer);
    const uses = [
      ...inPage.uses,
      ...called,
      ...lazy.subjects().map(({ key, offset }) => useOf(key, offset, { isOptional: true })),
      ...usesOutsideCalls(code, lazy, offsets, hasOpenKey),
      ...(calls.hasOpenScope ? endsOfKeys(code) : []).flatMap(({ use }) =>
        offsets.has(use.offset) ? [] : use,
      ),
      ...usesInHints(text, lexer, lazy),
      ...scopesOfOtherMethods(code, calls),
      ...groupsReadAsData(code),
    ].sort((a, b) => a.offset - b.offset);
    const literals = code.all.filter(({ kind }) => kind === 'string').map((token) => token.text);
    return {
      uses,
      literals: [...literals, ...inPage.literals],
      scopes: [...calls.owners],
      declarations: [...declaredMethods(code, lazy, called), ...declaredRoots(text, code)],
      dependentUses: [
        ...usesOfOwnMethods(code, lazy, calls, called),
        ...usesBelowRoots(lazy.viewScope, uses),
      ],
    };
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

/** `# i18n-tasks-use t('a.b')` is how a project says that a key is used where no tool can see it. */
function usesInHints(text: string, { comments }: RubyLexer, lazy: LazyLookup): KeyUse[] {
  return comments.flatMap(([start, end]) => {
    const comment = text.slice(start, end);
    if (!comment.includes('i18n-tasks-use')) return [];
    return Array.from(comment.matchAll(HINTED_KEY), ({ index, 1: key = '' }) => {
      const offset = start + index;
      return useOf(key.startsWith('.') ? lazy.resolve(key, offset).key : key, offset, { isOptional: true });
    });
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
  if (!code.hasWord('YAML')) return [];
  return code.all.flatMap(({ kind, text, offset }, at) => {
    const isLookup = code.word(at - 1) === '[' || ['dig', 'fetch'].includes(code.word(at - 2));
    return kind === 'string' && text !== '' && isLookup ? useOf(`${text}.${GAP}`, offset) : [];
  });
}

export const scanRuby = scannerWith((_text, lexer) => lexer.readCode(0, 'limit'));
export const scanErb = scannerWith(readErb);
export const scanHaml = scannerWith(readHaml);
export const scanSlim = scannerWith(readSlim);
