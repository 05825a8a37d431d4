// One mpv, drawing into a window of ours, and its JSON protocol: https://mpv.io/manual/stable/#json-ipc
import { spawn, type ChildProcess } from 'node:child_process';
import type { Socket } from 'node:net';
import { createInterface } from 'node:readline';

export interface MpvMessage {
  event?: string;
  file_error?: string;
  request_id?: number;
  data?: unknown;
}

const options = [
  // mpv quits when this socket closes, so it does not outlive us even if we are killed.
  '--input-ipc-client=fd://3',
  ...['--no-config', '--no-terminal', '--idle', '--pause', '--keep-open', '--keep-open-pause=no', '--hr-seek=yes'],
  // The keys, the pointer and the controls are the program's.
  ...['--input-vo-keyboard=no', '--input-cursor=no', '--osc=no', '--osd-level=0'],
  // It plays the one thing that it is given: no playlists, and no helper programs.
  ...['--access-references=no', '--ytdl=no', '--load-scripts=no'],
  // The last resorts work with no graphics card and no sound card.
  ...['--vo=gpu,xv,x11', '--gpu-context=x11egl', '--audio-fallback-to-null=yes'],
  // With software OpenGL, the default scalers of newer releases draw a black picture.
  ...['--scale=bilinear', '--dscale=bilinear', '--cscale=bilinear'],
];

export class MpvProcess {
  readonly #child: ChildProcess;
  readonly #socket: Socket;
  readonly #awaited = new Map<number | undefined, (data: unknown) => void>();
  #lastRequest = 0;
  #isEnded = false;

  /** After `end`, neither callback is called and no request is answered. */
  constructor(windowId: number, onEvent: (event: MpvMessage) => void, onDeath: (reason: string) => void) {
    this.#child = spawn('mpv', [...options, `--wid=${windowId}`], { stdio: ['ignore', 'ignore', 'ignore', 'pipe'] });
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
      this.#awaited.get(message.request_id)?.(message.data);
      this.#awaited.delete(message.request_id);
    });
  }

  /** Each word travels as a JSON value, so none can be taken for an option or another command. */
  send(...command: (string | number | boolean)[]): void {
    this.#socket.write(`${JSON.stringify({ command, request_id: ++this.#lastRequest })}\n`);
  }

  /** A property's value, or undefined if it has none now. */
  get(property: string): Promise<unknown> {
    this.send('get_property', property);
    return new Promise((resolve) => this.#awaited.set(this.#lastRequest, resolve));
  }

  end(): void {
    this.#isEnded = true;
    this.#socket.destroy();
    // It has nothing to save, and a polite signal would not end one that hangs.
    if (this.#child.pid !== undefined) this.#child.kill('SIGKILL');
  }
}
