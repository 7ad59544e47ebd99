export { PlainArray as default } from '../collections/keyed.js';
