/** The peers run inside a copy of our page's frame, so its buttons are there already. */
export function onButtons(actions) {
  for (const [id, action] of Object.entries(actions)) document.getElementById(id).addEventListener('click', action);
}
