import { compareFits } from '@secondchance/core/kernel/segment-memory';
import {
  compareSettings,
  studyAccessTime,
  studyLoad,
  sweepBuffer,
  translate,
  walkSystem,
} from './system/jobs.ts';

/** All that the lab's worker can do. Arguments and results must survive a structured clone; a job may be async. */
export const JOBS = {
  compareFits,
  compareSettings,
  studyAccessTime,
  studyLoad,
  sweepBuffer,
  translate,
  walkSystem,
};

export type JobName = keyof typeof JOBS;
export type JobArguments<Name extends JobName> = Parameters<(typeof JOBS)[Name]>;
export type JobResult<Name extends JobName> = Awaited<ReturnType<(typeof JOBS)[Name]>>;

export interface JobRequest {
  name: JobName;
  args: unknown[];
}

export type JobReply<Result> = { result: Result } | { error: string };
