// One test file's run in a lane. To ava it looks like the child process that it has forked.
import { EventEmitter, once } from 'node:events';
import { closeSync, mkdtempSync, openSync, readFileSync, readSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { PassThrough } from 'node:stream';
import { pathToFileURL } from 'node:url';
import { deserialize } from 'node:v8';
import { root } from '../../lib/run.mjs';

/**
 * @typedef {{ file: string, projectDir: string, baseDir: string, timeout: string }} Options ava's, for its worker.
 * @typedef {{ type: string, title?: string, skip?: boolean, period?: number, err?: { stack?: string, source?: { file: string } | null } }} Report
 * @typedef {import('./lanes.mjs').Lane} Lane
 * @typedef {{ take(file: string): Promise<Lane>, giveBack(lane: Lane, isClean: boolean): void }} Lanes
 */

/**
 * @typedef {object} Outcome
 * @property {string} file
 * @property {number} passed
 * @property {string[]} failures
 * @property {string[]} skips The titles of the tests, which have their reasons.
 * @property {string} [reason] Why the whole file was skipped.
 * @property {number} seconds
 */

const isWine = process.platform !== 'win32' || 'WINECONFIGDIR' in process.env;
const skipComment = isWine ? /^\/\/ Skipped (?:on Windows|under Wine): (.+)/m : /^\/\/ Skipped on Windows: (.+)/m;
const failureTypes = /^(\w+-failed|uncaught-exception|unhandled-rejection|process-exit|missing-ava-import|.*-error)$/;

/**
 * @param {string} timeout as ava takes it: '30s', '2m' or '500'
 * @returns {number}
 */
const toMilliseconds = (timeout) =>
  parseFloat(timeout) * ({ s: 1e3, m: 6e4, h: 36e5 }[/\d([smh])$/.exec(timeout)?.[1] ?? ''] ?? 1);

/**
 * @param {number} descriptor
 * @returns {Buffer} what has been added to the file since the last call
 */
function readNew(descriptor) {
  const chunks = [];
  for (;;) {
    const chunk = Buffer.allocUnsafe(4000);
    const length = readSync(descriptor, chunk);
    if (length === 0) return Buffer.concat(chunks);
    chunks.push(chunk.subarray(0, length));
  }
}

export class Worker extends EventEmitter {
  connected = true;
  stdout = new PassThrough();
  stderr = new PassThrough();
  /** @type {Outcome} */
  outcome = { file: '', passed: 0, failures: [], skips: [], seconds: 0 };
  /** The tests that have not ended yet, in order. @type {Set<string>} */
  #pending = new Set();
  /** @type {import('node:child_process').ChildProcess | undefined} */
  #child;
  #isStalled = false;
  #deadline = 0;
  #lanes;
  #args;

  /**
   * @param {Lanes} lanes
   * @param {string[]} args
   */
  constructor(lanes, args) {
    super();
    this.#lanes = lanes;
    this.#args = args;
    setImmediate(() => this.emit('message', { ava: { type: 'ready-for-options' } }));
  }

  /**
   * @param {{ ava: { options?: Options } }} message
   * @param {(error: null) => void} done
   * @returns {boolean}
   */
  send({ ava: { options } }, done) {
    if (options) {
      this.#run(options).then(
        (code) => this.emit('exit', code, null),
        (/** @type {Error} */ error) => {
          this.outcome.failures.push(error.message);
          this.emit('error', error);
        },
      );
    }
    process.nextTick(done, null);
    return true;
  }

  /** @returns {void} */
  kill() {
    this.#isStalled = true;
    this.#child?.kill('SIGKILL');
  }

  /**
   * @param {Options} options
   * @returns {Promise<number>} the exit code
   */
  async #run(options) {
    const { outcome } = this;
    outcome.file = relative(root, options.file).replaceAll('\\', '/');
    const reason = skipComment.exec(readFileSync(options.file, 'utf8'))?.[1];
    if (reason !== undefined) {
      outcome.reason = reason.trim();
      for (const type of ['declared-test', 'selected-test'])
        this.emit('message', { ava: { type, title: reason, skip: true } });
      return 0;
    }

    // ava's own timeout would count the time that Wine takes to boot, and waits until every file is silent.
    this.emit('message', { ava: { type: 'test-timeout-configured', period: 2 ** 31 } });
    const lane = await this.#lanes.take(outcome.file);
    const folder = mkdtempSync(join(tmpdir(), 'wxts-test-'));
    const removeFolder = () => rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
    process.on('exit', removeFolder);
    const start = performance.now();
    try {
      const code = await this.#follow(lane, folder, options);
      const [test] = this.#pending;
      if (this.#isStalled || (outcome.failures.length === 0 && (code !== 0 || test !== undefined))) {
        const how = this.#isStalled ? 'stalled' : `ended with exit code ${code}`;
        outcome.failures.push(test === undefined ? how : `${how} in: ${test}`);
      }
      return code;
    } finally {
      outcome.seconds = (performance.now() - start) / 1000;
      this.#lanes.giveBack(lane, outcome.failures.length === 0);
      process.off('exit', removeFolder);
      removeFolder();
    }
  }

  /**
   * Starts the process, and passes on what it writes until it ends.
   * @param {Lane} lane
   * @param {string} folder
   * @param {Options} options
   * @returns {Promise<number>} the exit code
   */
  async #follow(lane, folder, options) {
    const [file, projectDir, baseDir] = [options.file, options.projectDir, options.baseDir].map(lane.pathOf);
    writeFileSync(join(folder, 'options'), JSON.stringify({ ...options, file, projectDir, baseDir, serial: true }));
    const written = openSync(join(folder, 'output'), 'a');
    const [output, messages] = [openSync(join(folder, 'output'), 'r'), openSync(join(folder, 'messages'), 'a+')];
    const patience = toMilliseconds(options.timeout);
    let unfinishedLine = '';
    const catchUp = () => {
      const text = readNew(output);
      if (text.length > 0) this.stdout.emit('data', text);
      const lines = (unfinishedLine + readNew(messages).toString()).split('\n');
      unfinishedLine = lines.pop() ?? '';
      for (const line of lines) this.#report(deserialize(Buffer.from(line, 'base64')).ava, options.file, patience);
    };

    this.#deadline = Date.now() + patience;
    this.#child = lane.startWorker(folder, this.#args, written);
    const timer = setInterval(() => {
      catchUp();
      if (Date.now() > this.#deadline || this.#isStalled) this.kill();
    }, 100);
    try {
      const [code] = await once(this.#child, 'exit');
      catchUp();
      return code ?? 1;
    } finally {
      clearInterval(timer);
      for (const descriptor of [written, output, messages]) closeSync(descriptor);
    }
  }

  /**
   * @param {Report} report
   * @param {string} file
   * @param {number} patience
   * @returns {void}
   */
  #report(report, file, patience) {
    const { type, title = type, skip, period = 0, err } = report;
    this.#deadline = Math.max(this.#deadline, Date.now() + Math.max(patience, period));
    if (type === 'selected-test' && skip) this.outcome.skips.push(title);
    else if (type === 'selected-test') this.#pending.add(title);
    else if (type === 'test-passed') this.outcome.passed++;
    else if (failureTypes.test(type)) this.outcome.failures.push(title);
    if (type === 'test-passed' || type === 'test-failed') this.#pending.delete(title);
    // ava quotes the line that failed, and cannot open a file on Z:.
    if (err?.source) err.source.file = pathToFileURL(file).href;
    // Nor does it know its own frames in the bundle.
    if (err?.stack) err.stack = err.stack.replaceAll(/\n.*windows-tests\/worker\.mjs.*/g, '');
    this.emit('message', { ava: report });
  }
}
