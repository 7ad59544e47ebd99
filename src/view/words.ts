import { setting } from '../state/system.js';

/** The system's own labels come in Chinese and English. */
export function inLocale(english: string, chinese: string): string {
  return setting('locale').startsWith('zh') ? chinese : english;
}
