// Gives this test file a virtual screen of its own, so that files can click and take screenshots side by side.
import { startXvfb } from '../../scripts/lib/xvfb.mjs';

export const display = await startXvfb();

process.env.DISPLAY = display.name;
process.env.GDK_BACKEND = 'x11';
process.env.NO_AT_BRIDGE = '1';
process.env.GSETTINGS_BACKEND = 'memory';
delete process.env.WAYLAND_DISPLAY;
