const BATCH_SIZE = 2000;

/** Writing row by row through a stream would cost more than formatting the rows. */
export function* batches<Item>(items: Iterable<Item>): Generator<Item[]> {
  let batch: Item[] = [];
  for (const item of items) {
    if (batch.push(item) < BATCH_SIZE) continue;
    yield batch;
    batch = [];
  }
  if (batch.length > 0) yield batch;
}

export function* lines<Item>(items: Iterable<Item>, format: (item: Item) => string) {
  for (const batch of batches(items)) yield `${batch.map(format).join('\n')}\n`;
}

/** For formats with no quoting, where a blank would start another column or row. */
export function withoutBlanks(text: string): string {
  return text.replace(/\s/g, '_');
}
