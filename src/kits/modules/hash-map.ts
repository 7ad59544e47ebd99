export { HashMap as default } from '../collections/keyed.js';
