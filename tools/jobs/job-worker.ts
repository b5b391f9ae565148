import { parentPort } from 'node:worker_threads';
import type { JobReply, JobRequest } from './job-pool';
import { JOBS } from './jobs';

parentPort?.on('message', ({ name, argument }: JobRequest) => {
  const reply = (message: JobReply): void => parentPort?.postMessage(message);
  JOBS[name](argument as never).then(
    (result) => reply({ result }),
    (error: unknown) => reply({ error }),
  );
});
