import { apmChart } from './chart.js';
import { card, html, note, plain, playerName, scroller, table } from './dom.js';
import { clock, size } from './format.js';
import { minimap } from './minimap.js';
import { hotkeysCard, openingsCard } from './play.js';

const RACES = ['Zerg', 'Terran', 'Protoss'];
const NO_COLOR = '#c9d4e8';
const MAX_ROWS = 2000;

const cutNote = (all) => all.length > MAX_ROWS && note(`The first ${MAX_ROWS} of ${all.length} are shown.`);

/** `downloads` has a function for each thing that the visitor can save, by its name. */
function heading(title, facts, downloads) {
  return html('div', { class: 'heading' },
    html('h2', { tabindex: -1 }, html('bdi', {}, title)),
    html('dl', {}, Object.entries(facts).filter(([, value]) => value !== '')
      .map(([name, value]) => html('div', {}, html('dt', {}, name), html('dd', {}, value)))),
    html('div', { class: 'downloads' }, Object.entries(downloads).map(([name, click]) =>
      html('button', { id: `save-${name.toLowerCase()}`, class: 'button plain', click }, `Download ${name}`))));
}

const mapFacts = (map) => ({ Size: `${map.width} × ${map.height}`, Tileset: map.tilesetName });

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

/** `source` gives the file's pictures and saves its results; see `sourceOf` in page.js. */
export function replayView(replay, map, source) {
  const playerOf = ({ slot }) => replay.players.find((p) => p.slot === slot) ?? { name: 'Observer', color: NO_COLOR };
  const starts = replay.players.filter((p) => !p.observer && p.startX !== null)
    .map((p) => ({ x: p.startX, y: p.startY, label: plain(p.name), color: p.color }));
  const series = replay.apmOverTime.map((entry) => ({ player: playerOf(entry), values: entry.apm }));
  const { view, savePicture } = minimap(map, starts, source, { buildings: replay.buildings, frames: replay.frames, playerOf });
  return [
    heading(plain(map.titleStripped) || plain(replay.mapName) || replay.file, {
      Matchup: replay.matchup,
      Length: clock(replay.frames),
      Played: new Date(replay.startTime * 1000).toLocaleDateString(undefined, { dateStyle: 'medium' }),
      ...mapFacts(map),
    }, { JSON: source.saveJson, picture: savePicture }),
    html('div', { class: 'pair' },
      view,
      html('div', { class: 'stack' }, players(replay), openingsCard(replay, playerOf))),
    html('div', { class: 'pair' }, hotkeysCard(replay, playerOf), chat(replay.chat, playerOf)),
    apmChart(series.filter(({ player }) => !player.observer)),
    buildOrders(replay.buildOrders, playerOf)];
}

export function mapView(name, map, source, files) {
  const starts = map.startLocations.map(({ x, y, player }) => ({ x, y, label: `Player ${player + 1}`, color: NO_COLOR }));
  const { view, savePicture } = minimap(map, starts, source);
  const facts = { ...mapFacts(map), Starts: starts.length, Units: map.unitCount };
  return [
    heading(plain(map.titleStripped) || name, facts, { JSON: source.saveJson, picture: savePicture }),
    html('div', { class: 'pair' },
      view,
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

export function archiveView(archive, files, saveJson) {
  const facts = {
    Format: `MPQ ${archive.formatVersion}`,
    Files: archive.entryCount,
    Packed: size(archive.storedBytes),
    Unpacked: size(archive.unpackedBytes),
  };
  return [heading(archive.file, facts, { JSON: saveJson }), files];
}
