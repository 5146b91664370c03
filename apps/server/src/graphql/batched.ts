import DataLoader from 'dataloader';
import type { Context } from '../services';

/** Joins one operation's calls into one. `load` answers in the order of the keys. */
export function batched<Key, Value>(
  load: (context: Context, keys: readonly Key[]) => Promise<(Value | Error)[]>,
): (context: Context, key: Key) => Promise<Value> {
  const loaders = new WeakMap<Context, DataLoader<Key, Value>>();
  return (context, key) => {
    // No cache, since a subscription's context lives long.
    const loader =
      loaders.get(context) ??
      new DataLoader<Key, Value>((keys) => load(context, keys), { cache: false });
    loaders.set(context, loader);
    return loader.load(key);
  };
}
