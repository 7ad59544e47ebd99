export { LightWeightSet as default } from '../collections/keyed.js';
