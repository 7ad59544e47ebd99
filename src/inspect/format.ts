import { formatValues } from '../hosts/headless/tree.js';
import type { ComparedStep } from './compare.js';
import type { InspectedState } from './dependents.js';
import type { Write } from './recorder.js';

const count = (amount: number, noun: string): string => `${amount} ${noun}${amount === 1 ? '' : 's'}`;
const at = (place: string | undefined): string => (place ? ` at ${place}` : '');
/** A name can hold a key that the program chose, so it is escaped like any value. */
const escaped = (name: string): string => formatValues([name]).slice(1, -1).replaceAll('\\"', '"');
const written = ({ name, place }: Write): string => `the write to ${escaped(name)}${at(place)}`;

export function formatInspection(states: readonly InspectedState[]): string {
  const lines = states.flatMap(({ name, kind, dependents }) => [
    `${escaped(name)} (${kind}): ${count(
      dependents.reduce((sum, { instances }) => sum + instances, 0),
      'binding',
    )}`,
    ...dependents.map(
      ({ binding, place, instances, runs }) =>
        `  ${binding}${at(place)}${instances > 1 ? ` ×${instances}` : ''}, ${count(runs, 'run')}`,
    ),
  ]);
  return lines.join('\n');
}

/** The lines for one step. Each mend is said once, after the last finding that it applies to. */
export function formatComparedStep({ evaluations, stale, redundant }: ComparedStep): string {
  const findings = [
    ...stale.map(({ binding, place, fine, device, write, mend }) => ({
      mend,
      text:
        `  stale: ${binding}${at(place)} shows ${formatValues(device) || 'nothing'} on a device, not ${formatValues(fine) || 'nothing'}` +
        (write ? `\n    unseen: ${written(write)}` : ''),
    })),
    ...redundant.map(({ element, place, elements, evaluations: wasted, write, mend }) => ({
      mend,
      text:
        `  redundant: ${count(wasted, 'evaluation')} of ${element}${elements > 1 ? ` ×${elements}` : ''}${at(place)}` +
        (write ? `, after ${written(write)}` : ''),
    })),
  ];
  const lines = [`  evaluations: ${evaluations.device} on a device, ${evaluations.fine} here`];
  for (const mend of new Set(findings.map((finding) => finding.mend))) {
    lines.push(
      ...findings.filter((finding) => finding.mend === mend).map(({ text }) => text),
      `    mend: ${escaped(mend)}`,
    );
  }
  return lines.join('\n');
}
