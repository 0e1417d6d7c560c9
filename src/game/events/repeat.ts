import { DateTime, Duration } from 'luxon';

/** What follows "every": `day`, `2 hours, 30 minutes` */
export function describeRepeat(repeat: string): string {
  return Duration.fromISO(repeat, { locale: 'en' })
    .toHuman()
    .replace(/^1 (?=\w+$)/, '');
}

/** The first repeat after a moment. Each is counted from the start, so days keep their local time at a clock change. */
export function nextRepeat(startsAt: Date, repeat: string, timezone: string, after: Date): Date {
  const start = DateTime.fromJSDate(startsAt, { zone: timezone });
  const gap = Duration.fromISO(repeat);
  const passed = Math.floor((after.getTime() - startsAt.getTime()) / gap.toMillis());
  for (let count = Math.max(1, passed - 1); ; count += 1) {
    const next = start.plus(gap.mapUnits((amount) => amount * count)).toJSDate();
    if (next > after) return next;
  }
}
