export { attempt, missing } from './missing.js';
