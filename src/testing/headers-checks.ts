/** The rules on HTTP headers, tried on two servers of this process. */
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer, type IncomingHttpHeaders, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { basename } from 'node:path';
import type { Check } from './check.js';
import { expect } from './fixture.js';

/** The commas and quotes break a backend that joins the headers into one option. */
const credentials = { authorization: 'Check a="1, 2", b=3', cookie: 'check=a,b; other=%4%' };

interface Site extends Disposable {
  readonly origin: string;
  readonly requests: readonly IncomingHttpHeaders[];
}

async function startSite(respond: RequestListener): Promise<Site> {
  const requests: IncomingHttpHeaders[] = [];
  const server = createServer((request, response) => {
    requests.push(request.headers);
    respond(request, response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    requests,
    [Symbol.dispose]() {
      server.close().closeAllConnections();
    },
  };
}

function serve(bytes: Uint8Array): RequestListener {
  return ({ headers }, response) => {
    const [range, first = '0', last = ''] = /^bytes=(\d+)-(\d*)$/.exec(headers.range ?? '') ?? [];
    const start = Number(first);
    const part = bytes.subarray(start, last === '' ? undefined : Number(last) + 1);
    response.setHeader('Accept-Ranges', 'bytes').setHeader('Content-Length', part.length);
    if (part.length === 0) response.writeHead(416);
    else if (range !== undefined) {
      response.writeHead(206, { 'Content-Range': `bytes ${start}-${start + part.length - 1}/${bytes.length}` });
    }
    response.end(part);
  };
}

export const headersChecks: readonly Check[] = [
  {
    topic: 'headers',
    title: 'Loading with headers',
    needs: ['LoadAsync'],
    async run(fixture) {
      const { fileName } = fixture.setup;
      const path = `/${encodeURIComponent(basename(fileName))}`;
      using other = await startSite(serve(await readFile(fileName)));
      using first = await startSite((_, response) => response.writeHead(302, { Location: other.origin + path }).end());
      if ((await fixture.loadAsync(first.origin + path, { headers: credentials })) === 'not taken') return;
      await fixture.expectEvents('LoadAsync()', ['LOADED']);
      expect(first.requests.length > 0, 'the server got no request');
      for (const [name, value] of Object.entries(credentials)) {
        for (const { [name]: sent = 'missing' } of first.requests) {
          expect(sent === value, `the ${name} header is ${String(sent)} instead of ${value}`);
        }
        expect(
          other.requests.every((headers) => !(name in headers)),
          `the ${name} header followed a redirect to another origin`,
        );
      }
      // Before the servers go, which the backend would report.
      fixture.ctrl.Load('');
    },
  },
];
