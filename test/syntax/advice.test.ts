import { describe, expect, test } from 'vitest';
import * as messages from '../../catalogue/messages/advice.js';
import { advise } from '../../transforms/analyze/advice/index.js';
import { expectMarked, lookupIn, modelOf } from './front.js';

const DATA = `
  @Observed export class Pet { name: string = ''; age: number = 0; kind: string = ''; grow() { this.age++ } }
  @Observed export class Owner { pet: Pet = new Pet(); pets: Pet[] = []; litter: Litter = new Litter() }
  @Observed export class Litter extends Array<Pet> { }
  export class TrackedPet { @Track name: string = ''; @Track age: number = 0 }
  @ObservedV2 export class TracedPet { @Trace name: string = ''; age: number = 0 }
  class Base { notify() { this.listener.onDataReloaded() } }
  export class Source extends Base { refresh() { this.notify() } add() { } }`;
const lookup = lookupIn({ './data': DATA });
const struct = (members, ui, kind = 'Component') => `
  import { Pet, Owner, Litter, TrackedPet, TracedPet, Source } from './data'
  @${kind} struct Page {
    ${members}
    build() { Column() {
      ${ui}
    } }
  }`;

/** Each program marks where its code is due, and holds near misses that must be left alone. */
const PROGRAMS = {
  'prop-never-written': struct(
    `@Prop a: Pet // ^
     @Prop b: Pet[] // ^
     @Prop c: Pet; @Prop d: Pet; @Prop e: Pet[]; @Prop f: number; @Prop g: Pet`,
    `Text(this.a.name).onClick(() => { this.c.age++; this.d.grow(); save(this.g); this.e.forEach((e) => e.age++) })
     ForEach(this.b, (b: Pet) => { Text(b.name) })`,
  ),
  'forced-refresh': struct(
    `@State a: boolean = false // ^
     @State b: number = 0 // ^
     @State c: boolean = false // ^
     @State d: number = 0
     label(unused: number) { const touch = this.a; const used = this.d; return used }`,
    `Text(this.label(this.b)).onClick(() => { this.a = !this.a; this.b++; this.c = !this.c; this.d++ })
     if (this.c) { Image(this.photo) } else { Image(this.photo) }`,
  ),
  'shared-attribute': struct(
    '@State x: number = 0',
    `Row() { Text().opacity(this.x); Image().opacity(this.x) } // ^
     Row() { Text().opacity(this.x); Image().opacity(this.x); Blank() }
     Row() { Text().width(this.x); Image().width(this.x) }
     Row() { Text().opacity(this.x); Image().opacity(1 - this.x) }`,
  ),
  'state-read-in-loop': struct(
    `@State a: number[] = []
     async m() {
       while (more()) log(this.a[0], this.a[1]) // ^
       for (const a of this.a) log(a)
       while (more()) this.a.push(this.a.length)
       while (more()) await log(this.a)
       while (more()) later(() => this.a)
       while (more()) if (found()) return this.a
     }`,
    'Text()',
  ),
  'repeated-state-write': struct(
    `@State a: number = 0
     m() {
       this.a = 1
       this.a += 2 // ^
       this.a *= 3
     }
     n() { for (const b of list) this.a += b } // ^
     async o() { this.a++; await rest(); this.a++ }
     p() { if (up) { this.a++ } else { this.a-- } }
     q() { const kept = this.a; this.a = 0; this.a = kept }`,
    'Text()',
  ),
  'coarse-object': struct(
    `@State a: Pet = new Pet() // ^
     @State b: TrackedPet = new TrackedPet()
     @State c: Pet = new Pet()
     aboutToAppear() { this.c.age = 1 }`,
    `${'Text(this.a.name + this.b.name + this.c.name);'.repeat(3)}
     Button().onClick(() => { this.a.grow(); this.b.age++ })`,
  ),
  'parallel-arrays': struct(
    '@State names: string[] = []; @State ages: number[] = []; @State kinds: string[] = []',
    `ForEach(this.names, (name: string, i: number) => {
       Text(this.ages[i]).onClick(() => this.ages[i]++) // ^
     })
     ForEach(this.names, (name: string, i: number) => { Text(this.kinds[i]) })`,
  ),
  'unobserved-array': struct(
    `@State owner: Owner = new Owner(); @State litter: Litter = []
     m() {
       const plain = [new Pet()]
       this.owner.litter = plain // ^
       this.owner.litter = new Litter()
       this.owner.pets = []
       this.litter = []
     }`,
    'Text()',
  ),
  'lazy-reload': struct(
    'source: Source = new Source()',
    `LazyForEach(this.source, (pet: Pet) => {
       Text(pet.name).onClick(() => { pet.age++; this.source.refresh() }) // ^
         .onHover(() => { pet.age++; this.source.add() })
         .onTouch(() => this.source.refresh())
     })`,
  ),
  'foreach-item-property': struct(
    `@State a: Pet[] = []; @State b: Pet[] = []
     rename() { this.a.find(Boolean)!.name = ''; this.b[0].name = ''; this.b = [...this.b] }`,
    `ForEach(this.a, (pet: Pet) => {
       Text(pet.name) // ^
       Text(pet.age).onClick(() => pet.age++) // ^
       Text(pet.kind)
       Card({ pet })
     })
     ForEach(this.b, (pet: Pet) => { Text(pet.name) })`,
  ),
  'unobserved-nested-write': [
    struct(
      `@State owner: Owner = new Owner()
       aboutToAppear() { this.fill() }
       fill() { this.owner.pet.age = 1 }
       a() { const pet = this.owner.pet; pet.age++ } // ^
       b() { this.owner.pets.push(new Pet()) } // ^
       c() { this.owner.pet.age++; this.owner.pet = this.owner.pet }
       d() { this.owner.pet.kind = 'not shown' }`,
      `Text(this.owner.pet.age + this.owner.pets.length)
       Card({ pet: this.owner.pet })`,
    ),
    struct(
      `@Local pet: TracedPet = new TracedPet()
       a() { this.pet.age++ } // ^
       b() { this.pet.name = '' }`,
      'Text(this.pet.age); Text(this.pet.name)',
      'ComponentV2',
    ),
  ],
  'too-many-readers': struct(
    `@State a: number = 0 // ^
     @State b: number = 0`,
    `${'Text(this.a).width(this.b).height(this.b);'.repeat(19)} Text(this.a)`,
  ),
  'state-never-changed': struct(
    `@State a: number = 0 // ^
     @State b: string[] = ['b'] // ^
     @State c: number = 0; @State d: number = 0; @State e: string = ''; @State f: number = 0; @State g: Pet = shared`,
    `Text(this.a + this.g.name).onClick(() => this.c++).width(this.c)
     ForEach(this.b, () => { Imported({ d: this.d, f: $f }) })
     TextInput({ text: $$this.e })`,
  ),
  'state-never-shown': struct(
    `@State a: number = 0 // ^
     @State b: number = 0; @State @Watch('m') c: number = 0; @State d: number = 0; @State e: number = 0
     dialog = new CustomDialogController({ builder: Ask({ d: this.d }) })
     m() { return this.b }
     @Styles wide() { .width(this.e) }`,
    'Text(this.m()).wide().onClick(() => this.a++)',
  ),
  'plain-field-in-ui': struct(
    `a = 0; b = 0; c = ''; d = 0; e = false; f = 0; @State tick: number = 0; @State clock: Clock = new Clock()
     aboutToAppear() { this.b = 1 }`,
    `Text(this.a).onClick(() => this.a++) // ^
     Text(this.b)
     TextInput({ text: this.c }).onChange((c) => this.c = c)
     TextInput().showPassword(this.e).onSecurityStateChange((e) => this.e = e)
     Text(this.f + this.clock.time).onClick(() => { this.f++; this.clock.advance() })
     Text(this.d + this.tick).onClick(() => { this.d++; this.tick++ })`,
  ),
  'state-write-in-build': struct(
    `@State a: number = 0; @State b: number[] = []; c = 0
     m() { this.c++; return this.a++ } // ^`,
    `Text(this.m()).onClick(() => this.a++)
     ForEach(this.b.sort(), () => { }) // ^
     ForEach([...this.b].sort(), () => { })`,
  ),
};

