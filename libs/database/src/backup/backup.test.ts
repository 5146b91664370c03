import { randomBytes } from 'node:crypto';
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { startEmbeddedPostgres } from '../embedded/embedded-postgres';
import { migrate } from '../migrate';
import { openPool } from '../pool';
import { backUp } from './back-up';
import { checkBackup, restore } from './restore';

const FIRST = `
  CREATE TABLE "Parent" (id serial PRIMARY KEY, note text, bytes bytea, share float8, tags text[]);
  CREATE TABLE "Child" (parent int NOT NULL REFERENCES "Parent" ON DELETE CASCADE);
  INSERT INTO "Parent" (note) VALUES ('from the migration');`;
const SECOND = 'ALTER TABLE "Parent" RENAME note TO remark';

const folder = mkdtempSync(join(tmpdir(), 'snpfront-test-'));
const file = join(folder, 'good.backup');
const pools = [];
let postgres;
let source;

function release(...migrations: string[]) {
  const directory = join(folder, `release-${migrations.length}`);
  migrations.forEach((sql, i) => {
    mkdirSync(join(directory, `000${i}`), { recursive: true });
    writeFileSync(join(directory, `000${i}`, 'migration.sql'), sql);
  });
  return directory;
}
const [older, newer] = [release(FIRST), release(FIRST, SECOND)];

async function emptyDatabase() {
  const name = `database${pools.length}`;
  await pools[0].query(`CREATE DATABASE ${name}`);
  pools.push(await openPool(postgres.url.replace('/postgres?', `/${name}?`), 3, () => {}));
  return pools.at(-1);
}
const rowsOf = async (pool, sql: string) => (await pool.query(sql)).rows;
const PARENTS = 'SELECT md5("Parent"::text) FROM "Parent" ORDER BY id';

beforeAll(async () => {
  postgres = await startEmbeddedPostgres(join(folder, 'data'));
  pools.push(await openPool(postgres.url, 1, () => {}));
  source = await emptyDatabase();
  await migrate(source, older);
  await source.query(
    `INSERT INTO "Parent" (note, bytes, share, tags) VALUES ($1, $2, 0.1::float8 + 0.2, $3), ('', '', 'NaN', '{}')`,
    ['tab\t\\N\n\\.\n"é🧬', randomBytes(700_000), ['a,b', 'NULL', null]],
  );
  await source.query('INSERT INTO "Child" SELECT id FROM "Parent"');
  expect(await backUp(source, file)).toMatchObject({ tables: 2, rows: 6 });
});
afterAll(async () => {
  await Promise.all(pools.map((pool) => pool.end()));
  await postgres.stop();
  rmSync(folder, { recursive: true });
});

test('an older backup restores to equal rows, keys and counters, and migrates forward', async () => {
  const target = await emptyDatabase();
  expect(await restore(target, await checkBackup(file, newer))).toMatchObject({ rows: 6 });
  expect(await rowsOf(target, PARENTS)).toEqual(await rowsOf(source, PARENTS));
  expect(await rowsOf(target, `INSERT INTO "Parent" (remark) VALUES ('') RETURNING id`)).toEqual([
    { id: 4 },
  ]);
  await target.query('DELETE FROM "Parent" WHERE id > 1');
  expect(await rowsOf(target, 'TABLE "Child"')).toEqual([{ parent: 1 }]);
  expect(await migrate(target, newer)).toEqual([]);

  const later = join(folder, 'later.backup');
  await backUp(target, later);
  await expect(checkBackup(later, older)).rejects.toThrow('another release');
});

test('a backup is of one moment, though a write commits between its tables', async () => {
  const busy = await emptyDatabase();
  await migrate(busy, older);
  const writer = await busy.connect();
  await writer.query('BEGIN; LOCK "Parent"');
  const backup = backUp(busy, join(folder, 'busy.backup'));
  const waiting = () => rowsOf(busy, 'SELECT FROM pg_locks WHERE NOT granted');
  await expect.poll(waiting, { timeout: 60_000 }).toHaveLength(1);
  await writer.query('INSERT INTO "Parent" DEFAULT VALUES; COMMIT');
  writer.release();
  expect(await backup).toMatchObject({ rows: 1 });
});

test('nothing is overwritten, and only its owner can read a backup', async () => {
  await expect(backUp(source, file)).rejects.toThrow('exists already');
  await expect(restore(source, await checkBackup(file, older))).rejects.toThrow('has tables');
  await expect(backUp(source, join(folder, 'no', 'such'))).rejects.toThrow('Cannot write');
  await expect(backUp(pools[0], join(folder, 'none'))).rejects.toThrow('nothing of snpfront');
  expect(readdirSync(folder).filter((name) => name.endsWith('partial'))).toEqual([]);
  expect(statSync(file).mode & 0o777).toBe(0o600);
});

test('a damaged file restores nothing, even if the damage comes after the check', async () => {
  const good = readFileSync(file);
  const flipped = (at: number) => good.map((byte, i) => (i === at ? byte ^ 4 : byte));
  const cases = [
    ...[18, 30, good.length >> 1, good.length - 1].map((length) => good.subarray(0, length)),
    ...[18, 40, 200, good.length >> 1, good.length - 6].map(flipped),
  ];
  const target = await emptyDatabase();
  const checked = await checkBackup(file, older);
  const path = join(folder, 'bad.backup');
  for (const bytes of cases) {
    writeFileSync(path, bytes);
    await expect(checkBackup(path, older)).rejects.toThrow('is damaged');
    await expect(restore(target, { ...checked, path })).rejects.toThrow(/nothing was restored/i);
  }
  expect(await rowsOf(target, "SELECT FROM pg_tables WHERE schemaname = 'public'")).toEqual([]);

  writeFileSync(path, 'id,contig\n');
  await expect(checkBackup(path)).rejects.toThrow('is no backup');
  writeFileSync(path, 'snpfront backup 2\n');
  await expect(checkBackup(path)).rejects.toThrow('newer snpfront');
  await expect(checkBackup(folder)).rejects.toThrow('Cannot read');
});
