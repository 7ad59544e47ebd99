// What to tell an author about each difference from the device.
import type { Source } from './capture.js';
import type { Write } from './recorder.js';

/** The object or the collection that was written to. */
function ownerOf({ name, kind }: Write): string {
  return name.replace(kind === 'collection' ? /(\.length|\[[^[]*| \(\w+\))$/ : /(\.[^.]*| \(\w+\))$/, '');
}

export function mendStale({ write, inV2, isHeld }: Partial<Source>): string {
  if (!write)
    return 'The device evaluated this again and we did not, so it reads something that is not state. Make that state, or keep side effects out of it.';
  if (write.through === 'builder argument')
    return 'A device freezes builder arguments. Pass one object literal, which is passed by reference, or use a component.';
  if (write.through === 'loop item')
    return `A device keeps the first item of a row whose key stays. Put what changes into the key, or change the item itself and show it through ${inV2 ? '@Trace' : '@ObjectLink'}.`;
  if (write.kind === 'variable')
    return 'A device does not pass this change on. Read the variable in the element itself.';
  const owner = ownerOf(write);
  if (inV2)
    return write.kind === 'collection'
      ? `A device does not observe ${owner} here. Hold it in a @Trace field of an @ObservedV2 class, or in a @Local.`
      : `V2 observes marked fields only. Make ${owner} an @ObservedV2 class and mark the field @Trace, or use UIUtils.makeObserved.`;
  if (isHeld)
    return `The write went around the variable's proxy: through this in a constructor or an arrow field, a.b(this.x) in build(), or another reference to ${owner}. Write through the variable, or call a method on it.`;
  return write.kind === 'collection'
    ? `A device does not observe ${owner} here. Make it an @Observed subclass of its collection and show it through @ObjectLink, hold it in its own @State, or use @Trace.`
    : `A device observes one level. Make ${owner} @Observed and pass it to a component with @ObjectLink, or use @ObservedV2 with @Trace.`;
}

/** `partly` says that some of the element's work was needed. */
export function mendRedundant(write: Write | undefined, partly: boolean): string {
  if (partly)
    return 'A device runs the whole element for one attribute. Keep costly expressions out of its other attributes.';
  if (write?.kind === 'property')
    return `Mark the fields of ${ownerOf(write)} with @Track, or split the class, so that only the readers of this one run.`;
  if (write?.kind === 'collection')
    return 'Any change of a collection reaches all its readers. Hold @Observed items, and give each a component with @ObjectLink.';
  return 'A device keeps every dependency that an element ever had. Choose between the cases with an if, or stop reading the variable here.';
}
