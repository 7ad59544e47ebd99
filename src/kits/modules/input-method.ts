import { asynchronous } from '../async.js';
import { clearFocus } from '../focus.js';
import { partial } from '../missing.js';

// An on-screen keyboard goes when its field loses the focus.
const hide = asynchronous(() => (clearFocus(), true));
const controller = partial('InputMethodController', {
  stopInputSession: hide,
  stopInput: hide,
  hideTextInput: hide,
  hideSoftKeyboard: hide,
});
const getController = (): object => controller;

export default partial('@ohos.inputMethod', { getController, getInputMethodController: getController });
