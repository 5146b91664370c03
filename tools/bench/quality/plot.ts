export interface Curve {
  name: string;
  points: { markerCount: number; coverage: number }[];
}

const [WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [720, 440, 60, 24, 40, 48];
// Okabe and Ito's colours, which the colour-blind can tell apart.
const COLOURS = ['#999999', '#0072b2', '#009e73', '#cc79a7', '#d55e00', '#e69f00', '#56b4e9'];

/** Coverage against markers as SVG, up to `mostMarkers`. The first curve is dashed. */
export function plotFronts(title: string, curves: readonly Curve[], mostMarkers: number): string {
  const across = (markers: number) =>
    (LEFT + (markers / mostMarkers) * (WIDTH - LEFT - RIGHT)).toFixed(1);
  const down = (coverage: number) =>
    (HEIGHT - BOTTOM - coverage * (HEIGHT - TOP - BOTTOM)).toFixed(1);
  const grid = [0, 0.2, 0.4, 0.6, 0.8, 1].map(
    (share) =>
      `<path d="M${LEFT} ${down(share)}H${WIDTH - RIGHT}" stroke="#e3e3e3"/>` +
      `<text x="${LEFT - 8}" y="${down(share)}" dy="4" text-anchor="end">${share * 100}%</text>` +
      `<text x="${across(share * mostMarkers)}" y="${HEIGHT - BOTTOM + 18}" text-anchor="middle">${Math.round(share * mostMarkers).toLocaleString('en-US')}</text>`,
  );
  const lines = curves.map(({ name, points }, i) => {
    const stroke = `fill="none" stroke="${COLOURS[i]}" stroke-width="2"${i === 0 ? ' stroke-dasharray="4 3"' : ''}`;
    const path = points
      .filter(({ markerCount }) => markerCount <= mostMarkers)
      .map(({ markerCount, coverage }) => `${across(markerCount)},${down(coverage)}`);
    const legendY = HEIGHT - BOTTOM - 20 * (curves.length - i);
    return `<polyline points="${path.join(' ')}" ${stroke}/><path d="M${WIDTH - 200} ${legendY}h24" ${stroke}/><text x="${WIDTH - 168}" y="${legendY + 4}">${name}</text>`;
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${HEIGHT}" font-family="sans-serif" font-size="13">`,
    `<rect width="${WIDTH}" height="${HEIGHT}" fill="white"/><text x="${LEFT}" y="24" font-weight="bold">Coverage: ${title}</text>`,
    `<text x="${WIDTH / 2}" y="${HEIGHT - 8}" text-anchor="middle">Markers</text>`,
    ...grid,
    ...lines,
    '</svg>\n',
  ].join('\n');
}
