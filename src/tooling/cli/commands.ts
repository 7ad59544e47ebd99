import type { Invocation } from './arguments.js';

export interface Flag {
  /** What stands for its value in the help; absent for a switch. */
  readonly value?: string;
  readonly short?: string;
  readonly repeats?: boolean;
  readonly help: string;
}

export interface Command {
  readonly usage: string;
  readonly help: string;
  readonly takesManyPaths?: boolean;
  readonly flags: Readonly<Record<string, Flag>>;
  readonly notes?: string;
  /** Loads the command's code only now, so that no command pays for another's. Resolves to the exit code. */
  execute(invocation: Invocation): Promise<number>;
}

const common: Record<string, Flag> = {
  semantics: { value: 'fine|device', help: 'Update as finely as possible (the default), or as a device does' },
  help: { short: 'h', help: 'Show this help' },
};

export const COMMANDS: Readonly<Record<string, Command>> = {
  compile: {
    usage: 'compile PATH… [-o DIR]',
    help: 'Emit JavaScript and source maps',
    takesManyPaths: true,
    flags: {
      'out-dir': { value: 'DIR', short: 'o', help: 'Where to write; without it, one file goes to standard output' },
      ...common,
    },
    execute: async (invocation) => (await import('./compile.js')).compile(invocation),
  },
  run: {
    usage: 'run PATH [options]',
    help: 'Run a page or project without a browser, and show what each step re-evaluated',
    flags: {
      click: { value: 'TARGET', repeats: true, help: 'Click it' },
      input: { value: 'TARGET=TEXT', repeats: true, help: 'Type the text into it' },
      wait: { value: 'MS', repeats: true, help: 'Advance the virtual clock and fire its timers' },
      json: { help: 'Print JSON and nothing else' },
      inspect: { help: 'List each state variable with the bindings that depend on it' },
      compare: { help: 'Run under both semantics; report what is stale or redundant on a device' },
      params: { value: 'JSON', help: 'What router.getParams() gives the page' },
      'data-dir': { value: 'DIR', help: 'Keep persistent storage here; without it nothing persists' },
      'allow-network': { help: 'Let the program make HTTP requests' },
      ...common,
    },
    notes:
      'Actions run in the order given. A TARGET is an exact text, #id, or a type such as Image().\n' +
      'Add @2 for its second match.',
    execute: async (invocation) => (await import('./run.js')).run(invocation),
  },
  check: {
    usage: 'check PATH [--json]',
    help: "Check types and ArkUI's rules, and advise on state",
    takesManyPaths: true,
    flags: { json: { help: 'Print the diagnostics as a JSON array' }, ...common },
    execute: async (invocation) => (await import('./check.js')).check(invocation),
  },
  dev: {
    usage: 'dev PATH [--port N]',
    help: 'Serve a page or project on this machine, with hot reload',
    flags: { port: { value: 'N', help: 'The port to listen on' }, ...common },
    execute: async (invocation) => (await import('./site.js')).dev(invocation),
  },
  build: {
    usage: 'build PATH -o DIR',
    help: 'Write a page or project as a static site',
    flags: { 'out-dir': { value: 'DIR', short: 'o', help: 'Where to write' }, ...common },
    execute: async (invocation) => (await import('./site.js')).build(invocation),
  },
};
