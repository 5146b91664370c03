import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { GenerationRecorder } from './generation-recorder';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

async function kept(count: number, { lastKept = 0, msEach = 0 }) {
  const stored: number[] = [];
  const recorder = new GenerationRecorder(
    lastKept,
    async ({ generation }) => void stored.push(generation),
    () => {},
  );
  for (let generation = 1; generation <= count; generation++) {
    vi.advanceTimersByTime(msEach);
    recorder.offer({ generation, progress: 0, hypervolume: 0, front: [] });
  }
  await recorder.finish();
  return stored;
}

test('a fast run keeps 100, then ninety for each power of ten, and the last', async () => {
  const stored = await kept(20_003, {});
  expect(stored).toHaveLength(100 + 90 + 90 + 10 + 1);
  expect([stored[0], ...stored.slice(99, 102), ...stored.slice(-2)]).toEqual([
    1, 100, 110, 120, 20_000, 20_003,
  ]);
});

test('a slow run keeps one every two seconds', async () => {
  expect((await kept(112, { msEach: 500 })).slice(100)).toEqual([104, 108, 110, 112]);
});

test('a second attempt repeats nothing', async () => {
  expect(await kept(125, { lastKept: 110 })).toEqual([120, 125]);
});
