// The decorators of plain classes, for a type checker or an editor without arkgrain/tsc. The compiler removes them
// together with their import, so they have no value.

/** Fits with `experimentalDecorators` and without. */
type Decorator = (target: unknown, context?: unknown, descriptor?: unknown) => void;

export declare const Observed: Decorator;
export declare const Track: Decorator;
export declare const ObservedV2: Decorator;
export declare const Trace: Decorator;
export declare const Computed: Decorator;
export declare const Monitor: (path: string, ...paths: string[]) => Decorator;
