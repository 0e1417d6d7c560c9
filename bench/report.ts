export interface Figure {
  work: string;
  measured: string;
  baseline: string;
  target: string;
  met: boolean;
}

export function report({ work, measured, baseline, target, met }: Figure) {
  console.log(`${met ? 'met ' : 'MISS'}  ${work}\n      ${measured}; baseline ${baseline}; target ${target}`);
}

export function percentile(samples: readonly number[], share: number) {
  const sorted = samples.toSorted((a, b) => a - b);
  return sorted[Math.min(sorted.length - 1, Math.floor(sorted.length * share))] ?? Number.NaN;
}

export async function milliseconds(work: () => unknown) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** Median milliseconds of each contender. They take turns, so that a noisy moment hits all alike. */
export async function race<Name extends string>(contenders: Record<Name, () => unknown>, rounds = 9) {
  const runs = Object.entries<() => unknown>(contenders).map(([name, work]) => ({
    name,
    work,
    times: [] as number[],
  }));
  for (const { work } of runs) await work();
  for (let round = 0; round < rounds; round++) {
    for (const { work, times } of runs) times.push(await milliseconds(work));
  }
  return Object.fromEntries(runs.map(({ name, times }) => [name, percentile(times, 0.5)])) as Record<
    Name,
    number
  >;
}
