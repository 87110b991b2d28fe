import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Node } from 'yaml';
import type { Implementation } from '../../adapters/adapter.js';
import { bareArgs } from '../../adapters/systems/bare.js';
import { EMBEDDED, SYSTEMS, bundled, reach } from '../../adapters/systems/registry.js';
import type { System } from '../../adapters/systems/system.js';
import { InputError } from '../input/input-error.js';
import { readText } from '../input/text-file.js';
import { type Fields, FILE_LIMITS, YamlFile } from '../input/yaml-file.js';

const DEFAULT_FILES = ['catchball.yaml', 'catchball.yml'];
const IMPLEMENTATION_KEYS = [
  'base',
  'path',
  'flags',
  'command',
  'bare',
  'env',
  'shim',
  'image',
  'name',
  'bytes',
  'fatal',
  'load_errors',
] as const;
/** An entry with one of these ids starts from that system even with a command of its own. Other shims need theirs. */
const ALWAYS_A_BASE = ['swi', 'swi-iso', 'gnu', 'als'];

const ANY_ADDRESS = new RegExp(SYSTEMS.flatMap(({ addresses }) => addresses?.source ?? []).join('|'), 'g');

export interface Sources {
  /** The configuration file; by default catchball.yaml in the working folder, if there is one. */
  config?: string;
  /** The image for every system that names none of its own. */
  container?: string;
}

interface Entry {
  system: System;
  image?: string;
}

/** The built-in implementations and those that the configuration adds or replaces. */
export function knownImplementations({ config, container }: Sources = {}): Implementation[] {
  const path = config ?? DEFAULT_FILES.find((name) => existsSync(name));
  const entries = new Map<string, Entry>(SYSTEMS.map((system) => [system.id, { system }]));
  for (const entry of path === undefined ? [] : readConfig(path)) {
    entries.set(entry.system.id, { ...entry, system: { ...entry.system, config } });
  }
  const systems = [...entries.values()].map(({ system, image }) => reach(system, image ?? container));
  return [bundled, ...systems, ...EMBEDDED.filter(({ id }) => !entries.has(id))];
}

function readConfig(path: string): Entry[] {
  const file = new YamlFile(readText(path, FILE_LIMITS.megabytes), path);
  if (file.problems.length > 0) throw new InputError(file.problems);
  const entries = file.roots.flatMap((root) => {
    const top = file.attempt(() => file.map(root, 'the configuration', ['implementations']));
    const listed = top && file.field(top, 'implementations', (node, key) => file.map(node, key));
    return [...(listed ?? [])].flatMap(([id, node]) => file.attempt(() => readEntry(file, id, node)) ?? []);
  });
  if (file.problems.length > 0) throw new InputError(file.problems);
  return entries;
}

