// The picture of the map with its controls. The service draws the terrain and its overlays. The buildings are drawn
// here, on top of that picture, so moving the time slider needs no request.
import { html, note, plain, svg, swatch } from './dom.js';
import { clock } from './format.js';

const TILE_PIXELS = 32;
const MAX_PINS = 2000;

/** The overlays of /v1/render, with the meaning of their colours. */
const OVERLAYS = [
  { name: 'walkable', label: 'Walkable', legend: { '#e01818': 'not walkable' } },
  { name: 'buildable', label: 'Buildable', legend: { '#20e040': 'buildable' } },
  { name: 'height', label: 'Height', legend: { '#2060ff': 'low ground', '#ffd020': 'high ground', '#ffffff': 'very high ground' } },
  { name: 'bases', label: 'Bases', legend: { '#ffffff': 'start', '#ffe030': 'likely natural', '#40f0ff': 'other base' } },
];

function pin(map, { x, y, label, color }) {
  const [left, top] = [x / map.width, y / map.height].map((part) => Math.min(100, (100 * part) / TILE_PIXELS));
  const side = `${left > 50 ? 'east' : 'west'} ${top > 50 ? 'south' : 'north'}`;
  const marker = html('span', { class: `pin ${side}`, color }, html('bdi', {}, label));
  Object.assign(marker.style, { left: `${left}%`, top: `${top}%` });
  return marker;
}

const toggle = (name, label, change) =>
  html('label', { class: 'toggle' }, html('input', { type: 'checkbox', name, change }), label);

/** Makes a switch for each overlay, and a legend of those that the picture shows. */
function overlayControls(image, source) {
  const legend = html('p', { id: 'overlay-legend', class: 'legend quiet' });
  const switches = OVERLAYS.map(({ name, label }) => toggle(name, label, redraw));
  const boxes = switches.map((label) => label.firstChild);
  let shown = [];
  let latest = 0;

  async function redraw() {
    const chosen = OVERLAYS.filter((_, i) => boxes[i].checked);
    const request = ++latest;
    image.setAttribute('aria-busy', true);
    const url = await source.picture(chosen.map(({ name }) => name)).catch((failure) => source.report(failure));
    // Answers can arrive out of order, and only the last choice counts.
    if (request !== latest) return;
    image.removeAttribute('aria-busy');
    if (url) {
      image.src = url;
      shown = chosen;
    }
    OVERLAYS.forEach((overlay, i) => { boxes[i].checked = shown.includes(overlay); });
    legend.replaceChildren(...shown.flatMap((overlay) => Object.entries(overlay.legend))
      .map(([color, meaning]) => html('span', {}, swatch(color), meaning)));
  }

  return { switches, legend };
}

/** Makes the layer of buildings, the switch that hides it, and the slider that chooses the moment. */
function buildingControls(map, { buildings, frames, playerOf }) {
  const shapes = buildings.map((building) => svg('rect',
    { x: building.tileX, y: building.tileY, width: building.width, height: building.height, color: playerOf(building).color },
    svg('title', {}, `${clock(building.frame)} ${building.name} (${plain(playerOf(building).name)})`)));
  const layer = svg('svg', { id: 'buildings', viewBox: `0 0 ${map.width} ${map.height}`, preserveAspectRatio: 'none', 'aria-hidden': true });
  const end = Math.max(frames, buildings.at(-1).frame);
  const slider = html('input', { id: 'time', type: 'range', min: 0, max: end, value: end, 'aria-label': 'Time in the game', input: update });
  const time = html('time', { id: 'moment' });
  const caption = html('p', { id: 'latest', class: 'quiet' });
  const visibility = toggle('buildings', 'Buildings', ({ target }) => layer.classList.toggle('off', !target.checked));
  visibility.firstChild.checked = true;

  function update() {
    const frame = slider.valueAsNumber;
    const count = buildings.findLastIndex((building) => building.frame <= frame) + 1;
    while (layer.childElementCount > count) layer.lastChild.remove();
    layer.append(...shapes.slice(layer.childElementCount, count));
    const last = buildings[count - 1];
    time.textContent = clock(frame);
    caption.textContent = last ? `${count} ordered. Latest: ${last.name} at ${clock(last.frame)}` : 'No building ordered yet.';
    slider.setAttribute('aria-valuetext', `${clock(frame)}. ${caption.textContent}`);
  }

  // The slider counts in frames, which are too short a step for the arrow keys.
  slider.addEventListener('keydown', (event) => {
    const direction = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1 }[event.key];
    if (!direction || event.altKey || event.metaKey) return;
    event.preventDefault();
    slider.valueAsNumber += direction * Math.ceil(end / 100);
    update();
  });
  update();
  const controls = html('div', {}, html('div', { class: 'slider' }, slider, time), caption,
    note('A replay stores orders only, so a building may have failed, and none disappears.'));
  return { layer, visibility, controls };
}

/** Shows the map with a pin for each start. `game` has a replay's buildings, and is left out for a map. */
export function minimap(map, starts, source, game) {
  const image = html('img', { src: source.plainPicture, alt: 'The map, with its start positions' });
  const overlays = overlayControls(image, source);
  const built = game?.buildings.length ? buildingControls(map, game) : null;
  const frame = html('figure', { id: 'minimap' }, image, built && built.layer, starts.slice(0, MAX_PINS).map((start) => pin(map, start)));
  frame.style.setProperty('--shape', map.width / map.height);
  const view = html('div', { class: 'map' },
    html('div', { class: 'stage' }, frame),
    html('div', { class: 'controls' },
      html('div', { class: 'toggles', role: 'group', 'aria-label': 'Overlays' }, overlays.switches, built && built.visibility),
      overlays.legend,
      built && built.controls));
  return { view, savePicture: () => flatten(image, built?.layer).then(source.savePicture).catch(source.report) };
}

/** Makes one PNG of the picture and of the buildings that are on show. */
async function flatten(image, layer) {
  await image.decode();
  const canvas = html('canvas', { width: image.naturalWidth, height: image.naturalHeight });
  const pen = canvas.getContext('2d');
  pen.drawImage(image, 0, 0);
  if (layer && !layer.classList.contains('off')) {
    const tiles = layer.viewBox.baseVal;
    pen.scale(canvas.width / tiles.width, canvas.height / tiles.height);
    for (const shape of layer.children) {
      const style = getComputedStyle(shape);
      const box = ['x', 'y', 'width', 'height'].map((side) => shape[side].baseVal.value);
      Object.assign(pen, { fillStyle: style.fill, strokeStyle: style.stroke, lineWidth: parseFloat(style.strokeWidth) });
      pen.fillRect(...box);
      pen.strokeRect(...box);
    }
  }
  return new Promise((resolve) => canvas.toBlob(resolve, 'image/png'));
}
