import { Command, CommanderError } from 'commander';
import { messageOf, UnuhiError } from '../model/errors.ts';
import { VERSION } from '../version.ts';
import { addBundleCommand } from './commands/bundle.ts';
import { addFixCommands } from './commands/fix.ts';
import { addInitCommand } from './commands/init.ts';
import { addInspectCommands } from './commands/inspect.ts';
import { addKeyCommands } from './commands/keys.ts';
import { addScanCommands } from './commands/scan.ts';
import { addTranslateCommand } from './commands/translate.ts';
import { addValidateCommands } from './commands/validate.ts';
import { EXIT, tell } from './output.ts';

export async function run(args: string[]): Promise<void> {
  const program = new Command('unuhi')
    .description('Reviews translations as a linter reviews code.')
    .version(VERSION)
    .exitOverride();
  addInitCommand(program);
  addValidateCommands(program);
  addScanCommands(program);
  addInspectCommands(program);
  addFixCommands(program);
  addKeyCommands(program);
  addTranslateCommand(program);
  addBundleCommand(program);

  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    // A reader such as `head` may stop early, and the work must still finish.
    if (error.code !== 'EPIPE') fail(error);
  });
  await program.parseAsync(args, { from: 'user' }).catch(fail);
}

function fail(error: unknown): void {
  // Commander has printed its own message.
  if (error instanceof CommanderError && error.exitCode === 0) return;
  if (error instanceof UnuhiError) tell('error', error.message, error.place);
  else if (!(error instanceof CommanderError))
    tell('error', `Unuhi stopped unexpectedly: ${messageOf(error)}`);
  process.exitCode = EXIT.couldNotRun;
}
