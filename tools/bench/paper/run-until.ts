import { optimize, type Library, type Score, type SettingsInput } from '@snpfront/core';

export interface Arrival {
  seed: number;
  /** Null where the run ended without reaching the goal. */
  generation: number | null;
  seconds: number;
  cpuSeconds: number;
}

export async function timed<Result>(work: () => Promise<Result>) {
  const [started, cpuBefore] = [performance.now(), process.cpuUsage()];
  const result = await work();
  const { user, system } = process.cpuUsage(cpuBefore);
  return {
    result,
    seconds: (performance.now() - started) / 1000,
    cpuSeconds: (user + system) / 1e6,
  };
}

/** Runs the optimizer and aborts it at the first generation whose front reaches the goal. */
export async function runUntil(
  library: Library,
  settings: SettingsInput & { seed: number },
  reached: (front: Score[]) => boolean,
): Promise<Arrival> {
  const controller = new AbortController();
  let arrival: number | null = null;
  const { seconds, cpuSeconds } = await timed(() =>
    optimize(library, settings, {
      signal: controller.signal,
      onGeneration({ generation, front }) {
        if (!reached(front)) return;
        arrival = generation;
        controller.abort();
      },
    }).catch((error: unknown) => {
      if (error !== controller.signal.reason) throw error;
    }),
  );
  return { seed: settings.seed, generation: arrival, seconds, cpuSeconds };
}

function median(values: number[]): number {
  const sorted = values.toSorted((low, high) => (low === high ? 0 : low - high));
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** One run for each of the seeds 1 to `seedCount`. A run that misses counts as endless in the medians. */
export async function overSeeds(seedCount: number, run: (seed: number) => Promise<Arrival>) {
  const runs: Arrival[] = [];
  for (let seed = 1; seed <= seedCount; seed++) runs.push(await run(seed));
  const medianOf = (measure: 'generation' | 'seconds' | 'cpuSeconds') =>
    median(
      runs.map((arrival) =>
        arrival.generation === null ? Infinity : (arrival[measure] ?? Infinity),
      ),
    );
  return {
    runs,
    reached: runs.filter(({ generation }) => generation !== null).length,
    medianGeneration: medianOf('generation'),
    medianSeconds: medianOf('seconds'),
    medianCpuSeconds: medianOf('cpuSeconds'),
  };
}
