import { afterAll, beforeAll, expect, it, vi } from 'vitest';
import { commands } from '../../../commands/index.js';
import { suggestMaterials } from '../../../commands/shared/materials.js';
import { valuesOfLabels } from '../../../src/bot/interactions/labels.js';
import { md } from '../../../src/bot/replies/markdown.js';
import { MAX_SUGGESTIONS } from '../../../src/bot/replies/suggestions.js';
import { allItemIds } from '../../../src/minecraft/item/data/items.js';
import { bare } from '../../../src/minecraft/item/item.js';
import { brand } from '../../support/bot.js';
import { type LivedIn, startLivedInBot, suggestingOptions } from '../../support/lived-in.js';
import { sampleValues } from '../../support/samples.js';

const SEARCHES = ['', 'disc', 'e', 'r'];

const leaves = (entries) =>
  entries.flatMap((entry) => (entry.subcommands ? leaves(entry.subcommands) : entry));

let world: LivedIn;
/** While it is set, it gets each command's arguments, and the command is not run. */
let intercept: ((args) => void) | undefined;

beforeAll(async () => {
  for (const command of leaves(commands)) {
    const { run } = command;
    vi.spyOn(command, 'run').mockImplementation(async (context, args) => {
      if (!intercept) return run(context, args);
      intercept(args);
      return { text: md`Intercepted` };
    });
  }
  world = await startLivedInBot();
});
afterAll(() => {
  vi.restoreAllMocks();
  return world.bot.close();
});

async function argumentsOf(member, path, values) {
  let seen: Record<string, unknown> | undefined;
  intercept = (args) => {
    seen = args;
  };
  await member.run(path, values).finally(() => {
    intercept = undefined;
  });
  return seen;
}

it.each(suggestingOptions)('/%s %s: takes each label as its value', async (path, name) => {
  const { owner, bot } = world;
  const { options } = bot.guild.commands.find((command) => command.name === path);
  const rest = options.filter((option) => option.name !== name);
  let others = await sampleValues(
    owner,
    path,
    rest.filter(({ required }) => required),
    'any key',
  );
  // What an option suggests may depend on another, such as a member.
  if ((await owner.autocomplete(path, name, others)).length === 0) {
    others = await sampleValues(owner, path, rest, 'any key');
  }

  const offered = new Map();
  for (const typed of SEARCHES) {
    const choices = await owner.autocomplete(path, name, { ...others, [name]: typed });
    const telling = choices.filter((choice) => choice.name !== choice.value);
    for (const choice of [choices[0], telling[0], telling.at(-1)])
      if (choice) offered.set(choice.value, choice.name);
  }
  expect(offered.size, 'Give this option something to suggest, in startLivedInBot').toBeGreaterThan(0);
  for (const [value, label] of offered) {
    expect((await argumentsOf(owner, path, { ...others, [name]: label }))?.[name], label).toBe(value);
  }
});

it('needs no memory of having suggested it', async () => {
  const { owner, bot } = world;
  const [{ name }] = await owner.autocomplete('item show', 'item', { item: 'faithful' });
  await bot.restart();
  expect((await owner.run('item show', { item: name })).text).toContain('Faithful');
  expect((await owner.run('item show', { item: 'Music Disc (music_disc_5)' })).text).toContain('Music Disc');
});

it('takes the label of an item that has since been renamed, or of an entry among many like it', async () => {
  const member = world.bot.guild.addMember();
  await member.run('item edit', { item: 'iron_axe', name: 'Before' });
  const [{ name: item }] = await member.autocomplete('item show', 'item', { item: 'before' });
  await member.run('item edit', { item, name: 'After' });
  expect((await member.run('item show', { item })).text).toContain('After');

  await member.run('notebook add', { recipe: '1 stone', name: 'Oldest' });
  const [{ name: entry, value }] = await member.autocomplete('notebook remove', 'entry');
  for (let count = 1; count <= MAX_SUGGESTIONS; count++)
    await member.run('notebook add', { recipe: `${count} sand`, name: `Like ${value}` });
  for (const unclear of [`${value.slice(1)} stone`, `${value} #1`])
    expect((await member.run('notebook remove', { entry: unclear })).text).toContain('Choose from the list');
  expect((await member.run('notebook remove', { entry })).text).toMatch(/^Removed .*Oldest/);
});

it('takes the label of a key that many newer ones hold, or that has a separator in it', async () => {
  const member = world.bot.guild.addMember({ manager: true });
  const keys = ['z', 'z: y', 'z → y'];
  for (const key of keys) await brand(member, key);
  for (let count = 0; count < MAX_SUGGESTIONS; count++) await brand(member, `z ${count}`);
  for (const path of ['trade offer', 'wordbank']) {
    for (const key of keys) {
      const choices = await member.autocomplete(path, 'key', { key: key.padEnd(12) });
      const { name } = choices.find(({ value }) => value.trimEnd() === key);
      expect((await argumentsOf(member, path, { key: name })).key.trimEnd(), name).toBe(key);
    }
  }
});

it("takes every material's label", async () => {
  const options = { item: { type: 'string', suggest: (_context, typed) => suggestMaterials(typed) } };
  const voice = world.bot.game.voices.of('en-US');
  for (const id of allItemIds().map(bare)) {
    const { name } = suggestMaterials(id).find(({ value }) => value === id);
    expect(await valuesOfLabels({}, options, { item: name }, voice), name).toEqual({ item: id });
  }
});

it("leaves other text alone, and another member's label too", async () => {
  const { owner, bot } = world;
  const [{ name }] = await owner.autocomplete('item show', 'item', { item: 'faithful' });
  for (const item of [name, 'Cake (stone)', 'give @p stone']) {
    expect((await argumentsOf(bot.guild.sam, 'item show', { item })).item).toBe(item);
  }
});
