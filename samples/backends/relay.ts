// A private HTTP server, from which another process reads what it cannot fetch itself: our bytes, or an address with
// headers. mpv has an option for headers, but sends them to any server that it is redirected to.
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import * as http from 'node:http';
import * as https from 'node:https';
import type { AddressInfo } from 'node:net';
import type * as wx from 'wxts';

/** `signal` fires when the reader hangs up, as it does to seek. */
type Responder = (request: http.IncomingMessage, response: http.ServerResponse, signal: AbortSignal) => Promise<void>;

const mostRedirects = 10;

/** Serves until `signal` fires, and resolves to an address that other programs cannot guess. */
export async function relay(respond: Responder, signal: AbortSignal, onError: (error: Error) => void): Promise<string> {
  const path = `/${randomUUID()}`;
  const server = http.createServer((request, response) => {
    if (request.url !== path) return void response.writeHead(404).end();
    const reader = new AbortController();
    response.on('close', () => reader.abort());
    respond(request, response, reader.signal).catch((error: unknown) => {
      if (!reader.signal.aborted && !signal.aborted) onError(error as Error);
      response.destroy();
    });
  });
  signal.addEventListener('abort', () => server.closeAllConnections());
  await once(server.listen({ host: '127.0.0.1', port: 0, signal }), 'listening', { signal });
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}${path}`;
}

/** Takes a chunk only when the reader has room for it. */
async function pour(
  chunks: AsyncIterable<Uint8Array>,
  response: http.ServerResponse,
  signal: AbortSignal,
): Promise<void> {
  for await (const chunk of chunks) {
    if (!response.write(chunk)) await once(response, 'drain', { signal });
  }
  response.end();
}

function blobResponder(blob: Blob): Responder {
  return async (request, response, signal) => {
    // mpv seeks by asking for everything from some byte on.
    const start = Number(/^bytes=(\d+)-$/.exec(request.headers.range ?? '')?.[1] ?? 0);
    if (start >= blob.size) return void response.writeHead(416).end();
    const range = `bytes ${start}-${blob.size - 1}/${blob.size}`;
    response.writeHead(206, { 'Content-Length': blob.size - start, 'Content-Range': range });
    await pour(blob.slice(start).stream(), response, signal);
  };
}

function streamResponder(chunks: AsyncIterable<Uint8Array>): Responder {
  let isTaken = false;
  return async (_, response, signal) => {
    if (isTaken) return void response.writeHead(410).end();
    isTaken = true;
    await pour(chunks, response, signal);
  };
}

export function bytesResponder(bytes: wx.media.MediaBytes): Responder {
  if (bytes instanceof Blob) return blobResponder(bytes);
  return Symbol.asyncIterator in bytes ? streamResponder(bytes) : blobResponder(new Blob([bytes]));
}

export function addressResponder(address: string, given: Readonly<Record<string, string>>): Responder {
  return async (request, response, signal) => {
    const mpvsOwn = Object.entries(request.headers).filter(([name]) => /^(range|icy-metadata)$/.test(name));
    let [url, secrets] = [new URL(address), given];
    for (let redirects = 0; redirects <= mostRedirects; redirects++) {
      const options = { headers: { ...secrets, ...Object.fromEntries(mpvsOwn) }, agent: false, signal };
      const answer = await new Promise<http.IncomingMessage>((resolve, reject) => {
        (url.protocol === 'https:' ? https : http).get(url, options, resolve).on('error', reject);
      });
      const { statusCode = 502, headers } = answer;
      if (statusCode < 300 || statusCode > 399) return pour(answer, response.writeHead(statusCode, headers), signal);
      answer.destroy();
      const next = new URL(headers.location ?? '', url);
      // Any header may be a credential, as X-Api-Key is.
      if (next.origin !== url.origin) secrets = {};
      url = next;
    }
    throw new Error('there are too many redirects');
  };
}
