import { card, html, plain, playerName, scroller, svg, table } from './dom.js';

const HEIGHT = 240;
const MARGIN = { top: 10, right: 14, bottom: 26, left: 38 };
const MAX_MINUTES = 1440;

/** The smallest round step that covers the range in so many steps. */
function roundStep(range, steps) {
  const power = 10 ** Math.floor(Math.log10(Math.max(1, range / steps)));
  return [1, 2, 5, 10].map((factor) => factor * power).find((step) => step * steps >= range);
}

const multiples = (step, last) => Array.from({ length: Math.floor(last / step) + 1 }, (_, i) => i * step);

function draw(lines, minutes, width) {
  const peak = Math.max(10, ...lines.map((line) => Math.max(...line.values)));
  const step = roundStep(peak, 5);
  const top = Math.ceil(peak / step) * step;
  const x = (minute) => MARGIN.left + (minute / minutes) * (width - MARGIN.left - MARGIN.right);
  const y = (apm) => HEIGHT - MARGIN.bottom - (apm / top) * (HEIGHT - MARGIN.top - MARGIN.bottom);
  const plot = ({ player, values }) => svg('g', { color: player.color },
    svg('polyline', { points: values.map((apm, i) => `${x(i + 0.5)},${y(apm)}`).join(' ') }),
    values.map((apm, i) => svg('circle', { cx: x(i + 0.5), cy: y(apm), r: width / minutes > 14 ? 3.5 : 1.5 },
      svg('title', {}, `${plain(player.name)}: ${apm} APM in minute ${i + 1}`))));
  return svg('svg', { viewBox: `0 0 ${width} ${HEIGHT}`, role: 'img', 'aria-label': 'APM by minute; the numbers follow' },
    multiples(step, top).flatMap((apm) => [
      svg('line', { x1: x(0), x2: x(minutes), y1: y(apm), y2: y(apm) }),
      svg('text', { x: x(0) - 8, y: y(apm) + 4, 'text-anchor': 'end' }, apm)]),
    multiples(roundStep(minutes, width / 70), minutes).map((minute) =>
      svg('text', { x: x(minute), y: HEIGHT - 6, 'text-anchor': 'middle' }, `${minute}′`)),
    lines.map(plot));
}

/** Takes each player with a value for each minute. The chart is drawn anew for each width, so its text keeps its size. */
export function apmChart(series) {
  const lines = series.map(({ player, values }) => ({ player, values: values.slice(0, MAX_MINUTES) }));
  const minutes = Math.max(0, ...lines.map((line) => line.values.length));
  if (minutes === 0) return null;
  const box = html('div', { class: 'chart' });
  new ResizeObserver(() => box.clientWidth && box.replaceChildren(draw(lines, minutes, box.clientWidth))).observe(box);
  const rows = Array.from({ length: minutes }, (_, i) => [i + 1, ...lines.map((line) => line.values[i])]);
  return card('apm', 'APM over time',
    html('p', { class: 'legend' }, lines.map((line) => playerName(line.player))),
    box,
    html('details', {}, html('summary', {}, 'Show the numbers'),
      scroller('APM by minute', table(['Minute', ...lines.map((line) => playerName(line.player))], rows, 1))));
}
