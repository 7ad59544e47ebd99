import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** Keeps Chromium off the network and the GPU. */
export const QUIET_FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'chrome.exe'];

/** Chromium from CHROME_BIN or PATH, or else the Linux build that an npm package ships. Throws if there is none. */
export async function findChromium(): Promise<string> {
  const { CHROME_BIN, PATH = '' } = process.env;
  if (CHROME_BIN) {
    if (existsSync(CHROME_BIN)) return CHROME_BIN;
    throw new Error(`CHROME_BIN is ${CHROME_BIN}, which does not exist.`);
  }
  const candidates = PATH.split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
  const installed = candidates.find((path) => existsSync(path));
  if (installed) return installed;
  if (process.platform !== 'linux') throw new Error('The browser tests need Chromium: set CHROME_BIN to its path.');
  const { default: packaged } = await import('@sparticuz/chromium');
  return packaged.executablePath();
}
