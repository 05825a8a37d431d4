// An HTTP server of clips, and a proxy, on 127.0.0.1 and in the test's own process.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, request as forward } from 'node:http';
import { clip } from './clips.js';
import { isWindows, isWine } from './platform.js';

export async function listen(t, handler) {
  const server = createServer(handler).listen(0, '127.0.0.1');
  await once(server, 'listening');
  t.teardown(() => {
    server.close();
    server.closeAllConnections();
  });
  return { server, origin: `http://127.0.0.1:${server.address().port}` };
}

/**
 * `url(name, options)` is the address of a clip. The options say how it is served:
 * - `status`: only that status; `redirect`: by way of a 302; `silent`: never;
 * - `whole`: with no regard for ranges;
 * - `holdAt`: up to that fraction of the file, and the rest after `release()`;
 * - `cutAt`: up to that fraction, and then the connection is dropped.
 */
export async function startServer(t) {
  const requests = [];
  let release;
  const released = new Promise((resolve) => (release = resolve));

  const { server, origin } = await listen(t, async (request, response) => {
    const url = new URL(request.url, origin);
    const { status, redirect, silent, whole, holdAt, cutAt } = Object.fromEntries(url.searchParams);
    requests.push(request);
    if (silent) return;
    if (status) return response.writeHead(Number(status)).end();
    if (redirect) return response.writeHead(302, { Location: url.pathname }).end();

    const data = readFileSync(clip(decodeURIComponent(url.pathname.slice(1))));
    const range = whole ? null : /^bytes=(\d+)-(\d*)$/.exec(request.headers.range ?? '');
    const [start, end] = [Number(range?.[1] ?? 0), range?.[2] ? Number(range[2]) + 1 : data.length];
    if (start >= data.length) return response.writeHead(416).end();
    response.writeHead(range ? 206 : 200, {
      'Content-Length': end - start,
      ...(!whole && { 'Accept-Ranges': 'bytes' }),
      ...(range && { 'Content-Range': `bytes ${start}-${end - 1}/${data.length}` }),
    });
    // There a source looks for tags at the end before it plays, in a request for the last block or two.
    if (isWindows && start > 0 && data.length - start <= 4096 + 128) return response.end(data.subarray(start, end));
    const pause = Math.max(start, Math.min(end, Math.floor(data.length * (holdAt ?? cutAt ?? 1))));
    await new Promise((resolve) => response.write(data.subarray(start, pause), resolve));
    if (cutAt) return response.socket?.end();
    if (pause < end) await released;
    response.end(data.subarray(pause, end));
  });

  const url = (name, options = {}) => new URL(`/${encodeURIComponent(name)}?${new URLSearchParams(options)}`, origin);
  const countConnections = () => new Promise((resolve) => server.getConnections((_, count) => resolve(count)));
  return { url, requests, release, countConnections };
}

/** An address on which nothing listens. */
export async function deadAddress(t) {
  const { server, origin } = await listen(t);
  await once(server.close(), 'close');
  return origin;
}

/** A proxy that forwards to 127.0.0.1 only. With `credentials`, as `user:password`, it asks for them. */
export async function startProxy(t, credentials) {
  const requests = [];
  const { origin } = await listen(t, (request, response) => {
    if (credentials && request.headers['proxy-authorization'] !== `Basic ${btoa(credentials)}`) {
      return response.writeHead(407, { 'Proxy-Authenticate': 'Basic realm="test"' }).end();
    }
    if (!request.url.startsWith('http://127.0.0.1:')) return response.writeHead(403).end();
    requests.push(request.url);
    const onward = forward(request.url, { headers: request.headers, agent: false }, (answer) => {
      answer.pipe(response.writeHead(answer.statusCode, answer.headers));
    });
    onward.on('error', () => response.destroy()).end();
    response.on('close', () => onward.destroy());
  });
  // Wine's WinHTTP does not speak to a proxy as to one if it has the server's host name.
  return { address: isWine ? origin.replace('127.0.0.1', 'localhost') : origin, requests };
}
