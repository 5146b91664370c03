import type { Selection } from '../../problem/problem';
import type { Evolution } from './evolution';
import type { Individual } from './individual';
import type { Parameters } from './parameters';

/** Counts the generations since a measure last rose. */
class Stagnation {
  best = -Infinity;
  generations = 0;

  after(measure: number): number {
    this.generations = measure > this.best + 1e-12 ? 0 : this.generations + 1;
    this.best = Math.max(this.best, measure);
    return this.generations;
  }
}

/** The mutation rate moves in a straight line from the first bred generation, 2, to the last. */
export function mutationRateAt(
  {
    mutationRate,
    finalMutationRate = mutationRate,
    generations,
  }: Pick<Parameters, 'mutationRate' | 'finalMutationRate' | 'generations'>,
  generation: number,
): number {
  const share = (generation - 2) / Math.max(1, generations - 2);
  return mutationRate * (1 - share) + finalMutationRate * share;
}

export type ScheduleState = ReturnType<Schedule['save']>;

/** Decides what each generation of an evolution is: the first, bred, a restart, or none at all. */
export class Schedule {
  generation = 0;
  restarts = 0;
  converged = false;
  private readonly overall = new Stagnation();
  private sinceRestart = new Stagnation();
  private restartDue = false;

  constructor(
    readonly evolution: Evolution,
    private readonly parameters: Parameters,
    private readonly seeds: readonly Selection[],
    private readonly hypervolumeOf: (front: Individual[]) => number,
  ) {}

  /** Plain data, valid until the next generation. */
  save() {
    const { generation, restarts, converged, restartDue } = this;
    return {
      counters: { generation, restarts, converged, restartDue },
      overall: { ...this.overall },
      sinceRestart: { ...this.sinceRestart },
      evolution: this.evolution.save(),
    };
  }

  load({ counters, overall, sinceRestart, evolution }: ScheduleState): void {
    Object.assign(this, counters);
    Object.assign(this.overall, overall);
    Object.assign(this.sinceRestart, sinceRestart);
    this.evolution.load(evolution);
  }

  advance(): void {
    if (this.converged) return;
    const { evolution, parameters } = this;
    if (++this.generation === 1) evolution.populate(this.seeds);
    else if (this.restartDue) {
      evolution.restart();
      this.restarts++;
      this.sinceRestart = new Stagnation();
    } else evolution.breed(mutationRateAt(parameters, this.generation));

    const { restartAfter, stopAfter } = parameters;
    if (restartAfter)
      this.restartDue =
        this.sinceRestart.after(this.hypervolumeOf(evolution.archiveFront())) >= restartAfter;
    if (!stopAfter) return;
    // A search that has no feasible solution yet has not converged.
    const front = evolution.bestFront();
    this.converged = front.length > 0 && this.overall.after(this.hypervolumeOf(front)) >= stopAfter;
  }
}
