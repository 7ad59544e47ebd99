import { setAppChoices, setting } from '../../state/system.js';
import { getCalendar } from '../calendar.js';
import { partial } from '../missing.js';

const locale = (): Intl.Locale => new Intl.Locale(setting('locale')).maximize();

/** Chinese is named with its script, as on a device: `zh-Hans`. */
function getSystemLanguage(): string {
  const { language, script } = locale();
  return language === 'zh' ? `zh-${script}` : language;
}

const system = {
  getSystemLanguage,
  getSystemRegion: (): string => locale().region ?? '',
  getSystemLocale: (): string => locale().baseName,
  getSystemLocaleInstance: locale,
  getAppPreferredLanguage: getSystemLanguage,
  getFirstPreferredLanguage: getSystemLanguage,
  getPreferredLanguageList: (): string[] => [getSystemLanguage()],
  setAppPreferredLanguage: (language: string): void =>
    setAppChoices({ locale: language === 'default' ? undefined : language }),
  is24HourClock: (): boolean =>
    !new Intl.DateTimeFormat(setting('locale'), { hour: 'numeric' }).resolvedOptions().hour12,
  getDisplayLanguage: (language: string, shownIn: string): string | undefined =>
    new Intl.DisplayNames(shownIn, { type: 'language' }).of(language),
  getDisplayCountry: (country: string, shownIn: string): string | undefined =>
    new Intl.DisplayNames(shownIn, { type: 'region' }).of(country.split('-').at(-1)!.toUpperCase()),
};

const matching =
  (pattern: RegExp) =>
  (text: string): boolean =>
    pattern.test(text);

export default partial('@ohos.i18n', {
  ...system,
  System: partial('@ohos.i18n.System', { ...system }),
  Unicode: partial('@ohos.i18n.Unicode', {
    isDigit: matching(/^\p{Nd}/u),
    isLetter: matching(/^\p{L}/u),
    isLowerCase: matching(/^\p{Ll}/u),
    isUpperCase: matching(/^\p{Lu}/u),
    isWhitespace: matching(/^\s/),
    isSpaceChar: matching(/^\p{Z}/u),
    isIdeograph: matching(/^\p{Ideographic}/u),
  }),
  getCalendar,
  isRTL: (tag: string): boolean => ['Arab', 'Hebr', 'Thaa'].includes(new Intl.Locale(tag).maximize().script ?? ''),
  getTimeZone: (id = new Intl.DateTimeFormat().resolvedOptions().timeZone): object =>
    partial('TimeZone', { getID: () => id }),
});
