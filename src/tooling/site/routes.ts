import { createReadStream } from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { json } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import type { Connect } from 'vite';
import { withSlashes } from '../project/files.js';
import { locateFault } from '../run/faults.js';
import type { Thrown } from '../run/protocol.js';
import { ENTRY } from './dev-plugin.js';
import { hashOf } from './hash.js';
import { appPage, htmlPage, titleOf } from './html.js';
import { mediaTypeOf } from '../bundlers/media-type.js';
import { missingExport } from './link-errors.js';
import type { Preview } from './preview.js';
import { SHELL_STYLE } from './shell-style.js';

const script = (url: string): string => `<script type="module" src="${url}"></script>`;

function send(response: ServerResponse, type: string, body: string, status = 200): void {
  response.writeHead(status, { 'content-type': `${type}; charset=utf-8`, 'cache-control': 'no-store' }).end(body);
}

/** A run-time error as a diagnostic at its place in the source. */
async function describeFault(preview: Preview, thrown: Thrown): Promise<string> {
  const files = new Map([...preview.graph.modules.keys()].map((file) => [withSlashes(file).replace(/^\//, ''), file]));
  const [, exporter, name] =
    /\/@fs\/([^?']+)[^']*' does(?: not|n't) provide an export named:? '(.*)'/.exec(thrown.text) ?? [];
  const unlinked = name && missingExport(preview.graph, files.get(decodeURI(exporter)) ?? '', name);
  if (unlinked) return preview.format(unlinked);
  // Browsers differ in how they write a frame, but each holds the module's URL.
  const frames = [...thrown.stack.matchAll(/\/@fs\/([^?\s]+?)(?:\?[^:\s]*)?:(\d+):(\d+)/g)].flatMap(
    ([, path, line, column]) => {
      const file = files.get(decodeURI(path));
      return file ? [`    at ${file}:${line}:${column}`] : [];
    },
  );
  const fallback = preview.project.firstPage?.file ?? preview.project.root;
  return preview.format(await locateFault({ ...thrown, stack: frames.join('\n') }, 0, preview.graph, fallback));
}

/** What the dev server answers itself. Modules are left to Vite. */
export function previewRoutes(preview: Preview): Connect.NextHandleFunction {
  // Stored data goes by the page's path, and projects take turns on one port.
  const framePath = `/app-${hashOf(preview.project.root)}`;

  async function answer(request: IncomingMessage, response: ServerResponse): Promise<boolean> {
    const [path] = request.url!.split('?');
    const media = preview.media.get(path);
    const title = titleOf(preview.project);
    // Another site cannot send this content type without asking first, and is refused when it asks.
    const isCall = request.method === 'POST' && request.headers['content-type'] === 'application/json';
    if (media) {
      await pipeline(createReadStream(media), response.setHeader('content-type', mediaTypeOf(media)));
    } else if (path === '/' || path === '/index.html') {
      send(response, 'text/html', htmlPage(`${title} · arkgrain`, SHELL_STYLE, script('/shell.js')));
    } else if (path === '/app') {
      response.writeHead(302, { location: request.url!.replace(path, framePath) }).end();
    } else if (path === framePath) {
      send(response, 'text/html', appPage(title, script(`/@id/__x00__${ENTRY}`)));
    } else if (path === '/@problems' && isCall) {
      send(response, 'application/json', JSON.stringify(preview.problemsOf((await json(request)) as string[])));
    } else if (path === '/@fault' && isCall) {
      send(response, 'application/json', JSON.stringify(await describeFault(preview, (await json(request)) as Thrown)));
    } else if (path.startsWith('/__open-in-editor')) {
      send(response, 'text/plain', 'Not found', 404);
    } else return false;
    return true;
  }
  return (request, response, next) => {
    answer(request, response).then(
      (answered) => answered || next(),
      (error: Error) => (response.headersSent ? response.destroy() : send(response, 'text/plain', error.message, 400)),
    );
  };
}
