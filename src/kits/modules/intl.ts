import { setting } from '../../state/system.js';
import { partial } from '../missing.js';

type Formatter = new (locales: string | string[], options?: never) => object;

/** The host's own formatter, with the app's locale as the default. */
function localised(Base: Formatter): Formatter {
  return class extends Base {
    constructor(locales: string | string[] = [], options: object = {}) {
      // A device passes over a locale or an option that is left empty, and takes `zh_CN` too.
      const tags = [locales, setting('locale')]
        .flat()
        .filter(Boolean)
        .map((tag) => tag.replaceAll('_', '-'));
      const given = Object.entries(options).filter(([, value]) => value !== '');
      super(Base === Intl.Locale ? tags[0] : tags, Object.fromEntries(given) as never);
    }
  };
}

export default partial('@ohos.intl', {
  DateTimeFormat: localised(Intl.DateTimeFormat),
  NumberFormat: localised(Intl.NumberFormat),
  Collator: localised(Intl.Collator),
  PluralRules: localised(Intl.PluralRules),
  RelativeTimeFormat: localised(Intl.RelativeTimeFormat),
  Locale: localised(Intl.Locale as Formatter),
});
