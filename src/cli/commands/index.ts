import type { Command } from 'commander';
import { withOutputOptions } from '../options.ts';
import { addBundleCommand } from './bundle.ts';
import { addExchangeCommands } from './exchange.ts';
import { addExplainCommand } from './explain.ts';
import { addFixMessagesCommand } from './fix-messages.ts';
import { addFixCommands } from './fix.ts';
import { addInitCommand } from './init.ts';
import { addInspectCommands } from './inspect.ts';
import { addKeyCommands } from './keys.ts';
import { addScanCommands } from './scan.ts';
import { addServicesCommand } from './services.ts';
import { addSpellingCommands } from './spelling.ts';
import { addTranslateCommand } from './translate.ts';
import { addValidateCommands } from './validate.ts';

/** In the order of the help. */
export function addAllCommands(program: Command, args: readonly string[]): void {
  // Symfony's console lists its commands this way.
  withOutputOptions(program.command('list', { hidden: true })).action(() => program.outputHelp());
  addInitCommand(program);
  addValidateCommands(program);
  addScanCommands(program);
  addInspectCommands(program);
  addExplainCommand(program);
  addFixCommands(program);
  addFixMessagesCommand(program);
  addKeyCommands(program);
  addTranslateCommand(program, args);
  addSpellingCommands(program);
  addExchangeCommands(program);
  addBundleCommand(program);
  addServicesCommand(program);
}
