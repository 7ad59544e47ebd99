import { hasErrors } from '../../../transforms/diagnostics.js';
import { buildSite, serve } from '../site/index.js';
import { type Invocation, appAt, semanticsOf } from './arguments.js';
import { counted, print, printErrorsFirst } from './terminal.js';
import { EXIT, UsageError } from './usage.js';

const HIGHEST_PORT = 65_535;

export async function dev(invocation: Invocation): Promise<number> {
  const port = invocation.flags.get('port');
  if (port !== undefined && !(/^\d+$/.test(port) && Number(port) <= HIGHEST_PORT)) {
    throw new UsageError(`--port is a number from 0 to ${HIGHEST_PORT}, not ${port}.`);
  }
  const { project, path } = appAt(invocation.paths[0]);
  const options = { semantics: semanticsOf(invocation, project), port: port === undefined ? undefined : Number(port) };
  const server = await serve(path, options).catch((error: Error) => {
    throw /already in use|EADDRINUSE/.test(error.message) ? new UsageError(`Port ${port} is in use.`) : error;
  });
  print(`Serving ${path} at ${server.url}\nPress Ctrl+C to stop.`);
  await new Promise((stop) => process.once('SIGINT', stop));
  await server.close();
  return EXIT.fine;
}

export async function build(invocation: Invocation): Promise<number> {
  const outDir = invocation.flags.get('out-dir');
  if (!outDir) throw new UsageError('A folder for the site is needed: -o DIR');
  const { project, path } = appAt(invocation.paths[0]);
  const { diagnostics, files } = await buildSite(path, outDir, { semantics: semanticsOf(invocation, project) });
  printErrorsFirst(diagnostics);
  if (hasErrors(diagnostics)) return EXIT.compileError;
  const kilobytes = files.reduce((sum, { bytes }) => sum + bytes, 0) / 1000;
  print(`Wrote ${counted(files.length, 'file')} (${kilobytes.toFixed(1)} kB) to ${outDir}. Open index.html there.`);
  return EXIT.fine;
}
