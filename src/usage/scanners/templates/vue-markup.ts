import { textOfSpan } from '../../../formats/spans.ts';
import type { KeyUse } from '../../scanner.ts';
import { namesIn } from '../script/passes.ts';
import { PairedTokens } from '../tokens.ts';
import { attributeOf, type MarkupAttribute, type MarkupElement } from './markup.ts';
import { contentTokens, expressionTokens, keysIn, wholeOf } from './template-code.ts';

/** The attributes whose value is code. */
export const VUE_BINDING = /^(?:[:@#.]|v-)/;
const COMPONENT = /^(?:i18n(?:-?t)?|translation)$/i;

/** `v-t`, `<i18n-t keypath>`, and `<i18n path>` of vue-i18n 8. */
export function vueElementUses(text: string, element: MarkupElement): KeyUse[] {
  const directive = attributeOf(element, /^v-t(?:\.preserve)?$/);
  if (directive) return directiveUses(new PairedTokens(expressionTokens(text, directive)));
  const key = attributeOf(
    element,
    /^i18n$/i.test(element.name) ? /^(?::|v-bind:)?(?:key)?path$/ : /^(?::|v-bind:)?keypath$/,
  );
  if (!key) return [];
  // A component of the project's own may add arguments.
  const passes = COMPONENT.test(element.name) ? slotsOf(text, element) : undefined;
  const tokens = VUE_BINDING.test(key.name) ? expressionTokens(text, key) : contentTokens(text, key);
  return keysIn(tokens).map((use) => ({ ...use, passes }));
}

function directiveUses(tokens: PairedTokens): KeyUse[] {
  const whole = wholeOf(tokens);
  const path = tokens.property(whole, 'path');
  if (!path) return tokens.keysOf(whole).map((use) => ({ ...use, passes: [] }));
  const options = namesIn(tokens, whole);
  const given = tokens.property(whole, 'args');
  const names = given ? namesIn(tokens, given) : [];
  const count = options?.some((name) => name === 'choice' || name === 'plural') ? ['count'] : [];
  const passes = options && names && [...names, ...count];
  return tokens.keysOf(path).map((use) => ({ ...use, passes }));
}

function slotsOf(text: string, element: MarkupElement): string[] | undefined {
  const { children } = element;
  const isOpenEnded =
    attributeOf(element, /^(?:v-bind|(?::|v-bind:)places)$/) ??
    children.find((child) => attributeOf(child, /^(?:v-for|(?::|v-bind:)(?:slot|place)|(?:#|v-slot:)\[.*)$/));
  if (isOpenEnded) return undefined;
  const slotOf = (one: MarkupElement) => attributeOf(one, /^(?:#.+|v-slot:.+|slot|place)$/);
  // On a child that is no `<template>`, `#name` is that child's own slot.
  const isOurs = (one: MarkupElement, { name }: MarkupAttribute) =>
    one === element ? VUE_BINDING.test(name) : one.name === 'template' || !VUE_BINDING.test(name);
  const named = [element, ...children].flatMap((one) => {
    const slot = slotOf(one);
    if (!slot || !isOurs(one, slot)) return [];
    return VUE_BINDING.test(slot.name) ? slot.name.replace(/^(?:#|v-slot:)/, '') : textOfSpan(text, slot);
  });
  const count = attributeOf(element, /^(?::|v-bind:)?plural$/) ? ['count'] : [];
  if (named.some((name) => name !== 'default')) return [...named, ...count];
  // These unfold to any number of items.
  if (children.some(({ name }) => name === 'template' || name === 'slot')) return undefined;
  const texts = element.texts.filter((one) => textOfSpan(text, one).trim() !== '');
  const listed = [...children, ...texts].map((_, index) => String(index));
  // Vue keeps a space between two elements of one line as an item.
  const hasSpaces = element.texts.slice(1, -1).some((one) => /^[ \t]+$/.test(textOfSpan(text, one)));
  return hasSpaces ? undefined : [...listed, ...count];
}
