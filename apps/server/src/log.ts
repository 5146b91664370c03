import { InputError } from '@snpfront/core';
import { Logger as JobLogger } from 'graphile-worker';
import pino, { type Logger } from 'pino';

const LEVELS = [...Object.keys(pino.levels.values), 'silent'];

/** JSON lines on standard error. By default only trouble is logged. */
export function createLog(level = process.env.SNPFRONT_LOG_LEVEL || 'warn'): Logger {
  if (!LEVELS.includes(level)) {
    throw new InputError(`SNPFRONT_LOG_LEVEL is "${level}"; use one of ${LEVELS.join(', ')}.`);
  }
  const formatters = { level: (label: string) => ({ level: label }) };
  return pino({ level, formatters, timestamp: pino.stdTimeFunctions.isoTime }, process.stderr);
}

export function jobLogger(log: Logger): JobLogger {
  return new JobLogger(() => (level, message) => {
    if (level === 'error' || level === 'warning') log.warn(message);
    else log.debug(message);
  });
}
