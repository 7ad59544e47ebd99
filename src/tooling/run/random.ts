/** Makes Math.random and the Web Crypto generators repeat from a seed, so that two runs draw the same numbers. */
export function seedRandomNumbers(seed: number): void {
  let state = seed;
  const nextWord = (): number => {
    state = (state + 0x9e3779b9) | 0;
    const mixed = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    const again = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
    return (again ^ (again >>> 16)) >>> 0;
  };
  const hexDigit = (place: string): string => (place === 'y' ? 8 + (nextWord() % 4) : nextWord() % 16).toString(16);

  Math.random = () => (nextWord() * 2 ** 21 + (nextWord() >>> 11)) / 2 ** 53;
  Object.assign(crypto, {
    randomUUID: () => 'xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx'.replace(/[xy]/g, hexDigit),
    getRandomValues(array: ArrayBufferView) {
      const bytes = new Uint8Array(array.buffer, array.byteOffset, array.byteLength);
      bytes.forEach((_, index) => (bytes[index] = nextWord()));
      return array;
    },
  });
}
