import { InputError, SettingError } from '@snpfront/core';
import { flagOf } from '../options/setting-options';

class Interrupted extends Error {}

/** Aborts at Ctrl-C. A second Ctrl-C meets no handler, and so ends the process at once. */
export function interruptSignal(): AbortSignal {
  const controller = new AbortController();
  process.once('SIGINT', () => controller.abort(new Interrupted()));
  return controller.signal;
}

/** `| head` closes the pipe early. That is no fault, and files must still be written. */
export function tolerateClosedPipes(): void {
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE')
      exitWith(new InputError(`Cannot write the output: ${error.message}`));
  });
  process.stderr.on('error', () => undefined);
}

function describe(error: unknown): string {
  if (error instanceof SettingError) return `${flagOf(error.setting)} ${error.reason}.`;
  if (error instanceof InputError) return error.message;
  if (!(error instanceof Error)) return String(error);
  if (process.env.SNPFRONT_DEBUG) return error.stack ?? error.message;
  return `${error.message}\nSet SNPFRONT_DEBUG=1 to see where this happened.`;
}

export function exitWith(error: unknown): void {
  const isInterrupted = error instanceof Interrupted;
  const message = isInterrupted ? 'Stopped.' : `error: ${describe(error)}`;
  process.stderr.write(`${message}\n`, () => process.exit(isInterrupted ? 130 : 1));
}
