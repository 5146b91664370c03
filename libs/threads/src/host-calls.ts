// Lets a job's thread call functions that live on the thread that started it.
import type { MessagePort, Worker } from 'node:worker_threads';
import { buffersIn } from './buffers';

export interface HostCall {
  kind: 'call';
  id: number;
  name: string;
  args: unknown[];
}

/** An error is the caller's to handle and not the thread's, as it would lose its class on the way. */
export async function answerCall(
  worker: Worker,
  host: object | undefined,
  { id, name, args }: HostCall,
): Promise<void> {
  const functions = host as Record<string, (...args: unknown[]) => Promise<unknown>>;
  worker.postMessage({ id, value: await functions[name](...args) });
}

/** The host's functions as seen from the thread. Large arrays among the arguments are moved. */
export function hostAt<Host extends object>(port: MessagePort): Host {
  const waiting = new Map<number, (value: unknown) => void>();
  let lastId = 0;
  port.on('message', ({ id, value }: { id: number; value: unknown }) => {
    waiting.get(id)?.(value);
    waiting.delete(id);
  });
  const call = (name: string, args: unknown[]) =>
    new Promise((resolve) => {
      waiting.set(++lastId, resolve);
      const message: HostCall = { kind: 'call', id: lastId, name, args };
      port.postMessage(message, [...buffersIn(args)]);
    });
  return new Proxy({} as Host, {
    get:
      (_, name: string) =>
      (...args: unknown[]) =>
        call(name, args),
  });
}
