import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { type Connection, type Implementation, Unavailable } from '../../adapter.js';
import { packagePath } from '../../own-package.js';
import type { System } from '../../systems/system.js';
import { connectThread } from './connection.js';

/** What a build's worker gets as its `workerData`. */
export interface Installed<Image = unknown> {
  /** The package's main file. */
  entry: string;
  version: string;
  /** What the first thread made. */
  image?: Image;
}

interface Build extends Pick<Implementation, 'id' | 'name' | 'base'> {
  package: string;
  /** The system that it is a build of, where catchball knows that as a program too. */
  of?: System;
  /** Its folder under adapters/systems, when that is not its id. */
  folder?: string;
  /** The oldest release that works. A newer one is taken if its worker finds in it all that it needs. */
  oldest: string;
  /** The newest release that the tests have run on. */
  tested: string;
  /** Sentences for `Implementation.behind`, each for the releases up to the one that it is listed under, oldest first. */
  behind?: Record<string, string>;
}

const HEAP_MEGABYTES = 256;
/** One size for all, so that they run the same cases. */
const SAMPLE_SIZE = 2200;

export function npmBuild({ package: name, folder, oldest, tested, behind = {}, of, ...build }: Build): Implementation {
  const find = (): Installed | undefined => findPackage(name, [packagePath(), process.cwd()]);
  return {
    ...build,
    model: false,
    family: of?.id,
    isSlow: true,
    sampleSize: SAMPLE_SIZE,
    installHint: `npm install ${name}`,
    get behind(): string | undefined {
      const version = Object.keys(behind).length > 0 ? find()?.version : undefined;
      return version && Object.entries(behind).find(([last]) => !isOlder(last, version))?.[1];
    },
    async connect(): Promise<Connection> {
      const data = find();
      if (data === undefined) throw new Unavailable('find', `the npm package ${name} is not installed`);
      const release = `npm ${name} ${data.version}`;
      const refusal = (why: string): Unavailable =>
        new Unavailable('start', `catchball cannot run ${release}: ${why}; try npm install ${name}@${tested}`);
      if (isOlder(data.version, oldest)) throw refusal(`it needs ${oldest} or later`);
      const spec = { entry: folder ?? build.id, data, heapMegabytes: HEAP_MEGABYTES, addresses: of?.addresses };
      const connection = await connectThread(spec).catch((error: unknown) => {
        throw error instanceof Unavailable ? refusal(error.message.split('\n')[0]!.slice(0, 200)) : error;
      });
      connection.version = connection.version === 'unknown' ? release : `${connection.version} (${release})`;
      return connection;
    },
  };
}

export function isOlder(version: string, than: string): boolean {
  return version.localeCompare(than, 'en', { numeric: true }) < 0;
}

/** Looks where Node would look from each folder in turn. */
export function findPackage(name: string, folders: string[]): Installed | undefined {
  for (const folder of folders) {
    const manifest = createRequire(join(folder, 'package.json'))
      .resolve.paths(name)
      ?.map((path) => join(path, name, 'package.json'))
      .find(existsSync);
    if (manifest === undefined) continue;
    // The worker reports a package that is damaged, when it finds nothing there.
    const { version = '0', main = 'index.js' } = readManifest(manifest);
    return { entry: join(dirname(manifest), main), version };
  }
  return undefined;
}

function readManifest(path: string): { version?: string; main?: string } {
  try {
    return JSON.parse(readFileSync(path, 'utf8')) as object;
  } catch {
    return {};
  }
}
