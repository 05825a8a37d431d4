// Includes go one way between the folders of src/native. docs/architecture.md has the picture.
import { readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path/posix';
import test from 'ava';
import { filesIn } from '../../scripts/lib/files.mjs';
import { modules } from '../../scripts/lib/modules.mjs';
import { root } from '../../scripts/lib/run.mjs';

const coreLayers = ['runtime', 'port', 'core/windows', 'core/sizers', 'core/drawing', 'core/controls', 'core/system'];
const ports = ['gtk', 'msw'];
const otherModules = modules.filter(({ name }) => name !== 'core');

/** Its folder among the layers, and the module whose addon it belongs to. */
function placeOf(file) {
  const [first, second] = file.split('/');
  const module = otherModules.find(
    ({ name }) => name === first || (['port', ...ports].includes(first) && name === second),
  );
  return { layer: first === 'core' ? `${first}/${second}` : first, module: module?.name ?? 'core' };
}

function mayInclude(from, to) {
  const below = modules.find(({ name }) => name === from.module).below;
  if (to.module !== from.module && !below.includes(to.module)) return false;
  if (ports.includes(to.layer)) return to.layer === from.layer;
  // A port implements what the layers above it ask for, and so may use their headers.
  if (ports.includes(from.layer) || to.layer === from.layer) return true;
  const height = ({ layer }) => (coreLayers.includes(layer) ? coreLayers.indexOf(layer) : Infinity);
  return height(to) <= height(from);
}

function read(path) {
  const text = readFileSync(join(root, path), 'utf8');
  const all = (pattern) => [...text.matchAll(pattern)].map(([, name]) => name);
  return {
    path,
    code: text.replace(/\/\/.*|"(?:\\.|[^"\\])*"/g, ''),
    own: all(/^#\s*include "(.*)"/gm),
    system: all(/^#\s*include <(.*)>/gm),
  };
}

const nativePaths = filesIn('src/native', /\.(cpp|h)$/);
const sources = [
  ...nativePaths.map((path) => ({ ...read(path), ...placeOf(relative('src/native', path)) })),
  ...filesIn('swig/interfaces', /\.i$/).map((path) => ({
    ...read(path),
    layer: 'wrappers',
    module: path.split('/')[2],
  })),
];

/** As the compiler does: beside the file first, and then from src/native. */
function resolve(from, name) {
  const beside = join(dirname(from), name);
  return relative('src/native', nativePaths.includes(beside) ? beside : join('src/native', name));
}

test('every native file lies in a known layer', (t) => {
  const known = [
    ...coreLayers,
    ...ports,
    ...otherModules.map(({ name }) => name),
    'wrappers',
    'addon.cpp',
    'prelude.h',
  ];
  t.deepEqual(
    sources.filter(({ layer }) => !known.includes(layer)).map(({ path }) => path),
    [],
  );
});

test('a file includes only its own layer and those below, and only a port includes that port', (t) => {
  const edges = sources.flatMap((source) => source.own.map((name) => [source, resolve(source.path, name)]));
  t.true(edges.length > 300);
  t.deepEqual(
    edges.filter(([source, to]) => !mayInclude(source, placeOf(to))).map(([{ path }, to]) => `${path} → ${to}`),
    [],
  );
});

test('the runtime names no widget', (t) => {
  const widget = /\bwx\w*(Window|Ctrl|Sizer|Dialog|Frame|Menu|Control|DC|Bitmap|Image)\w*/g;
  const runtime = sources.filter(({ layer }) => layer === 'runtime');
  t.true(runtime.length > 20);
  t.deepEqual(
    runtime.flatMap(({ path, code }) => (code.match(widget) ?? []).map((name) => `${path}: ${name}`)),
    [],
  );
});

test('only the port knows GTK, GStreamer or POSIX', (t) => {
  const header = /^(gtk|gdk|gst|gio|glib|atk|cairo|pango|wx\/gtk|wx\/unix|sys\/|unistd|dirent|fcntl|malloc|pthread)/;
  const name = /\b(_?(Gtk|Gdk|Gst|Atk)[A-Z]\w+|(gtk|gdk|gst|g|cairo|pango)_\w+(?=\()|m_(widget|wxwindow|mainWin))\b/g;
  const found = sources
    .filter(({ layer }) => !ports.includes(layer))
    .flatMap(({ path, system, code }) =>
      [...system.filter((each) => header.test(each)), ...(code.match(name) ?? [])].map((each) => `${path}: ${each}`),
    );
  t.deepEqual(found, []);
});
