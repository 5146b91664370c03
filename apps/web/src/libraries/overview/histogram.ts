import { formatNumber } from '@snpfront/core';
import type { Inks } from '../../charts/inks';
import type { Figure } from '../../charts/painter';
import { STEPS, UNKNOWN } from '../../genome/genome';

const BINS = 20;
const HEIGHT = 150;
const [LEFT, RIGHT, TOP, BOTTOM] = [56, 12, 8, 22];
const AXIS_STEPS = 5;

/** The highest value counts in the last bin. */
export function binCounts(steps: Uint8Array): { bins: number[]; unknown: number } {
  const bins = new Array<number>(BINS).fill(0);
  let unknown = 0;
  for (let i = 0; i < steps.length; i++) {
    if (steps[i] === UNKNOWN) unknown++;
    else bins[Math.min(BINS - 1, Math.floor((steps[i] * BINS) / STEPS))]++;
  }
  return { bins, unknown };
}

export function histogramFigure(bins: number[], most: number, width: number, inks: Inks): Figure {
  const tallest = Math.max(1, ...bins);
  const power = 10 ** Math.floor(Math.log10(tallest));
  const step = Math.max(1, power * (tallest > 5 * power ? 2 : tallest < 2 * power ? 0.5 : 1));
  const [across, floor] = [width - LEFT - RIGHT, HEIGHT - BOTTOM];
  const heightOf = (count: number) => ((floor - TOP) * count) / tallest;
  return {
    width,
    height: HEIGHT,
    draw(painter) {
      painter.rect(0, 0, width, HEIGHT, inks.surface);
      for (let count = 0; count <= tallest; count += step) {
        const top = floor - heightOf(count);
        const label = count >= 1e6 ? `${count / 1e6} M` : formatNumber(count);
        painter.rect(LEFT, top, across, 1, inks.line);
        painter.text(label, LEFT - 6, top + 4, { colour: inks.muted, align: 'end' });
      }
      bins.forEach((count, i) => {
        const height = count > 0 ? Math.max(1, heightOf(count)) : 0;
        const left = LEFT + (i * across) / BINS;
        painter.rect(left, floor - height, across / BINS - 2, height, inks.accent);
      });
      for (let i = 0; i <= AXIS_STEPS; i++) {
        const [label, left] = [(most * i) / AXIS_STEPS, LEFT + (i * across) / AXIS_STEPS];
        painter.text(formatNumber(label), left, HEIGHT - 5, {
          colour: inks.muted,
          align: 'middle',
        });
      }
    },
  };
}
