import { statSync } from 'node:fs';
import { extname, join } from 'node:path';
import { rethrowBug } from '../model/bugs.ts';
import type { Result } from '../model/result.ts';
import { reportFormats } from '../reports/index.ts';
import { terminalReport } from '../reports/terminal.ts';
import type { ReportFlags } from './options.ts';
import { EXIT, printEvenIfQuiet, usesColour } from './output.ts';

type ReportFormatName = NonNullable<ReportFlags['reportFormat']>;

/** Prints a result, writes the report that was asked for, and sets the exit code. */
export async function conclude(result: Result, flags: ReportFlags): Promise<void> {
  const { reportOutput: output } = flags;
  const format = flags.reportFormat ?? (output === undefined ? undefined : formatOfFile(output));
  const forPeople =
    output === '-'
      ? ''
      : terminalReport(result, { colour: usesColour(flags), all: flags.all, errorsOnly: flags.quiet });
  if (forPeople !== '') printEvenIfQuiet(forPeople);
  if (format) {
    const report = reportFormats[format];
    const text = await report.render(result);
    if (output === '-') printEvenIfQuiet(text);
    else {
      const path = output === undefined || isFolder(output) ? join(output ?? '.', report.fileName) : output;
      const { writeOutputs } = await import('../storage/outputs.ts');
      await writeOutputs([{ path, content: text }]);
    }
  }
  process.exitCode = result.passed ? EXIT.passed : EXIT.failed;
}

function formatOfFile(path: string): ReportFormatName {
  const byExtension: Partial<Record<string, ReportFormatName>> = {
    '.json': 'json',
    '.md': 'markdown',
    '.sarif': 'sarif',
  };
  return byExtension[extname(path)] ?? 'junit';
}

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch (error) {
    rethrowBug(error);
    return /[\\/]$/.test(path) || extname(path) === '';
  }
}
