// Gives this test file a virtual screen of its own, so that files can click and take screenshots side by side.
// Under Wine the runner has made one, and a real Windows has only its desktop.
import { readScreen, startXvfb } from '../../scripts/lib/xvfb.mjs';
import { isWindows, linuxHost } from './platform.js';

async function findDisplay() {
  if (!isWindows) return startXvfb();
  if (linuxHost) return { environment: {}, capture: (area) => readScreen(`Z:${linuxHost.screen}`, area) };
  return { environment: {}, capture: (await import('./windows-screen.js')).capture };
}

export const display = await findDisplay();

Object.assign(process.env, display.environment);
delete process.env.WAYLAND_DISPLAY;
