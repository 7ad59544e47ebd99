export * from '../catalogue/enums.js';
export * from './hosts/shared/gestures.js';
export * from './hosts/shared/globals.js';
export * from './kits/globals.js';
export { effect } from './reactive/effect.js';
export { flush } from './reactive/scheduler.js';
export * from './state/storage/globals.js';
export { animateTo, animateTo as animateToImmediately } from './view/animate-to.js';
export { wrapBuilder, WrappedBuilder } from './view/builder.js';
