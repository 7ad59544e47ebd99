export { attempt, missing } from './missing.js';
export { getUIContext } from './ui-context.js';
