export { Stack as default } from '../collections/sequences.js';
