export type { ResultOf } from 'gql.tada';
export { createApiClient, describeError, UNREACHABLE, type ApiClientOptions } from './client';
export { isFinished, type JobStatus } from './graphql';
export * from './operations/accounts';
export * from './operations/libraries';
export * from './operations/runs';
export * from './operations/solutions';
