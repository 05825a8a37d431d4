// A program that does on a real Windows what the tests ask of xdotool, and takes the same arguments.
import { createInterface } from 'node:readline';
import { inPixels, screenSize, user32 } from './win32.js';

const pause = (milliseconds) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);

/** Sends an INPUT, which is 40 bytes: its type, and from the eighth byte the fields of that type. */
function send(type, ...fields) {
  const input = new Int32Array(10);
  input.set([type, 0, ...fields]);
  if (user32.SendInput(1, input, input.byteLength) !== 1)
    throw new Error('Windows refuses input; is the screen locked?');
}

const mouse = { move: 0x1, wheel: 0x800, absolute: 0x8000, down: { 1: 0x2, 2: 0x20, 3: 0x8 } };
const keyboard = { extended: 0x1, up: 0x2, unicode: 0x4 };

function pointer() {
  const point = new Int32Array(2);
  user32.GetCursorPos(point);
  return { x: point[0], y: point[1] };
}

function movePointer(...point) {
  // The screen is 65536 units wide and high.
  const [x, y] = screenSize().map((length, i) => Math.floor(((point[i] + 0.5) * 65536) / length));
  send(0, x, y, 0, mouse.move | mouse.absolute);
  // Windows merges moves that a program has not read yet.
  pause(10);
}

function pressButton(button, isDown) {
  if (button <= 3) send(0, 0, 0, 0, mouse.down[button] << (isDown ? 0 : 1));
  else if (isDown) send(0, 0, 0, button === 4 ? 120 : -120, mouse.wheel);
}

// prettier-ignore
const virtualKeys = {
  backspace: 0x08, tab: 0x09, return: 0x0d, shift: 0x10, ctrl: 0x11, alt: 0x12, escape: 0x1b, space: 0x20,
  prior: 0x21, page_up: 0x21, next: 0x22, page_down: 0x22, end: 0x23, home: 0x24,
  left: 0x25, up: 0x26, right: 0x27, down: 0x28, insert: 0x2d, delete: 0x2e, super: 0x5b, menu: 0x5d,
  ...Object.fromEntries(Array.from({ length: 24 }, (_, i) => [`f${i + 1}`, 0x70 + i])),
};
// prettier-ignore
const characters = {
  comma: ',', period: '.', plus: '+', minus: '-', equal: '=', slash: '/', bracketleft: '[', bracketright: ']',
  less: '<', greater: '>', asterisk: '*',
};

/** The keys that type the character in the current layout, modifiers first; or none. */
function keysOfCharacter(character) {
  const found = character.length === 1 ? user32.VkKeyScanW(character.charCodeAt(0)) : -1;
  if (found === -1) return undefined;
  return [
    ...['shift', 'ctrl', 'alt'].filter((_, i) => found & (0x100 << i)).map((name) => virtualKeys[name]),
    found & 0xff,
  ];
}

function keysOf(combination) {
  return combination.split('+').flatMap((name) => {
    const keys = virtualKeys[name.toLowerCase()] ?? keysOfCharacter(characters[name] ?? name);
    if (keys === undefined) throw new Error(`there is no key ${name}`);
    return keys;
  });
}

function pressKeys(keys, isDown) {
  for (const key of isDown ? keys : keys.toReversed()) {
    const isExtended = (key >= 0x21 && key <= 0x2e) || key === 0x5b || key === 0x5d;
    send(
      1,
      key | (user32.MapVirtualKeyW(key, 0) << 16),
      (isExtended ? keyboard.extended : 0) | (isDown ? 0 : keyboard.up),
    );
  }
  pause(6);
}

function typeCharacter(character) {
  const keys = keysOfCharacter(character);
  if (keys) return [true, false].forEach((isDown) => pressKeys(keys, isDown));
  for (const unit of character.split('')) {
    for (const flag of [0, keyboard.up]) send(1, unit.charCodeAt(0) << 16, keyboard.unicode | flag);
  }
}

function textOf(get, window) {
  const buffer = Buffer.alloc(1024);
  return buffer.toString('utf16le', 0, 2 * get(window, buffer, 512));
}

function processOf(window) {
  const id = new Uint32Array(1);
  user32.GetWindowThreadProcessId(window, id);
  return id[0];
}

