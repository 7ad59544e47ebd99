// Imported once for each library, so that no call site here ever sees two of them.

const POOL = 100;

export function reads({ create }) {
  const points = Array.from({ length: POOL }, create);
  return (count) => {
    let sum = 0;
    for (let index = 0; index < count / 5; index++) {
      const point = points[index % POOL];
      sum = (sum + point.a + point.b + point.c + point.d + point.e) | 0;
    }
    return sum;
  };
}

export function writes({ create }) {
  const points = Array.from({ length: POOL }, create);
  return (count) => {
    for (let index = 0; index < count / 5; index++) {
      const point = points[index % POOL];
      point.a = index;
      point.b = index;
      point.c = index;
      point.d = index;
      point.e = index;
    }
    return points[0].e;
  };
}

/** Unless an instance lives on, the collection before each sample makes V8 forget the class's hidden classes. */
export function creation({ create }, besideOthers) {
  const kept = [];
  return (count) => {
    const last = Array.from({ length: count }, create).at(-1);
    if (besideOthers) kept[0] = last;
    return last.e;
  };
}

/** 1,000 effects, on a field each or all on one. */
export function effects({ create, effect, batch }, fields) {
  const points = Array.from({ length: fields }, create);
  let sum = 0;
  for (let index = 0; index < 1000; index++) {
    const point = points[index % fields];
    effect(() => void (sum = (sum + point.a) | 0));
  }
  const write = () => {
    for (const point of points) point.a++;
  };
  return (count) => {
    for (let index = 0; index < count; index++) batch(write);
    return sum;
  };
}

const GRAPHS = {
  wide: (read, derive) => Array.from({ length: 1000 }, (_, index) => derive(() => read() + index)),
  deep: (read, derive) => [Array.from({ length: 1000 }).reduce((last) => derive(() => last() + 1), read)],
  diamond(read, derive) {
    const branches = GRAPHS.wide(read, derive);
    return [derive(() => branches.reduce((sum, branch) => sum + branch(), 0))];
  },
};

export function graph({ source, derive, effect, batch }, shape) {
  const { read, write } = source();
  let sum = 0;
  for (const end of GRAPHS[shape](read, derive)) effect(() => void (sum = (sum + end()) | 0));
  return (count) => {
    for (let index = 0; index < count; index++) batch(() => write(read() + 1));
    return sum;
  };
}
