import { readFileSync } from 'node:fs';
import { packageFile } from '@snpfront/database';
import { printSchema } from 'graphql';
import { expect, test } from 'vitest';
import { schema } from './schema';

test('schema.graphql is current; if not, run `npm run write:schema`', () => {
  expect(readFileSync(packageFile('apps/server/schema.graphql'), 'utf8')).toBe(
    `${printSchema(schema)}\n`,
  );
});

test('every type and field has a description', () => {
  const types = Object.values(schema.getTypeMap()).filter(({ name }) => !name.startsWith('__'));
  const parts = types.flatMap((type) => [
    [type.name, type.description],
    ...Object.values('getFields' in type ? type.getFields() : {}).map((field) => [
      `${type.name}.${field.name}`,
      field.description,
    ]),
  ]);
  expect(parts.filter(([, description]) => !description)).toEqual([]);
});
