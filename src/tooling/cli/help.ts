import { COMMANDS, type Command } from './commands.js';

const EXIT_CODES =
  'Exit codes: 0 fine, 1 compile error, 2 the program threw, 3 bad usage or no such target,\n' +
  '4 --compare found a difference.';

function table(rows: readonly (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([name]) => name.length));
  return rows.map(([name, help]) => `  ${name.padEnd(width)}  ${help}`).join('\n');
}

export function generalHelp(): string {
  return [
    'arkgrain compiles ArkUI (.ets) to fine-grained JavaScript, and runs it.',
    'Usage: arkgrain COMMAND PATH [options]',
    `Commands:\n${table(Object.values(COMMANDS).map(({ usage, help }) => [usage, help]))}`,
    `Options:\n${table([
      ['--semantics fine|device', COMMANDS.run.flags.semantics.help],
      ['-h, --help', "Show this help, or after a command, that command's options"],
      ['-v, --version', 'Show the version'],
    ])}`,
    'PATH is an .ets file, a DevEco project or a folder.',
    EXIT_CODES,
  ].join('\n\n');
}

export function commandHelp({ usage, help, flags, notes }: Command): string {
  const rows = Object.entries(flags).map(
    ([name, flag]) => [`${flag.short ? `-${flag.short}, ` : ''}--${name} ${flag.value ?? ''}`, flag.help] as const,
  );
  return [`${help}.`, `Usage: arkgrain ${usage}`, `Options:\n${table(rows)}`, notes, EXIT_CODES]
    .filter(Boolean)
    .join('\n\n');
}
