/** The lines of all paragraphs, with an empty one between any two. */
export function joinParagraphs(paragraphs: readonly string[][]): string[] {
  return paragraphs.flatMap((lines, index) => (index === 0 ? lines : ['', ...lines]));
}
