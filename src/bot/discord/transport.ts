import { STATUS_CODES } from 'node:http';
import type { RESTOptions } from 'discord.js';
import { type Dispatcher, Headers, request } from 'undici';

/**
 * Sends a request whose body is a string or a buffer, as the library's own transport would.
 * That one answers with an object literal that has a getter, which V8 keeps until its next full collection,
 * along with the whole interaction that awaited it. Under load, that made such pauses several times as frequent.
 */
export const makeRequest: RESTOptions['makeRequest'] = async (url, init) => {
  const { statusCode, headers, body } = await request(url, init as Partial<Dispatcher.RequestOptions>);
  return {
    status: statusCode,
    statusText: STATUS_CODES[statusCode] ?? '',
    ok: statusCode >= 200 && statusCode < 300,
    headers: new Headers(headers as Record<string, string | string[]>),
    body,
    bodyUsed: false,
    arrayBuffer: () => body.arrayBuffer(),
    json: () => body.json(),
    text: () => body.text(),
  };
};
