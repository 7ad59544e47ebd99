import type { InspectedState, Rerun } from '../../../inspect/index.js';

/** How the preview's page (the shell) and the app's frame talk. They share an origin, but no module. */

export interface AppFacts {
  readonly title: string;
  readonly semantics: string;
}

export interface Frame {
  back(): void;
  setDark(dark: boolean): void;
  inspect(): InspectedState[];
}

export interface Shell {
  readonly inspecting: boolean;
  readonly dark: boolean;
  connect(frame: Frame, facts: AppFacts, pages: readonly string[]): void;
  showPage(name: string): void;
  showDark(dark: boolean): void;
  showUpdate(reruns: readonly Rerun[]): void;
  /** Formatted diagnostics. An empty list closes the overlay. */
  showProblems(title: string, problems: readonly string[]): void;
}

declare global {
  interface Window {
    arkgrainShell?: Shell;
  }
}
