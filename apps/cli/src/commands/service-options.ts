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

export interface MetricsFlags {
  metricsPort?: number;
  metricsHost?: string;
}

export function metricsPortOption(): Option {
  return new Option('--metrics-port <number>', 'serve /metrics, /healthz and /readyz on this port')
    .env('SNPFRONT_METRICS_PORT')
    .argParser(wholeNumberBetween(0, 65535));
}

export function metricsHostOption(): Option {
  return new Option(
    '--metrics-host <address>',
    'the address for --metrics-port (default: 127.0.0.1)',
  ).env('SNPFRONT_METRICS_HOST');
}
