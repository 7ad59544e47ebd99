import { join } from 'node:path';
import { vi } from 'vitest';
import { installedProject } from '../support/install.js';
import { type Files, scratch } from '../support/scratch.js';

// ts-patch gives up on its cache's lock after two seconds, so workers must not share a cache.
process.env.TSP_CACHE_DIR = join(scratch, `ts-patch-${process.env.VITEST_POOL_ID}`);

// The first test to need an install waits for it.
vi.setConfig({ testTimeout: 600_000 });

/** From a project's folder. */
export const TSPC = '../node_modules/ts-patch/bin/tspc.js';
export const PLUGIN = { transform: 'arkgrain/tsc', transformProgram: true };

export function tsconfig(options: object = {}, rest: object = {}): string {
  const usual = {
    module: 'nodenext',
    // lib.dom takes longer to parse than all the rest.
    lib: ['es2022'],
    strict: true,
    skipLibCheck: true,
    rootDir: 'src',
    outDir: 'out',
    plugins: [PLUGIN],
  };
  return JSON.stringify({ compilerOptions: { ...usual, ...options }, include: ['src'], ...rest });
}

/** A project outside the checkout, with the packed product, TypeScript and ts-patch installed. */
export async function tscProject(files: Files, typescript = 'typescript') {
  const project = await installedProject(
    { 'tsconfig.json': tsconfig(), ...files },
    { packages: [typescript, 'ts-patch'] },
  );
  return {
    ...project,
    tspc: (...args: string[]) => project.run('node', TSPC, ...args),
    node: async (file: string) => (await project.run('node', '--enable-source-maps', file)).output,
  };
}

export const TALLY = `@Component
export struct Tally {
  @Link count: number;
  @Prop label: ResourceStr = 'Count';
  build() {
    Row() {
      Text(\`\${this.label} \${this.count}\`).onClick(() => this.count++)
    }
  }
}`;

export const pageOf = (from: string, call = 'Tally({ count: $count })'): string => `import { Tally } from '${from}';
@Entry @Component struct Page {
  @State count: number = 1;
  build() { Column() { ${call} } }
}`;

export const MAIN = `import { render } from 'arkgrain/testing';
import Page from './Page';
const screen = render(Page);
screen.getByText('Count 1').click();
console.log(screen.texts().join());`;
