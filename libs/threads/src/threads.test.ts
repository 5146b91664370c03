import { buildLibrary, InputError, optimize, Random, SettingError } from '@snpfront/core';
import { describe, expect, it } from 'vitest';
import { optimizeOnThreads } from '.';

const random = new Random(1);
const library = buildLibrary(
  Array.from({ length: 2400 }, (_, i) => ({
    contig: `${i % 3}A`,
    position: 1 + random.below(1e6),
  })),
);

describe('optimizeOnThreads', () => {
  it.each([1, 3])('gives the result of the calling thread with %i threads', async (threads) => {
    const settings = { radius: 2000, markers: 300, frontPoints: 20 };
    const numbers = [];
    const result = await optimizeOnThreads(library, settings, {
      threads,
      onGeneration: ({ generation }) => numbers.push(generation),
    });
    expect(result).toEqual(await optimize(library, settings));
    expect(numbers).toEqual(Array.from({ length: result.generations }, (_, i) => i + 1));
  });

  it('stops an endless search when aborted', async () => {
    const stop = new AbortController();
    const running = optimizeOnThreads(
      library,
      { solver: 'spea2', generations: 1e9, population: 20 },
      { signal: stop.signal, onGeneration: () => stop.abort(new Error('Cancelled')) },
    );
    await expect(running).rejects.toThrow('Cancelled');
  });

  it("keeps the class of the user's errors", async () => {
    await expect(optimizeOnThreads(library, { markers: 5000 })).rejects.toBeInstanceOf(
      SettingError,
    );
    await expect(optimizeOnThreads(buildLibrary([]), {})).rejects.toBeInstanceOf(InputError);
  });
});
