import { dirname, join, resolve } from 'node:path';
import type { Message } from '../../../catalogue/messages/message.js';
import { invalidConfig, unknownConfigKey } from '../../../catalogue/messages/project.js';
import { DiagnosticError, diagnosticAt, positionOf } from '../diagnostic-error.js';
import { readText } from '../read-text.js';
import { foldersUpFrom, isFile } from './files.js';
import { isObject, readJson } from './json.js';
import { resolveFile } from './resolve.js';

export const CONFIG_FILE = 'arkgrain.config.json5';

export type Semantics = 'fine' | 'device';

export type RuleLevel = 'off' | 'warning' | 'error';

export interface ProjectConfig {
  readonly semantics?: Semantics;
  /** What replaces a module: an absolute path, or the name of an npm package. */
  readonly modules: Readonly<Record<string, string>>;
  /** What becomes of a warning, by its code. */
  readonly rules: Readonly<Record<string, RuleLevel>>;
}

const SETTINGS = ['semantics', 'modules', 'rules'];

/** Reads the nearest config file in or above a folder. */
export function findConfig(from: string): ProjectConfig {
  const path = [...foldersUpFrom(from)].map((folder) => join(folder, CONFIG_FILE)).find(isFile);
  return path ? readConfig(path) : { modules: {}, rules: {} };
}

/** Without the warnings that the config switches off. */
export function switchedOn<Found extends { code: string; severity?: string }>(
  found: readonly Found[],
  { rules }: ProjectConfig,
): Found[] {
  return found.filter(({ code, severity }) => severity === 'error' || rules[code] !== 'off');
}

function readConfig(path: string): ProjectConfig {
  function refuse(message: Message, key: string, detail: string): never {
    throw new DiagnosticError(diagnosticAt(path, message, [key, detail], positionOf(readText(path), key)));
  }

  function mapOf<T>(key: string, map: unknown, convert: (name: string, value: unknown) => T): Record<string, T> {
    if (!isObject(map)) refuse(invalidConfig, key, 'an object');
    return Object.fromEntries(Object.entries(map).map(([name, value]) => [name, convert(name, value)]));
  }

  function replacement(name: string, value: unknown): string {
    if (typeof value !== 'string' || !value) refuse(invalidConfig, name, 'a path or a package name');
    const file = resolveFile(resolve(dirname(path), value))?.file;
    if (!file && /^[./]/.test(value)) refuse(invalidConfig, name, `a file that exists, and \`${value}\` does not`);
    return file ?? value;
  }

  function level(code: string, value: unknown): RuleLevel {
    if (typeof value === 'boolean') return value ? 'warning' : 'off';
    if (value === 'off' || value === 'warning' || value === 'error') return value;
    return refuse(invalidConfig, code, "'off', 'warning' or 'error'");
  }

  const settings = readJson(path) ?? {};
  if (!isObject(settings)) refuse(invalidConfig, CONFIG_FILE, 'an object');
  for (const key of Object.keys(settings)) {
    if (!SETTINGS.includes(key)) refuse(unknownConfigKey, key, SETTINGS.join(', '));
  }
  const { semantics, modules = {}, rules = {} } = settings;
  if (semantics !== undefined && semantics !== 'fine' && semantics !== 'device') {
    refuse(invalidConfig, 'semantics', "'fine' or 'device'");
  }
  return { semantics, modules: mapOf('modules', modules, replacement), rules: mapOf('rules', rules, level) };
}
