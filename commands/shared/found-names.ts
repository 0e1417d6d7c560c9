import type { Suggest } from '../../src/discord/command.js';
import { suggestBrandNames } from '../../src/game/lookups.js';
import { findSeason } from '../../src/game/seasons/seasons.js';
import { stripCodes } from '../../src/text/index.js';

/** For mods alone: it suggests hidden brands too. */
export const suggestFoundName: Suggest = async (context, typed, others) => {
  const found = await suggestBrandNames(
    context,
    await findSeason(context, Number(others.season) || undefined),
    typed,
  );
  return [...new Set(found.map((name) => stripCodes(name)))].map((name) => ({ name, value: name }));
};
