export { Deque as default } from '../collections/sequences.js';
