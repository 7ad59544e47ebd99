// Everything a DOM host can be assembled from, each under the name that ArkUI gives it.
export * from './animation/animate.js';
export { sharedTransition } from './animation/page.js';
export { geometryTransition, transition } from './animation/transition.js';
export * from './attributes/accessibility.js';
export * from './attributes/background.js';
export {
  borderWidth,
  borderRadius,
  borderColor,
  borderStyle,
  border,
  outlineWidth,
  outlineColor,
  outlineStyle,
  outline,
  borderImage,
} from './attributes/border.js';
export * from './attributes/click.js';
export * from './attributes/clip.js';
export * from './attributes/display-priority.js';
export * from './attributes/effects.js';
export * from './attributes/fit-text.js';
export * from './attributes/flex-item.js';
export * from './attributes/focus.js';
export * from './attributes/hints.js';
export * from './attributes/observers.js';
export * from './attributes/one-value.js';
export * from './attributes/overlay.js';
export * from './attributes/pointer.js';
export { position, offset, markAnchor, translate, scale, rotate, zIndex } from './attributes/position.js';
export * from './attributes/size.js';
export * from './attributes/state-styles.js';
export * from './attributes/text.js';
export * from './color-mode.js';
export * from './components/badge.js';
export * from './components/button.js';
export * from './components/grid-row.js';
export * from './components/image.js';
export * from './components/image-animator.js';
export * from './components/layout.js';
export * from './components/marquee.js';
export * from './components/meters.js';
export * from './components/qr-code.js';
export * from './components/relative-container.js';
export * from './components/security-buttons.js';
export * from './components/shapes.js';
export * from './components/symbol.js';
export * from './components/text.js';
export * from './gestures/arena.js';
export * from './widgets/index.js';
