import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { crc32 } from 'node:zlib';
import test from 'ava';
import * as wx from 'wxts';
import { startProgram } from '../support/child.js';
import { scratch } from '../support/drawing.js';
import { isWindows } from '../support/platform.js';

const megabyte = 2 ** 20;

/** Runs the source after `new wx.App()`, in a process that on Linux may allocate only a gigabyte. Gives what it printed. */
async function underMemoryCap(source) {
  const { child, ended } = startProgram(`await new Promise((go) => process.stdin.on('end', go).resume());
    new wx.App();
    ${source}`);
  if (!isWindows) execFileSync('prlimit', [`--pid=${child.pid}`, `--data=${1024 * megabyte}`]);
  child.stdin.end();
  const { code, stdout, stderr } = await ended;
  if (code !== 0 || stderr !== '') throw new Error(`exit code ${code}: ${stderr}`);
  return JSON.parse(stdout);
}

/** The routes that do not end in the RangeError. */
function unrefused(routes) {
  return underMemoryCap(`
    const image = new wx.Image(16, 16), bitmap = new wx.Bitmap(16, 16), dc = new wx.MemoryDC(new wx.Bitmap(4, 4));
    const N = 30000;
    console.log(JSON.stringify(${JSON.stringify(routes)}.flatMap((route) => {
      try { eval(route); } catch (error) {
        return error instanceof RangeError && /too large/.test(error.message) ? [] : route + ': ' + error;
      }
      return route;
    })));`);
}

test('every way to ask for an absurd picture is a RangeError', async (t) => {
  const routes = [
    'new wx.Image(N, N)',
    'new wx.Image([40000, 1])',
    'new wx.Image(N, N, new Uint8Array(3))',
    'image.Create(N, N)',
    'image.Scale(N, N)',
    'image.Rescale(2 ** 31 - 1, 1)',
    'image.Resize([N, N], [0, 0])',
    'image.Size([N, N], [0, 0])',
    'image.SetData(new Uint8Array(3), N, N)',
    'new wx.Image(N, 1).Rotate(0.8, [0, 0])',
    'new wx.Bitmap(N, N)',
    'new wx.Bitmap([N, N])',
    'new wx.Bitmap(N, N, dc)',
    'new wx.Bitmap(["30000 30000 1 1"])',
    'bitmap.Create(N, N)',
    'bitmap.CreateWithDIPSize(1000, 1000, 30)',
    'wx.Bitmap.FromRGBA(N, N)',
    'wx.Bitmap.FromBuffer(N, N, new Uint8Array(3))',
    'wx.Bitmap.Rescale(bitmap, [N, N])',
    'new wx.BitmapBundle(bitmap).GetBitmap([N, N])',
    'new wx.ImageList(N, N)',
    'new wx.Region(0, 0, N, N).ConvertToBitmap()',
    'new wx.BufferedDC(dc, [N, N])',
    'wx.ArtProvider.GetBitmap(wx.ART_COPY, wx.ART_OTHER, [N, N])',
  ];
  t.deepEqual(await unrefused(routes), []);
});

/** A real file of 16 x 8 pixels whose header is then made to claim 30000 x 30000. */
function lyingFiles() {
  const image = new wx.Image(16, 8);
  const saved = (format) => Buffer.from(image.SaveToBuffer(wx[`BITMAP_TYPE_${format}`]));
  const patched = (file, write, ...offsets) => {
    for (const offset of offsets) file[write](30000, offset);
    return file;
  };
  const png = patched(saved('PNG'), 'writeUInt32BE', 16, 20);
  png.writeUInt32BE(crc32(png.subarray(12, 29)), 29);
  const [jpeg, tiff] = [saved('JPEG'), saved('TIFF')];
  const frame = jpeg.indexOf(Buffer.from([0xff, 0xc0]));
  const directory = tiff.readUInt32LE(4);
  const gif = Buffer.from(new wx.GIFHandler().SaveAnimation([image]));
  const picture = gif.indexOf(Buffer.from([0x2c, 0, 0, 0, 0, 16, 0]));
  return {
    png,
    jpg: patched(jpeg, 'writeUInt16BE', frame + 5, frame + 7),
    tif: patched(tiff, 'writeUInt16LE', directory + 10, directory + 22),
    gif: patched(gif, 'writeUInt16LE', picture + 5, picture + 7),
    bmp: patched(saved('BMP'), 'writeUInt32LE', 18, 22),
    ico: patched(saved('ICO'), 'writeUInt32LE', 26, 30),
    pcx: patched(saved('PCX'), 'writeUInt16LE', 8, 10),
    tga: patched(saved('TGA'), 'writeUInt16LE', 12, 14),
    pnm: 'P6\n# 1 by 1\n30000 30000\n255\n',
    xpm: '/* XPM */\nstatic char *a[] = {\n/* "1 1" */\n"30000 30000 1 1",\n". c #000000",\n"."};\n',
  };
}

test("a file's header is held to the limit before it is decoded", async (t) => {
  const routes = Object.entries(lyingFiles()).map(([extension, content]) => {
    writeFileSync(scratch(`huge.${extension}`), content);
    return `new wx.Image(${JSON.stringify(scratch(`huge.${extension}`))})`;
  });
  const png = JSON.stringify(scratch('huge.png'));
  const others = ['new wx.Bitmap', 'bitmap.LoadFile', 'new wx.Icon', 'new wx.IconBundle', 'wx.BitmapBundle.FromFiles'];
  routes.push(`new wx.Bitmap(${JSON.stringify(scratch('huge.bmp'))}, wx.BITMAP_TYPE_BMP)`);
  t.deepEqual(await unrefused([...routes, ...others.map((call) => `${call}(${png})`)]), []);
});

for (const [name, make] of [
  ['images', 'new wx.Image(1000, 1000)'],
  ['images made in two steps', 'new wx.Image().Create(1000, 1000)'],
  ['bitmaps with DCs', 'new wx.MemoryDC(new wx.Bitmap(1000, 1000)).Clear()'],
]) {
  test(`a synchronous loop that makes 2 GB of ${name} stays small`, async (t) => {
    const growth = await underMemoryCap(`
      const before = process.memoryUsage.rss();
      let most = 0;
      for (let i = 0; i < 600; i++) {
        ${make};
        most = Math.max(most, process.memoryUsage.rss());
      }
      console.log(most - before);`);
    t.log(`${Math.round(growth / megabyte)} MB`);
    t.true(growth < 500 * megabyte);
  });
}
