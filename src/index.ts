/** wxWidgets for TypeScript. */
export * from '../generated/ts/modules.js';
export * from './core/index.js';
