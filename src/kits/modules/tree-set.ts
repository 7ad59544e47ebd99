export { TreeSet as default } from '../collections/keyed.js';
