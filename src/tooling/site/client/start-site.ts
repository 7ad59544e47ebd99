import { type AppDescription, startApp } from '../../../kits/app.js';
import type { Host } from '../../../view/host.js';

/** Starts a built app, for which the browser's Back button is the device's Back key. */
export async function startSite(host: Host, description: AppDescription): Promise<void> {
  const app = await startApp(host, description);
  // One history entry stands for all that the app can go back from. Browsers skip one that was made without a click.
  const guard = (): void => {
    if (history.state !== 'arkgrain') history.pushState('arkgrain', '');
  };
  addEventListener('click', guard, true);
  addEventListener('popstate', () => {
    if (history.state === 'arkgrain') return;
    if (app.back()) guard();
    else history.back();
  });
}
