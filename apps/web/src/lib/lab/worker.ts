// A worker has globals of its own, so it needs the page's setup too.
import '../../hooks.client.ts';
import { errorMessage } from '../ui/error-message.ts';
import { JOBS, type JobReply, type JobRequest } from './jobs.ts';

async function run({ name, args }: JobRequest): Promise<JobReply<unknown>> {
  try {
    return { result: await (JOBS[name] as (...args: unknown[]) => unknown)(...args) };
  } catch (error) {
    return { error: errorMessage(error) };
  }
}

self.onmessage = async ({ data }: MessageEvent<JobRequest>) => self.postMessage(await run(data));
