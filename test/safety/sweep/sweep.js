// Calls every constructor, method and function with odd arguments, in child processes, and lists what crashed or hung.
// By hand: `node test/safety/sweep/sweep.js [PATTERN] [--no-app]`, where PATTERN picks names such as `Window.SetSize`.
// For `npm run wine`, save what model.js prints in a file, and name that in WXTS_SWEEP_MODEL.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import * as wx from 'wxts';
import { startXvfb } from '../../../scripts/lib/xvfb.mjs';
import { isWindows } from '../../support/platform.js';
import { poisonFreedMemory } from '../poison.js';
import { readModel } from './model.js';

const patienceMs = 20_000;
/** Each costs a new process, and one cause can be behind thousands. */
const mostFaults = 25;
const memoryCap = 4 * 2 ** 30;
const isPublic = ({ name, group }) => name in (group === 'core' ? wx : wx[group]);
const titleOf = ({ owner, name }) => (owner ? `${owner}.${name}` : name);

export async function planSweep(pattern = /./) {
  const model = await readModel();
  const jobs = model.classes.filter(isPublic).flatMap(({ name: owner, base, constructors, methods }) => [
    // A second App would take the place of the first.
    ...(constructors.length > 0 && owner !== 'PyApp' ? [{ kind: 'constructor', owner, name: 'constructor' }] : []),
    ...methods.map(({ name }) => ({ kind: 'method', owner, name })),
    ...(base ? [{ kind: 'inherited', owner, name: 'inherited', skipped: [] }] : []),
  ]);
  jobs.push(...model.functions.filter(isPublic).map(({ name }) => ({ kind: 'function', name })));
  return { model, jobs: jobs.filter((job) => pattern.test(titleOf(job))) };
}

/** Calls `act` once the file has not grown for too long. Gives the interval that watches it. */
function whenStill(file, act) {
  let [size, since] = [0, Date.now()];
  return setInterval(() => {
    const now = statSync(file).size;
    if (now !== size) [size, since] = [now, Date.now()];
    else if (Date.now() - since > patienceMs) act();
  }, 1000);
}

/** Runs the jobs from `first` on, and returns the worker's last notes. */
async function runWorker(folder, display, first, outcome, { jobs, withoutApp }) {
  const notes = join(folder, 'notes.txt');
  writeFileSync(notes, '');
  const node = [
    process.execPath,
    '--expose-gc',
    fileURLToPath(new URL('worker.js', import.meta.url)),
    join(folder, 'plan.json'),
    first,
    notes,
  ];
  // Whatever a call stores goes into the scratch folder.
  const env = {
    ...process.env,
    ...poisonFreedMemory,
    ...(display && { DISPLAY: display.name }),
    HOME: folder,
    TMPDIR: folder,
    ...(isWindows && { TEMP: folder, TMP: folder }),
    DBUS_SESSION_BUS_ADDRESS: 'disabled:',
    GDK_BACKEND: 'x11',
    NO_AT_BRIDGE: '1',
    GSETTINGS_BACKEND: 'memory',
    // That is how GTK says that it needed to be started.
    ...(withoutApp && { G_DEBUG: 'fatal-criticals' }),
  };
  for (const name of ['CONFIG', 'DATA', 'CACHE']) env[`XDG_${name}_HOME`] = folder;
  // AddressSanitizer reserves more than any cap allows.
  const limits = process.env.ASAN_OPTIONS ? [] : [`--data=${memoryCap}`];
  const [program, ...args] = isWindows ? node : ['prlimit', '--core=0', ...limits, ...node];
  const worker = spawn(program, args, { cwd: folder, env, stdio: ['ignore', 'ignore', 'pipe'] });
  const last = { index: first, stderr: '' };
  const watchdog = whenStill(notes, () => (last.hung = worker.kill('SIGKILL')));
  worker.stderr.on('data', (text) => (last.stderr = (last.stderr + text).slice(-4000)));
  const [code, signal] = await once(worker, 'close');
  clearInterval(watchdog);
  for (const line of readFileSync(notes, 'utf8').split('\n').slice(0, -1)) {
    const record = JSON.parse(line);
    if ('index' in record) last.method = last.args = undefined;
    Object.assign(last, record);
    outcome.calls += record.calls ?? 0;
    if (record.unmade) outcome.unmade.add(record.unmade);
    if (record.fault) outcome.faults.push(`${titleOf(jobs[last.index])}(${last.args}): ${record.fault}`);
  }
  return { ...last, end: last.hung ? 'hung' : (signal ?? `exit ${code > 255 ? `0x${code.toString(16)}` : code}`) };
}

/** Gives the number of calls made, the faults in words, and the classes of which no object could be made. */
export async function runSweep({ model, jobs, withoutApp = false }, onFault = () => {}) {
  const outcome = { calls: 0, faults: [], unmade: new Set() };
  const folder = mkdtempSync(join(tmpdir(), 'wxts-sweep-'));
  const display = isWindows ? undefined : await startXvfb('640x480');
  for (let first = 0; first < jobs.length && outcome.faults.length < mostFaults;) {
    writeFileSync(join(folder, 'plan.json'), JSON.stringify({ model, jobs, withoutApp }));
    const { index, method, args, end, stderr } = await runWorker(folder, display, first, outcome, { jobs, withoutApp });
    if (index === jobs.length) break;
    const job = jobs[index];
    outcome.faults.push(`${titleOf(method ? { ...job, name: method } : job)}(${args ?? ''}): ${end}`);
    onFault(outcome.faults.at(-1), stderr);
    if (method) job.skipped.push(method);
    first = method ? index : index + 1;
  }
  display?.stop();
  rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  return outcome;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const showFault = (fault, stderr) =>
    console.log(process.env.ASAN_OPTIONS || isWindows ? `${fault}\n${stderr}`.trim() : fault);
  const plan = await planSweep(new RegExp(process.argv[2] ?? '.'));
  const { calls, faults, unmade } = await runSweep({ ...plan, withoutApp: process.argv[3] === '--no-app' }, showFault);
  console.log(
    `${calls} calls, ${faults.length} faults; classes without a specimen: ${[...unmade].join(' ') || 'none'}`,
  );
  process.exitCode = faults.length > 0 ? 1 : 0;
}
