export { ArrayList as default } from '../collections/sequences.js';
