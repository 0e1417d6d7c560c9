import { expect, it } from 'vitest';
import { faultsInBooks } from '../support/books.js';
import { connectTo } from '../support/postgres.js';
import { urlOf } from './own-server.js';
import { patiently, prepareScenario } from './scenario.js';
import { expectStored, rolesHeld, wrongRoles } from './stored.js';

const soldItem = '(select min(item_id) from trades)';

/** Half-finished work that a kill must never leave, and what the books say of it. */
const damage = {
  'a balance that differs from its ledger': 'update members set balance = balance + 1',
  'currency that trades made or lost': "delete from ledger where reason = 'trade' and amount < 0",
  'an item that went to someone who neither holds it': `
    update items set owner_id = (select min(from_id) from gifts where item_id = items.id) where id in (select item_id from gifts)`,
  'a trade and a move of an item that do not match': `delete from gifts where item_id = ${soldItem}`,
  'an offer for one buyer without exactly the trade': 'update offers set outcome = null',
  'a trade on other terms than its offer': 'update offers set price = price + 1',
  'a branded item without exactly one payment': `
    insert into items (guild_id, owner_id, material, label, stack, maker_id, brand_id, created_at)
    select guild_id, owner_id, material, label, stack, maker_id, brand_id, created_at from items`,
  'a traded item that is gone': `delete from items where id = ${soldItem}`,
  'an item that was sold after an edit': `update items set label = 'Changed' where id = ${soldItem}`,
  'an erased member who still holds something': 'update members set balance = 1 where user_id is null',
  "a gap or a tie among a riddle's solvers": 'update riddles set solvers = solvers + 1',
  "a riddle's reward that was not paid once": "update ledger set reason = 'grant' where reason = 'riddle'",
  'a solver without exactly one prize': 'update riddle_scores set solved = solved + 1',
  'a guess that was spent and not kept': 'update riddle_plays set tries = tries + 1',
  'a setting that differs from its last recorded change': "update guilds set settings = '{}'",
  'tallies that differ from the brands': "update brands set found_at = found_at - interval '7 days'",
  'deeds not stored': "delete from audit where action = 'settings'",
  'a reveal not stored': "update brands set name = name || '!'",
  'roles owed': 'update rewards set amount = 0',
  'roles unearned': 'update rewards set amount = 1000000',
};

it('finds each kind of damage in books that balanced', async () => {
  const { discord, crowd, databaseFolder, spawn, open, expectBooksToBalance } = await prepareScenario();
  const bot = spawn();
  await bot.ready;
  await open();
  const { solves, settings, market } = crowd;
  const fewest = () =>
    Math.min(...[solves, settings, market.purchases, market.erasures].map(({ length }) => length));
  await expect.poll(fewest, patiently).toBeGreaterThan(2);
  await expectBooksToBalance();
  expect(rolesHeld(discord.guild)).not.toEqual([]);
  await bot.stop();

  async function complaintsAfter(statement: string) {
    const server = connectTo(urlOf(databaseFolder, 'template1'));
    await server`drop database if exists damaged with (force)`;
    await server`create database damaged template postgres`.finally(() => server.end());
    const sql = connectTo(urlOf(databaseFolder, 'damaged'));
    try {
      await sql.unsafe(statement);
      const roles = Object.entries(await wrongRoles(discord.guild, sql));
      return [
        ...(await faultsInBooks(sql)),
        ...roles.flatMap(([kind, { length }]) => (length > 0 ? `roles ${kind}` : [])),
        await expectStored(crowd, sql).catch(({ message, actual }) => `${message} ${actual}`),
      ].join('\n');
    } finally {
      await sql.end();
    }
  }

  expect(await complaintsAfter('select')).toBe('');
  for (const [complaint, statement] of Object.entries(damage))
    expect.soft(await complaintsAfter(statement)).toContain(complaint);
});
