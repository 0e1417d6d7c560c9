// What becomes of riddles and hunts when something else changes under them.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest';
import { eraseAsOperator } from '../../../src/game/privacy/on-request.js';
import { addSetUpGuild, publicTexts, settlesAt } from '../../support/announcements.js';
import { faultsInBooks } from '../../support/books.js';
import { brand, startTestBot, type TestBot } from '../../support/bot.js';
import { defaultHome } from '../../support/homes.js';
import { configure } from '../../support/members.js';
import { lockWaits } from '../../support/postgres.js';
import { accept, offer } from '../../support/trading.js';
import { createRiddle, guess, storedRiddles } from './support.js';

const KEY = 'quokkaburrow';

let bot: TestBot;
beforeAll(async () => {
  const home = defaultHome({ 'rate_limit.in_a_row': 200 });
  writeFileSync(join(home, 'words/adjectives.txt'), 'Zebra\n');
  bot = await startTestBot({ home });
});
afterEach(async () => {
  expect(bot.discord.breaches).toEqual([]);
  expect(await faultsInBooks(bot.sql)).toEqual([]);
});
afterAll(() => bot.close());

const startSeason = async ({ manager }, options = {}) =>
  (await manager.run('wordbank-admin season start', options)).press('Confirm');
const createHunt = ({ manager }, options = {}) =>
  manager.run('wordbank-admin event create', {
    kind: 'hunt',
    title: 'Chase',
    repeat: 'daily',
    reward: 5,
    ...options,
  });

describe('a riddle', () => {
  it('loses a word from its post once the server blocks it', async () => {
    const guild = await addSetUpGuild(bot);
    await createRiddle(guild, { key: KEY });
    const showsWord = () => publicTexts(guild).map((text) => text.includes('Zebra'));
    await settlesAt(showsWord, [true]);
    const [{ name }] = await storedRiddles(bot, guild);
    const refusal = await guild.manager.run('wordbank-admin hide', { brand: name.slice(2) });
    await guild.manager.run('wordbank-admin settings', { setting: 'blocked_words', value: 'zebra' });
    await settlesAt(showsWord, [false]);
    expect(refusal.text).toContain('wordbank-admin settings');
  });

  it('is not solved with a key that was bought in the season before', async () => {
    const guild = bot.discord.addGuild();
    await createRiddle(guild, { key: KEY });
    await guess(guild.alex, KEY);
    await accept(guild.sam, await offer(guild.alex, { key: KEY }));
    await startSeason(guild, { keep_known: true });
    expect((await guess(guild.sam, KEY)).text).toContain('you got it in a trade');
  });

  it('keeps no guess or name of a solver whose erasure waited for their solve', async () => {
    const guild = bot.discord.addGuild();
    await createRiddle(guild, { key: KEY });
    await guild.alex.run('daily');
    const both = await bot.sql.begin(async (held) => {
      await held`select from seasons where guild_id = ${guild.id} for no key update`;
      const solving = guess(guild.alex, KEY);
      await settlesAt(() => lockWaits(bot.sql), 1);
      const erasing = eraseAsOperator({ db: bot.game.db, guild }, guild.alex.id, new Date());
      await settlesAt(() => lockWaits(bot.sql), 2);
      return [solving, erasing];
    });
    await Promise.all(both);
    const [{ id }] = await storedRiddles(bot, guild);
    expect(await bot.sql`select guesses, member_id, place from riddle_plays where event_id = ${id}`).toEqual([
      { guesses: [], member_id: null, place: 1 },
    ]);
  });

  it("is linked from another by its title, without the server's emoji", async () => {
    const guild = bot.discord.addGuild();
    await createRiddle(guild, { key: KEY, title: '<:gem:123456789012345678> Gems' });
    await createRiddle(guild, { key: 'wombatburrow' });
    expect((await guild.alex.run('riddle')).buttons.at(-1).label).toBe('Also on: Gems');
  });

  it('can be started daily at the highest price', async () => {
    const guild = await addSetUpGuild(bot);
    await guild.manager.run('wordbank-admin settings', { setting: 'cost.amount', value: '1000000000' });
    const started = await (await guild.manager.run('wordbank-admin setup')).press('Start a daily riddle');
    expect(started.text).toContain('The first solver wins 1,000,000,000');
  });
});

it('a hunt does not show a word that was blocked after it was made', async () => {
  const guild = bot.discord.addGuild();
  await createHunt(guild, { word: 'Zebra' });
  await guild.manager.run('wordbank-admin settings', { setting: 'blocked_words', value: 'zebra' });
  await guild.manager.run('wordbank-admin setup', { channel: guild.channels.announcements });
  await settlesAt(() => publicTexts(guild).filter((text) => text.includes('the word **???**')).length, 1);
  expect(publicTexts(guild).join()).not.toContain('Zebra');
});

it('a hunt picks no word that only a hidden brand has shown', async () => {
  const guild = bot.discord.addGuild();
  const { title } = (await brand(guild.alex, KEY)).embeds[0];
  await guild.manager.run('wordbank-admin hide', { brand: title });
  await createHunt(guild);
  expect(await bot.sql`select word from events where guild_id = ${guild.id} and series_id > 0`).toEqual([
    { word: null },
  ]);
});

describe('under new rules', () => {
  it('a repeating hunt that they rule out is named once', async () => {
    const guild = bot.discord.addGuild();
    await brand(guild.alex, KEY);
    await createHunt(guild, { word: 'Zebra' });
    await configure(bot, { wordlist_file: 'words/nouns.txt' });
    expect((await startSeason(guild)).text).toContain('1 hunt that the new rules rule out: **Chase**.');
    expect(await bot.sql`select from events where guild_id = ${guild.id} and outcome is null`).toEqual([]);
  });

  it("a riddle's kept key that is now too long can be guessed, and stays sealed from the mods", async () => {
    const guild = bot.discord.addGuild();
    await createRiddle(guild, { key: KEY });
    await guess(guild.alex, KEY);
    await configure(bot, { activation_length: 8, 'color.chars': [0, 1, 2, 3, 4, 5, 6, 7] });
    await startSeason(guild, { keep_known: true });
    await brand(guild.alex, KEY);
    const lists = [await guild.manager.run('wordbank'), await guild.manager.run('wordbank', { season: 1 })];
    expect.soft(lists.map(({ text }) => text.includes(KEY))).toEqual([false, false]);
    expect((await guess(guild.sam, 'wombatburrow')).text).toContain('5 guesses left');
    expect((await guess(guild.sam, KEY)).text).toContain('You are solver number 2');
  });
});
