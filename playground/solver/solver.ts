import type { Jobs, Reply } from './jobs.js';
import JobWorker from './worker.js?worker&inline';

// A job that is this old when a newer one comes is not worth waiting for.
const PATIENCE_MS = 400;

interface Task {
  readonly message: { job: keyof Jobs; input: unknown };
  readonly settle: (reply: Reply) => void;
}

/** Runs jobs off the page's thread. The newest wins: an older one may be dropped, and then it never answers. */
export class Solver {
  private worker: Worker | null = null;
  private running: Task | null = null;
  private waiting: Task | null = null;
  private impatience = 0;

  get isBusy(): boolean {
    return this.running !== null;
  }

  run<Job extends keyof Jobs>(job: Job, input: Parameters<Jobs[Job]>[0]): Promise<ReturnType<Jobs[Job]>> {
    return new Promise((resolve, reject) => {
      this.waiting = {
        message: { job, input },
        settle: (reply) =>
          'fault' in reply ? reject(new Error(reply.fault)) : resolve(reply.result as ReturnType<Jobs[Job]>),
      };
      if (this.running === null) this.startNext();
      else this.impatience ||= window.setTimeout(() => this.abandon(), PATIENCE_MS);
    });
  }

  private abandon(): void {
    this.worker?.terminate();
    this.worker = null;
    this.startNext();
  }

  private startNext(): void {
    clearTimeout(this.impatience);
    this.impatience = 0;
    this.running = this.waiting;
    this.waiting = null;
    if (this.running === null) return;
    const { message, settle } = this.running;
    const worker = (this.worker ??= new JobWorker());
    worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      if (worker !== this.worker) return;
      this.startNext();
      settle(data);
    };
    worker.onerror = () => {
      this.abandon();
      settle({ fault: 'the browser stopped the worker that does the arithmetic' });
    };
    worker.postMessage(message);
  }
}
