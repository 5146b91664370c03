import {
  describeSolution,
  formatCount,
  formatDistance,
  formatNumber,
  formatPercent,
  type Region,
} from '@snpfront/core';
import type { ExportContext } from '../context';
import { frontChart } from '../front-svg';
import { markup, type Markup } from '../markup';
import { settingRows } from '../setting-rows';
import { contigTable } from './contig-table';
import { gapHistogram, mafSpectrum } from './histograms';
import { methodsParagraph } from './methods';
import { contigFigures, medianOf, widthOf } from './statistics';
import { STYLE } from './style';

const GAPS_SHOWN = 5;

type Fact = [label: string, value: string | null | undefined | false];

function facts(style: string, entries: Fact[]): Markup {
  const items = entries.map(
    ([label, value]) => value && markup`<div><dt>${label}</dt><dd>${value}</dd></div>`,
  );
  return markup`<dl class="${style}">${items}</dl>`;
}

function section(heading: string, content: Markup): Markup {
  return markup`<section><h2>${heading}</h2>${content}</section>\n`;
}

function gapsPart(sorted: Region[]): Markup {
  if (sorted.length === 0) return markup`<p class="note">No contig has two chosen markers.</p>`;
  const widest = sorted
    .slice(-GAPS_SHOWN)
    .reverse()
    .map((gap): Fact => {
      const place = `${gap.contig}:${formatNumber(gap.from)}–${formatNumber(gap.to)}`;
      return [place, formatDistance(widthOf(gap))];
    });
  return markup`${gapHistogram(sorted.map(widthOf))}<p class="note">The widest, between neighbouring markers:</p>${facts('facts', widest)}`;
}

function mafPart({ library, solution: { rows } }: ExportContext): Markup {
  const { maf } = library;
  const known = Array.from(rows, (row) => maf?.[row] ?? NaN).filter((value) => value >= 0);
  if (!maf || known.length === 0) {
    return markup`<p class="note">The library has no frequencies for these markers.</p>`;
  }
  known.sort((first, second) => first - second);
  const mean = known.reduce((sum, value) => sum + value, 0) / known.length;
  return markup`${mafSpectrum(maf, rows)}<p class="note">In the panel:</p>${facts('facts', [
    ['Mean', mean.toFixed(3)],
    ['Median', medianOf(known).toFixed(3)],
    ['Lowest', known[0].toFixed(3)],
    ['Highest', known[known.length - 1].toFixed(3)],
    ['Unknown', formatCount(rows.length - known.length, 'marker')],
  ])}`;
}

/** One file that needs no other, and has no script. */
export function reportHtml(context: ExportContext): string {
  const { library, settings, solution, front, source = {} } = context;
  const contigs = contigFigures(library, solution.rows);
  const gaps = contigs.flatMap((contig) => contig.gaps);
  gaps.sort((first, second) => widthOf(first) - widthOf(second));
  const used = contigs.filter(({ positions }) => positions.length > 0).length;
  const title = source.name ?? 'Panel';
  const figures = facts('figures', [
    ['Markers', formatNumber(solution.markerCount)],
    ['Cost', solution.cost !== solution.markerCount && formatNumber(solution.cost)],
    ['Coverage', formatPercent(solution.coverage)],
    ['Ceiling', solution.upperBound !== null && formatPercent(solution.upperBound, 2, Math.ceil)],
    ['Median gap', gaps.length > 0 && formatDistance(medianOf(gaps.map(widthOf)))],
    ['Contigs used', `${formatNumber(used)} of ${formatNumber(contigs.length)}`],
  ]);
  const origin = facts('facts', [
    ['Name', source.name],
    ['Species', source.species],
    ['Build', source.build],
    ['Markers', formatNumber(library.position.length)],
    ['Contigs', formatNumber(contigs.length)],
    ['Samples', library.sampleCount > 0 && formatNumber(library.sampleCount)],
    ['SHA-256', source.sha256],
  ]);
  return markup`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${title}: panel report</title><style>${STYLE}</style></head><body><main>
<header><p class="kicker">snpfront panel report</p><h1>${title}</h1><p class="lead">${describeSolution(solution, settings.distances)}</p></header>
${figures}
${front.length > 0 && section('Front', frontChart(context))}
<div class="pair">${section('Gaps', gapsPart(gaps))}${section('MAF spectrum', mafPart(context))}</div>
${section('Contigs', contigTable(contigs))}
${section('Methods', markup`<p>${methodsParagraph(context)}</p>`)}
<div class="pair">${section('Settings', facts('facts', settingRows(settings)))}${section('Library', origin)}</div>
</main></body></html>
`.text;
}
