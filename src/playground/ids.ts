/** Fixed, so that a home's playground history is still there after a restart. */
export const PLAYGROUND_GUILD_ID = '1000000000000000001';
