import { frameworkPipes } from '../../plurals/framework-pipes.ts';
import { scanWith, SHOWN_AS_WRITTEN, type Syntax } from '../syntax.ts';
import { symfonyFormFault } from './framework-forms.ts';

const SYMFONY = /%[\p{L}_][\p{L}\p{M}\p{N}_.-]{0,99}%|\{\{[^{}]{1,100}\}\}/gu;
const PERCENT_ENCODED = /^%[A-F][\dA-F]%$/;

/** Symfony replaces the exact text, so even the spaces in `{{ name }}` count. */
export const symfony: Syntax = {
  name: 'symfony',
  aliases: ['shopware'],
  pipes: frameworkPipes,
  formFault: symfonyFormFault,
  signs: '%{',
  scan: (text) =>
    scanWith(symfony, SYMFONY, text, ([name]) => (PERCENT_ENCODED.test(name) ? undefined : { name })),
  unsupplied: SHOWN_AS_WRITTEN,
};
