// Clients that carry on at the other server when one fails them.
import { setTimeout as delay } from 'node:timers/promises';
import { localId } from '../src/graphql/global-ids';
import type { Cluster } from './cluster';
import { Session } from './session';

function sessionAt(cluster: Cluster, turn: number, { cookie }: Session): Session {
  return Object.assign(new Session(cluster.servers()[turn % 2]), { cookie });
}

/** Follows a subscription to its end. `variablesAfter` gets the last value that it has. */
export function followAcross(person: Session, cluster: Cluster, query: string, variablesAfter) {
  const values = [];
  async function follow(turn: number): Promise<number> {
    const session = sessionAt(cluster, turn, person);
    try {
      for await (const value of session.subscribe(query, variablesAfter(values.at(-1))))
        values.push(value);
      return turn;
    } catch (error) {
      // Only a socket's end has a code. An error from the server is no reason to move.
      if (turn > 0 || typeof error.code !== 'number') throw error;
      return follow(turn + 1);
    }
  }
  return { values, reconnections: follow(0) };
}

/** Uploads small files to each server in turn, and keeps those that were acknowledged, by id. */
export function keepWriting(person: Session, cluster: Cluster, teamId: string) {
  const acknowledged = new Map<string, string>();
  let isWanted = true;
  const writing = (async () => {
    for (let turn = 0; isWanted; turn++) {
      const text = `write ${turn}`;
      const answer = await sessionAt(cluster, turn, person)
        .upload(teamId, 'note.txt', text)
        .then(async (response) => response.ok && JSON.parse(await response.text()))
        .catch(() => false);
      if (answer) acknowledged.set(localId('Upload', answer.id), text);
      else await delay(20);
    }
  })();
  return {
    acknowledged,
    stop() {
      isWanted = false;
      return writing;
    },
  };
}
