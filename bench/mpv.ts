/** mpv on a virtual screen, with its quickest scaling, to be measured beside the default backend. */
import { type ChildProcess, spawn } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { createInterface } from 'node:readline';
import type { Duplex } from 'node:stream';
import { environmentFor } from './media-common.js';

export interface Mpv {
  readonly child: ChildProcess;
  command(...command: (string | number)[]): Promise<unknown>;
  event(name: string): Promise<unknown>;
}

export function startMpv(display: string, size: [number, number], args: readonly string[]): Mpv {
  const options = '--no-config --no-terminal --no-osc --osd-level=0 --idle --vo=x11 --ao=null --profile=sw-fast';
  const child = spawn(
    'mpv',
    [...options.split(' '), `--geometry=${size.join('x')}+0+0`, '--input-ipc-client=fd://3', ...args],
    {
      env: { ...process.env, ...environmentFor(display) },
      stdio: ['pipe', 'ignore', 'inherit', 'pipe'],
    },
  );
  const socket = child.stdio[3] as Duplex;
  const messages = new EventEmitter();
  createInterface(socket).on('line', (line) => {
    const { event, request_id: id, data } = JSON.parse(line) as { event?: string; request_id?: number; data?: unknown };
    messages.emit(event ?? String(id), data);
  });
  const event = async (name: string): Promise<unknown> => ((await once(messages, name)) as unknown[])[0];
  let requests = 0;
  const command = (...words: (string | number)[]): Promise<unknown> => {
    socket.write(`${JSON.stringify({ command: words, request_id: ++requests })}\n`);
    return event(String(requests));
  };
  return { child, command, event };
}
