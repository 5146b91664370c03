import { formatDistance, formatNumber } from '@snpfront/core';
import { chart, COLOURS, type Axis } from '../chart';
import { markup, type Markup } from '../markup';
import { binShares } from './statistics';

interface Series {
  label: string;
  colour: string;
  shares: number[];
}

function histogram(title: string, across: Axis, upLabel: string, series: Series[]): Markup {
  const up = {
    label: upLabel,
    from: 0,
    to: Math.max(...series.flatMap(({ shares }) => shares)),
    format: (share: number) => `${formatNumber(share * 100)}%`,
  };
  const legend = series.map(({ label, colour }): [string, string] => [label, colour]);
  return chart({ title, width: 440, height: 270, across, up }, legend, (toX, toY) => {
    const bars = series.map(({ colour, shares }, slot) => {
      const binWidth = (toX(across.to) - toX(0)) / shares.length;
      const width = (binWidth - 3) / series.length;
      return shares.map(
        (share, bin) =>
          markup`<rect x="${toX(0) + bin * binWidth + 1.5 + slot * width}" y="${toY(share)}" width="${width}" height="${toY(0) - toY(share)}" fill="${colour}"/>`,
      );
    });
    return markup`${bars}`;
  });
}

export function mafSpectrum(maf: Float64Array, rows: Uint32Array): Markup {
  const across = { label: 'Minor allele frequency', from: 0, to: 0.5, format: formatNumber };
  const chosen = Array.from(rows, (row) => maf[row]);
  return histogram('MAF spectrum', across, 'Share of markers', [
    { label: 'Library', colour: COLOURS.pale, shares: binShares(maf, 0.5, 10) },
    { label: 'Panel', colour: COLOURS.main, shares: binShares(chosen, 0.5, 10) },
  ]);
}

/** A few huge gaps, as at centromeres, would squeeze the rest into one bar. */
export function gapHistogram(sortedWidths: number[]): Markup {
  const typicalTop = Math.max(20, sortedWidths[Math.floor(sortedWidths.length * 0.98)]);
  const power = 10 ** Math.floor(Math.log10(typicalTop));
  const to = Math.ceil(typicalTop / power) * power;
  const hasWider = sortedWidths[sortedWidths.length - 1] > to;
  const label = hasWider ? 'Gap (the last bar holds all wider ones)' : 'Gap';
  return histogram('Gaps', { label, from: 0, to, format: formatDistance }, 'Share of gaps', [
    { label: 'Panel', colour: COLOURS.main, shares: binShares(sortedWidths, to, 20) },
  ]);
}
