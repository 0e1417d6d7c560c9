import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { parse } from 'csv-parse/sync';
import { afterAll, afterEach, beforeAll, expect, it } from 'vitest';
import { startTestBot, type TestBot } from '../support/bot.js';
import { defaultHome } from '../support/homes.js';

let bot: TestBot;
beforeAll(async () => {
  bot = await startTestBot({
    home: defaultHome({ debug: true, blocked_words: ['grubby', 'bad egg', 'a$$', '🖕', '笨蛋'] }),
  });
});
afterEach(() => expect(bot.discord.breaches).toEqual([]));
afterAll(() => bot.close());

const SAID = 'Wordbank recipe complete and turned';
const sampleLog = {
  name: '2026-01-01-1.log.gz',
  data: gzipSync(readFileSync('test/fixtures/notebook/latest.log')),
};
const logOf = (count) => ({
  name: 'latest.log',
  data: Array.from({ length: count }, (_, n) => `${SAID} ${n + 1} Dirt into Clod ${n + 1}`).join('\n'),
});
const note = async (member, name, recipe = '1 stone') =>
  /#\d+/.exec((await member.run('notebook add', { recipe, name })).text)[0];
const found = async (member, filters = {}) =>
  [...(await member.run('notebook search', filters)).text.matchAll(/\*\*(.*?)\*\*/g)].map(([, name]) => name);

it('folds one recipe that was typed, pasted and uploaded, and keeps nothing else of the log', async () => {
  const { alex, id } = bot.discord.addGuild();
  expect((await alex.run('notebook search')).text).toContain('/notebook upload');
  const added = await alex.run('notebook add', { recipe: '2 stone, 3 diamond', name: 'gilded fang' });
  expect(added.ephemeral).toBe(true);
  expect(added.text).toContain('not verified');
  const line = `${SAID} 3 Diamond, 2 Stone into Gilded Fang`;
  expect((await alex.run('notebook paste', { line })).text).toContain('1 recipe was already');

  const uploaded = await alex.run('notebook upload', { file: sampleLog });
  expect(uploaded.text).toContain('Noted 2 recipes');
  expect(uploaded.text).toContain('Line 7: Passed over');
  expect((await alex.run('notebook search')).text).toContain(
    '**Gilded Fang** (Yellow) from `3 diamond, 2 stone`',
  );
  const rows = await bot.sql`select * from notebook where guild_id = ${id}`;
  expect(rows).toHaveLength(3);
  expect(JSON.stringify([rows, bot.logs, uploaded.text])).not.toMatch(/vault|SampleFriend|example|Tall Tale/);
  expect(bot.logs.join()).not.toContain('diamond');
  expect(await bot.sql`select from standings union all select from brands`).toHaveLength(0);
});

it('says what is wrong with a recipe, a name or a line', async () => {
  const { sam } = bot.guild;
  expect((await sam.run('notebook add', { recipe: '2 stnoe', name: 'A' })).text).toContain('Ingredient 1');
  expect((await sam.run('notebook add', { recipe: '2 stone', name: '&e' })).text).toContain(
    'name is missing',
  );
  expect((await sam.run('notebook paste', { line: 'hello' })).text).toContain(SAID);
});

it('searches by word and by ingredient', async () => {
  const { alex } = bot.discord.addGuild();
  await alex.run('notebook upload', { file: sampleLog });
  await note(alex, 'Red Fang', '12 redstone');
  for (const [filters, names] of [
    [{ word: 'FAN' }, ['Red Fang', 'Gilded Fang']],
    [{ word: '%' }, []],
    [{ ingredient: 'stone' }, ['Gilded Fang']],
    [{ ingredient: '2 Stone, diamond' }, ['Gilded Fang']],
    [{ ingredient: '3 stone' }, []],
    [{ ingredient: 'Steak' }, ['Hollow Oath']],
    [{ ingredient: 'Block of Iron' }, ['Hollow Oath']],
    [{ ingredient: 'music disc' }, ['Quiet Tune']],
    [{ word: 'fang', ingredient: 'redstone' }, ['Red Fang']],
  ]) {
    expect(await found(alex, filters), JSON.stringify(filters)).toEqual(names);
  }
});

