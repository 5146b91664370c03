import { initGraphQLTada } from 'gql.tada';
import type { introspection } from './schema.generated';

/** Parses an operation, and types its variables and result from the server's schema. */
export const graphql = initGraphQLTada<{
  introspection: introspection;
  disableMasking: true;
  scalars: { DateTime: string; Distance: number | string; JSON: unknown; Position: number };
}>();

export type JobStatus = ReturnType<typeof graphql.scalar<'JobStatus'>>;

export function isFinished(status: JobStatus): boolean {
  return status !== 'QUEUED' && status !== 'RUNNING';
}
