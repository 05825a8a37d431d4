// Adds a module to a copy of the checkout, as docs/architecture.md says to, and uses it. That compiles the core anew.
// Skipped on Windows: it runs SWIG and compiles an addon, which only Linux does.
import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { root } from '../../scripts/lib/run.mjs';
import { Project } from './project.js';

const lines = {
  shelf: {},
  absent: { wx: 'absent', packages: { apt: 'libabsent-dev', dnf: 'absent-devel', pacman: 'absent' } },
};
let folder, buildOutput;

test.before(async (t) => {
  const copy = await Project.ofWorkingTree(t);
  ({ folder } = copy);
  symlinkSync(join(root, 'node_modules'), copy.path('node_modules'));
  cpSync(join(root, 'test/package/shelf'), copy.path('swig/interfaces/shelf'), { recursive: true });
  mkdirSync(copy.path('swig/interfaces/absent'));
  copy.write({
    'swig/interfaces/absent/absent.i': '%{\n#include <wx/absent.h>\n%}\n%number(wxABSENT, wxABSENT)\n',
    'modules.json': JSON.stringify({ ...JSON.parse(readFileSync(join(root, 'modules.json'), 'utf8')), ...lines }),
  });
  await copy.run(['npm', 'run', 'generate']);
  const building = `
    import { buildAddon } from './scripts/lib/addon.mjs';
    import { withUsed } from './scripts/lib/modules.mjs';
    await buildAddon({ only: withUsed(['shelf', 'absent']) });`;
  buildOutput = await copy.run(['node', '--input-type=module', '--eval', building]);
  await copy.run(['npm', 'run', 'build', '--', 'js', 'types']);
});

/** Runs a program that has `assert`, `wx`, the names of wx.shelf, and `collect()`, and that must say nothing. */
async function expectToPass(t, source) {
  const program = `
    import assert from 'node:assert/strict';
    import { setImmediate } from 'node:timers/promises';
    import * as wx from 'wxts';
    import * as shelf from 'wxts/shelf';
    const { Shelf, ShelfItem, ShelfBook, CountItems } = shelf;
    async function collect() {
      for (let i = 0; i < 8; i++) await setImmediate(gc());
    }
    new wx.App();
    ${source}`;
  const result = await new Project(t, folder).try(['node', '--expose-gc', '--input-type=module', '--eval', program]);
  t.deepEqual(result, { code: 0, output: '' });
}

test('a folder and a line give an addon, a subpath, a property and types', async (t) => {
  const copy = new Project(t, folder).write({
    'use.mts': `import * as wx from 'wxts'; import { Shelf } from 'wxts/shelf';
      export const made: wx.shelf.Shelf = new Shelf();
      export const wrong: string = wx.shelf.SHELF_WIDTH;`,
  });
  t.deepEqual(
    readdirSync(copy.path('build'))
      .filter((name) => name.endsWith('.node'))
      .sort(),
    ['wxts-shelf.node', 'wxts.node'],
  );
  await expectToPass(t, 'assert.equal(wx.shelf, shelf); assert.equal(wx.shelf.SHELF_WIDTH, 80);');
  const options = ['--ignoreConfig', '--noEmit', '--strict', '--skipLibCheck', '--module', 'nodenext'];
  const { output } = await copy.try(['node_modules/.bin/tsc', ...options, 'use.mts']);
  t.regex(output, /^use\.mts\(3,\d+\): error TS2322: Type 'number' is not assignable to type 'string'\.\n$/);
});

test('a module whose library is missing is left out, and the build, a touch and the doctor name its package', async (t) => {
  t.regex(buildOutput, /MISSING +The libraries of wx\.absent/);
  await expectToPass(t, 'assert.throws(() => wx.absent.ABSENT, /wx.absent is not built. It needs libabsent-dev/);');
  const { output } = await new Project(t, folder).try(['node', 'bin/wxts.mjs', 'doctor']);
  t.regex(output, /ok +wx\.shelf: it loads\n +MISSING +wx\.absent[^]*(libabsent-dev|absent-devel| absent)\n/);
});

