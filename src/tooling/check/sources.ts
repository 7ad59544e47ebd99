import type { TypeScript } from '../../../transforms/typescript.js';
import { DiagnosticError } from '../diagnostic-error.js';
import { readText } from '../read-text.js';
import { ArkFile, isEts } from './ark-file.js';

/** The .ets files as TypeScript knows them: `Card.ets` is `Card.ts`, or `Card.ets.ts` if that name is taken. */
export class Sources {
  readonly #files = new Map<string, ArkFile>();
  readonly #earlier: ReadonlyMap<string, ArkFile>;

  /** `earlier` belongs to the last program of a watch, and saves parsing the files that have not changed. */
  constructor(
    readonly ts: TypeScript,
    readonly exists: (path: string) => boolean,
    earlier?: Sources,
  ) {
    this.#earlier = earlier ? earlier.#files : new Map();
  }

  /** The name under which a file is in the program. */
  programName(path: string): string {
    if (!isEts(path)) return path;
    const plain = path.replace(/\.ets$/, '.ts');
    return this.exists(plain) ? `${path}.ts` : plain;
  }

  /** The .ets file that a name in the program stands for. */
  etsBehind(name: string): string | undefined {
    if (!name.endsWith('.ts')) return undefined;
    const path = name.replace(/(\.ets)?\.ts$/, '.ets');
    return this.exists(path) && this.programName(path) === name ? path : undefined;
  }

  /** Reads and analyses a file on disk, once. */
  read(path: string): ArkFile {
    let file = this.#files.get(path);
    if (!file) this.#files.set(path, (file = this.#load(path)));
    return file;
  }

  #load(path: string): ArkFile {
    try {
      const source = readText(path);
      const earlier = this.#earlier.get(path);
      return earlier?.model && earlier.source === source ? earlier : new ArkFile(this.ts, path, source);
    } catch (error) {
      if (!(error instanceof DiagnosticError)) throw error;
      return new ArkFile(this.ts, path, '', error.diagnostic);
    }
  }
}
