// Gives this test file a virtual screen of its own, so that files can click and take screenshots side by side.
import { startXvfb } from '../../scripts/lib/xvfb.mjs';

export const display = await startXvfb();

Object.assign(process.env, display.environment);
delete process.env.WAYLAND_DISPLAY;
