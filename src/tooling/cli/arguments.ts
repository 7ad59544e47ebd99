import { realpathSync } from 'node:fs';
import { dirname, join, basename } from 'node:path';
import { parseArgs } from 'node:util';
import { type Project, type Semantics, findProject, projectsBelow } from '../project/index.js';
import { isFile, isFolder, isInside, namesIn } from '../project/files.js';
import type { Command } from './commands.js';
import { UsageError, suggestion } from './usage.js';

export interface Invocation {
  readonly paths: readonly string[];
  /** In command-line order. A switch has an empty value. */
  readonly given: readonly (readonly [flag: string, value: string])[];
  readonly flags: ReadonlyMap<string, string>;
}

export function parseInvocation(command: Command, args: string[]): Invocation {
  const options = Object.fromEntries(
    Object.entries(command.flags).map(([name, { value, short }]) => [
      name,
      { type: value ? ('string' as const) : ('boolean' as const), ...(short && { short }) },
    ]),
  );
  const spellings = Object.keys(options).map((name) => `--${name}`);
  // Not strict, because a target may begin with a dash: --click -1
  const { tokens, positionals } = parseArgs({ args, options, tokens: true, strict: false });
  const given: [string, string][] = [];
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const { name, rawName, value, inlineValue } = token;
    if (!Object.hasOwn(options, name)) {
      // `-json` is read as four letters.
      const [written] = args[token.index].split('=');
      throw new UsageError(`There is no option ${written}.${suggestion(written, spellings)}`);
    }
    const flag = command.flags[name];
    if (!flag.value && value !== undefined) throw new UsageError(`${rawName} takes no value.`);
    if (flag.value && (!value || (!inlineValue && spellings.includes(value)))) {
      throw new UsageError(`${rawName} needs a value: ${rawName} ${flag.value}`);
    }
    if (flag.value && !flag.repeats && given.some(([other]) => other === name)) {
      throw new UsageError(`${rawName} was given twice.`);
    }
    given.push([name, value ?? '']);
  }
  return { paths: positionals, given, flags: new Map(given) };
}

export function checkInvocation(command: Command, { paths, flags }: Invocation): void {
  const semantics = flags.get('semantics') ?? 'fine';
  if (semantics !== 'fine' && semantics !== 'device')
    throw new UsageError(`--semantics is fine or device, not ${semantics}.`);
  if (!paths.length) throw new UsageError(`A file or folder is needed: arkgrain ${command.usage}`);
  if (paths.length > 1 && !command.takesManyPaths) {
    throw new UsageError(
      `One path is expected, but ${paths[1]} is a second. Put quotes around a path or text with spaces.`,
    );
  }
  for (const path of paths) {
    if (isFolder(path)) continue;
    if (!isFile(path)) {
      const meant = suggestion(basename(path), namesIn(dirname(path)), (name) => join(dirname(path), name));
      throw new UsageError(`There is no file or folder ${path}.${meant}`);
    }
    if (/\.(?!e?ts$)[Ee]?[Tt][Ss]$/.test(path)) throw new UsageError(`The extension of ${path} must be in lower case.`);
    if (!/\.e?ts$/.test(path)) throw new UsageError(`${path} is not an .ets or .ts file.`);
  }
  for (const flag of ['out-dir', 'data-dir']) {
    const folder = flags.get(flag);
    if (folder && isFile(folder)) throw new UsageError(`--${flag} needs a folder, and ${folder} is a file.`);
  }
}

/** The flag, else the project's config, else fine. */
export function semanticsOf({ flags }: Invocation, project: Project): Semantics {
  return (flags.get('semantics') as Semantics | undefined) ?? project.config.semantics ?? 'fine';
}

export function sourceFilesOf(project: Project, path: string): string[] {
  const files = project.sourceFiles();
  if (!files.length) throw new UsageError(`There is no .ets or .ts file in ${path}.`);
  return files;
}

const MAX_LISTED_PROJECTS = 10;

/** The app that a path stands for. A folder with no page of its own may hold one DevEco project. */
export function appAt(path: string): { project: Project; path: string } {
  const project = findProject(path);
  const inner = project.file ? [] : projectsBelow(path);
  const ownPage = project.pages.find(({ file }) => !inner.some((root) => isInside(realpathSync(root), file)));
  if (ownPage) return { project, path };
  if (inner.length === 1) return appAt(inner[0]);
  if (!inner.length)
    throw new UsageError(`There is no page in ${path}: no main_pages.json lists one, and no .ets file has @Entry.`);
  const listed = [...inner.slice(0, MAX_LISTED_PROJECTS), ...(inner.length > MAX_LISTED_PROJECTS ? ['…'] : [])];
  throw new UsageError(`${path} holds ${inner.length} projects. Name one:\n  ${listed.join('\n  ')}`);
}
