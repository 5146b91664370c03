import { formatCount, formatDistance, formatNumber } from '@snpfront/core';
import { markup, type Markup } from '../markup';
import { widthOf, type ContigFigures } from './statistics';

const CONTIGS_SHOWN = 200;
const TRACK_WIDTH = 400;

function track({ from, to, positions }: ContigFigures, longest: number): Markup {
  const toX = (position: number) => 1 + ((position - from) / longest) * (TRACK_WIDTH - 2);
  const ticks = new Set(positions.map((position) => Math.round(toX(position) * 2) / 2));
  return markup`<svg class="track" viewBox="0 0 ${TRACK_WIDTH} 12" preserveAspectRatio="none" aria-hidden="true"><rect width="${toX(to) + 1}" height="12"/><path d="${[...ticks].map((left) => markup`M${left} 0v12`)}"/></svg>`;
}

export function contigTable(contigs: ContigFigures[]): Markup {
  const fullest = contigs.toSorted(
    (first, second) => second.positions.length - first.positions.length,
  );
  const [shown, rest] = [new Set(fullest.slice(0, CONTIGS_SHOWN)), fullest.slice(CONTIGS_SHOWN)];
  const longest = Math.max(1, ...[...shown].map(({ from, to }) => to - from));
  const rows = contigs
    .filter((contig) => shown.has(contig))
    .map((contig) => {
      const { name, libraryMarkers, from, to, positions, gaps } = contig;
      const widest = gaps.reduce((most, gap) => Math.max(most, widthOf(gap)), 0);
      return markup`<tr><th scope="row">${name}</th><td>${formatNumber(positions.length)}</td><td>${formatNumber(libraryMarkers)}</td><td>${formatDistance(to - from + 1)}</td><td>${gaps.length > 0 ? formatDistance(widest) : '–'}</td><td class="wide">${track(contig, longest)}</td></tr>\n`;
    });
  const unshownMarkers = rest.reduce((sum, { positions }) => sum + positions.length, 0);
  return markup`<div class="scroll"><table><thead><tr><th>Contig</th><td>In panel</td><td>In library</td><td>Span</td><td>Widest gap</td><td class="wide">Chosen markers along the span</td></tr></thead><tbody>${rows}</tbody></table></div>
${rest.length > 0 && markup`<p class="note">Not shown: ${formatCount(rest.length, 'contig')} with ${formatCount(unshownMarkers, 'marker')} of the panel.</p>`}`;
}
