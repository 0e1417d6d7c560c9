import { expect, it, onTestFinished } from 'vitest';
import { spawnBot } from '../support/bot-process.js';
import { defaultHome } from '../support/homes.js';
import { useChromium } from './chromium.js';

const open = useChromium();

it('lets a member make, brand and export an item, and note a recipe', async () => {
  const bot = spawnBot({ home: defaultHome(), args: ['--port', '0'] });
  onTestFinished(async () => void (await bot.stop()));
  const { messages, send, sees, press, screenshot } = await open(await bot.ready, {
    width: 1180,
    height: 1100,
  });

  await send('/item edit item:iron_axe name:&6Old Faithful lore:<rainbow>Forged in the north');
  await sees('Kept as your item #1');
  await send('/brand key:open sesame item:#1');
  await press('Confirm');
  await sees('You are the first to find this brand!');
  await send('/item show item:#1');
  await sees('Maker:');
  await screenshot('item');

  await send('/item export item:#1');
  await sees('For an admin of your Minecraft server');
  await send('/notebook paste line:Wordbank recipe complete and turned 2 Stone, 3 Diamond into Gilded Fang');
  await sees('Noted 1 recipe');
  await send('/notebook search ingredient:diamond');
  await sees('Page 1 of 1');
  expect(await messages.last().textContent()).toContain('Gilded Fang from 3 diamond, 2 stone');
  await screenshot('notebook');
}, 120_000);
