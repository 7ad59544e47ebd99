import { onButtons } from './buttons.js';
import { makeRows } from './labels.ts';

const body = document.getElementById('rows');
const template = document.createElement('template');
template.innerHTML = `<div data-as="0"><div data-as="1"> </div><div data-as="2"> </div><div data-as="3">×</div></div>`;
const blank = document.adoptNode(template.content.firstChild);
let rows = [];
let selected;

function makeRow(id, label) {
  const row = blank.cloneNode(true);
  row.firstChild.firstChild.nodeValue = id;
  (row.label = row.firstChild.nextSibling.firstChild).nodeValue = label;
  return body.appendChild(row);
}

function replace(count) {
  body.textContent = '';
  rows = makeRows(count, makeRow);
}

onButtons({
  run: () => replace(1000),
  runlots: () => replace(10_000),
  add: () => rows.push(...makeRows(1000, makeRow)),
  update() {
    for (let index = 0; index < rows.length; index += 10) rows[index].label.nodeValue += ' !!!';
  },
  clear: () => replace(0),
  swap() {
    [rows[1], rows[998]] = [rows[998], rows[1]];
    body.insertBefore(rows[1], rows[2]);
    body.insertBefore(rows[998], rows[999]);
  },
});

body.addEventListener('click', ({ target }) => {
  const row = target.parentNode;
  if (target === row.lastChild) return rows.splice(rows.indexOf(row), 1)[0].remove();
  selected?.style.removeProperty('background-color');
  (selected = row).style.backgroundColor = '#f2dede';
});
