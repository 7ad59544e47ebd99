import { asynchronous } from './async.js';

/** No module here is behind a permission, so all count as granted. A call that one guards says for itself if it is missing. */
export const granted = (): number => 0;

/** Takes the list among its arguments: a context came to precede it in API 9. */
export const requestPermissionsFromUser = /* @__PURE__ */ asynchronous((...args: unknown[]) => {
  const permissions: unknown[] = args.find(Array.isArray) ?? [];
  return {
    permissions: [...permissions],
    authResults: permissions.map(granted),
    dialogShownResults: permissions.map(() => false),
  };
});
