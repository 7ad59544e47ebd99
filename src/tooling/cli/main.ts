#!/usr/bin/env node
import { createRequire } from 'node:module';
import { DiagnosticError } from '../diagnostic-error.js';
import { checkInvocation, parseInvocation } from './arguments.js';
import { COMMANDS } from './commands.js';
import { commandHelp, generalHelp } from './help.js';
import { print, printDiagnostic, printError } from './terminal.js';
import { EXIT, UsageError, suggestion } from './usage.js';

const isCommand = (name: string | undefined): boolean => name !== undefined && Object.hasOwn(COMMANDS, name);

async function main([name, ...args]: string[]): Promise<number> {
  if (name === undefined) {
    printError(generalHelp());
    return EXIT.badUsage;
  }
  if (name === '--version' || name === '-v' || name === 'version')
    return show(createRequire(import.meta.url)('arkgrain/package.json').version);
  if (name === '--help' || name === '-h' || name === 'help') {
    return show(isCommand(args[0]) ? commandHelp(COMMANDS[args[0]]) : generalHelp());
  }
  if (!isCommand(name)) throw new UsageError(noSuchCommand(name));
  const command = COMMANDS[name];
  const invocation = parseInvocation(command, args);
  if (invocation.flags.has('help')) return show(commandHelp(command));
  checkInvocation(command, invocation);
  return command.execute(invocation);
}

function show(text: string): number {
  print(text);
  return EXIT.fine;
}

function noSuchCommand(name: string): string {
  if (name.startsWith('-')) return `The command comes before ${name}.`;
  const meant = name.endsWith('.ets') ? ` Did you mean arkgrain run ${name}?` : suggestion(name, Object.keys(COMMANDS));
  return `There is no command ${name}.${meant}`;
}

function report(error: unknown, name: string): number {
  if (error instanceof UsageError) {
    printError(`arkgrain: ${error.message}\nSee arkgrain ${isCommand(name) ? `${name} ` : ''}--help.`);
    return EXIT.badUsage;
  }
  if (error instanceof DiagnosticError) printDiagnostic(error.diagnostic);
  // The system refused something, and its message names the path. Anything else is a bug of ours, which needs its stack.
  else if (error instanceof Error && 'syscall' in error) printError(`arkgrain: ${error.message}`);
  else throw error;
  return EXIT.compileError;
}

// A reader that has seen enough, such as `head`, closes the pipe.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
}

const commandLine = process.argv.slice(2);
process.exitCode = await main(commandLine).catch((error: unknown) => report(error, commandLine[0]));
