import { expect, it } from 'vitest';
import { buildLibrary, optimize } from '../..';

async function picked(markers, settings) {
  const library = buildLibrary(
    markers.map(([position, quality]) => ({ contig: '1', position, quality })),
  );
  const { panel } = await optimize(library, {
    solver: 'heuristic',
    radius: 100,
    regions: ['1:1-299'],
    ...settings,
  });
  return [...panel.rows].map((row) => library.position[row]);
}

it('walks in the longest steps allowed', async () => {
  expect(await picked([50, 100, 150, 200, 250].map((position) => [position, 1]))).toEqual([
    100, 200,
  ]);
});

it('swaps neighbours until the gaps are even', async () => {
  const markers = [80, 90, 100, 160, 180, 200].map((position) => [position, 1]);
  expect(await picked(markers, { regions: ['1:1-239'] })).toEqual([80, 160]);
});

it('turns to a lower class only for the gaps that the better ones leave', async () => {
  const markers = [
    [60, 0.9],
    [100, 0.1],
    [140, 0.5],
    [150, 0.1],
    [200, 0.1],
    [220, 0.8],
  ];
  expect(await picked(markers)).toEqual([60, 140, 220]);
  expect(await picked(markers, { qualityClasses: 1 })).toEqual([100, 200]);
});