/** A window of wx's, or a native dialog. The rest of the desktop is the user's. */
const isOfTests = (window) => /^(wx|#32770$)/.test(textOf(user32.GetClassNameW, window));

/** On a bare X screen, keys go to the program under the pointer. */
function aimKeys() {
  const window = user32.GetAncestor(user32.WindowFromPoint(pointer()), 2);
  if (isOfTests(window) && processOf(window) !== processOf(user32.GetForegroundWindow())) {
    user32.SetForegroundWindow(window);
    pause(50);
  }
}

function* topLevelWindows() {
  for (let window = 0; (window = user32.FindWindowExW(0, window, null, null));) yield window;
}

function cornerOf(window) {
  const rectangle = new Int32Array(4);
  if (!user32.GetWindowRect(window, rectangle)) throw new Error(`there is no window ${window}`);
  return rectangle;
}

let found = [];
const windowNamed = (name) => (name.startsWith('%') ? found[name.slice(1) - 1] : Number(name));
const [keepSize, keepPlace, keepOrder] = [0x1, 0x2, 0x14];

/** Each takes its options, and its operands out of `words`. */
const commands = {
  mousemove({ window }, words) {
    const [left, top] = window ? cornerOf(windowNamed(window)) : [0, 0];
    movePointer(left + Number(words.shift()), top + Number(words.shift()));
  },
  mousemove_relative: (_, words) =>
    movePointer(pointer().x + Number(words.shift()), pointer().y + Number(words.shift())),
  mousedown: (_, words) => pressButton(Number(words.shift()), true),
  mouseup: (_, words) => pressButton(Number(words.shift()), false),
  click({ repeat = 1, delay = 100 }, words) {
    const button = Number(words.shift());
    for (let i = 0; i < repeat; i++) {
      if (i > 0) pause(Number(delay));
      for (const isDown of [true, false]) pressButton(button, isDown);
    }
  },
  key: (_, words) => forEachKey(words, [true, false]),
  keydown: (_, words) => forEachKey(words, [true]),
  keyup: (_, words) => forEachKey(words, [false]),
  type(_, words) {
    aimKeys();
    for (const character of words.splice(0).join('')) typeCharacter(character);
  },
  sleep: (_, words) => pause(words.shift() * 1000),
  getmouselocation: () => console.log(`x:${pointer().x} y:${pointer().y} screen:0`),
  search({ limit = Infinity }, words) {
    const title = new RegExp(words.shift(), 'i');
    found = [...topLevelWindows()]
      .filter((window) => user32.IsWindowVisible(window) && isOfTests(window))
      .filter((window) => title.test(textOf(user32.GetWindowTextW, window)))
      .slice(0, Number(limit));
    if (found.length === 0) process.exit(1);
    if (words.length === 0) console.log(found.join('\n'));
  },
  windowfocus: (_, words) => user32.SetForegroundWindow(windowNamed(words.shift())),
  windowmove(_, words) {
    const [window, x, y] = words.splice(0, 3);
    user32.SetWindowPos(windowNamed(window), 0, Number(x), Number(y), 0, 0, keepSize | keepOrder);
  },
  windowsize(_, words) {
    const [window, width, height] = words.splice(0, 3);
    user32.SetWindowPos(windowNamed(window), 0, 0, 0, Number(width), Number(height), keepPlace | keepOrder);
  },
};

function forEachKey(words, motions) {
  aimKeys();
  while (words.length > 0 && !Object.hasOwn(commands, words[0])) {
    const keys = keysOf(words.shift());
    for (const isDown of motions) pressKeys(keys, isDown);
  }
}

function perform(words) {
  while (words.length > 0) {
    const name = words.shift();
    if (!Object.hasOwn(commands, name)) throw new Error(`xdotool's ${name} has no counterpart for Windows`);
    const options = {};
    while (words[0]?.startsWith('--')) {
      const option = words.shift().slice(2);
      options[option] = ['window', 'repeat', 'delay', 'limit'].includes(option) ? words.shift() : true;
    }
    inPixels(() => commands[name](options, words));
  }
}

if (process.argv[2] !== '-') perform(process.argv.slice(2));
else for await (const line of createInterface(process.stdin)) perform(line.split(' ').filter(Boolean));
