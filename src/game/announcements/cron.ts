import { CronExpressionParser } from 'cron-parser';

/** The first run after a moment. */
export function nextRun(cron: string, timezone: string, after: Date): Date {
  return CronExpressionParser.parse(cron, { tz: timezone, currentDate: after }).next().toDate();
}
