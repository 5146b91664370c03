import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildSchema, parse, print, validate } from 'graphql';
import { expect, onTestFinished, test } from 'vitest';
import * as api from './index';

const project = join(import.meta.dirname, '..');
const workspace = join(project, '../..');

test('the typings match the schema', () => {
  const directory = mkdtempSync(join(tmpdir(), 'snpfront-typings-'));
  onTestFinished(() => rmSync(directory, { recursive: true }));
  const fresh = join(directory, 'schema.d.ts');
  const generator = join(workspace, 'node_modules/gql.tada/bin/cli.js');
  execFileSync(process.execPath, [generator, 'generate-output', '--output', fresh], {
    cwd: project,
  });

  const isCurrent =
    readFileSync(fresh, 'utf8') ===
    readFileSync(join(project, 'src/schema.generated.d.ts'), 'utf8');
  expect(isCurrent, 'The typings are stale. Run `npx nx run api-client:typings`.').toBe(true);
});

test('every operation is valid against the schema', () => {
  const schema = buildSchema(readFileSync(join(workspace, 'apps/server/schema.graphql'), 'utf8'));
  const operations = Object.entries(api).filter(([name]) =>
    /(Query|Mutation|Subscription)$/.test(name),
  );
  expect(operations).not.toEqual([]);
  for (const [name, document] of operations) {
    expect(validate(schema, parse(print(document))), name).toEqual([]);
  }
});
