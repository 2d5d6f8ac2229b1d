#!/usr/bin/env node
import { createRequire } from 'node:module';
import { Command, CommanderError } from 'commander';
import { certifyCommand } from './certify.js';
import { checkCommand } from './check.js';
import { compareCommand } from './compare.js';
import { generateCommand } from './generate.js';
import { EXIT_BAD_INPUT, handleWriteErrors, printError, raiseExitCode } from './output.js';
import { SOLVE_GUIDE, solveCommand } from './solve.js';
import { traceCommand } from './trace.js';
import { verifyCommand } from './verify.js';

const { version, description } = createRequire(import.meta.url)('../../package.json') as Record<string, string>;

function buildProgram(): Command {
  const program = new Command('rotate-and-kill')
    .description(description)
    .version(version)
    .showHelpAfterError('Try rotate-and-kill --help.')
    .exitOverride();
  const solve = solveCommand().copyInheritedSettings(program);
  // Most people never type "solve", so its flags belong in the first help that they see.
  return program
    .addCommand(solve, { isDefault: true })
    .addCommand(certifyCommand().copyInheritedSettings(program))
    .addCommand(verifyCommand().copyInheritedSettings(program))
    .addCommand(checkCommand().copyInheritedSettings(program))
    .addCommand(compareCommand().copyInheritedSettings(program))
    .addCommand(traceCommand().copyInheritedSettings(program))
    .addCommand(generateCommand().copyInheritedSettings(program))
    .addHelpText('after', () => `\n${solve.helpInformation()}${SOLVE_GUIDE}`);
}

handleWriteErrors();
try {
  await buildProgram().parseAsync();
} catch (error) {
  // Commander has printed its own message. It also throws, with status 0, after --help and --version.
  if (!(error instanceof CommanderError)) printError(`internal error: ${String(error)}`);
  else if (error.exitCode !== 0) raiseExitCode(EXIT_BAD_INPUT);
}
