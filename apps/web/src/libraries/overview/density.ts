import { formatDistance, formatNumber } from '@snpfront/core';
import type { Inks } from '../../charts/inks';
import { LETTER_WIDTH, shadeOf, shortened, type Figure } from '../../charts/painter';
import type { AxisContig, Genome } from '../../genome/genome';

export const MOST_CONTIGS = 40;
export const FEW_CONTIGS = 8;
const BIN_PIXELS = 4;
const COUNT_WIDTH = 72;
const LEGEND_HEIGHT = 28;
const SWATCH_WIDTH = 5;

const lengthOf = ({ start, end }: AxisContig) => end - start;

/** A strip for each of the longest contigs, to one scale, shaded by the markers in each bin. */
export function densityFigure(genome: Genome, width: number, inks: Inks): Figure {
  const longest = genome.contigs
    .toSorted((first, second) => lengthOf(second) - lengthOf(first))
    .slice(0, MOST_CONTIGS);
  const contigs = longest.toSorted((first, second) => first.start - second.start);
  const nameWidth =
    LETTER_WIDTH * Math.min(18, 1 + Math.max(...contigs.map(({ name }) => name.length)));
  const left = nameWidth + 8;
  const binCount = Math.max(1, Math.floor((width - left - COUNT_WIDTH) / BIN_PIXELS));
  const binLength = lengthOf(longest[0]) / binCount;
  const strips = contigs.map(({ start, end }) =>
    Array.from({ length: Math.ceil((end - start) / binLength) }, (_, i) => {
      const from = start + i * binLength;
      return genome.rowFrom(Math.min(end, from + binLength)) - genome.rowFrom(from);
    }),
  );
  // A few crowded bins would leave all the others pale.
  const filled = Float64Array.from(strips.flat().filter(Boolean)).sort();
  const full = filled[Math.floor(filled.length * 0.98)];
  const rowHeight = contigs.length > FEW_CONTIGS ? 15 : 28;
  const height = contigs.length * rowHeight + LEGEND_HEIGHT;
  const label = { colour: inks.muted, align: 'end' } as const;
  return {
    width,
    height,
    draw(painter) {
      painter.rect(0, 0, width, height, inks.surface);
      contigs.forEach(({ name, firstRow, endRow }, i) => {
        const baseline = (i + 0.5) * rowHeight + 3;
        painter.text(shortened(name, nameWidth), nameWidth, baseline, label);
        painter.text(formatNumber(endRow - firstRow), width, baseline, label);
        strips[i].forEach((count, j) => {
          const shade = shadeOf(inks.density, count / full);
          painter.rect(left + j * BIN_PIXELS, i * rowHeight, BIN_PIXELS, rowHeight - 3, shade);
        });
      });
      const most = `${formatNumber(full)}+`;
      const swatches =
        width - (most.length + 1) * LETTER_WIDTH - inks.density.length * SWATCH_WIDTH;
      const unit = formatDistance(Number(binLength.toPrecision(3)));
      painter.text(`Markers in ${unit}:  0`, swatches - 6, height - 4, label);
      inks.density.forEach((shade, i) =>
        painter.rect(swatches + i * SWATCH_WIDTH, height - 13, SWATCH_WIDTH, 10, shade),
      );
      painter.text(most, width, height - 4, label);
    },
  };
}
