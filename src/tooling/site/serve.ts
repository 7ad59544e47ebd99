import { mkdtempSync, rmSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join, relative, sep } from 'node:path';
import type { Plugin } from 'vite';
import { ownFile } from '../bundlers/own-package.js';
import { printDiagnostics } from '../cli/terminal.js';
import { isInside } from '../project/files.js';
import { type Semantics, findProject } from '../project/index.js';
import { devPlugin } from './dev-plugin.js';
import { Preview } from './preview.js';
import { previewRoutes } from './routes.js';

export interface DevServer {
  readonly url: string;
  close(): Promise<void>;
}

const LOOPBACK = '127.0.0.1';

/** A lone page may lie in a home folder, of which only the top is watched. */
function isUnwatched({ project, graph }: Preview, path: string): boolean {
  if (graph.modules.has(path) || !isInside(project.root, path)) return false;
  const parts = relative(project.root, path).split(sep);
  if (parts.some((part) => /^(\..+|node_modules|oh_modules)$/.test(part))) return true;
  if (parts.includes('build') && !parts.slice(0, parts.indexOf('build')).includes('src')) return true;
  return project.file !== undefined && !project.ability && parts.length > 2 && !parts.includes('resources');
}

function serverPlugin(preview: Preview): Plugin {
  return {
    name: 'arkgrain:server',
    configureServer(server) {
      server.watcher.add(preview.project.root);
      const routes = previewRoutes(preview);
      server.middlewares.use((request, response, next) => {
        // Compiling is what finds imports that lie beyond the watched folders.
        if (request.url === '/@problems')
          response.once('finish', () => server.watcher.add([...preview.graph.modules.keys()]));
        routes(request, response, next);
      });
    },
  };
}

/** Serves the preview on loopback. It writes nothing to the project. */
export async function serve(path: string, options: { semantics?: Semantics; port?: number } = {}): Promise<DevServer> {
  const { createServer } = await import('vite');
  const semantics = options.semantics ?? findProject(path).config.semantics ?? 'fine';
  const preview = new Preview(path, semantics, printDiagnostics);
  const cacheDir = mkdtempSync(join(tmpdir(), 'arkgrain-dev-'));
  const root = ownFile('tooling/site/client');
  const server = await createServer({
    configFile: false,
    envDir: false,
    publicDir: false,
    root,
    cacheDir,
    appType: 'custom',
    logLevel: 'silent',
    // The project's files arrive as JavaScript, whatever their names.
    oxc: false,
    css: { postcss: {} },
    optimizeDeps: { noDiscovery: true, include: [] },
    plugins: [devPlugin(preview), serverPlugin(preview)],
    server: {
      host: LOOPBACK,
      port: options.port,
      strictPort: options.port !== undefined,
      cors: false,
      forwardConsole: false,
      hmr: { overlay: false },
      // No folder of the user's is open: Vite serves a file outside `allow` only once a served module imports it.
      fs: { strict: true, allow: [root] },
      watch: { ignored: (file: string) => isUnwatched(preview, file) },
    },
  });
  const close = async (): Promise<void> => {
    await server.close();
    rmSync(cacheDir, { recursive: true, force: true });
  };
  await server.listen().catch(async (error: unknown) => {
    await close();
    throw error;
  });
  return { url: `http://${LOOPBACK}:${(server.httpServer!.address() as AddressInfo).port}/`, close };
}
