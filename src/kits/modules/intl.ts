import { setting } from '../../state/system.js';
import { partial } from '../missing.js';

type Formatter = new (locales: string | string[], options?: never) => object;

/** A device passes over an option that is invalid, or at odds with an earlier one, where the host would throw. */
function usable(Base: Formatter, locales: string | string[], options: object): object {
  const works = (tried: object): boolean => {
    try {
      return Boolean(new Base(locales, tried as never));
    } catch {
      return false;
    }
  };
  if (works(options)) return options;
  return Object.entries(options).reduce(
    (kept, [name, value]) => (works({ ...kept, [name]: value }) ? { ...kept, [name]: value } : kept),
    {},
  );
}

/** The host's own formatter, with the app's locale as the default. */
function localised(Base: Formatter): Formatter {
  return class extends Base {
    constructor(given: string | string[] = [], options: object = {}) {
      const tags = [given, setting('locale')]
        .flat()
        .filter(Boolean)
        .map((tag) => tag.replaceAll('_', '-'));
      const locales = Base === Intl.Locale ? tags[0] : tags;
      super(locales, usable(Base, locales, options) as never);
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
