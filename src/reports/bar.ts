import type { Figure } from '../model/result.ts';

/** Coverage as a row of blocks. It is full only at 100%. */
export function bar({ percent }: Pick<Figure, 'percent'>, width: number): string {
  return '█'.repeat(Math.floor((percent * width) / 100)).padEnd(width, '░');
}
