// Everything on the page is built from these, so text from a file is never read as markup.

function fill(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (name === 'color') node.style.setProperty('--player', value);
    else if (typeof value === 'function') node.addEventListener(name, value);
    else node.setAttribute(name, value);
  }
  for (const child of children.flat()) {
    if (child !== null && child !== false) node.append(child);
  }
  return node;
}

/** Makes an element. A function among the attributes is a listener, and `color` is a player's colour. */
export const html = (tag, attributes = {}, ...children) => fill(document.createElement(tag), attributes, children);

export const svg = (tag, attributes = {}, ...children) =>
  fill(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);

/** Drops the game's colour codes. */
export const plain = (text) => text.replace(/[\x00-\x09\x0b-\x1f\x7f]/g, '').trim();

export const note = (text) => html('p', { class: 'quiet note' }, text);

export const swatch = (color) => html('span', { class: 'swatch', color });

export const playerName = (player) => html('span', { class: 'name' }, swatch(player.color), html('bdi', {}, plain(player.name)));

export const card = (id, title, ...children) => html('section', { id, class: 'card' }, html('h3', {}, title), ...children);

/** A box that scrolls, which a keyboard must be able to reach. */
export const scroller = (label, ...children) =>
  html('div', { class: 'scroller', tabindex: 0, role: 'group', 'aria-label': label }, ...children);

/** Columns from `firstNumber` on are aligned as numbers. */
export function table(headings, rows, firstNumber) {
  const kind = (column) => (column >= firstNumber ? 'number' : '');
  return html('table', {},
    html('thead', {}, html('tr', {}, headings.map((text, i) => html('th', { scope: 'col', class: kind(i) }, text)))),
    html('tbody', {}, rows.map((row) => html('tr', {}, row.map((cell, i) => html('td', { class: kind(i) }, cell))))));
}
