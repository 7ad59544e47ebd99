import type { Screen } from '../../hosts/headless/index.js';
import type { RunningApp } from '../../kits/app.js';

const MAX_CLICKS = 150;
/** Long enough for a splash screen to end, and for a handler that navigates after an animation. */
const FIRST_WAIT_MS = 5000;
const WAIT_MS = 500;

/** Clicks through the app until it opens the page with parameters, and gives those. */
export async function paramsPassedTo(
  url: string,
  app: RunningApp,
  screen: Screen,
  wait: (milliseconds: number) => Promise<void>,
): Promise<object | undefined> {
  const passed = (): object | undefined => app.stack().find((route) => route.url === url)?.params as object | undefined;
  const clickables = screen.clickables();
  await wait(FIRST_WAIT_MS);
  for (let clicks = 0; clicks < MAX_CLICKS && !passed(); clicks++) {
    const node = clickables.next().value;
    if (node) node.click();
    else if (!app.back()) break;
    await wait(WAIT_MS);
  }
  return passed();
}
