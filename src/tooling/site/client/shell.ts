// The preview's own page: a toolbar, the phone, the inspector and the error overlay.
import { element, span } from './element.js';
import { Inspector } from './inspector.js';
import type { Frame } from './link.js';
import { createOverlay } from './overlay.js';

let frame: Frame | undefined;
let dark = matchMedia('(prefers-color-scheme: dark)').matches;

const inspector = new Inspector(() => frame?.inspect() ?? []);
const overlay = createOverlay();
const screen = element('iframe', { title: 'App', src: `/app${location.search}` });
const title = element('h1', {});
const semantics = span('badge', '');
const picker = element('select', {
  ariaLabel: 'Page',
  onchange: () => open(`?page=${encodeURIComponent(picker.value)}`),
});

const button = (label: string, onclick: () => void): HTMLButtonElement => element('button', { onclick }, label);
const darkButton = button('Dark', () => frame?.setDark(!dark));
const inspectorButton = button('Inspector', () => showInspector(inspector.root.hidden === true));

function open(search: string): void {
  history.replaceState(null, '', `/${search}`);
  frame = undefined;
  screen.contentWindow!.location.replace(`/app${search}`);
}

function showInspector(shown: boolean): void {
  inspector.root.hidden = !shown;
  inspectorButton.ariaPressed = String(shown);
  inspector.draw();
}

function showDark(value: boolean): void {
  dark = value;
  darkButton.ariaPressed = String(dark);
  document.documentElement.style.colorScheme = dark ? 'dark' : 'light';
  screen.contentDocument
    ?.querySelectorAll<HTMLElement>('html, body')
    .forEach(({ style }) => (style.colorScheme = dark ? 'dark' : 'light'));
}

window.arkgrainShell = {
  get inspecting() {
    return !inspector.root.hidden;
  },
  get dark() {
    return dark;
  },
  connect(connected, facts, pages) {
    frame = connected;
    inspector.forgetUpdate();
    title.textContent = facts.title;
    semantics.textContent = `${facts.semantics} semantics`;
    const chosen = picker.value;
    picker.replaceChildren(...pages.map((name) => new Option(name, name, false, name === chosen)));
    showDark(dark);
  },
  showPage: (name) => void (picker.value = name),
  showDark,
  showUpdate: (reruns) => inspector.showUpdate(reruns),
  showProblems: overlay.show,
};

const controls = [
  picker,
  button('Back', () => frame?.back()),
  button('Restart', () => open(location.search)),
  darkButton,
  inspectorButton,
];
document.body.append(
  element(
    'nav',
    {},
    span('logo', 'arkgrain'),
    title,
    semantics,
    element('div', { className: 'controls' }, ...controls),
  ),
  element(
    'main',
    {},
    element('div', { className: 'stage' }, element('div', { className: 'phone' }, screen)),
    inspector.root,
    overlay.root,
  ),
);
showDark(dark);
showInspector(innerWidth >= 900);
