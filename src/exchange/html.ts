import { DOWNLOAD_MARK, unescapeLine } from './editor/data.ts';
import { documentOf } from './editor/document.ts';
import { editorDataOf } from './editor/sheet-data.ts';
import { type Cell, type Exchange, ExchangeError, type ImportedCells } from './exchange.ts';
import { localeNamed, presentTexts, readText } from './reading.ts';
import type { CheckableSheet } from './sheet.ts';

const LOCALE_PART = /--(?=([^-=\s](?:[^-=]|-(?!-)){0,60})=)/g;
const MOST_SPLITS_TRIED = 20;

/** Goes out as an editor, and comes back as lines of `<id>--<locale>=<value>`. */
export const html: Exchange = {
  async write(sheet) {
    const { default: script } = await import(/* webpackIgnore: true */ '#editor-script');
    return [{ suffix: '.html', text: documentOf(editorDataOf(sheet as CheckableSheet), script) }];
  },

  read: (bytes, present) =>
    readText(bytes, ({ text }) => {
      if (/^\s*<(?:!doctype|html)/i.test(text))
        throw new ExchangeError(
          'This is the editor itself. Open it, download the changes, and import that file.',
        );
      const version = /^# unuhi changes v(\d+)/.exec(text);
      if (version && version[0] !== DOWNLOAD_MARK)
        throw new ExchangeError('The file comes from a newer Unuhi. Update Unuhi.');
      const ids = new Set(present.rows.map(({ id }) => id));
      const textAt = presentTexts(present);
      const reading: Required<ImportedCells> = { cells: [], warnings: [] };
      for (const [index, written] of text.split(/\r\n?|\n/).entries()) {
        if (written.trim() === '' || (version && index === 0)) continue;
        const line = version ? unescapeLine(written) : written;
        const splits = splitsOf(line);
        const cell =
          splits
            .slice(0, MOST_SPLITS_TRIED)
            .find(({ id, locale }) => ids.has(id) && localeNamed(present, locale)) ?? splits[0];
        if (!cell)
          reading.warnings.push({
            message: 'This line is not of the form id--locale=value, and is passed over.',
            line: index + 1,
          });
        // PHPUnuhi's fields drop the line ends of every text, touched or not.
        else if (version || cell.value !== textAt(cell.id, cell.locale)?.replace(/[\r\n]/g, ''))
          reading.cells.push({ ...cell, line: index + 1 });
      }
      return reading;
    }),
};

/** Each way to read a line, since keys and values may hold "--" and "=" themselves. */
function splitsOf(line: string): Omit<Cell, 'line'>[] {
  return Array.from(line.matchAll(LOCALE_PART), ({ index, 1: locale = '' }) => ({
    id: line.slice(0, index),
    locale,
    value: line.slice(index + `--${locale}=`.length),
  }));
}
