export { attempt, caught } from './inert.js';
export { missing } from './missing.js';
export { getUIContext } from './ui-context.js';
