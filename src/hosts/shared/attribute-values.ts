// ArkUI's globals that attributes take as values. These only describe; a host does the work.
export class LinearGradient {
  constructor(readonly colorStops: readonly { color: unknown; offset: unknown }[]) {}
}

/** Each is the CSS for the size. */
export const LayoutPolicy = { matchParent: 'stretch', wrapContent: 'auto', fixAtIdealSize: 'auto' } as const;

export class ColorFilter {
  /** Four rows of five. */
  constructor(readonly matrix: readonly number[]) {}
}
