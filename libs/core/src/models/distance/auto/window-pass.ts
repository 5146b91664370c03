import { START, type Chain } from '../../../problem/problem';
import { WindowMaximum } from '../../../util/window-maximum';
import type { PassResult } from './pair-pass';
import { NONE, type WindowGraph } from './window-graph';

/** The best totals of the chains of one size, or of all sizes. */
class Layer {
  /** For each node, the best of the chains that end in its window or in a later sibling's. */
  readonly best: Float64Array;
  /** The same for its window alone. */
  readonly own: Float64Array;
  /** By last marker, shifted by one so that START has a place. */
  readonly ending: Float64Array;
  /** For each candidate, the best last marker out of its reach. */
  readonly farPrevious: Int32Array;

  constructor(nodeCount: number, candidateCount: number) {
    this.best = new Float64Array(nodeCount).fill(-Infinity);
    this.own = new Float64Array(nodeCount).fill(-Infinity);
    this.ending = new Float64Array(candidateCount + 1).fill(-Infinity);
    this.farPrevious = new Int32Array(candidateCount);
  }
}

/** The best chains of a window graph: at a price, or for every count. */
export class WindowPass {
  private priced: Layer | undefined;

  constructor(readonly graph: WindowGraph) {}

  run(price: number): PassResult {
    const layer = (this.priced ??= this.newLayer());
    layer.ending[0] = 0;
    this.fill(layer, layer, price);
    return this.trace(() => layer);
  }

  /** For each count from 0 to `most`, a bound on covered weight; −Infinity if the rules forbid it. */
  everyCount(most: number): PassResult[] {
    const layers = Array.from({ length: most + 1 }, () => this.newLayer());
    layers[0].ending[0] = 0;
    for (let count = 1; count <= most; count++) this.fill(layers[count], layers[count - 1], 0);
    return layers.map((_, count) => this.trace((back) => layers[count - back]));
  }

  private newLayer(): Layer {
    const { root } = this.graph;
    return new Layer(root[root.length - 1], root.length - 1);
  }

  /** `before` holds the chains without their last marker, and may be `layer` itself. */
  private fill(layer: Layer, before: Layer, price: number): void {
    const { root, marker, gain, link, firstChild, locus } = this.graph;
    const { position, cost, earliest, latest, radius } = locus;
    const { best, own } = layer;
    const farBest = new WindowMaximum(before.ending);
    for (let i = 0, far = START; i < position.length; i++) {
      while (far < latest[i] && position[i] - position[far + 1] >= 2 * radius) far++;
      const farPlace = farBest.argmax(earliest[i] + 1, far + 1);
      layer.farPrevious[i] = farPlace - 1;
      const farTotal = farPlace < 0 ? -Infinity : before.ending[farPlace];
      const due = price * cost[i];
      let running = -Infinity;
      for (let node = root[i + 1] - 1; node >= root[i]; node--) {
        let total;
        if (marker[node] === NONE) {
          total = gain[node] - due + (link[node] === NONE ? farTotal : before.best[link[node]]);
          running = total;
        } else {
          total =
            firstChild[node] > 0
              ? best[firstChild[node]]
              : gain[node] - due + before.own[link[node]];
          if (total > running) running = total;
        }
        own[node] = total;
        best[node] = running;
      }
      layer.ending[i + 1] = root[i] < root[i + 1] ? own[root[i]] : -Infinity;
    }
  }

  /** `layerAt(n)` is the layer of the chain without its last n markers. */
  private trace(layerAt: (back: number) => Layer): PassResult {
    const { root, marker, link, firstChild, locus } = this.graph;
    const count = locus.position.length;
    const { ending } = layerAt(0);
    let last = new WindowMaximum(ending).argmax(locus.earliest[count] + 1, count) - 1;
    const bound = ending[last + 1];
    const markers: number[] = [];
    for (let node = root[last]; last !== START && bound > -Infinity;) {
      const layer = layerAt(markers.length);
      markers.push(last);
      while (firstChild[node] > 0) node = bestSibling(layer, firstChild[node]);
      if (link[node] === NONE) {
        last = layer.farPrevious[last];
        node = root[last];
        continue;
      }
      node = marker[node] === NONE ? bestSibling(layerAt(markers.length), link[node]) : link[node];
      while (root[last] > node) last--;
    }
    return { chain: Uint32Array.from(markers).reverse() satisfies Chain, bound };
  }
}

function bestSibling({ best, own }: Layer, from: number): number {
  let node = from;
  while (own[node] !== best[from]) node++;
  return node;
}
