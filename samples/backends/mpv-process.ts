// One mpv, drawing into a window of ours, and its JSON protocol: https://mpv.io/manual/stable/#json-ipc
import { spawn, type ChildProcess } from 'node:child_process';
import type { Socket } from 'node:net';
import { createInterface } from 'node:readline';

export interface MpvMessage {
  event?: string;
  /** The property that has changed. */
  name?: string;
  /** Why a file has ended. */
  reason?: string;
  file_error?: string;
  request_id?: number;
  /** 'success', or why the request failed. */
  error?: string;
  data?: unknown;
}

type Word = string | number | boolean;

const options = [
  // mpv quits when this socket closes, so it does not outlive us even if we are killed.
  '--input-ipc-client=fd://3',
  ...['--no-config', '--no-terminal', '--idle', '--pause', '--keep-open', '--keep-open-pause=no', '--hr-seek=yes'],
  // The keys, the pointer and the controls are the program's.
  ...['--input-vo-keyboard=no', '--input-cursor=no', '--osc=no', '--osd-level=0'],
  // It plays only what it is given: no playlists, no files that lie beside it, and no helper programs.
  ...['--access-references=no', '--autoload-files=no', '--ytdl=no', '--load-scripts=no'],
  // The next file is opened ahead of time, and starts with its own default tracks.
  ...['--prefetch-playlist=yes', '--reset-on-next-file=vid,aid,sid'],
  // A cover is read back at once, so packing it would only take time.
  ...['--screenshot-png-compression=0', '--screenshot-png-filter=0', '--screenshot-high-bit-depth=no'],
  // The last resorts work with no graphics card and no sound card.
  ...['--vo=gpu,xv,x11', '--gpu-context=x11egl', '--audio-fallback-to-null=yes'],
  // With software OpenGL, the default scalers of newer releases draw a black picture.
  ...['--scale=bilinear', '--dscale=bilinear', '--cscale=bilinear'],
];

export class MpvProcess {
  readonly #child: ChildProcess;
  readonly #socket: Socket;
  readonly #awaited = new Map<number | undefined, (reply: MpvMessage) => void>();
  #lastRequest = 0;
  #isEnded = false;

  /** After `end`, neither callback is called and no request is answered. */
  constructor(windowId: number, onEvent: (event: MpvMessage) => void, onDeath: (reason: string) => void) {
    this.#child = spawn('mpv', [...options, `--wid=${windowId}`], {
      stdio: ['ignore', 'ignore', 'ignore', 'pipe'],
      // No proxy could reach our relay.
      env: { ...process.env, no_proxy: `127.0.0.1,${process.env.no_proxy ?? ''}` },
    });
    const die = (reason: string): void => {
      if (!this.#isEnded) onDeath(reason);
    };
    this.#child.on('error', (error) => die(`mpv did not start (${error.message}); on Debian: apt-get install mpv`));
    this.#child.on('exit', (code, signal) => die(`mpv ended unexpectedly (${signal ?? `exit code ${code}`})`));

    this.#socket = this.#child.stdio[3] as Socket;
    const lines = createInterface({ input: this.#socket });
    lines.on('error', () => undefined); // The socket fails only when the process does, which says more.
    lines.on('line', (line) => {
      // A process that dies may leave half a line.
      if (this.#isEnded || !line.endsWith('}')) return;
      const message = JSON.parse(line) as MpvMessage;
      if (message.event !== undefined) onEvent(message);
      this.#awaited.get(message.request_id)?.(message);
      this.#awaited.delete(message.request_id);
    });
  }

  /** Each word travels as a JSON value, so none can be taken for an option or another command. */
  send(...command: Word[]): void {
    this.#socket.write(`${JSON.stringify({ command, request_id: ++this.#lastRequest })}\n`);
  }

  request(...command: Word[]): Promise<MpvMessage> {
    this.send(...command);
    return new Promise((resolve) => this.#awaited.set(this.#lastRequest, resolve));
  }

  /** The value of each property, or undefined for one that has none now. */
  get(...properties: string[]): Promise<unknown[]> {
    return Promise.all(properties.map(async (name) => (await this.request('get_property', name)).data));
  }

  set(property: string, value: Word): void {
    this.send('set_property', property, value);
  }

  end(): void {
    this.#isEnded = true;
    this.#socket.destroy();
    // It has nothing to save, and a polite signal would not end one that hangs.
    if (this.#child.pid !== undefined) this.#child.kill('SIGKILL');
  }
}
