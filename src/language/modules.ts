type Exports = Readonly<Record<string, unknown>>;

/** A platform module that the user supplies, or one member of it. It may export its members by name or by default. */
export function supplied(exports: Exports, member?: string): unknown {
  const whole = (exports.default ?? exports) as Exports;
  if (member === undefined) return whole;
  return member in exports ? exports[member] : whole[member];
}

/** What `import()` of a platform module gives: these exports, once loaded, and the members of the default one. */
export async function namespace(loading: Exports): Promise<Exports> {
  const exports: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(loading)) exports[name] = value instanceof Promise ? await value : value;
  const whole = exports.default as Exports;
  return new Proxy(exports, {
    get: (_, name: string) => (name in exports || name === 'then' ? exports[name] : whole[name]),
  });
}
