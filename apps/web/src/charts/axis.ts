import type uPlot from 'uplot';
import { tokenColour } from './palette';

export function chartAxis(label: string, formatTick: (value: number) => string): uPlot.Axis {
  const { fontFamily } = getComputedStyle(document.body);
  return {
    label,
    font: `12px ${fontFamily}`,
    labelFont: `12px ${fontFamily}`,
    labelSize: 20,
    gap: 8,
    stroke: tokenColour('--text-muted'),
    grid: { stroke: tokenColour('--chart-grid'), width: 1 },
    ticks: { show: false },
    // A logarithmic axis passes null for the ticks that it leaves unlabelled.
    values: (_plot, ticks: (number | null)[]) =>
      ticks.map((tick) => (tick === null ? '' : formatTick(tick))),
  };
}
