// What to tell an author about each difference from the device.
import type { Write } from './recorder.js';

function ownerOf(write: Write): string {
  return write.name.replace(/(\.[^.]*|\[.*| \(.*)$/, '');
}

export function mendStale(write: Write | undefined): string {
  if (!write)
    return 'The device evaluated this again and we did not, so it reads something that is not state. Make that state, or keep side effects out of it.';
  if (write.through === 'builder argument')
    return 'A device freezes builder arguments. Pass one object literal, which is passed by reference, or use a component.';
  if (write.through === 'loop item')
    return 'A device keeps the first item of a row whose key stays. Put what changes into the key, or change the item itself and show it through @ObjectLink.';
  if (write.kind === 'collection')
    return `A device does not observe ${ownerOf(write)} here. Make it an @Observed subclass of its collection and show it through @ObjectLink, hold it in its own @State, or use @Trace.`;
  if (write.kind === 'variable')
    return 'A device does not pass this change on. Read the variable in the element itself.';
  return `A device observes one level. Make ${ownerOf(write)} @Observed and pass it to a component with @ObjectLink, or use @ObservedV2 with @Trace.`;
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
