import { Command, CommanderError } from 'commander';
import { isBug } from '../model/bugs.ts';
import { messageOf, UnuhiError } from '../model/errors.ts';
import { useProxiesOf } from '../services/proxy.ts';
import { findProgramsOnPathOnly } from '../storage/windows.ts';
import { VERSION } from '../version.ts';
import { withCommandFirst } from './arguments.ts';
import { addValidateCommands } from './commands/validate.ts';
import { keepNewSpaceSmall } from './heap.ts';
import { EXIT, keepQuiet, tell, tellBug } from './output.ts';

/** These run on every change, so they do not wait for the code of the others to load. */
const EVERYDAY_COMMANDS = ['validate', 'validate:all', 'review'];

export async function run(args: string[]): Promise<void> {
  keepNewSpaceSmall();
  findProgramsOnPathOnly(process.env);
  useProxiesOf(process.env);
  const program = new Command('unuhi')
    .description('Reviews translations as a linter reviews code.')
    .version(VERSION)
    .exitOverride()
    .hook('preAction', (_, command) => {
      if (command.getOptionValue('quiet')) keepQuiet();
    });
  if (EVERYDAY_COMMANDS.includes(args[0] ?? '')) addValidateCommands(program);
  else (await import('./commands/index.ts')).addAllCommands(program, args);

  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    // A reader such as `head` may stop early, and the work must still finish.
    if (error.code !== 'EPIPE') fail(error);
  });
  process.on('uncaughtException', (error) => {
    fail(error);
    process.exit();
  });
  try {
    await program.parseAsync(withCommandFirst(args, program), { from: 'user' });
  } catch (error) {
    fail(error);
  }
}

function fail(error: unknown): void {
  if (error instanceof CommanderError && error.exitCode === 0) return;
  process.exitCode = EXIT.couldNotRun;
  // Commander has printed its own message.
  if (error instanceof CommanderError) return;
  if (isBug(error)) tellBug(error);
  else if (error instanceof UnuhiError) tell('error', error.message, error.place);
  else tell('error', `Unuhi stopped unexpectedly: ${messageOf(error)}`);
}
