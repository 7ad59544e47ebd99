export { LightWeightMap as default } from '../collections/keyed.js';
