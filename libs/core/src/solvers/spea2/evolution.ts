import type { Selection } from '../../problem/problem';
import type { Score } from '../../results';
import type { Random } from '../../util/random';
import type { Crossover } from './crossover';
import { Genome } from './genome';
import { Individual } from './individual';
import type { Mutation } from './mutation';
import type { Parameters } from './parameters';
import { violationOf, type SearchSpace } from './search-space';
import type { Survival, Survivors } from './survival';
import type { Tournament } from './tournament';

export interface Operators {
  random: Random;
  score(selection: Selection): Score;
  randomize(genome: Genome): void;
  survive: Survival;
  pickParent: Tournament;
  cross: Crossover;
  mutate: Mutation;
  /** The arrays in which the operators carry anything from one generation to the next. */
  memory: (Int32Array | Uint32Array)[];
}

interface SavedIndividual extends Pick<Individual, 'score' | 'violation'> {
  selection: Selection;
}

export interface EvolutionState extends Pick<Operators, 'memory'> {
  archive: SavedIndividual[];
  fitness: number[];
  remembered: SavedIndividual[];
}

function saved({ genome, score, violation }: Individual): SavedIndividual {
  return { selection: genome.view(), score, violation };
}

function revived({ selection, score, violation }: SavedIndividual): Individual {
  return new Individual(new Genome().assign(selection), score, violation);
}

/** One in this many of the archive lives through a restart. */
const SPARED_ONE_IN = 10;

function frontOf({ archive, fitness }: Survivors<Individual>): Individual[] {
  return archive.filter((member, i) => fitness[i] < 1 && member.violation === 0);
}

/** One population and its archive. An individual's genome is reused once it is eliminated. */
export class Evolution {
  private survivors: Survivors<Individual> = { archive: [], fitness: [], eliminated: [] };
  private readonly spare: Genome[] = [];
  private readonly crossed = [new Genome(), new Genome()];
  /** The front from before the last restart. */
  private remembered: Individual[] = [];

  constructor(
    private readonly space: SearchSpace,
    private readonly parameters: Pick<Parameters, 'population' | 'crossoverRate'>,
    private readonly operators: Operators,
  ) {}

  /** A generation of the seeds and of random solutions. */
  populate(seeds: readonly Selection[]): void {
    const genomes = seeds.map((seed) => this.newGenome().assign(seed));
    while (genomes.length < this.parameters.population) {
      const genome = this.newGenome();
      this.operators.randomize(genome);
      genomes.push(genome);
    }
    this.select(genomes.map((genome) => this.judge(genome)));
  }

  /** A generation of the archive's children. */
  breed(mutationRate: number): void {
    const { random, pickParent, cross, mutate } = this.operators;
    const { population, crossoverRate } = this.parameters;
    const { archive, fitness } = this.survivors;
    const children: Individual[] = [];
    while (children.length < population) {
      let pair = [archive[pickParent(fitness)].genome, archive[pickParent(fitness)].genome];
      if (random.next() < crossoverRate) {
        cross(pair[0], pair[1], this.crossed[0], this.crossed[1]);
        pair = this.crossed;
      }
      for (let i = 0; i < 2 && children.length < population; i++) {
        const child = this.newGenome();
        mutate(pair[i], child, mutationRate);
        children.push(this.judge(child));
      }
    }
    this.select(children);
  }

  /** Sets the front aside and destroys most of the archive, which would crowd out all newcomers. */
  restart(): void {
    this.remembered = this.bestFront().map(({ genome }) =>
      this.judge(new Genome().assign(genome.view())),
    );
    const { archive } = this.survivors;
    this.survivors.archive = archive.filter((_, i) => i % SPARED_ONE_IN === SPARED_ONE_IN >> 1);
    this.populate([]);
  }

  /** The feasible solutions of the archive that none dominates. */
  archiveFront(): Individual[] {
    return frontOf(this.survivors);
  }

  /** As `archiveFront`, but with what was found before restarts. */
  bestFront(): Individual[] {
    if (this.remembered.length === 0) return this.archiveFront();
    return frontOf(this.operators.survive([...this.remembered, ...this.archiveFront()]));
  }

  /** Valid until the next generation. */
  save(): EvolutionState {
    const { archive, fitness } = this.survivors;
    const { memory } = this.operators;
    return { archive: archive.map(saved), fitness, remembered: this.remembered.map(saved), memory };
  }

  load({ archive, fitness, remembered, memory }: EvolutionState): void {
    this.survivors = { archive: archive.map(revived), fitness, eliminated: [] };
    this.remembered = remembered.map(revived);
    this.operators.memory.forEach((array, i) => array.set(memory[i]));
  }

  private newGenome(): Genome {
    return this.spare.pop() ?? new Genome();
  }

  private judge(genome: Genome): Individual {
    const selection = genome.view();
    const score = this.operators.score(selection);
    return new Individual(genome, score, violationOf(this.space, selection, score));
  }

  private select(newcomers: readonly Individual[]): void {
    this.survivors = this.operators.survive([...this.survivors.archive, ...newcomers]);
    for (const { genome } of this.survivors.eliminated) this.spare.push(genome);
  }
}
