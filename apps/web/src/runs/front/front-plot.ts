import uPlot from 'uplot';
import { chartAxis } from '../../charts/axis';
import { tokenColour } from '../../charts/palette';
import type { PlotOptions } from '../../charts/use-plot';
import type { Objectives, Point } from './objectives';
import type { Overlay } from './overlays';

/** The part of the axis across that is in view. */
export type Zoom = [number, number];

const LINEAR = 1;
const LOGARITHMIC = 3;
const [CEILING_SERIES, FRONT_SERIES] = [1, 2];

export function frontData(front: readonly Point[], objectives: Objectives): uPlot.AlignedData {
  const { across, up, hasCeiling } = objectives;
  const sorted = front.toSorted((first, second) => across.of(first) - across.of(second));
  return [
    sorted.map(across.of),
    sorted.map((point) => (hasCeiling ? point.upperBound : null)),
    sorted.map(up.of),
  ];
}

function padded(values: number[]): [number, number] {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const margin = (most - least || most || 1) * 0.05;
  return [Math.max(0, least - margin), most + margin];
}

/** `shown` gives every point that must be in view, so also the marks that lie off the front. */
export function frontOptions(
  { across, up, hasCeiling }: Objectives,
  isLogarithmic: boolean,
  zoom: Zoom | null,
  shown: () => readonly Point[],
): PlotOptions {
  function acrossRange(): [number, number] {
    if (zoom && (zoom[0] > 0 || !isLogarithmic)) return zoom;
    const values = shown().map(across.of);
    if (isLogarithmic) return [Math.min(...values) / 1.2, Math.max(...values) * 1.2];
    return hasCeiling ? [0, Math.max(...values) * 1.02 || 1] : padded(values);
  }
  function upRange(): [number, number] {
    if (!hasCeiling) return padded(shown().map(up.of));
    const tops = shown().map((point) => point.upperBound ?? up.of(point));
    return zoom ? padded([...tops, ...shown().map(up.of)]) : [0, Math.max(...tops) * 1.04 || 1];
  }
  const frontColour = tokenColour('--chart-front');
  return {
    cursor: { show: false },
    // Snapping to pixels would set the points off their line.
    pxAlign: false,
    padding: [12, 20, 0, 0],
    scales: {
      x: { time: false, distr: isLogarithmic ? LOGARITHMIC : LINEAR, range: acrossRange },
      y: { range: upRange },
    },
    axes: [
      { ...chartAxis(across.label, across.formatTick), size: 28, space: isLogarithmic ? 40 : 80 },
      { ...chartAxis(up.label, up.formatTick), size: 52, space: 48 },
    ],
    series: [
      {},
      { stroke: tokenColour('--chart-ceiling'), width: 1.5, dash: [5, 4], points: { show: false } },
      {
        stroke: frontColour,
        width: 1.5,
        points: { show: true, size: 5, width: 0, fill: frontColour },
      },
    ],
    bands: [{ series: [CEILING_SERIES, FRONT_SERIES], fill: tokenColour('--chart-band') }],
  };
}

/** Where a point lies, in CSS pixels from the chart's top left corner. */
export function placeOf(plot: uPlot, { across, up }: Objectives, point: Point) {
  return {
    left: plot.valToPos(across.of(point), 'x', true) / uPlot.pxRatio,
    top: plot.valToPos(up.of(point), 'y', true) / uPlot.pxRatio,
  };
}

/** The value across at `left` CSS pixels from the chart's edge, kept within the axis. */
export function valueAt(plot: uPlot, left: number): number {
  const within = Math.min(plot.bbox.width, Math.max(0, left * uPlot.pxRatio - plot.bbox.left));
  return plot.posToVal(within / uPlot.pxRatio, 'x');
}

/** By hand, since uPlot's series must share their places across. */
export function drawOverlays(plot: uPlot, objectives: Objectives, overlays: readonly Overlay[]) {
  const { ctx: context, bbox } = plot;
  context.save();
  context.beginPath();
  context.rect(bbox.left, bbox.top, bbox.width, bbox.height);
  context.clip();
  context.scale(uPlot.pxRatio, uPlot.pxRatio);
  context.lineWidth = 1.75;
  for (const { front, colour, dash } of overlays) {
    const places = front
      .map((point) => placeOf(plot, objectives, point))
      .sort((first, second) => first.left - second.left);
    context.beginPath();
    for (const { left, top } of places) context.lineTo(left, top);
    if (places.length === 1) context.arc(places[0].left, places[0].top, 3, 0, 2 * Math.PI);
    context.strokeStyle = tokenColour(colour);
    context.setLineDash(dash);
    context.stroke();
  }
  context.restore();
}
