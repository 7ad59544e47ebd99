import { element } from './element.js';

const HEADING = /^(.*?:\d+:\d+) - \w+ ([\w-]+): (.*)/;
const FRAME_LINE = /^ *\d* \|/;

function problemCard(problem: string): HTMLElement {
  const [heading, ...lines] = problem.split('\n');
  const [, place = '', code = '', message = heading] = HEADING.exec(heading) ?? [];
  const frame = lines.filter((line) => FRAME_LINE.test(line));
  const fix = lines
    .filter((line) => !FRAME_LINE.test(line))
    .join('\n')
    .trim();
  const isCaret = (line = ''): boolean => /^ +\| *\^$/.test(line);
  const rows = frame.map((line, index) =>
    element('div', { className: isCaret(line) ? 'caret' : isCaret(frame[index + 1]) ? 'faulty' : '' }, line),
  );
  return element(
    'article',
    {},
    element('p', { className: 'where' }, element('b', {}, place), ` ${code}`),
    element('p', { className: 'message' }, message),
    ...(rows.length ? [element('pre', {}, ...rows)] : []),
    ...(fix ? [element('p', { className: 'fix' }, fix)] : []),
  );
}

export function createOverlay(): { root: HTMLElement; show(title: string, problems: readonly string[]): void } {
  const root = element('section', { className: 'overlay', role: 'alert', hidden: true });
  const show = (title: string, problems: readonly string[]): void => {
    const close = element('button', { onclick: () => show('', []) }, 'Dismiss');
    root.hidden = problems.length === 0;
    root.replaceChildren(
      ...(root.hidden ? [] : [element('header', {}, element('h2', {}, title), close)]),
      ...problems.map(problemCard),
    );
  };
  return { root, show };
}