test('a reference-counted object lives while either side holds it, and no longer', (t) =>
  expectToPass(
    t,
    `class Named extends ShelfItem {
      name = 'mine';
      Describe() { return this.name; }
    }
    const shelves = [new Shelf(), new Shelf(), new Shelf()];
    (() => {
      const item = new Named();
      shelves[0].Put(item);
      shelves[1].Put(item);
      shelves[2].Share(item);
      assert.throws(() => shelves[0].Refuse(item), /refused/);
      item[Symbol.dispose]();
    })();
    for (const each of shelves) {
      await collect();
      (() => {
        assert.equal(each.Ask(null), 'mine');
        assert.ok(each.Get() instanceof Named && each.Get() === each.Peek());
      })();
      each.Put(null);
    }
    await collect();
    assert.equal(CountItems(), 0);`,
  ));

test('one that C++ made has its true class, and outlives its holder', (t) =>
  expectToPass(
    t,
    `for (const method of ['Peek', 'Get']) {
      const holder = new Shelf();
      holder.PutBook();
      const book = holder[method]();
      holder[Symbol.dispose]();
      await collect();
      assert.ok(book instanceof ShelfBook);
      assert.equal(book.Describe(0), 'item');
      book[Symbol.dispose]();
      assert.equal(CountItems(), 0);
      assert.throws(() => book.Describe(0), wx.DeadObjectError);
    }`,
  ));

test("a variant is the plain value, in wx's own type where wx has one", (t) =>
  expectToPass(
    t,
    `const plain = [
      [null, 'null'], [true, 'bool'], [-7, 'long'], [2 ** 40, 'long'], [0.5, 'double'], [NaN, 'double'],
      ['', 'string'], ['é😀'.repeat(40), 'string'], [['a', 'b'], 'arrstring'], [new wx.Colour(1, 2, 3, 4), 'wxColour'],
    ];
    for (const through of [shelf.ThroughVariant, shelf.ThroughAny]) {
      for (const [value, type] of plain) {
        assert.deepEqual([through(value), shelf.TypeOfVariant(value)], [value, type]);
      }
      for (const value of [{ value: 1 }, [1, 'a'], 10n, () => 1, new wx.Timer()]) assert.equal(through(value), value);
      assert.ok(through(wx.DateTime.FromDMY(1, 2, 2003)).Equals(wx.DateTime.FromDMY(1, 2, 2003)));
      assert.deepEqual([...through(new wx.Bitmap(3, 4)).GetSize()], [3, 4]);
    }
    const data = {};
    assert.equal(shelf.TypeOfVariant(new wx.Bitmap(3, 4)), 'wxBitmap');
    assert.deepEqual([shelf.AreEqualVariants(data, data), shelf.AreEqualVariants(data, {})], [true, false]);
    assert.deepEqual(shelf.ListOf('a', data), ['a', data]);
    assert.throws(() => shelf.PointerVariant(), /void\\* cannot be given to a script/);
    const dead = new wx.Bitmap(1, 1);
    dead.Destroy();
    assert.throws(() => shelf.ThroughVariant(dead), wx.DeadObjectError);

    const holder = new Shelf();
    holder.Put(new (class extends ShelfItem { Describe(question) { return question; } })());
    for (const value of [...plain.map(([value]) => value), data]) assert.deepEqual(holder.Ask(value), value);`,
  ));

test("another platform's declarations are not compiled, and do nothing or throw", (t) =>
  expectToPass(
    t,
    `const { Ladder, Lean } = shelf;
    assert.deepEqual([shelf.LADDER_WINDOWS, shelf.LADDER_MACOS, shelf.LADDER_NAME, shelf.LADDER_LINUX], [7, 0, '', 9]);
    const ladder = new Ladder();
    assert.deepEqual([ladder.Climb(), ladder.Fold(), ladder.Width(2)], [1, false, -1]);
    assert.throws(() => ladder.Width(3), RangeError);
    for (const call of [() => new Ladder(3), () => Lean(60), () => Lean('wall')]) {
      assert.throws(call, wx.NotImplementedError);
    }`,
  ));
