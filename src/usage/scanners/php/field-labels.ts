// After `translateLabel()`, which any file may set for all, Filament translates the label that it makes of a name.
import type { Scan } from '../../scanner.ts';
import type { PairedTokens } from '../tokens.ts';

const TRANSLATES_LABELS = 'labels are translated';

export function fieldLabelsOf(tokens: PairedTokens): Required<Pick<Scan, 'declarations' | 'dependentUses'>> {
  const dependentUses = tokens.all.flatMap(({ kind, text, offset }, at) => {
    if (kind !== 'string' || tokens.word(at - 2) !== 'make' || tokens.word(at - 3) !== '::') return [];
    // Of `author.name`, a field takes the last part and a column the one before.
    return text
      .split('.')
      .slice(-2)
      .map((name) => ({
        declaration: TRANSLATES_LABELS,
        use: { key: labelOf(name), offset, isOptional: true },
      }))
      .filter(({ use }) => use.key !== '');
  });
  const isSet = tokens.all.some((_, at) => tokens.word(at) === 'translateLabel');
  return { declarations: isSet ? [TRANSLATES_LABELS] : [], dependentUses };
}

function labelOf(name: string): string {
  const words = name
    .replace(/\B[A-Z]/g, ' $&')
    .replace(/[-_]/g, ' ')
    .toLowerCase();
  return words.charAt(0).toUpperCase() + words.slice(1);
}
