// `node run.js SEED RUNS`: real clicks and keys on controls that the script changes meanwhile, in their handlers too.
// Only a crash fails it. The timing of input varies, so a seed is likely to repeat one, but not sure to.
import { spawn } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import * as wx from 'wxts';
import { gc, reportedErrors } from '../../support/gui.js';
import { isRefusal } from '../sequences/world.js';
import { changesTo, generalChanges } from './changes.js';
import { controls } from './controls.js';

const [seed, numRuns] = process.argv.slice(2).map(Number);
const xdotool = spawn('xdotool', ['-'], { stdio: ['pipe', 'ignore', 'inherit'] });
const send = (...commands) => xdotool.stdin.write(commands.map((command) => `${command}\n`).join(''));

// Those that come all the time would crowd out the rest.
const constant = /IDLE|UPDATE_UI|PAINT|ERASE|MOTION|SET_CURSOR|WINDOW|SIZE$|SHOW|ACTIVATE$|MOVE|EVT_COMMAND|CLOSE$/;
const binders = [wx, wx.adv]
  .flatMap((module) => Object.entries(module))
  .filter(([name, binder]) => name.startsWith('EVT_') && binder.evtType?.length === 1 && !constant.test(name));

function gesture(control, random) {
  const pick = (list) => list[random(list.length)];
  const [width, height] = control.GetSize();
  const move = () => {
    const anywhere = [random(pick([width, 90])), random(Math.min(height, pick([110, 180])))];
    return `mousemove ${(random(3) ? (control.grip ?? anywhere) : anywhere).join(' ')}`;
  };
  const click = () => [move(), 'mousedown 1', 'mouseup 1'];
  const key = () => {
    const name = pick('Down Down Up Left Right End Return space F2 Tab b'.split(' '));
    return [`key --delay 1 ${pick(['', '', 'shift+'])}${name}`];
  };
  const clickWith = (modifier) => () => [`keydown ${modifier}`, ...click(), `keyup ${modifier}`];
  const doubleClick = () => [move(), 'click --repeat 2 --delay 1 1'];
  const rightClick = () => [move(), 'mousedown 3', 'mouseup 3'];
  const drag = () => [move(), 'mousedown 1', ...Array.from({ length: 5 }, move), 'mouseup 1'];
  const hasOwnMenu = !(control instanceof wx.ListCtrl || control instanceof wx.TreeCtrl);
  const rarer = [doubleClick, drag, clickWith('shift'), clickWith('ctrl'), hasOwnMenu ? click : rightClick];
  return pick([click, click, click, key, key, key, ...rarer])();
}

async function exercise(make, numbers) {
  const random = (count) => numbers.next().value % Math.max(count, 1);
  const frame = new wx.Frame(null, { pos: [0, 0], size: [600, 400] });
  const [home, other] = [0, 300].map((x) => new wx.Panel(frame, { pos: [x, 0], size: [300, 400] }));
  const control = make(home);
  const ownChanges = changesTo(control);
  const odds = [2, 4, 8, 1000][random(4)];
  const onlyInCommands = random(2);
  let depth = 2;

  function change(cause) {
    const changes = Object.entries(random(4) ? ownChanges : generalChanges);
    const [name, apply] = changes[random(changes.length)];
    if (process.env.SHOW_STEPS) console.log(`step ${control.constructor.name} ${name} ${cause}`);
    depth++;
    try {
      apply(control, other);
    } catch (error) {
      if (!isRefusal(error)) throw error;
    } finally {
      depth--;
    }
  }

  for (const [name, binder] of binders) {
    if (name === 'EVT_TEXT_ENTER' && !control.HasFlag(wx.TE_PROCESS_ENTER)) continue;
    control.Bind(binder, (event) => {
      event.Skip();
      if (depth < 2 && (!onlyInCommands || event.IsCommandEvent()) && random(odds) === 0) change(`in ${name}`);
    });
  }
  frame.Show();
  // Input is paced, not awaited: much of it rightly causes no event.
  await sleep(40);
  depth = 0;
  for (let turn = 0; turn < 12 && wx.IsAlive(control); turn++) {
    send(...gesture(control, random));
    await sleep(18);
    if (random(odds === 1000 ? 2 : 10) === 0) change('between events');
  }
  depth = 2;
  send('key Escape');
  if (wx.IsAlive(frame)) frame.Destroy();
  await sleep(25);
  reportedErrors.length = 0;
  if (random(10) === 0) gc();
}

console.log(`seed ${seed}`);
const numbers = fc.infiniteStream(fc.noBias(fc.nat(1e6)));
await fc.assert(fc.asyncProperty(fc.noBias(fc.constantFrom(...controls)), numbers, exercise), {
  seed,
  numRuns,
  endOnFailure: true,
});
process.exit(0);
