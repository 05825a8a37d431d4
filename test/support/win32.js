// The calls into Windows that take the place of xdotool and Xvfb on a real desktop. They do not go through wx, which is
// what is being tested. `npm run test:windows` installs koffi there.
import { createRequire } from 'node:module';

const koffi = createRequire(new URL('../../build/windows-tests/', import.meta.url))('koffi');

function declare(library, prototypes) {
  const loaded = koffi.load(library);
  return Object.fromEntries(prototypes.map((prototype) => [/(\w+)\(/.exec(prototype)[1], loaded.func(prototype)]));
}

koffi.struct('POINT', { x: 'int32_t', y: 'int32_t' });

/** Handles are numbers, and a pointer is a Buffer or a typed array. */
export const user32 = declare('user32.dll', [
  'intptr_t FindWindowExW(intptr_t, intptr_t, void *, void *)',
  'intptr_t GetAncestor(intptr_t, uint32_t)',
  'int GetClassNameW(intptr_t, void *, int)',
  'int GetCursorPos(void *)',
  'intptr_t GetDC(intptr_t)',
  'intptr_t GetForegroundWindow()',
  'int GetSystemMetrics(int)',
  'int GetWindowRect(intptr_t, void *)',
  'int GetWindowTextW(intptr_t, void *, int)',
  'uint32_t GetWindowThreadProcessId(intptr_t, void *)',
  'int IsWindowVisible(intptr_t)',
  'uint32_t MapVirtualKeyW(uint32_t, uint32_t)',
  'int ReleaseDC(intptr_t, intptr_t)',
  'uint32_t SendInput(uint32_t, void *, int)',
  'int SetForegroundWindow(intptr_t)',
  'intptr_t SetThreadDpiAwarenessContext(intptr_t)',
  'int SetWindowPos(intptr_t, intptr_t, int, int, int, int, uint32_t)',
  'int16_t VkKeyScanW(uint16_t)',
  'intptr_t WindowFromPoint(POINT)',
]);

export const gdi32 = declare('gdi32.dll', [
  'int BitBlt(intptr_t, int, int, int, int, intptr_t, int, int, uint32_t)',
  'intptr_t CreateCompatibleBitmap(intptr_t, int, int)',
  'intptr_t CreateCompatibleDC(intptr_t)',
  'int DeleteDC(intptr_t)',
  'int DeleteObject(intptr_t)',
  'int GetDIBits(intptr_t, intptr_t, uint32_t, uint32_t, void *, void *, uint32_t)',
  'intptr_t SelectObject(intptr_t, intptr_t)',
]);

/** Does the work in the screen's own pixels, which are the ones that wx reports. */
export function inPixels(work) {
  const perMonitorAware = -3;
  const before = user32.SetThreadDpiAwarenessContext(perMonitorAware);
  try {
    return work();
  } finally {
    user32.SetThreadDpiAwarenessContext(before);
  }
}

export const screenSize = () => [0, 1].map((metric) => user32.GetSystemMetrics(metric));
