import type { JobStatus } from '@snpfront/database';
import { builder } from '../graphql/builder';

export const JobStatusType = builder.enumType('JobStatus', {
  description: 'Where a run or an import stands. The last three are final.',
  values: {
    QUEUED: { description: 'Waiting for a worker, at first or after its worker stopped.' },
    RUNNING: { description: 'A worker has it.' },
    SUCCEEDED: { description: 'Its results are stored.' },
    FAILED: { description: 'It ended with an error.' },
    CANCELLED: { description: 'A member stopped it.' },
  } satisfies Record<JobStatus, object>,
});
