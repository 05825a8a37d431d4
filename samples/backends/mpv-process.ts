// One mpv, drawing into a window of ours, and its JSON protocol: https://mpv.io/manual/stable/#json-ipc
import { spawn, type ChildProcess } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { connect, type Socket } from 'node:net';
import { createInterface } from 'node:readline';
import { PassThrough } from 'node:stream';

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

const isWindows = process.platform === 'win32';
const advice = isWindows ? 'mpv.exe has to be on the PATH' : 'on Debian: apt-get install mpv';

const options = [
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
  ...(isWindows ? ['--vo=gpu,direct3d'] : ['--vo=gpu,xv,x11', '--gpu-context=x11egl']),
  '--audio-fallback-to-null=yes',
  // With software OpenGL, the default scalers of newer releases draw a black picture.
  ...['--scale=bilinear', '--dscale=bilinear', '--cscale=bilinear'],
];

export class MpvProcess {
  readonly #child: ChildProcess;
  readonly #onEvent: (event: MpvMessage) => void;
  /** Keeps the commands until there is a socket. */
  readonly #commands = new PassThrough();
  #socket: Socket | undefined;
  #retry: NodeJS.Timeout | undefined;
  readonly #awaited = new Map<number | undefined, (reply: MpvMessage) => void>();
  #lastRequest = 0;
  #isEnded = false;

  /** After `end`, neither callback is called and no request is answered. */
  constructor(windowId: number, onEvent: (event: MpvMessage) => void, onDeath: (reason: string) => void) {
    this.#onEvent = onEvent;
    // mpv does not outlive us even if we are killed: it quits when an inherited socket closes. On Windows it takes only
    // a named pipe, but there Node's children end with it.
    const pipe = isWindows ? `\\\\.\\pipe\\wxts-mpv-${randomUUID()}` : undefined;
    const channel = pipe === undefined ? '--input-ipc-client=fd://3' : `--input-ipc-server=${pipe}`;
    this.#child = spawn('mpv', [channel, ...options, `--wid=${windowId}`], {
      stdio: pipe === undefined ? ['ignore', 'ignore', 'ignore', 'pipe'] : 'ignore',
      // No proxy could reach our relay.
      env: { ...process.env, no_proxy: `127.0.0.1,${process.env.no_proxy ?? ''}` },
    });
    const die = (reason: string): void => {
      if (!this.#isEnded) onDeath(reason);
    };
    this.#child.on('error', (error) => die(`mpv did not start (${error.message}); ${advice}`));
    this.#child.on('exit', (code, signal) => die(`mpv ended unexpectedly (${signal ?? `exit code ${code}`})`));
    if (pipe === undefined) this.#listen(this.#child.stdio[3] as Socket);
    else this.#connect(pipe);
  }

  /** Nothing says when mpv has made its pipe. */
  #connect(pipe: string): void {
    const socket = (this.#socket = connect(pipe));
    const retry = (): void => {
      if (!this.#isEnded) this.#retry = setTimeout(() => this.#connect(pipe), 20);
    };
    socket.once('error', retry);
    socket.once('connect', () => this.#listen(socket.off('error', retry)));
  }

  #listen(socket: Socket): void {
    this.#socket = this.#commands.pipe(socket);
    const lines = createInterface({ input: socket });
    lines.on('error', () => undefined); // The socket fails only when the process does, which says more.
    lines.on('line', (line) => {
      // A process that dies may leave half a line.
      if (this.#isEnded || !line.endsWith('}')) return;
      const message = JSON.parse(line) as MpvMessage;
      if (message.event !== undefined) this.#onEvent(message);
      this.#awaited.get(message.request_id)?.(message);
      this.#awaited.delete(message.request_id);
    });
  }

  /** Each word travels as a JSON value, so none can be taken for an option or another command. */
  send(...command: Word[]): void {
    this.#commands.write(`${JSON.stringify({ command, request_id: ++this.#lastRequest })}\n`);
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
    clearTimeout(this.#retry);
    this.#socket?.destroy();
    // It has nothing to save, and a polite signal would not end one that hangs.
    if (this.#child.pid !== undefined) this.#child.kill('SIGKILL');
  }
}
