import { apmChart } from './chart.js';
import { card, html, plain, playerName, scroller, table } from './dom.js';

const RACES = ['Zerg', 'Terran', 'Protoss'];
const FRAME_SECONDS = 0.042;
const TILE_PIXELS = 32;
const NO_COLOR = '#c9d4e8';
const MAX_ROWS = 2000;

function clock(frame) {
  const seconds = Math.floor(frame * FRAME_SECONDS);
  const [h, m, s] = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60];
  const two = (n) => String(n).padStart(2, '0');
  return h ? `${h}:${two(m)}:${two(s)}` : `${m}:${two(s)}`;
}

function size(bytes) {
  const unit = Math.min(3, Math.floor(Math.log2(Math.max(1, bytes)) / 10));
  return `${(bytes / 1024 ** unit).toFixed(unit ? 1 : 0)} ${['B', 'KiB', 'MiB', 'GiB'][unit]}`;
}

const note = (text) => html('p', { class: 'quiet' }, text);
const cutNote = (all) => all.length > MAX_ROWS && note(`The first ${MAX_ROWS} of ${all.length} are shown.`);

function heading(title, facts) {
  return html('div', { class: 'heading' },
    html('h2', { tabindex: -1 }, html('bdi', {}, title)),
    html('dl', {}, Object.entries(facts).filter(([, value]) => value !== '')
      .map(([name, value]) => html('div', {}, html('dt', {}, name), html('dd', {}, value)))));
}

const mapFacts = (map) => ({ Size: `${map.width} × ${map.height}`, Tileset: map.tilesetName });

function minimap(map, picture, starts) {
  const pins = starts.slice(0, MAX_ROWS).map(({ x, y, label, color }) => {
    const [left, top] = [x / map.width, y / map.height].map((part) => Math.min(100, (100 * part) / TILE_PIXELS));
    const side = `${left > 50 ? 'east' : 'west'} ${top > 50 ? 'south' : 'north'}`;
    const pin = html('span', { class: `pin ${side}`, color }, html('bdi', {}, label));
    Object.assign(pin.style, { left: `${left}%`, top: `${top}%` });
    return pin;
  });
  const frame = html('figure', { id: 'minimap' }, html('img', { src: picture, alt: 'The map, with its start positions' }), pins);
  frame.style.setProperty('--shape', map.width / map.height);
  return html('div', { class: 'stage' }, frame);
}

function players(replay) {
  const rows = replay.players.map((player) => {
    const won = !player.observer && replay.winnerTeam !== 0 && player.team === replay.winnerTeam;
    const role = player.observer ? 'Observer' : `${RACES[player.race] ?? 'Unknown race'}, team ${player.team}`;
    return [
      html('div', {}, playerName(player), won && html('span', { class: 'badge' }, 'likely winner'), html('small', {}, role)),
      player.apm,
      player.eapm];
  });
  return card('players', 'Players', table(['Player', 'APM', 'EAPM'], rows, 1));
}

function timeline(label, events, describe) {
  const line = (event) => html('li', { class: event.kind ?? '' }, html('time', {}, clock(event.frame)), describe(event));
  return scroller(label, html('ol', { class: 'timeline' }, events.slice(0, MAX_ROWS).map(line)), cutNote(events));
}

function buildOrders(orders, playerOf) {
  const columns = orders.filter((order) => order.steps.length).map((order) => html('div', {},
    html('h4', {}, playerName(playerOf(order))),
    timeline(`Build order of ${plain(order.name)}`, order.steps, (step) => html('span', {}, step.name))));
  return card('builds', 'Build orders', columns.length ? html('div', { class: 'columns' }, columns) : note('Nothing was built.'));
}

function chat(lines, playerOf) {
  const said = (line) => html('span', {}, playerName(playerOf(line)), ' ', html('bdi', {}, plain(line.text)));
  return card('chat', 'Chat', lines.length ? timeline('Chat', lines, said) : note('Nobody spoke.'));
}

export function replayView(replay, map, picture) {
  const playerOf = ({ slot }) => replay.players.find((p) => p.slot === slot) ?? { name: 'Observer', color: NO_COLOR };
  const starts = replay.players.filter((p) => !p.observer && p.startX !== null)
    .map((p) => ({ x: p.startX, y: p.startY, label: plain(p.name), color: p.color }));
  const series = replay.apmOverTime.map((entry) => ({ player: playerOf(entry), values: entry.apm }));
  return [
    heading(plain(map.titleStripped) || plain(replay.mapName) || replay.file, {
      Matchup: replay.matchup,
      Length: clock(replay.frames),
      Played: new Date(replay.startTime * 1000).toLocaleDateString(undefined, { dateStyle: 'medium' }),
      ...mapFacts(map),
    }),
    html('div', { class: 'pair' },
      minimap(map, picture, starts),
      html('div', { class: 'stack' }, players(replay), chat(replay.chat, playerOf))),
    apmChart(series.filter(({ player }) => !player.observer)),
    buildOrders(replay.buildOrders, playerOf)];
}

export function mapView(name, map, picture, files) {
  const starts = map.startLocations.map(({ x, y, player }) => ({ x, y, label: `Player ${player + 1}`, color: NO_COLOR }));
  return [
    heading(plain(map.titleStripped) || name, { ...mapFacts(map), Starts: starts.length, Units: map.unitCount }),
    html('div', { class: 'pair' },
      minimap(map, picture, starts),
      html('div', { class: 'stack' },
        card('description', 'Description', html('p', { class: 'prose' }, plain(map.description) || 'None.')), files))];
}

/** The list of an archive's entries. `save` takes the one that was chosen. */
export function filesView({ entries }, save) {
  const box = scroller('Files');
  const row = (entry) => [
    html('span', {},
      html('button', { class: 'link', title: 'Download', click: () => save(entry) }, entry.name),
      entry.locale !== 0 && html('span', { class: 'badge' }, `locale ${entry.locale.toString(16).padStart(4, '0')}`)),
    size(entry.size)];
  const show = (text) => {
    const found = entries.filter((entry) => entry.name.toLowerCase().includes(text.toLowerCase()));
    box.replaceChildren(table(['Name', 'Size'], found.slice(0, MAX_ROWS).map(row), 1), cutNote(found) || '');
  };
  show('');
  const filter = html('input', {
    type: 'search', placeholder: 'Filter by name', 'aria-label': 'Filter by name', input: () => show(filter.value),
  });
  return card('files', 'Files', entries.length > 10 && filter, box);
}

export function archiveView(archive, files) {
  const facts = {
    Format: `MPQ ${archive.formatVersion}`,
    Files: archive.entryCount,
    Packed: size(archive.storedBytes),
    Unpacked: size(archive.unpackedBytes),
  };
  return [heading(archive.file, facts), files];
}
