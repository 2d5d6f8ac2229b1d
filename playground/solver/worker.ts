import { type Jobs, jobs, type Reply } from './jobs.js';

addEventListener('message', ({ data }: MessageEvent<{ job: keyof Jobs; input: never }>) => {
  let reply: Reply;
  try {
    reply = { result: jobs[data.job](data.input) };
  } catch (error) {
    reply = { fault: error instanceof Error ? error.message : String(error) };
  }
  postMessage(reply);
});
