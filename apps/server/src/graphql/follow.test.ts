import { expect, test } from 'vitest';
import { follow } from './follow';

function counter() {
  const listeners = new Set<() => void>();
  const state = { reads: 0, listeners };
  const notifications = {
    listen(_: string, listener: () => void) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
  const items = follow(notifications, 'topic', async () => ({
    items: [++state.reads],
    more: 'awaited',
  }));
  return { state, items };
}

test('a stalled consumer costs one read, however often it is notified', async () => {
  const { state, items } = counter();
  await items.next();
  for (let i = 0; i < 1000; i++) state.listeners.forEach((wake) => wake());
  await new Promise(setImmediate);
  expect(state.reads).toBe(1);
  expect(await items.next()).toEqual({ value: 2, done: false });
});

test('leaving while asleep stops listening', async () => {
  const { state, items } = counter();
  await items.next();
  const asleep = items.next();
  await items.return?.();
  expect(await asleep).toMatchObject({ done: true });
  expect(state.listeners.size).toBe(0);
});
