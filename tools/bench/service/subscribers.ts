import { once } from 'node:events';
import { WebSocket } from 'ws';
import type { Client } from './client';

/** What a page draws of each event. */
const FOLLOW = `subscription ($runId: ID!) { runEvents(runId: $runId) { sequence status createdAt
  generation { number hypervolume front { markerCount cost coverage upperBound } } } }`;
/** Only a message's start is read, as the subscribers share the server's cores. */
const HEAD = /"sequence":(\d+),"status":"(\w+)","createdAt":"([^"]+)"/;

export interface Received {
  /** From each event's storing to its arrival. */
  delaysMs: number[];
  bytes: number;
}

/** Resolves once the socket has asked for `count` subscriptions. */
export async function subscribe(client: Client, runId: string, count = 1): Promise<WebSocket> {
  const socket = new WebSocket(
    `${client.url.replace('http', 'ws')}/graphql`,
    'graphql-transport-ws',
    { headers: { cookie: client.cookie }, skipUTF8Validation: true },
  );
  await once(socket, 'open');
  socket.send(JSON.stringify({ type: 'connection_init' }));
  await once(socket, 'message');
  const payload = { query: FOLLOW, variables: { runId } };
  for (let i = 0; i < count; i++)
    socket.send(JSON.stringify({ id: String(i), type: 'subscribe', payload }));
  return socket;
}

/** Takes the events after the first, up to the run's end. Rejects at a gap or a repeat. */
export function receive(socket: WebSocket, received: Received): Promise<void> {
  let last = 1;
  return new Promise((resolve, reject) => {
    socket.on('close', () => reject(new Error('A subscriber lost its connection.')));
    socket.on('message', (message: Buffer) => {
      const start = message.toString('latin1', 0, 200);
      const [, sequence, status, createdAt] = HEAD.exec(start) ?? [];
      if (Number(sequence) !== ++last) return reject(new Error(`Event ${last} was ${start}`));
      received.delaysMs.push(Date.now() - Date.parse(createdAt));
      received.bytes += message.length;
      if (status === 'SUCCEEDED') resolve();
    });
  });
}
