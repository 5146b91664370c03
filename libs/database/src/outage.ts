import { setTimeout as delay } from 'node:timers/promises';

export const RETRY_MS = 500;

/** Node's codes, Postgres's for a lost connection or a restart, and Prisma's for both. */
const CODES =
  /^(E(CONNREFUSED|CONNRESET|PIPE|TIMEDOUT|HOSTUNREACH|NETUNREACH|NOTFOUND|AI_AGAIN)|0800[0-7]|57P0[123]|P100[128]|P1017)$/;
/** `pg` gives these no code. */
const MESSAGES = /^(Connection terminated|Client has encountered a connection error)/;
const ADAPTER_KINDS = /^(DatabaseNotReachable|ConnectionClosed|SocketTimeout)$/;

/** Whether an error says only that Postgres went away, so that the same work may succeed later. */
export function isOutage(error: unknown): boolean {
  if (typeof error !== 'object' || error === null) return false;
  const { code, originalCode, kind, message, cause, meta, driverAdapterError } = error as Record<
    string,
    unknown
  >;
  return (
    CODES.test(String(originalCode ?? code)) ||
    ADAPTER_KINDS.test(String(kind)) ||
    MESSAGES.test(String(message)) ||
    [cause, meta, driverAdapterError].some(isOutage)
  );
}

/** Repeats a step until Postgres is back or the signal aborts. The step must be safe to repeat. */
export async function despiteOutage<Result>(
  step: () => Promise<Result>,
  signal: AbortSignal,
): Promise<Result> {
  for (;;) {
    try {
      return await step();
    } catch (error) {
      if (signal.aborted || !isOutage(error)) throw error;
      await delay(RETRY_MS);
    }
  }
}
