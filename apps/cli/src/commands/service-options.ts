import { InvalidArgumentError, Option } from 'commander';

export function wholeNumberBetween(minimum: number, maximum: number): (text: string) => number {
  return (text) => {
    const value = Number(text);
    if (/^\d+$/.test(text) && value >= minimum && value <= maximum) return value;
    throw new InvalidArgumentError(`Give a whole number from ${minimum} to ${maximum}.`);
  };
}

export function runThreadsOption(): Option {
  return new Option('--threads <count>', 'threads for each run (default: one a core)').argParser(
    wholeNumberBetween(1, 1024),
  );
}
