/** No module here is behind a permission, so all count as granted. A call that one guards says for itself if it is missing. */
export const granted = (): number => 0;

export function requestPermissions(permissions: readonly string[], requestCode?: number): object {
  return {
    requestCode,
    permissions: [...permissions],
    authResults: permissions.map(granted),
    dialogShownResults: permissions.map(() => false),
  };
}
