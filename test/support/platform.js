export const isWindows = process.platform === 'win32';

export const isWine = isWindows && 'WINECONFIGDIR' in process.env;

/** Set when `npm run test:windows` runs on Linux: its paths of the `tools` folder, the Wine `prefix` and the `screen`. */
export const linuxHost = process.env.WXTS_TEST_HOST && JSON.parse(process.env.WXTS_TEST_HOST);
