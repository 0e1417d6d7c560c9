// The baseline: a discord.js bot that only replies.
import { Client, Events, GatewayIntentBits, MessageFlags } from 'discord.js';

const client = new Client({
  intents: [GatewayIntentBits.Guilds],
  rest: { api: process.env.DISCORD_API_URL },
});

client.on(Events.InteractionCreate, (interaction) => {
  interaction.reply({ content: 'Pong', flags: MessageFlags.Ephemeral }).catch(console.error);
});
client.once(Events.ClientReady, async ({ application }) => {
  await application.commands.set([{ name: 'ping', description: 'Replies' }]);
  console.log(`The bare bot is ready. It uses ${process.env.DISCORD_API_URL}`);
});
await client.login(process.env.DISCORD_TOKEN);
