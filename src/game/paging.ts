export const PAGE_SIZE = 15;

export interface Place {
  /** From 1 to `pages`. */
  readonly page: number;
  readonly pages: number;
  readonly total: number;
  readonly offset: number;
}

export interface Page<Row> extends Place {
  readonly rows: readonly Row[];
}

/** A page past the end is the last one. */
export function placeOf(wanted: number, total: number, size = PAGE_SIZE): Place {
  const pages = Math.max(1, Math.ceil(total / size));
  const page = Math.min(Math.max(1, wanted), pages);
  return { page, pages, total, offset: (page - 1) * size };
}
