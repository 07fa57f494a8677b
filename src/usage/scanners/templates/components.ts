import { type Span, textOfSpan } from '../../../formats/spans.ts';
import type { Scanner } from '../../scanner.ts';
import { scriptTokens } from '../script/lexer.ts';
import type { CodeToken } from '../tokens.ts';
import { attributeOf, type MarkupElement, newElement, readMarkup } from './markup.ts';
import { pipeUses } from './pipes.ts';
import { contentTokens, expressionsIn, expressionTokens, programOf, scanProgram } from './template-code.ts';
import { VUE_BINDING, vueElementUses } from './vue-markup.ts';

const IN_PUG = /^[ \t]*\/\/.*|\{\{(.{0,999}?)\}\}|(?<=[\s(,])([:@#]?[\w.:-]{1,80})=(?:"([^"]*)"|'([^']*)')/gm;

/** The option by which a component brings its texts. */
const OWN_MESSAGES = /\bi18n: ?\{[^{}]{0,200}?\b(?:sharedM|m)essages\b/;

export const scanVue: Scanner = (text, { functions }) => {
  const isBlock = ({ parent }: MarkupElement) => parent?.name === '';
  const isPug = (element: MarkupElement) =>
    /^(?:pug|jade)$/.test(textOfSpan(text, attributeOf(element, /^lang$/)));
  const written = readMarkup(text, {
    opener: '{{',
    holdsNoMarkup: (element) => isBlock(element) && (element.name !== 'template' || isPug(element)),
  });
  const elements = written.flatMap((one) => (one.body && isPug(one) ? pugElements(text, one.body) : one));
  const program = programOf([
    ...scriptsOf(text, elements),
    ...elements.flatMap(({ attributes, texts }) => [
      ...attributes.map((one) =>
        VUE_BINDING.test(one.name)
          ? expressionTokens(text, one)
          : contentTokens(text, { ...one, expressions: [] }),
      ),
      ...expressionsIn(text, texts),
    ]),
  ]);
  const scan = scanProgram(program, functions, [
    ...pipeUses(program, ['translate', 't', ...functions]).map((use) => ({ ...use, passes: undefined })),
    ...elements.flatMap((element) => vueElementUses(text, element)),
  ]);
  const hasOwnMessages =
    OWN_MESSAGES.test(text) || elements.some((element) => element.name === 'i18n' && isBlock(element));
  if (!hasOwnMessages) return scan;
  return { ...scan, uses: scan.uses.map((use) => ({ ...use, isOptional: true, passes: undefined })) };
};

export const scanSvelte: Scanner = (text, { functions }) => {
  const elements = readMarkup(text, { opener: '{' });
  const program = programOf([
    ...scriptsOf(text, elements),
    ...elements.flatMap(({ attributes, texts }) => [
      ...attributes.map((one) => contentTokens(text, one)),
      ...expressionsIn(text, texts),
    ]),
  ]);
  return scanProgram(program, functions, []);
};

function scriptsOf(text: string, elements: readonly MarkupElement[]): CodeToken[][] {
  return elements.flatMap((element) => {
    if (element.name !== 'script' || !element.body) return [];
    const hasJsx = /^[jt]sx$/.test(textOfSpan(text, attributeOf(element, /^lang$/)));
    return [scriptTokens(textOfSpan(text, element.body), element.body.start, hasJsx)];
  });
}

/** Each attribute and each piece of code as an element of its own, since only their nesting is Pug's. */
function pugElements(text: string, body: Span): MarkupElement[] {
  return Array.from(textOfSpan(text, body).matchAll(IN_PUG), (found) => {
    const [whole, code, name, doubleQuoted, singleQuoted] = found;
    const element = newElement('', undefined);
    const end = body.start + found.index + whole.length - (code === undefined ? 1 : 2);
    const span = { start: end - (code ?? doubleQuoted ?? singleQuoted ?? '').length, end };
    if (name !== undefined) element.attributes.push({ name, ...span, expressions: [] });
    if (code !== undefined) element.texts.push({ ...span, expressions: [span] });
    return element;
  });
}
