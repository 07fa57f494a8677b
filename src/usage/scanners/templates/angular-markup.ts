import { textOfSpan } from '../../../formats/spans.ts';
import type { KeyUse } from '../../scanner.ts';
import { namesIn } from '../script/passes.ts';
import { type CodeToken, PairedTokens } from '../tokens.ts';
import { attributeOf, type MarkupAttribute, type MarkupElement } from './markup.ts';
import { contentTokens, expressionTokens, keysIn, wholeOf } from './template-code.ts';

/** The attributes whose value is code, with those of AngularJS. */
export const ANGULAR_BINDING = /^(?:[[(*]|bind-|ng-(?:bind|if|show|hide|click|init|repeat|options))/;
export const ANGULAR_PIPES = ['translate', 'transloco'];

const DIRECTIVE = /^\[?(?:(?:data-)?translate|transloco|jhiTranslate)\]?$/;
const PARAMETERS = /^\[?(?:transl(?:ate|oco)Params|translateValues|(?:data-)?translate-value.*)\]?$/;

/** The function that a structural directive hands to the elements below it. */
export interface TemplateFunction {
  name: string;
  /** Without a last dot. Absent when it is only known at run time. */
  prefix: string | undefined;
}

/** `<p translate>key</p>`, `<p [translate]="'key'" [translateParams]="{ name }">`, `<p transloco="key">` */
export function angularElementUses(text: string, element: MarkupElement): KeyUse[] {
  const directive = attributeOf(element, DIRECTIVE);
  // `translate="no"` is HTML's own attribute.
  if (!directive || /^(?:yes|no)$/i.test(textOfSpan(text, directive))) return [];
  const parameters = attributeOf(element, PARAMETERS);
  const given = parameters && new PairedTokens(valueTokens(text, parameters));
  const passes = given ? namesIn(given, wholeOf(given)) : [];
  const stated = valueTokens(text, directive);
  if (stated.length === 0 && directive.name.includes('transloco')) return [];
  const keys = stated.length > 0 ? [stated] : element.texts.map((one) => contentTokens(text, one));
  const hasDefault = attributeOf(element, /translate-default$/) !== undefined;
  return keys.flatMap(keysIn).map((use) => ({ ...use, passes, ...(hasDefault && { isOptional: true }) }));
}

/** `*transloco="let t; prefix: 'cart'"`, or the same written out on an `<ng-template>`. */
export function functionMadeBy(text: string, element: MarkupElement): TemplateFunction | undefined {
  const short = attributeOf(element, /^\*(?:transloco|translateBlock)$/);
  if (short) {
    const tokens = new PairedTokens(expressionTokens(text, short));
    const after = (word: RegExp) => tokens.all.findIndex((_, at) => word.test(tokens.word(at - 1)));
    const option = after(/^(?:read|prefix)$/);
    const value = tokens.word(option) === ':' ? option + 1 : option;
    const isWhole = value + 1 === tokens.all.length || /^(?:[;,]|\w+)$/.test(tokens.word(value + 1));
    const [stated] = isWhole ? tokens.literals([value, value + 1]) : [];
    return { name: tokens.word(after(/^let$/)), prefix: option === -1 ? '' : stated };
  }
  const variable = element.attributes.find(
    ({ name, start, end }) => name.startsWith('let-') && start === end,
  );
  if (!variable || !attributeOf(element, /^transloco$/)) return undefined;
  const option = attributeOf(element, /^\[?transloco(?:Read|Prefix)\]?$/);
  const [stated, ...others] = option ? keysIn(valueTokens(text, option)) : [];
  const prefix = stated?.isPrefix || others.length > 0 ? undefined : (stated?.key ?? '');
  return { name: variable.name.slice('let-'.length), prefix };
}

/** The uses of the call whose name stands at `at`. */
export function templateCallUses(tokens: PairedTokens, at: number, { prefix }: TemplateFunction): KeyUse[] {
  const [key, parameters] = tokens.items(at + 1);
  const passes = parameters ? namesIn(tokens, parameters) : [];
  return (key ? tokens.keysOf(key) : []).map((use) =>
    prefix === undefined
      ? { ...use, isOptional: true, isUnbound: true }
      : { ...use, key: prefix === '' ? use.key : `${prefix}.${use.key}`, passes },
  );
}

function valueTokens(text: string, attribute: MarkupAttribute): CodeToken[] {
  return ANGULAR_BINDING.test(attribute.name)
    ? expressionTokens(text, attribute)
    : contentTokens(text, attribute);
}
