import { whole } from './report.js';

export interface Series {
  readonly name: string;
  readonly times: readonly number[];
}

// Okabe and Ito's colours. Each line is also named at its end, so none depends on colour alone.
const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#000000'];
const [WIDTH, HEIGHT] = [760, 420];
const [LEFT, RIGHT, TOP, BOTTOM] = [70, 610, 50, 360];
const LABEL_HEIGHT = 16;
const TITLE = 'Time per vertex on Valtr polygons, with the adaptive kernel';

function logScale(least: number, most: number, from: number, to: number): (value: number) => number {
  return (value) => Math.round(from + ((to - from) * Math.log(value / least)) / Math.log(most / least));
}

/** 1, 2, 5, 10, 20, … from just below the least value to just above the greatest. */
function ticksAround(values: readonly number[]): number[] {
  const all = Array.from({ length: 27 }, (_, i) => [1, 2, 5][i % 3] * 10 ** Math.floor(i / 3));
  const first = all.findLastIndex((tick) => tick <= Math.min(...values));
  return all.slice(Math.max(first, 0), all.findIndex((tick) => tick > Math.max(...values)) + 1);
}

function text(x: number, y: number, anchor: string, content: string, extra = ''): string {
  return `<text x="${x}" y="${y}" text-anchor="${anchor}"${extra}>${content}</text>`;
}

/** Time per vertex against n, on logarithmic axes. */
export function plot(sizes: readonly number[], series: readonly Series[]): string {
  const ticks = ticksAround(series.flatMap(({ times }) => times));
  const x = logScale(sizes[0], sizes.at(-1)!, LEFT + 15, RIGHT - 15);
  const y = logScale(ticks[0], ticks.at(-1)!, BOTTOM, TOP);
  const parts = [
    `<title>${TITLE}</title>`,
    `<rect width="${WIDTH}" height="${HEIGHT}" fill="#fff"/>`,
    text(LEFT, 28, 'start', TITLE, ' font-size="15" font-weight="bold"'),
    text((LEFT + RIGHT) / 2, BOTTOM + 44, 'middle', 'vertices, n'),
    text(-(TOP + BOTTOM) / 2, 20, 'middle', 'nanoseconds per vertex', ' transform="rotate(-90)"'),
  ];
  for (const tick of ticks) {
    parts.push(
      `<path d="M${LEFT} ${y(tick)}H${RIGHT}" stroke="#ddd"/>`,
      text(LEFT - 8, y(tick) + 4, 'end', whole(tick)),
    );
  }
  for (const n of sizes) {
    parts.push(`<path d="M${x(n)} ${TOP}V${BOTTOM}" stroke="#ddd"/>`, text(x(n), BOTTOM + 20, 'middle', whole(n)));
  }
  const lines = series.map((line, i) => ({ ...line, colour: COLOURS[i], end: y(line.times.at(-1)!) }));
  let labelY = -Infinity;
  for (const { name, times, colour, end } of lines.sort((p, q) => p.end - q.end)) {
    labelY = Math.max(end + 4, labelY + LABEL_HEIGHT);
    const points = times.map((time, i) => [x(sizes[i]), y(time)]);
    parts.push(
      `<polyline points="${points.join(' ')}" fill="none" stroke="${colour}" stroke-width="2"/>`,
      ...points.map(([cx, cy]) => `<circle cx="${cx}" cy="${cy}" r="3.5" fill="${colour}"/>`),
      text(RIGHT + 8, labelY, 'start', name, ` fill="${colour}"`),
    );
  }
  const frame = `xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${HEIGHT}" width="${WIDTH}" height="${HEIGHT}"`;
  return `<svg ${frame} font-family="sans-serif" font-size="13">\n${parts.join('\n')}\n</svg>\n`;
}
