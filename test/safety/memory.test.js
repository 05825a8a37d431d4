import test from 'ava';
import { runProgram } from '../support/child.js';

/** How much the heap and the process grow, in MB, over the last nine tenths of 100,000 cycles. */
async function growthOver(cycle) {
  const { code, stdout, stderr } = await runProgram(
    `new wx.App();
    const frame = new wx.Frame(null);
    async function usageAfter(cycles) {
      for (let i = 0; i < cycles; i++) {
        ${cycle}
        // Garbage that has merely piled up would leave the allocator's pages behind, and look like a leak.
        if (i % 5000 === 0) gc();
        if (i % 500 === 0) await new Promise(setImmediate);
      }
      for (let round = 0; round < 3; round++) {
        gc();
        await new Promise(setImmediate);
      }
      return process.memoryUsage();
    }
    const [before, after] = [await usageAfter(10_000), await usageAfter(90_000)];
    console.log(JSON.stringify(['heapUsed', 'rss'].map((key) => (after[key] - before[key]) / 2 ** 20)));`,
    // A young generation that grows as it likes would look like a leak.
    { nodeOptions: ['--expose-gc', '--max-semi-space-size=1'] },
  );
  if (code !== 0) throw new Error(stderr);
  return JSON.parse(stdout);
}

const cycles = {
  'a window with a sizer, a handler and an event': `
    const window = new wx.Window(frame, 1);
    window.SetSizer(new wx.BoxSizer());
    window.GetSizer().Add(1, 1, 0, 0, 0, { window });
    window.Bind(wx.EVT_SIZE, () => window.GetId());
    window.SendSizeEvent();
    window.Destroy();`,
  'a timer and a handler that are left to the collector': `
    const timer = new wx.Timer();
    timer.Bind(wx.EVT_TIMER, () => timer.Stop());
    timer.Start(1000);
    timer.Stop();`,
};

for (const [name, cycle] of Object.entries(cycles)) {
  test(`memory stays flat over 100,000 cycles of ${name}`, async (t) => {
    const [heap, resident] = await growthOver(cycle);
    // One leaked wrapper a cycle would be 5 MB of heap, and one leaked C++ object 25 MB or more.
    t.true(heap < 1.5, `the heap grew by ${heap} MB`);
    t.true(resident < 12, `the process grew by ${resident} MB`);
  });
}

test('memory stays flat over a million events in a loop that never returns to Node', async (t) => {
  const { stdout, stderr } = await runProgram(
    `new wx.App();
    const window = new wx.Window(new wx.Frame(null));
    window.Bind(wx.EVT_SIZE, (event) => event.GetSize());
    function residentAfter(events) {
      for (let i = 0; i < events; i++) window.SendSizeEvent();
      return process.memoryUsage().rss / 2 ** 20;
    }
    const before = residentAfter(200_000);
    console.log(residentAfter(1_000_000) - before);`,
    { nodeOptions: ['--max-semi-space-size=1'] },
  );
  // The copies of those events would be over 100 MB.
  t.true(Number.parseFloat(stdout) < 20, `the process grew by ${stdout} MB ${stderr}`);
});
