export { HashSet as default } from '../collections/keyed.js';
