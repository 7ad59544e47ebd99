import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { HeadlessHost } from '../../src/hosts/headless/index.js';
import * as internal from '../../src/internal.js';
import { observationOf } from '../../src/reactive/observation.js';
import { mountPage } from '../../src/view/index.js';
import { load } from './program.js';

setFlagsFromString('--expose-gc');
const collect = runInNewContext('gc');

const SOURCE = `
  @Observed class Shared { n: number = 0; list: number[] = [1]; map: Map<number, number> = new Map() }
  @ObservedV2 class Traced { @Trace n: number = 0 }
  export const shared = new Shared(), traced = new Traced(), made: WeakRef<Object>[] = []
  @ComponentV2 struct Second {
    @Param traced: Traced = traced; @Param id: number = 0
    @Computed get double(): number { return this.traced.n * 2 }
    @Monitor('traced.n') hear() {}
    aboutToAppear() { made.push(new WeakRef(this)) }
    build() { Text(\`\${this.double} \${shared.map.get(this.id)}\`) }
  }
  @Component struct First {
    @Prop copy: Shared; @ObjectLink @Watch('hear') linked: Shared; @Link @Watch('hear') turn: number; @Consume whole: Shared
    @StorageLink('kept') @Watch('hear') stored: number = 0; @StorageProp('kept') copied: number = 0
    hear() {}
    aboutToAppear() { made.push(new WeakRef(this)) }
    build() { Row() { Text(\`\${this.linked.n} \${this.whole.list[0]} \${this.stored}\`); Second({ id: this.turn }) } }
  }
  @Entry @Component struct Page {
    @Provide whole: Shared = shared; @State turn: number = 0; branches: boolean = false
    build() { Column() {
      if (this.branches) {
        if (this.turn % 2) { First({ copy: shared, linked: shared, turn: $turn }) } else { Text(\`\${shared.n}\`) }
      } else {
        ForEach([this.turn], (turn: number) => { First({ copy: shared, linked: shared, turn: $turn }) })
      }
    } }
  }`;

function setUp() {
  const lists = [];
  const remember = (create) => (owner, key) => {
    lists.push(new WeakRef(create(owner, key)));
    return lists.at(-1).deref();
  };
  const runtime = {
    ...internal,
    subscribers: remember(internal.subscribers),
    tracedSubscribers: remember(internal.tracedSubscribers),
  };
  const { exports } = load(SOURCE, runtime);
  const { shared, traced, made } = exports;
  const subscriberCount = () => {
    const compiled = lists
      .map((list) => list.deref())
      .filter((list) => list?.owner === shared || list?.owner === traced);
    const keyed = [shared.list, shared.map].flatMap((collection) => [...observationOf(collection).lists.values()]);
    let count = keyed.length;
    for (const list of [...compiled, ...keyed]) for (let edge = list.first; edge; edge = edge.next) count++;
    return count;
  };
  const alive = async () => {
    // A WeakRef holds its target until the current task ends.
    await new Promise((resolve) => setTimeout(resolve));
    collect();
    return made.filter((reference) => reference.deref()).length;
  };
  const host = new HeadlessHost();
  return {
    mount: (props) => mountPage(exports.$entry, host, host.anchor, { props }),
    subscriberCount,
    alive,
    made,
    host,
  };
}

test('10,000 mounts and unmounts leave no subscriber and no component', async () => {
  const { mount, subscriberCount, alive, made, host } = setUp();
  Array.from({ length: 10_000 }, (_, index) => {
    const mounted = mount();
    if (index === 0) expect(subscriberCount()).toBeGreaterThan(5);
    return mounted.dispose();
  });
  internal.flush();
  expect([subscriberCount(), made.length, host.root.firstChild]).toEqual([0, 20_000, host.anchor]);
  expect(await alive()).toBe(0);
});

test.each([
  ['branch switches', true, 0],
  ['row replacements', false, 2],
])('10,000 %s leave the subscribers as they were', async (_, branches, shown) => {
  const { mount, subscriberCount, alive } = setUp();
  const { instance, dispose } = mount({ branches });
  const before = subscriberCount();
  for (let index = 0; index < 10_000; index++) {
    instance.turn++;
    internal.flush();
  }
  expect([subscriberCount(), await alive()]).toEqual([before, shown]);
  dispose();
});
