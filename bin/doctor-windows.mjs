// What `wxts doctor` looks at on Windows, where nothing is compiled and no packages are installed.
import { release } from 'node:os';
import { tryWx } from '../scripts/lib/installed.mjs';

/** @typedef {import('../scripts/lib/toolchain.mjs').Finding} Finding */

/** @returns {Finding[]} */
export function checkWindows() {
  return [
    {
      name: 'Windows 10 or later',
      found: parseInt(release()) >= 10 ? release() : undefined,
      advice: `This is ${release()}.`,
    },
    {
      name: 'Node.js for x64',
      found: process.arch === 'x64' ? process.execPath : undefined,
      advice: `This one is for ${process.arch}. Windows 11 on Arm can run the one for x64.`,
    },
  ];
}

/** @returns {Finding} */
export function checkDesktop() {
  const result = tryWx(
    `new wx.App(); new wx.Frame(null).Destroy(); console.log([...wx.GetDisplaySize()].join(' by '));`,
  );
  const name = 'A desktop';
  if ('output' in result) return { name, found: `${result.output} pixels` };
  return { name, found: undefined, advice: `No window can be made (${result.error}).` };
}

/** @returns {Finding[]} */
export function checkWindowsMedia() {
  const result = tryWx(`
    new wx.App();
    const names = wx.media.GetBackendNames();
    console.log(JSON.stringify([names, names.includes(wx.media.MEDIABACKEND_MEDIAFOUNDATION)]));`);
  if ('error' in result) return [{ name: 'Backends', found: undefined, advice: `${result.error}.` }];
  /** @type {[string[], boolean]} */
  const [names, hasFoundation] = JSON.parse(result.output);
  return [
    {
      name: 'Media Foundation',
      found: hasFoundation ? 'installed' : undefined,
      advice:
        'On an N edition of Windows, add the Media Feature Pack under "Optional features" in Settings. ' +
        'On Windows Server, add the feature "Media Foundation".',
    },
    { name: 'Backends', found: names.join(', ') || undefined },
  ];
}
