// `npm run bench [-- NAME...]`: the same work in wxts and in wxPython, in turn, and the ratios. docs/performance.md has the method.
import { execFileSync, execSync } from 'node:child_process';
import { median } from './median.js';

const python = '/usr/bin/python3';
const turns = 11;

interface Comparison {
  readonly name: string;
  readonly count: number;
  /** How many times as fast as wxPython it should be. */
  readonly goal: number;
  readonly alsoInCpp?: boolean;
}

const comparisons: readonly Comparison[] = [
  { name: 'numbers', count: 200_000, goal: 4 },
  { name: 'strings', count: 100_000, goal: 2 },
  { name: 'size', count: 100_000, goal: 5 },
  { name: 'overloads', count: 100_000, goal: 2 },
  { name: 'keywords', count: 100_000, goal: 2 },
  { name: 'tuples', count: 100_000, goal: 2 },
  { name: 'events', count: 100_000, goal: 3.5 },
  { name: 'overrides', count: 50_000, goal: 2 },
  { name: 'controls', count: 1000, goal: 1, alsoInCpp: true },
  { name: 'list', count: 10_000, goal: 1, alsoInCpp: true },
  { name: 'lines', count: 100_000, goal: 1, alsoInCpp: true },
];
const scalings = { windows: 10_000, handlers: 100_000, events: 1_000_000 };

const asked = process.argv.slice(2);
const isAsked = (name: string): boolean => asked.length === 0 || asked.includes(name);
const outputOf = ([program = '', ...args]: readonly string[]): string =>
  execFileSync(program, args, { encoding: 'utf8' });
const numberFrom = (command: readonly string[]): number => Number(outputOf(command));
const inWxts = (script: string): string[] => [process.execPath, `build/bench/${script}.js`];
const verdict = (isMet: boolean): string => (isMet ? 'met' : 'MISSED');

function row(...cells: readonly (string | number)[]): void {
  const text = cells.map((cell) => (typeof cell === 'number' ? cell.toFixed(cell < 20 ? 2 : 0) : cell));
  console.log(text.map((cell, i) => (i === 0 ? cell.padEnd(22) : cell.padStart(11))).join(''));
}

/** The best of each command over several turns, so that a slow spell of the machine hits them alike. */
function bestOfTurns(commands: readonly string[][]): number[] {
  const results = Array.from({ length: turns }, () => commands.map(numberFrom));
  return commands.map((_, i) => Math.min(...results.map((result) => result[i] ?? NaN)));
}

function compareCalls(): void {
  const chosen = comparisons.filter(({ name }) => isAsked(name));
  if (chosen.length === 0) return;
  if (chosen.some(({ alsoInCpp }) => alsoInCpp)) {
    execSync('c++ -O2 -o build/bench/work bench/work.cpp $("${WX_CONFIG:-wx-config}" --cxxflags --libs core,base)');
  }
  row('ns a unit', 'wxts', 'wxPython', 'as fast', 'goal', '', 'C++', 'over C++');
  for (const { name, count, goal, alsoInCpp } of chosen) {
    const programs = [inWxts('work'), [python, 'bench/work.py'], ...(alsoInCpp ? [['build/bench/work']] : [])];
    const rounds = alsoInCpp ? '3' : '7';
    const [ours = NaN, theirs = NaN, cpp] = bestOfTurns(
      programs.map((program) => [...program, name, String(count), rounds]),
    );
    const overCpp = cpp === undefined ? [] : [cpp, `${(100 * (ours / cpp - 1)).toFixed(0)}%`];
    row(name, ours, theirs, theirs / ours, goal, verdict(theirs / ours >= goal), ...overCpp);
  }
}

/** The first GTK program on an X server loads the OpenGL driver, and leaves a note that spares the later ones. */
function compareStartUp(isFirstOnServer: boolean): void {
  const commands = [
    inWxts('first-paint'),
    [python, 'bench/first_paint.py'],
    [process.execPath, '-p', '`${Number(process.hrtime.bigint()) / 1e6} ${process.memoryUsage.rss() / 2 ** 20}`'],
  ];
  const runs = Array.from({ length: 31 }, () =>
    commands.map((command) => {
      if (isFirstOnServer) execFileSync('xprop', ['-root', '-remove', 'GDK_VISUALS'], { stdio: 'ignore' });
      const start = Number(process.hrtime.bigint()) / 1e6;
      const [end = NaN, memory = NaN] = outputOf(command).split(' ').map(Number);
      return { memory, time: end - start };
    }),
  );
  row(`\n${isFirstOnServer ? 'a fresh' : 'a used'} X server`, 'wxts', 'wxPython', 'ratio', 'at most', '', 'bare Node');
  for (const [title, key] of [
    ['first paint, ms', 'time'],
    ['memory, MB', 'memory'],
  ] as const) {
    const [ours = NaN, theirs = NaN, bare = NaN] = commands.map((_, i) =>
      median(runs.map((run) => run[i]?.[key] ?? NaN)),
    );
    row(title, ours, theirs, ours / theirs, 1.3, verdict(ours / theirs <= 1.3), bare);
  }
}

function showScaling(): void {
  row('\nten times the work', 'count', 'ms a tenth', 'ms', 'ratio');
  for (const [name, count] of Object.entries(scalings)) {
    const [tenth = NaN, full = NaN] = [count / 10, count].map(
      (units) => (numberFrom([...inWxts('work'), name, String(units), '3']) * units) / 1e6,
    );
    row(name, String(count), tenth, full, full / tenth);
  }
}

compareCalls();
if (isAsked('start')) for (const isFirstOnServer of [true, false]) compareStartUp(isFirstOnServer);
if (isAsked('scaling')) showScaling();
for (const script of ['idle', 'present-frame', 'media'].filter(isAsked)) {
  console.log(`\n${script}`);
  execFileSync(process.execPath, [`build/bench/${script}.js`], { stdio: 'inherit' });
}
