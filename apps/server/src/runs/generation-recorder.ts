import type { Generation } from '@snpfront/core';

const LONGEST_PAUSE_MS = 2000;

/** 1 to 100, then 110, 120 … 1,000, then 1,100, 1,200 …: ninety for each power of ten. */
function hasTwoDigits(generation: number): boolean {
  return /^\d\d?0*$/.test(String(generation));
}

/**
 * Thins a solver's generations and stores them in order, without ever holding the solver up.
 * It keeps those whose number has at most two significant digits, any that comes two seconds
 * or more after the one kept before it, and the last.
 */
export class GenerationRecorder {
  private writes = Promise.resolve();
  private latest?: Generation;
  private keptAt = Date.now();

  constructor(
    /** The last generation that an earlier attempt stored. The solver may repeat those up to it. */
    private lastKept: number,
    private readonly store: (generation: Generation) => Promise<void>,
    private readonly onFailure: (error: unknown) => void,
  ) {}

  offer = (generation: Generation): void => {
    this.latest = generation;
    const isDue = Date.now() - this.keptAt >= LONGEST_PAUSE_MS;
    if (isDue || hasTwoDigits(generation.generation)) this.keep(generation);
  };

  /** Takes a step once all generations so far are stored, and before any later one is. */
  after = (step: () => Promise<void>): Promise<void> => {
    this.writes = this.writes.then(step);
    this.writes.catch(this.onFailure);
    return this.writes;
  };

  /** Resolves when everything is stored, and rejects if anything could not be. */
  finish(): Promise<void> {
    if (this.latest) this.keep(this.latest);
    return this.writes;
  }

  private keep(generation: Generation): void {
    if (generation.generation <= this.lastKept) return;
    this.lastKept = generation.generation;
    this.keptAt = Date.now();
    void this.after(() => this.store(generation));
  }
}
