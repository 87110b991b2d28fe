// The keys that set a case up, which can stand at the top of its file, in the case, and under `for` in either place.
import { dirname, isAbsolute, resolve } from 'node:path';
import type { Node } from 'yaml';
import { loadedBy } from '../../../terms/text/loads.js';
import { InputError } from '../../input/input-error.js';
import type { Fields, YamlFile } from '../../input/yaml-file.js';
import type { Case, SetUp } from '../case.js';
import { gatherCopies, gatherSources, kindOf } from '../sources.js';
import { prologText } from './prolog-scalar.js';

export const SET_UP_KEYS = ['load', 'program', 'copy', 'library'] as const;
export const SET_UP_KEYS_OF_FOR = ['load', 'program'];

type PathKey = 'load' | 'copy' | 'library';

/** The set-up that one map gives. */
export interface Layer extends Partial<Record<PathKey, Node>> {
  program?: string;
  for: Map<string, Pick<Layer, 'load' | 'program'>>;
}

type Files = Omit<SetUp, 'program'>;

const joined = (programs: (string | undefined)[]): string | undefined =>
  programs.some((each) => each !== undefined) ? programs.filter((each) => each !== undefined).join('\n') : undefined;

/** Reads the set-up of one case file. The cases that load the same files share one copy of them. */
export class SetUps {
  private readonly gathered = new Map<string, Files | undefined>();

  constructor(
    private readonly file: YamlFile,
    private readonly path: string,
  ) {}

  /** `exceptions` are the maps under its `for`. */
  layerOf(fields: Fields, exceptions: ReadonlyMap<string, Fields>): Layer {
    const own = (of: Fields): Pick<Layer, 'load' | 'program'> => ({
      load: of.get('load'),
      program: this.file.field(of, 'program', (value, key) => prologText(this.file, value, key)),
    });
    const settingUp = [...exceptions].filter(([, of]) => SET_UP_KEYS_OF_FOR.some((key) => of.has(key)));
    return {
      ...own(fields),
      copy: fields.get('copy'),
      library: fields.get('library'),
      for: new Map(settingUp.map(([id, of]) => [id, own(of)])),
    };
  }

  /** `layers` are the file's and the case's, in that order. `own` are the files that the case spells out. */
  read(layers: readonly Layer[], own?: Record<string, string>): SetUp & Pick<Case, 'setUpFor'> {
    const filesFor = (id?: string): Files => {
      const nodes = (key: PathKey): Node[] =>
        layers.flatMap(
          (layer) => (key === 'load' && id !== undefined && layer.for.get(id)?.load) || (layer[key] ?? []),
        );
      const programs = layers.flatMap((layer) => [layer.program ?? [], layer.for.get(id ?? '')?.program ?? []].flat());
      const brought = this.file.attempt(() =>
        this.gather({ load: nodes('load'), copy: nodes('copy'), library: nodes('library') }, programs),
      );
      return brought ? { ...brought, files: own ? { ...brought.files, ...own } : brought.files } : { files: own };
    };
    const ids = [...new Set(layers.flatMap((layer) => [...layer.for.keys()]))];
    const setUpFor = ids.map((id) => [
      id,
      { load: undefined, ...filesFor(id), program: joined(layers.map((layer) => layer.for.get(id)?.program)) },
    ]);
    return {
      program: joined(layers.map(({ program }) => program)),
      ...filesFor(),
      ...(ids.length > 0 && { setUpFor: Object.fromEntries(setUpFor) as Case['setUpFor'] }),
    };
  }

  /** A file that cannot be read is reported once. */
  private gather(nodes: Record<PathKey, Node[]>, programs: readonly string[]): Files | undefined {
    const { file } = this;
    const folder = dirname(this.path);
    const itemsOf = (key: PathKey): Node[] =>
      nodes[key].flatMap((node) => (file.isList(node) ? file.list(node, key) : [node]));
    const keys = ['load', 'copy', 'library'] as const;
    const [load, copy, library] = keys.map((key) => [...new Set(itemsOf(key).map((item) => file.text(item, key)))]) as [
      string[],
      string[],
      string[],
    ];
    const imported = (library.length > 0 ? programs : [])
      .flatMap((program) => loadedBy(program))
      .flatMap(({ name, inLibrary }) => (inLibrary ? name : []));
    const known = JSON.stringify([load, copy, library, imported]);
    if (load.length + copy.length + library.length === 0 || this.gathered.has(known)) return this.gathered.get(known);
    this.gathered.set(known, undefined);
    for (const key of keys) {
      for (const item of itemsOf(key)) {
        const name = file.text(item, key);
        if (/^$|\0/.test(name) || isAbsolute(name))
          file.refuse(item, `${key}: name a file by its path from the case file's folder`);
        if (key === 'library' && kindOf(resolve(folder, name)) !== 'folder')
          file.refuse(item, `library: ${name} is no folder`);
      }
    }
    const reading = <T>(key: PathKey, work: () => T): T => {
      try {
        return work();
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        return file.refuse(nodes[key].at(-1) ?? nodes.library.at(-1)!, `${key}: ${error.message}`);
      }
    };
    const sources = reading('load', () => gatherSources(load, folder, library, imported));
    const files = { ...reading('copy', () => gatherCopies(copy, folder)), ...sources.files };
    const { libraryFolders } = sources;
    const brought = {
      ...(load.length > 0 && { load: sources.load }),
      files,
      loadedFiles: Object.keys(files),
      ...(libraryFolders && { libraryFolders }),
    };
    return this.gathered.set(known, brought).get(known);
  }
}
