import type { Engine } from './engine.js';
import { foundation } from './foundation/index.js';
import { gstreamer } from './gstreamer/index.js';

export const engine: Engine = process.platform === 'win32' ? foundation : gstreamer;
