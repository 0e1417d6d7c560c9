import { type Client, Status } from 'discord.js';
import { sql } from 'drizzle-orm';
import type { Db } from '../db/connection.js';

const DATABASE_PATIENCE_MS = 2000;

/** What there is to watch once the bot has started. */
export interface Watched {
  readonly game: { readonly db: Db };
  readonly client: Client<true>;
}

export interface Health {
  readonly status: 'starting' | 'ok' | 'failing' | 'stopping';
  readonly gateway?: boolean;
  readonly database?: boolean;
}

export class HealthCheck {
  private probe: Promise<boolean> | undefined;

  constructor(private readonly bot: Watched) {}

  async run(): Promise<Health> {
    const database = await this.databaseAnswers();
    const gateway = this.bot.client.ws.shards.every(({ status }) => status === Status.Ready);
    return { status: gateway && database ? 'ok' : 'failing', gateway, database };
  }

  /** Asks through the members' own pool. Checks that overlap share one query. */
  private databaseAnswers(): Promise<boolean> {
    this.probe ??= this.ask().finally(() => {
      this.probe = undefined;
    });
    return this.probe;
  }

  private async ask(): Promise<boolean> {
    let timer: NodeJS.Timeout | undefined;
    const tooLate = new Promise<false>((resolve) => {
      timer = setTimeout(() => resolve(false), DATABASE_PATIENCE_MS);
    });
    const answered = this.bot.game.db.execute(sql`select from guilds limit 1`).then(
      () => true,
      () => false,
    );
    return Promise.race([answered, tooLate]).finally(() => clearTimeout(timer));
  }
}
