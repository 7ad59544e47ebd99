import { hasErrors } from '../../../transforms/diagnostics.js';
import { type Semantics, findProject } from '../project/index.js';
import { buildSite, serve } from '../site/index.js';
import { type Invocation, requirePage, semanticsOf } from './arguments.js';
import { counted, print, printDiagnostics } from './terminal.js';
import { EXIT, UsageError } from './usage.js';

const HIGHEST_PORT = 65_535;

function siteOptions(invocation: Invocation): { semantics: Semantics } {
  const project = findProject(invocation.paths[0]);
  requirePage(project, invocation.paths[0]);
  return { semantics: semanticsOf(invocation, project) };
}

export async function dev(invocation: Invocation): Promise<number> {
  const port = invocation.flags.get('port');
  if (port !== undefined && !(/^\d+$/.test(port) && Number(port) <= HIGHEST_PORT)) {
    throw new UsageError(`--port is a number from 0 to ${HIGHEST_PORT}, not ${port}.`);
  }
  const options = { ...siteOptions(invocation), port: port === undefined ? undefined : Number(port) };
  const server = await serve(invocation.paths[0], options).catch((error: Error) => {
    throw /already in use|EADDRINUSE/.test(error.message) ? new UsageError(`Port ${port} is in use.`) : error;
  });
  print(`Serving ${invocation.paths[0]} at ${server.url}\nPress Ctrl+C to stop.`);
  await new Promise((stop) => process.once('SIGINT', stop));
  await server.close();
  return EXIT.fine;
}

export async function build(invocation: Invocation): Promise<number> {
  const outDir = invocation.flags.get('out-dir');
  if (!outDir) throw new UsageError('A folder for the site is needed: -o DIR');
  const { diagnostics, files } = await buildSite(invocation.paths[0], outDir, siteOptions(invocation));
  printDiagnostics(diagnostics);
  if (hasErrors(diagnostics)) return EXIT.compileError;
  const kilobytes = files.reduce((sum, { bytes }) => sum + bytes, 0) / 1000;
  print(`Wrote ${counted(files.length, 'file')} (${kilobytes.toFixed(1)} kB) to ${outDir}. Open index.html there.`);
  return EXIT.fine;
}