it('pages, stops at 2,000 entries, and empties after a confirmation', async () => {
  const { alex, sam } = bot.discord.addGuild();
  await note(sam, 'Safe');
  expect((await alex.run('notebook upload', { file: logOf(2000) })).text).toContain('Noted 2,000 recipes');
  const first = await alex.run('notebook search');
  expect((await first.press('Last')).text).toContain('Page 200 of 200');
  expect((await sam.press(first, 'Next', { force: true })).text).toContain('another member');
  expect((await alex.run('notebook add', { recipe: '1 stone', name: 'More' })).text).toContain(
    'Nothing was added',
  );

  const prompt = await alex.run('notebook remove', { entry: 'all' });
  expect((await prompt.press('Confirm')).text).toContain('Removed 2,000 entries');
  expect([await found(alex), await found(sam)]).toEqual([[], ['Safe']]);
});

it("hides a removed member's shared entries until they are restored", async () => {
  const { alex, sam, manager } = bot.discord.addGuild();
  await alex.run('notebook share', { entry: await note(alex, 'Plain') });
  await manager.run('wordbank-admin member remove', { member: alex });
  expect(await found(sam)).toEqual([]);
  await manager.run('wordbank-admin member restore', { member: alex });
  expect(await found(sam)).toEqual(['Plain']);
});

it('shows an entry to others only while it is shared, on that server, and free of blocked words', async () => {
  const { alex, sam } = bot.discord.addGuild();
  const entry = await note(alex, 'Plain');
  await note(alex, 'GRUBBY Paw');
  await note(alex, 'Hidden', '1 minecraft:bad_egg');
  expect(await found(sam)).toEqual([]);
  expect((await alex.run('notebook share', { entry: 'all' })).text).toContain('will not see 2 entries');
  expect(await found(sam)).toEqual(['Plain']);
  expect((await sam.run('notebook search')).text).toContain(`reported by Alex`);
  expect([await found(sam, { only: 'mine' }), await found(bot.guild.alex)]).toEqual([[], []]);
  expect(await found(alex)).toHaveLength(3);

  for (const command of ['remove', 'share', 'unshare']) {
    expect((await sam.run(`notebook ${command}`, { entry })).text).toContain('has no entry');
    expect(await sam.autocomplete(`notebook ${command}`, 'entry', { entry: 'pla' })).toEqual([]);
  }
  expect(await alex.autocomplete('notebook unshare', 'entry', { entry: 'pla' })).toMatchObject([
    { value: entry },
  ]);
  await alex.run('notebook unshare', { entry });
  expect(await found(sam)).toEqual([]);
  await alex.run('notebook remove', { entry });
  expect(await found(alex)).toEqual(['Hidden', 'GRUBBY Paw']);
});

it('keeps out of view the entries that hold a blocked symbol, or a word of a script without spaces', async () => {
  const { alex, sam } = bot.discord.addGuild();
  for (const name of ['A Gift', 'Wild A$$', 'Hi 🖕', '你是笨蛋']) await note(alex, name);
  expect((await alex.run('notebook share', { entry: 'all' })).text).toContain('will not see 3 entries');
  expect(await found(sam)).toEqual(['A Gift']);
});

it("lets a mod take another's entry out of view, but not read a private one", async () => {
  const { alex, sam, manager } = bot.discord.addGuild();
  const entry = await note(alex, 'Rude');
  expect((await manager.run('notebook unshare', { entry })).text).toContain('has no entry');
  await alex.run('notebook share', { entry });
  expect((await bot.guild.manager.run('notebook unshare', { entry })).text).toContain('has no entry');
  await manager.run('notebook unshare', { entry });
  expect(await found(sam)).toEqual([]);
  expect((await manager.run('wordbank-admin audit')).text).toContain('Unshared notebook entry');
});

it('exports text that a spreadsheet will not run', async () => {
  const { alex } = bot.discord.addGuild();
  expect((await alex.run('notebook export')).text).toContain('is empty');
  for (const name of ['=1+1', '&c@SUM(A1)', ' -2', 'Épée "x";=1']) await note(alex, name);
  const rows = parse((await alex.run('notebook export')).files[0].data, { bom: true, columns: true });
  expect(rows.map(({ name }) => name)).toEqual(["'=1+1", "'@SUM(A1)", "'-2", 'Épée "x"\\003b=1']);
  expect(rows[1]).toMatchObject({ colour: 'Red', recipe: '1 stone', status: 'reported', shared: 'no' });
});
