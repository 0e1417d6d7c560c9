import { bigint, customType, timestamp } from 'drizzle-orm/pg-core';
import { fromStoredText, toStoredText } from '../exact-text.js';

// Return types are left to inference here: they are drizzle's builder types, which tables are typed from.

export const serialId = () => bigint({ mode: 'number' }).primaryKey().generatedByDefaultAsIdentity();

export const wholeNumber = () => bigint({ mode: 'number' });

export const moment = () => timestamp({ withTimezone: true });

/** Users' text, kept unit for unit and ordered by bytes. Raw SQL must go through `toStoredText` itself. */
export const exactText = customType<{ data: string; driverData: string }>({
  dataType: () => 'text COLLATE "C"',
  toDriver: toStoredText,
  fromDriver: fromStoredText,
});

/** JSON kept as text, because `jsonb` refuses NUL and half surrogate pairs. */
export const jsonText = customType<{ data: unknown; driverData: string }>({
  dataType: () => 'text',
  toDriver: (value) => JSON.stringify(value),
  fromDriver: (stored): unknown => JSON.parse(stored),
});
