import type { Objectives } from '../front/pareto';
import { firstAtLeast } from '../util/search';

/** A front that grows one point at a time. Of equal points the first stays. */
export class ParetoSet<Item> {
  /** By rising first objective. */
  readonly items: Item[] = [];
  private readonly firsts: number[] = [];
  private readonly seconds: number[] = [];

  admits(objectives: Objectives): boolean {
    const slot = firstAtLeast(this.firsts, objectives[0]);
    const rival =
      slot < this.firsts.length && this.firsts[slot] === objectives[0] ? slot : slot - 1;
    return rival < 0 || objectives[1] < this.seconds[rival];
  }

  /** Only for a point that the set admits. */
  add([first, second]: Objectives, item: Item): void {
    const slot = firstAtLeast(this.firsts, first);
    let end = slot;
    while (end < this.seconds.length && this.seconds[end] >= second) end++;
    this.firsts.splice(slot, end - slot, first);
    this.seconds.splice(slot, end - slot, second);
    this.items.splice(slot, end - slot, item);
  }
}
