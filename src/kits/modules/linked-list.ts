export { LinkedList as default } from '../collections/sequences.js';
