export { TreeMap as default } from '../collections/keyed.js';
