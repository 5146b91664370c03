import type { Connection } from '@snpfront/database';

/** Copies a finished run, with its generations and its front's scores, until there are `total`. */
export async function copyRunUpTo({ pool, db }: Connection, runId: string, total: number) {
  const copies = [runId, await db.run.count(), total];
  const copyRows = (table: string, ownerColumn: string, changes: string) =>
    pool.query(
      `INSERT INTO "${table}" SELECT copy.*
       FROM generate_series($2::int + 1, $3::int) AS serial, "${table}" AS original,
         jsonb_populate_record(original, jsonb_build_object(${changes})) AS copy
       WHERE original."${ownerColumn}" = $1`,
      copies,
    );
  await copyRows('Run', 'id', `'id', md5(serial::text)`);
  await copyRows('Generation', 'runId', `'runId', md5(serial::text)`);
  await copyRows('Solution', 'runId', `'runId', md5(serial::text), 'id', gen_random_uuid()`);
  await pool.query('VACUUM ANALYZE');
  await pool.query('CHECKPOINT');
}
