import type { Client } from 'discord.js';
import { Counter, collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client';
import type { Handled } from '../discord/router.js';
import type { Health } from './health.js';

/** Every label comes from a fixed list of ours, so none can hold a key or anything else that a member typed. */
export class Metrics {
  private readonly registry = new Registry();
  readonly contentType = this.registry.contentType;

  private readonly interactions = new Counter({
    ...this.named('interactions_total', 'Interactions, by command or button and by how they ended.'),
    labelNames: ['route', 'outcome'],
  });
  private readonly duration = new Histogram({
    ...this.named('interaction_duration_seconds', 'Time from arrival to the full answer.'),
    labelNames: ['route'],
    buckets: [0.025, 0.05, 0.1, 0.25, 0.5, 1, 3, 10, 30],
  });
  private readonly gatewayUp = new Gauge(this.named('gateway_up', '1 while every shard here is connected.'));
  private readonly databaseUp = new Gauge(this.named('database_up', '1 while the database answers in time.'));
  private readonly guilds = new Gauge(this.named('guilds', 'Servers on the shards of this process.'));
  private readonly ping = new Gauge({
    ...this.named('gateway_ping_seconds', "The last heartbeat's round trip."),
    labelNames: ['shard'],
  });

  constructor() {
    collectDefaultMetrics({ register: this.registry });
  }

  record({ route, outcome, milliseconds }: Handled): void {
    this.interactions.inc({ route, outcome });
    this.duration.observe({ route }, milliseconds / 1000);
  }

  render(health: Health, client: Client | undefined): Promise<string> {
    this.gatewayUp.set(health.gateway ? 1 : 0);
    this.databaseUp.set(health.database ? 1 : 0);
    this.guilds.set(client?.guilds.cache.size ?? 0);
    for (const { id, ping } of client?.ws.shards.values() ?? [])
      if (ping >= 0) this.ping.set({ shard: id }, ping / 1000);
    return this.registry.metrics();
  }

  private named(name: string, help: string): { name: string; help: string; registers: Registry[] } {
    return { name: `wordbank_${name}`, help, registers: [this.registry] };
  }
}
