import { setting } from '../../state/system.js';
import { partial } from '../missing.js';

type Formatter = new (locales: string | string[], options?: never) => object;

/** The host's own formatter, with the app's locale as the default. */
function localised(Base: Formatter): Formatter {
  return class extends Base {
    constructor(locales?: string | string[], options?: never) {
      super(locales || setting('locale'), options);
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
