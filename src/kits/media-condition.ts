import { DENSITY, setting } from '../state/system.js';

const COMPARISON = /^(?:([\d.]+\w*)\s*([<>]=?)\s*)?([a-z-]+)(?:\s*([<>]=?|:)\s*([\w.]+))?$/;

/** Whether a media query such as `screen and (320vp <= width < 600vp)` holds now. */
export function conditionHolds(condition: string): boolean {
  const query = condition.trim().toLowerCase();
  if (query.startsWith('not ')) return !conditionHolds(query.slice('not '.length));
  return query
    .replace(/^only /, '')
    .split(/,|\bor\b/)
    .some((alternative) => alternative.split(/\band\b/).every((term) => termHolds(term.replace(/[()]/g, '').trim())));
}

function termHolds(term: string): boolean {
  if (term === 'screen') return true;
  const [, left, leftOperator, name = '', operator, right] = COMPARISON.exec(term) ?? [];
  const [, bound, feature] = /^(?:(min|max)-)?(.*)$/.exec(name)!;
  const actual = featureValue(feature);
  if (typeof actual !== 'number') return actual !== undefined && actual === right;
  const rightOperator = bound ? (bound === 'min' ? '>=' : '<=') : operator;
  return (
    (!left || compare(amount(left), leftOperator, actual)) && (!right || compare(actual, rightOperator, amount(right)))
  );
}

function featureValue(feature: string): number | string | undefined {
  switch (feature.replace(/^device-(?=width|height)/, '')) {
    case 'width':
      return setting('width') * DENSITY;
    case 'height':
      return setting('height') * DENSITY;
    case 'resolution':
      return DENSITY;
    case 'orientation':
      return setting('width') > setting('height') ? 'landscape' : 'portrait';
    case 'dark-mode':
      return String(setting('dark'));
    case 'round-screen':
      return 'false';
    case 'device-type':
      return 'phone';
    default:
      return undefined;
  }
}

/** Lengths in px, which a bare number is too; resolutions in px a vp. */
function amount(text: string): number {
  return parseFloat(text) * (text.endsWith('vp') ? DENSITY : text.endsWith('dpi') ? 1 / 160 : 1);
}

function compare(left: number, operator: string, right: number): boolean {
  if (left === right) return operator !== '<' && operator !== '>';
  return operator.startsWith(left < right ? '<' : '>');
}
