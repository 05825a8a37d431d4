// A virtual X screen, and pictures of it.
import { spawn } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/**
 * @typedef {{ width: number, height: number, data: Buffer }} Picture RGBA, row by row.
 * @typedef {{ name: string, file: string, environment: Record<string, string>, capture(area?: Iterable<number>): Picture, stop(): void }} Display
 */

export const hasDisplay = Boolean(process.env['DISPLAY'] || process.env['WAYLAND_DISPLAY']);

/**
 * Xvfb keeps its screen in a file, in the XWD format, with 32-bit BGRX pixels.
 * @param {string} file
 * @param {Iterable<number>} [area] x, y, width and height
 * @returns {Picture}
 */
export function readScreen(file, area = []) {
  const xwd = readFileSync(file);
  const field = (/** @type {number} */ index) => xwd.readUInt32BE(index * 4);
  const [left = 0, top = 0, width = field(4), height = field(5)] = area;
  const pixels = field(0) + field(19) * 12;
  const data = Buffer.alloc(width * height * 4, 255);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const from = pixels + (top + y) * field(12) + (left + x) * 4;
      for (let channel = 0; channel < 3; channel++) data[(y * width + x) * 4 + channel] = xwd[from + 2 - channel] ?? 0;
    }
  }
  return { width, height, data };
}

/**
 * Starts Xvfb on a free display number. It ends with this process, unless it is stopped sooner.
 * @param {string} [size]
 * @returns {Promise<Display>}
 */
export async function startXvfb(size = '1280x1024') {
  const folder = mkdtempSync(join(tmpdir(), 'wxts-screen-'));
  const options = ['-displayfd', '1', '-screen', '0', `${size}x24`, '-fbdir', folder, '-nolisten', 'tcp', '-noreset'];
  // setpriv has the kernel end the server even if this process is killed.
  const server = spawn('setpriv', ['--pdeathsig', 'TERM', 'Xvfb', ...options], { stdio: ['ignore', 'pipe', 'ignore'] });
  const removeFolder = () => {
    rmSync(folder, { recursive: true, force: true });
  };
  process.on('exit', removeFolder);
  /** @type {string} */
  const number = await new Promise((resolve, reject) => {
    server.stdout.once('data', (line) => {
      resolve(String(line).trim());
    });
    server.once('error', reject);
    server.once('exit', () => {
      reject(new Error('Xvfb did not start; on Debian: apt-get install xvfb'));
    });
  });
  /** @type {import('node:net').Socket} */ (server.stdout).unref();
  server.unref();
  const stop = () => {
    server.kill();
    process.off('exit', removeFolder);
    removeFolder();
  };
  const name = `:${number}`;
  // The screen has no desktop, so GTK should not look for its accessibility bus or its settings.
  const environment = { DISPLAY: name, GDK_BACKEND: 'x11', NO_AT_BRIDGE: '1', GSETTINGS_BACKEND: 'memory' };
  const file = join(folder, 'Xvfb_screen0');
  return { name, file, environment, capture: (area) => readScreen(file, area), stop };
}