describe.each(Object.values(messages).map(({ code }) => code))('%s', (code) => {
  test.each([PROGRAMS[code]].flat())('program %#', (program) => {
    const source = program.replaceAll('// ^', `// ^ ${code}`);
    expectMarked(
      source,
      advise(modelOf(source), { lookup }).filter((diagnostic) => diagnostic.code === code),
    );
  });
});

describe('switching off', () => {
  const names = (members, rules?) =>
    advise(modelOf(struct(members, 'Text()')), { rules }).map(({ message }) => /'(\w+)'/.exec(message)[1]);

  test('by config', () => {
    expect(names('@State a: number = 0', { 'state-never-shown': 'off' })).toEqual([]);
    const raised = advise(modelOf(struct('@State a: number = 0', 'Text()')), {
      rules: { 'state-never-shown': 'error' },
    });
    expect(raised).toMatchObject([{ severity: 'error' }]);
    expect(names('@State a: number = 0', { 'state-never-shown': 'warning', other: 'off' })).toEqual(['a']);
  });

  test('by a comment on the line or above it', () => {
    const members = `
      @State a: number = 0 // arkgrain-ignore state-never-shown
      @State b: number = 0
      // arkgrain-ignore lazy-reload, state-never-shown -- read by the debugger
      @State
      c: number = 0
      /* arkgrain-ignore */
      @State d: number = 0
      // arkgrain-ignore lazy-reload
      @State e: number = 0`;
    expect(names(members)).toEqual(['b', 'e']);
  });

  test('by a comment for the file', () => {
    expect(names('@State a: number = 0\n\n// arkgrain-ignore-file state-never-shown')).toEqual([]);
  });
});
