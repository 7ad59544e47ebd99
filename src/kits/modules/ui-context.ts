import { enumeration } from '../enumeration.js';
import { partial } from '../missing.js';
import { uiContext } from '../ui-context.js';

/** Apps construct these only to give a field its first value, so `new` gives the real one. */
function constructorOf(get: () => object): new () => object {
  return class {
    constructor() {
      return get();
    }

    static [Symbol.hasInstance](value: unknown): boolean {
      return value === get();
    }
  };
}

const services = uiContext() as Record<string, () => object>;

export default partial('@ohos.arkui.UIContext', {
  UIContext: constructorOf(uiContext),
  Router: constructorOf(services.getRouter),
  PromptAction: constructorOf(services.getPromptAction),
  OverlayManager: constructorOf(services.getOverlayManager),
  MeasureUtils: constructorOf(services.getMeasureUtils),
  FrameCallback: class {},
  KeyboardAvoidMode: enumeration('OFFSET RESIZE OFFSET_WITH_CARET RESIZE_WITH_CARET NONE'),
});
