import type { Syntax } from '../syntax.ts';
import { angularIcu } from './angular.ts';
import { appleVariables } from './apple-variables.ts';
import { braces } from './braces.ts';
import { composeFormat } from './compose.ts';
import { dotnet } from './dotnet.ts';
import { FLUTTER_SYNTAXES } from './flutter.ts';
import { goTemplate } from './go-template.ts';
import { i18next } from './i18next.ts';
import { icu } from './icu.ts';
import { formatJs, linguiIcu, sharedIcu } from './icu-libraries.ts';
import { javaPrintf } from './java-printf.ts';
import { laravel } from './laravel.ts';
import {
  messageFormat,
  messageFormatAlways,
  messageFormatInDoubt,
  messageFormatOfWicket,
  messageFormatOrNls,
  messageFormatThroughout,
} from './message-format.ts';
import { phpIcu } from './php-icu.ts';
import { printf } from './printf.ts';
import { cFormat, javascriptFormat, phpFormat, pythonFormat } from './printf-flagged.ts';
import { applePrintf, cPrintf, goPrintf, phpPrintf, pythonPrintf } from './printf-variants.ts';
import { python, pythonBraceFormat } from './python.ts';
import { rails } from './rails.ts';
import { symfony } from './symfony.ts';
import { typesafeBraces } from './typesafe-i18n.ts';
import { vue, vue8, vue9 } from './vue-i18n.ts';
import { webExtension } from './webextension.ts';
import { xliff } from './xliff.ts';

/** Where two claim the same text, the earlier one has it. */
export const SYNTAXES: readonly Syntax[] = [
  angularIcu,
  xliff,
  messageFormat,
  messageFormatAlways,
  messageFormatThroughout,
  messageFormatOfWicket,
  messageFormatOrNls,
  messageFormatInDoubt,
  icu,
  phpIcu,
  formatJs,
  sharedIcu,
  linguiIcu,
  ...FLUTTER_SYNTAXES,
  webExtension,
  goTemplate,
  i18next,
  rails,
  symfony,
  vue,
  vue8,
  vue9,
  python,
  pythonBraceFormat,
  dotnet,
  typesafeBraces,
  braces,
  printf,
  phpPrintf,
  cPrintf,
  applePrintf,
  appleVariables,
  goPrintf,
  pythonPrintf,
  javaPrintf,
  composeFormat,
  cFormat,
  pythonFormat,
  phpFormat,
  javascriptFormat,
  laravel,
];

/** In the order in which they claim text. */
export function syntaxesNamed(names: readonly string[]): Syntax[] {
  return SYNTAXES.filter(({ name }) => names.includes(name));
}
