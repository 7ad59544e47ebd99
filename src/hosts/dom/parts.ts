// Everything a DOM host can be assembled from, each under the name that ArkUI gives it.
export * from './attributes/text.js';
export * from './components/text.js';
