/** The proxy that the environment names, as it does for most programs on Linux and for many on Windows. */

function isExempt({ hostname, host }: URL): boolean {
  const names = (process.env['no_proxy'] ?? '').toLowerCase().split(/[\s,]+/);
  return names
    .map((name) => name.replace(/^\*?\./, ''))
    .some((name) => name === '*' || [hostname, host].some((own) => own === name || own.endsWith(`.${name}`)));
}

/** `'direct'` for none, and `''` to follow the settings of Windows. */
export function proxyFor(url: URL): string {
  if (isExempt(url)) return 'direct';
  const proxy = process.env[`${url.protocol.slice(0, -1)}_proxy`] ?? '';
  return proxy === '' || proxy.includes('://') ? proxy : `http://${proxy}`;
}
