import type { Locus } from '../../../problem/problem';
import { droppableCandidates, mayFollow } from '../../../problem/rules';
import type { TentSums } from '../tent-sums';

/** In `marker`: no further marker reaches the window's last. In `link`: none before a root does. */
export const NONE = -1;

/**
 * For each candidate, a tree of the windows that can end a chain there. A child adds the marker
 * before its parent's first, nearest first; a last child of NONE closes the window. A leaf scores
 * its last marker against the whole window: exactly if it is closed, else too high.
 */
export interface WindowGraph {
  readonly locus: Locus;
  /** Each candidate's nodes are `root[i] .. root[i + 1]`, parents before children. */
  readonly root: Int32Array;
  /** The window's first marker. */
  readonly marker: Int32Array;
  readonly gain: Float64Array;
  /** The window without its last marker; from a closing node, that one and its later siblings. */
  readonly link: Int32Array;
  /** 0 for a leaf. */
  readonly firstChild: Int32Array;
  /** Whether every leaf is closed. */
  readonly exact: boolean;
}

export interface GraphLimits {
  /** A tree grows by whole levels while it stays within this. The first level always does. */
  nodesPerTree: number;
  nodes: number;
  /** Leaves out windows with a marker that could go and does not pay this price. */
  lowestPrice: number;
}

class GraphBuilder {
  readonly root: Int32Array;
  marker = new Int32Array();
  gain = new Float64Array();
  link = new Int32Array();
  firstChild = new Int32Array();
  count = 0;
  exact = true;
  /** What the window's first marker adds to the others. */
  private firstGain = new Float64Array();
  private parent = new Int32Array();
  private readonly window: Int32Array;
  /** The least that each candidate must add to stay. */
  private readonly due: Float64Array;

  constructor(
    private readonly sums: TentSums,
    private readonly limits: GraphLimits,
  ) {
    const { cost } = sums.locus;
    const droppable = droppableCandidates(sums.locus);
    this.root = new Int32Array(cost.length + 1);
    this.window = new Int32Array(cost.length + 1);
    this.due = cost.map((each, i) => (droppable[i] ? limits.lowestPrice * each : -Infinity));
  }

  addTree(last: number): void {
    const { root, sums } = this;
    if (!(sums.alone[last] < this.due[last])) {
      this.reserve(last + 2);
      this.add(NONE, last, sums.alone[last], sums.alone[last], NONE);
      this.addPairs(last);
      for (let from = root[last] + 1, to = this.count; from < to; from = to, to = this.count) {
        const levelSize = this.levelSize(last, from, to);
        if (to - root[last] + levelSize > Math.min(this.limits.nodesPerTree, this.limits.nodes)) {
          this.exact = false;
          break;
        }
        this.reserve(levelSize + to - from);
        for (let node = from; node < to; node++)
          if (this.marker[node] !== NONE) this.expand(last, node);
      }
    }
    root[last + 1] = this.count;
  }

  private addPairs(last: number): void {
    const { root, sums, due } = this;
    const { position, earliest, latest, radius } = sums.locus;
    this.firstChild[root[last]] = this.count;
    for (
      let i = latest[last];
      i >= Math.max(0, earliest[last]) && position[last] - position[i] < 2 * radius;
      i--
    ) {
      if (root[i] === root[i + 1]) continue;
      const overlap = sums.overlap(i, last);
      const gain = sums.alone[last] - overlap;
      const firstGain = sums.alone[i] - overlap;
      if (!(gain < due[last] || firstGain < due[i]))
        this.add(root[last], i, gain, firstGain, root[i]);
    }
    this.add(root[last], NONE, sums.alone[last], 0, NONE);
  }

  private reaches(node: number, last: number): boolean {
    const { position, radius } = this.sums.locus;
    return this.marker[node] !== NONE && position[last] - position[this.marker[node]] < 2 * radius;
  }

  private levelSize(last: number, from: number, to: number): number {
    let size = 0;
    for (let node = from; node < to; node++) {
      const peers = this.marker[node] === NONE ? 0 : this.firstChild[this.link[node]];
      if (peers > 0) for (let peer = peers; this.reaches(peer, last); peer++) size++;
    }
    return size;
  }

  private expand(last: number, node: number): void {
    const { window, due, sums } = this;
    let peer = this.firstChild[this.link[node]];
    if (peer === 0) this.exact = false;
    // With no marker that could come before it in reach, the window is as good as closed.
    if (peer === 0 || !this.reaches(peer, last)) return;

    let size = 1;
    for (let at = node; at !== NONE; at = this.parent[at]) size++;
    for (let at = node, i = size - 2; at !== NONE; at = this.parent[at])
      window[i--] = this.marker[at];
    this.firstChild[node] = this.count;
    for (; this.reaches(peer, last); peer++) {
      const first = (window[size - 1] = this.marker[peer]);
      const shared = sums.sharedByEnds(window, size);
      const gain = this.gain[node] - shared;
      const firstGain = this.firstGain[peer] - shared;
      if (gain < due[last] || firstGain < due[first]) continue;
      if (size === 3 && !this.middlePays(this.gain[peer] + gain)) continue;
      this.add(node, first, gain, firstGain, peer);
    }
    this.add(node, NONE, this.gain[node], 0, peer);
  }

  /** In a window of three, given what its second and third markers add to its first. */
  private middlePays(bothGain: number): boolean {
    const { sums, window } = this;
    if (!mayFollow(sums.locus, window[2], window[0])) return true;
    const middleGain = bothGain - (sums.alone[window[0]] - sums.overlap(window[2], window[0]));
    return !(middleGain < this.limits.lowestPrice * sums.locus.cost[window[1]]);
  }

  private add(parent: number, marker: number, gain: number, firstGain: number, link: number): void {
    this.parent[this.count] = parent;
    this.marker[this.count] = marker;
    this.gain[this.count] = gain;
    this.firstGain[this.count] = firstGain;
    this.link[this.count++] = link;
  }

  private reserve(nodes: number): void {
    if (this.count + nodes <= this.marker.length) return;
    // Growing fourfold copies little, and pages that are never written take no memory.
    const length = 4 * (this.count + nodes);
    const grown = <Column extends Int32Array | Float64Array>(old: Column, fresh: Column) => {
      fresh.set(old.subarray(0, this.count));
      return fresh;
    };
    this.parent = grown(this.parent, new Int32Array(length));
    this.marker = grown(this.marker, new Int32Array(length));
    this.link = grown(this.link, new Int32Array(length));
    this.firstChild = grown(this.firstChild, new Int32Array(length));
    this.gain = grown(this.gain, new Float64Array(length));
    this.firstGain = grown(this.firstGain, new Float64Array(length));
  }
}

/** Null where the graph would pass `limits.nodes`. */
export function windowGraph(sums: TentSums, limits: GraphLimits): WindowGraph | null {
  const builder = new GraphBuilder(sums, limits);
  for (let last = 0; last < sums.alone.length; last++) {
    builder.addTree(last);
    if (builder.count > limits.nodes) return null;
  }
  const { root, marker, gain, link, firstChild, exact } = builder;
  return { locus: sums.locus, root, marker, gain, link, firstChild, exact };
}
