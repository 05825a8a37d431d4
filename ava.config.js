export default {
  files: ['test/**/*.test.js'],
  // wx runs on a process's main thread only, and a file's tests share one screen.
  workerThreads: false,
  serial: true,
  timeout: '120s',
};
