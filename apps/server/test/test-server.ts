import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { connect, startEmbeddedPostgres, type Role } from '@snpfront/database';
import { hashPassword } from 'better-auth/crypto';
import { createTeam } from '../src/accounts/teams';
import { openWithCleanup } from '../src/cleanup';
import { localId } from '../src/graphql/global-ids';
import { startServer, type ServerOptions } from '../src/start-server';
import { OWNER, Session } from './session';

export type TestServer = Awaited<ReturnType<typeof startTestServer>>;

/** A real, empty Postgres in a directory of its own. */
export function startTestDatabase() {
  return openWithCleanup(async (cleanup) => {
    const dataDir = await mkdtemp(join(tmpdir(), 'snpfront-test-'));
    cleanup.add(() => rm(dataDir, { recursive: true }));
    const postgres = await startEmbeddedPostgres(dataDir);
    cleanup.add(postgres.stop);
    const { db, pool, close } = await connect(postgres.url, () => {});
    cleanup.add(close);
    return { databaseUrl: postgres.url, db, pool };
  });
}

/** A real server on a free loopback port, with its own Postgres. Call `close` when done. */
export function startTestServer(options: ServerOptions = {}) {
  return openWithCleanup(async (cleanup) => {
    const { databaseUrl, db, pool, close } = await startTestDatabase();
    cleanup.add(close);
    const start = (port: number) => startServer({ threads: 1, ...options, databaseUrl, port });
    let server = await start(0);
    cleanup.add(() => server.close());
    const { url } = server;

    return {
      url,
      setupSecret: server.setupSecret,
      databaseUrl,
      db,
      pool,
      /** Stops the server and starts a new one at the same address. */
      async restart() {
        await server.close();
        server = await start(Number(new URL(url).port));
      },
      /** A signed-in member of the given team, or else the owner of a new one. */
      async addPerson(name: string, membership?: { teamId: string; role: Role }) {
        const email = `${name.toLowerCase()}@example.org`;
        const password = await hashPassword(OWNER.password);
        const account = { id: name, accountId: name, providerId: 'credential', password };
        await db.user.create({ data: { id: name, name, email, accounts: { create: account } } });
        if (membership) {
          const teamId = localId('Team', membership.teamId);
          await db.membership.create({ data: { teamId, userId: name, role: membership.role } });
        } else {
          await createTeam(db, { userId: name }, `${name}'s team`);
        }
        const session = new Session({ url });
        await session.post('/api/auth/sign-in/email', { email, password: OWNER.password });
        return session;
      },
    };
  });
}
