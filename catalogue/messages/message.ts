/** One entry of the catalogue. `{0}`, `{1}`… in `text` and `fix` stand for the details of an occurrence. */
export interface Message {
  /** Stable and kebab-case: users match on it and switch warnings off by it. */
  readonly code: string;
  /** An error unless stated. */
  readonly severity?: 'error' | 'warning';
  readonly text: string;
  /** How to mend it. */
  readonly fix?: string;
}

export function fillIn(template: string, details: readonly unknown[]): string {
  return template.replace(/\{(\d)\}/g, (_, index: string) => String(details[Number(index)]));
}

/** The text and the fix as one paragraph. */
export function describe(message: Message, details: readonly unknown[]): string {
  return fillIn(message.fix ? `${message.text} ${message.fix}` : message.text, details);
}
