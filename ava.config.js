export default {
  files: ['test/**/*.test.js'],
  // wx runs on a process's main thread only, and a file's tests share one screen.
  workerThreads: false,
  serial: true,
  timeout: '120s',
  // The install tests compile on every core, so they wait until the rest are done.
  /** @type {(a: string, b: string) => number} */
  sortTestFiles: (a, b) =>
    Number(a.includes('/test/package/')) - Number(b.includes('/test/package/')) || a.localeCompare(b),
};
