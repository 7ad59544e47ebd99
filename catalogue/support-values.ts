/** Attributes of which one value says how the component is drawn anyway. With any other, they are unsupported. */
export const ONLY_VALUES = {
  autoCollapse: false,
  autoHide: false,
  chainAnimation: false,
  closeEffect: true,
  displayMode: 0,
  effectStrategy: 0,
  ellipsisMode: 2,
  enableAnalyzer: false,
  enableDataDetector: false,
  enableModeChangeAnimation: false,
  fixedSize: true,
  heightAdaptivePolicy: 0,
  monopolizeEvents: false,
  multiSelectable: false,
  objectRepeat: 0,
  resizeable: false,
  supportAnimation: false,
} as const;

export function supportsValue(name: string, value: unknown): boolean {
  return (
    value === undefined || !Object.hasOwn(ONLY_VALUES, name) || value === ONLY_VALUES[name as keyof typeof ONLY_VALUES]
  );
}