function readEntry(file: YamlFile, id: string, node: Node): Entry {
  const fields = file.map(node, `the implementation ${id}`, IMPLEMENTATION_KEYS);
  if (!/^\w[\w.+-]*$/.test(id)) file.refuse(node, `the id "${id}" may hold only letters, digits and . + - _`);
  if ([bundled, ...EMBEDDED.filter(({ model }) => model)].some((own) => own.id === id)) {
    file.refuse(node, `the id "${id}" belongs to the bundled engine; choose another`);
  }
  const text = (key: string): string | undefined => file.field(fields, key, (value) => file.text(value, key));
  const words = (key: string): string[] | undefined =>
    file.field(fields, key, (value) => file.list(value, key).map((word) => readWord(file, word, key)));
  const base = readBase(file, id, fields);
  const [commandProgram, ...commandArgs] = words('command') ?? [];
  if (base === undefined && !fields.has('command')) file.refuse(node, `${id} needs a base or a command`);
  if (fields.has('command') && !commandArgs.some((word) => word.includes('{driver}'))) {
    file.refuse(
      fields.get('command')!,
      'command must be a list of a program and its arguments, with "{driver}" for the file to load',
    );
  }
  const image = text('image');
  const program = text('path') ?? commandProgram ?? base!.program;
  const shim = readShim(file, fields);
  const flags = words('flags') ?? [];
  const bareWords = words('bare');
  if (bareWords && !bareWords.some((word) => word.includes('{file}'))) {
    file.refuse(fields.get('bare')!, 'bare must be a list of arguments, with "{file}" for the file to load');
  }
  const usualBareArgs = commandProgram === undefined ? base!.bare.args : bareArgs(commandArgs);
  return {
    image,
    system: {
      ...base,
      id,
      base: base?.id,
      family: base?.family ?? base?.id,
      bare: { ...base?.bare, args: [...flags, ...(bareWords ?? usualBareArgs)] },
      // With no base it may be any of the systems, or write as one does.
      addresses: base ? base.addresses : ANY_ADDRESS,
      name: text('name') ?? base?.name ?? id,
      installHint: `check ${id} in ${file.name}`,
      program: program.includes('/') && image === undefined ? resolve(dirname(file.name), program) : program,
      args: [...flags, ...(commandProgram === undefined ? base!.args : commandArgs)],
      shim: shim === undefined ? (base?.shim ?? (() => '')) : () => shim,
      epilogue: shim === undefined ? base?.epilogue : undefined,
      bytes:
        file.field(fields, 'bytes', (value, key) => file.choice(value, key, ['true', 'false']) === 'true') ??
        base?.bytes,
      fatal: file.field(fields, 'fatal', (value, key) => readPattern(file, value, key)) ?? base?.fatal,
      loadErrors: file.field(fields, 'load_errors', (value) => readLoadErrors(file, value)) ?? base?.loadErrors,
      env: { ...base?.env, ...file.field(fields, 'env', (value) => readEnvironment(file, value)) },
    },
  };
}

function readBase(file: YamlFile, id: string, fields: Fields): System | undefined {
  const named = fields.get('base');
  if (named === undefined && fields.has('command') && !ALWAYS_A_BASE.includes(id)) return undefined;
  const ids = SYSTEMS.map((system) => system.id);
  return SYSTEMS[ids.indexOf(named === undefined ? id : file.choice(named, 'base', ids))];
}

function readEnvironment(file: YamlFile, node: Node): Record<string, string> {
  const variables = [...file.map(node, 'env')].map(([name, value]) => {
    if (!/^[A-Za-z_]\w*$/.test(name)) file.refuse(value, `env: "${name}" is not the name of a variable`);
    const text = file.text(value, name);
    return text.includes('\0') ? file.refuse(value, `env: the value of ${name} holds a NUL character`) : [name, text];
  });
  return Object.fromEntries(variables);
}

function readLoadErrors(file: YamlFile, node: Node): System['loadErrors'] {
  const fields = file.map(node, 'load_errors', ['syntax', 'other']);
  return Object.fromEntries([...fields].map(([key, value]) => [key, readPattern(file, value, key)]));
}

/** YAML takes an unquoted `{driver}` for a map. */
function readWord(file: YamlFile, node: Node, key: string): string {
  const written = file.source.slice(node.range?.[0], node.range?.[1]);
  return /^\{(driver|file|goal)\}$/.test(written) ? written : file.text(node, key);
}

function readShim(file: YamlFile, fields: Fields): string | undefined {
  return file.field(fields, 'shim', (node, key) => {
    const name = file.text(node, key);
    try {
      return readText(resolve(dirname(file.name), name), FILE_LIMITS.megabytes, name);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return file.refuse(node, `shim: ${error.message}`);
    }
  });
}

function readPattern(file: YamlFile, node: Node, key: string): RegExp {
  const source = file.text(node, key);
  try {
    return new RegExp(source, 'm');
  } catch (error) {
    return file.refuse(node, `${key}: ${(error as Error).message}`);
  }
}
