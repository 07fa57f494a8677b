// Compose Multiplatform has no Formatter. It replaces %1$s and %1$d, either with any argument, and nothing else.
import { quote } from '../../model/wording.ts';
import { scanWith, SHOWN_AS_WRITTEN, type Syntax } from '../syntax.ts';
import { javaPrintf } from './java-printf.ts';
import { printf } from './printf.ts';

export const composeFormat: Syntax = {
  name: 'compose-format',
  variantOf: printf,
  signs: '%',
  isPositional: true,
  isOnlyForArguments: true,
  scan: (text) =>
    scanWith(composeFormat, /%(\d{1,9})\$[ds]/g, text, ({ 1: position }) => ({
      name: `#${Number(position)}`,
    })),
  flaw(text) {
    const found = /(?<![\d%])%[ds](?![a-z])/.exec(text);
    if (!found) return undefined;
    const reason = `${quote(found[0])} has no number, as %1$s has. ${SHOWN_AS_WRITTEN}`;
    return { reason, offset: found.index, length: found[0].length };
  },
  unsupplied: 'The program passes no such argument, so Compose would throw an exception.',
  judgeUnknown: (written, setting) => javaPrintf.judgeUnknown?.(written, setting),
};
