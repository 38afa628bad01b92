// The cards that show how each person played: the opening with its supply counts, and the use of hotkeys.
import { card, html, note, plain, playerName, scroller, table } from './dom.js';
import { clock } from './format.js';

/** The hotkey groups in the order of the keyboard. */
const KEYS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 0];

/** Lists a build as players write it, with the supply before each step and without the workers. */
function supplyBuild({ name, steps }) {
  const line = (step) => html('li', { class: step.kind },
    html('b', { class: 'supply' }, step.supply),
    html('span', {}, step.count > 1 ? `${step.name} × ${step.count}` : step.name),
    html('time', {}, clock(step.frame)));
  return scroller(`Opening of ${plain(name)}, by supply`, html('ol', { class: 'timeline' }, steps.filter((step) => !step.worker).map(line)));
}

export function openingsCard(replay, playerOf) {
  const columns = replay.supplyBuilds.filter((build) => build.steps.length && !playerOf(build).observer).map((build) => {
    const { opening, proxy } = replay.openings.find(({ slot }) => slot === build.slot);
    return html('div', {},
      html('h4', {}, playerName(playerOf(build))),
      html('p', { class: opening ? 'opening' : 'opening quiet' }, opening ?? 'Not recognised', proxy && html('span', { class: 'badge' }, 'proxy')),
      supplyBuild(build));
  });
  return columns.length > 0 && card('openings', 'Openings',
    html('div', { class: 'columns' }, columns),
    note('The number before each step is the supply. The names and the supply counts are estimates.'));
}

/** Draws a bar for each key, as high as the group was selected often. */
function keyboard(groups) {
  const most = Math.max(1, ...groups.map((group) => group.selected));
  const key = (number) => {
    const selected = groups.find(({ group }) => group === number)?.selected ?? 0;
    const bar = html('span', { class: 'bar' });
    bar.style.setProperty('--share', selected / most);
    return html('span', { class: selected ? 'key' : 'key unused', title: `Selected: ${selected}` }, bar, html('kbd', {}, number));
  };
  return html('div', { class: 'keys', role: 'img', 'aria-label': 'Selections of each group; the numbers follow' }, KEYS.map(key));
}

export function hotkeysCard(replay, playerOf) {
  const rows = (groups) => KEYS.flatMap((key) => groups.filter(({ group }) => group === key))
    .map(({ group, assigned, added, selected }) => [group, assigned, added, selected]);
  const columns = replay.hotkeys.filter((entry) => entry.groups.length && !playerOf(entry).observer)
    .map((entry) => html('div', { color: playerOf(entry).color },
      html('h4', {}, playerName(playerOf(entry))),
      keyboard(entry.groups),
      html('details', {}, html('summary', {}, 'Show the numbers'), table(['Group', 'Assigned', 'Added', 'Selected'], rows(entry.groups), 1))));
  return card('hotkeys', 'Hotkeys', columns.length
    ? [html('div', { class: 'columns' }, columns), note('Each bar shows how often the player selected that group.')]
    : note('Nobody used hotkeys.'));
}
