/** Gives the keyboard focus to the component with this `id`. Only a browser has a focus. */
export function requestFocus(id: string): boolean {
  const element = typeof document === 'object' ? document.getElementById(id) : null;
  (element?.querySelector<HTMLElement>('input, textarea') ?? element)?.focus();
  return element?.contains(document.activeElement) ?? false;
}

export function clearFocus(): void {
  if (typeof document === 'object') (document.activeElement as HTMLElement | null)?.blur();
}

export const focusControl = { requestFocus };
