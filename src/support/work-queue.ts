/** Work that waited too long for its turn, and was never begun. */
export class BusyError extends Error {
  override name = 'BusyError';
}

/** Runs a few jobs at a time, in order of arrival. */
export class WorkQueue {
  private running = 0;
  private readonly waiting = new Set<() => void>();

  constructor(private readonly concurrency: number) {}

  async run<Result>(job: () => Promise<Result>, maxWaitMs: number): Promise<Result> {
    if (this.running < this.concurrency) this.running += 1;
    else await this.turn(maxWaitMs);
    try {
      return await job();
    } finally {
      const [next] = this.waiting;
      if (next) next();
      else this.running -= 1;
    }
  }

  private turn(maxWaitMs: number): Promise<void> {
    return new Promise((resolve, reject) => {
      const begin = (): void => {
        this.waiting.delete(begin);
        clearTimeout(timer);
        resolve();
      };
      const timer = setTimeout(() => {
        this.waiting.delete(begin);
        reject(new BusyError());
      }, maxWaitMs);
      this.waiting.add(begin);
    });
  }
}
