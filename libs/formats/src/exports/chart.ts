import { markup, type Markup } from './markup';

export const COLOURS = {
  main: '#1f6f8b',
  accent: '#c2571a',
  muted: '#5d6b76',
  pale: '#b4c2cb',
  grid: '#e4e9ed',
};

export interface Axis {
  label: string;
  from: number;
  to: number;
  format(value: number): string;
  isWhole?: boolean;
}

type Scale = (value: number) => number;

interface Frame {
  title: string;
  width: number;
  height: number;
  across: Axis;
  up: Axis;
}

const MARGIN = { left: 68, right: 26, top: 34, bottom: 48 };

/** Round values that enclose the axis. */
function ticksOf({ from, to, isWhole }: Axis): number[] {
  const rough = Math.max((to - from || Math.abs(to) || 1) / 6, isWhole ? 1 : 1e-9);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
  const first = Math.floor(from / step + 1e-9);
  const count = Math.max(1, Math.ceil(to / step - 1e-9) - first);
  return Array.from({ length: count + 1 }, (_, i) => Number(((first + i) * step).toPrecision(12)));
}

function scaleOf(ticks: number[], start: number, end: number): Scale {
  const [low, high] = [ticks[0], ticks[ticks.length - 1]];
  return (value) => start + ((value - low) / (high - low)) * (end - start);
}

function legendOf(entries: [label: string, colour: string][]): Markup[] {
  let left = MARGIN.left;
  return entries.map(([label, colour]) => {
    const start = left;
    left += 34 + label.length * 7;
    return markup`<circle cx="${start + 5}" cy="14" r="5" fill="${colour}"/><text x="${start + 15}" y="18">${label}</text>`;
  });
}

/** Axes, grid and legend around what `draw` puts inside. */
export function chart(
  { title, width, height, across, up }: Frame,
  legend: [label: string, colour: string][],
  draw: (toX: Scale, toY: Scale) => Markup,
): Markup {
  const [right, bottom] = [width - MARGIN.right, height - MARGIN.bottom];
  const [acrossTicks, upTicks] = [ticksOf(across), ticksOf(up)];
  const toX = scaleOf(acrossTicks, MARGIN.left, right);
  const toY = scaleOf(upTicks, bottom, MARGIN.top);
  return markup`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="${width}" height="${height}" role="img" font-family="system-ui, sans-serif" font-size="12" fill="${COLOURS.muted}">
<title>${title}</title><rect width="100%" height="100%" fill="#fff"/>
${upTicks.map((tick) => markup`<path d="M${MARGIN.left} ${toY(tick)}H${right}" stroke="${COLOURS.grid}"/><text x="${MARGIN.left - 8}" y="${toY(tick) + 4}" text-anchor="end">${up.format(tick)}</text>`)}
${acrossTicks.map((tick) => markup`<path d="M${toX(tick)} ${bottom}v5" stroke="${COLOURS.pale}"/><text x="${toX(tick)}" y="${bottom + 19}" text-anchor="middle">${across.format(tick)}</text>`)}
<text x="${(MARGIN.left + right) / 2}" y="${height - 8}" text-anchor="middle" font-weight="600">${across.label}</text>
<text transform="translate(14 ${(MARGIN.top + bottom) / 2}) rotate(-90)" text-anchor="middle" font-weight="600">${up.label}</text>
${legendOf(legend)}
${draw(toX, toY)}
</svg>`;
}
