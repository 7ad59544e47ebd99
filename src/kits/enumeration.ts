/** An enum whose members count up from `first`, with TypeScript's reverse mapping. */
export function enumeration(names: string, first = 0): Readonly<Record<string, number>> {
  const pairs = names.split(' ').flatMap((name, index) => [
    [name, first + index],
    [first + index, name],
  ]);
  return Object.freeze(Object.fromEntries(pairs));
}
