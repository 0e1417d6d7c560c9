// The periods that `standings` keeps totals for.

const DAY_MS = 24 * 60 * 60 * 1000;

export const ALL_TIME = 'all';

export function seasonPeriod(seasonId: number): string {
  return `season ${seasonId}`;
}

/** Weeks begin on Monday in UTC, so that changing the time zone rewrites no ranking. */
export function weekPeriod(moment: Date): string {
  const monday = new Date(moment.getTime() - ((moment.getUTCDay() + 6) % 7) * DAY_MS);
  return `week ${monday.toISOString().slice(0, 10)}`;
}
