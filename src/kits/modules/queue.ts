export { Queue as default } from '../collections/sequences.js';
