let allowed = true;

export function allowNetwork(allow: boolean): void {
  allowed = allow;
}

export function networkAllowed(): boolean {
  return allowed;
}
