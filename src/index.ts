/** wxWidgets for TypeScript. */
export * as adv from './adv/index.js';
export * from './core/index.js';
export * as media from './media/index.js';
