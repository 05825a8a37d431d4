// The arguments that the sweep passes: for each type a plausible one, and those that a careless script might.
import * as wx from 'wxts';

const [leastInt, mostInt] = [-(2 ** 31), 2 ** 31 - 1];
const integers = [0, -1, 2, 99, -99, 70000, mostInt, leastInt];
const pairs = [
  [0, 0],
  [-1, -1],
  [-99, 99],
  [70000, 70000],
  [mostInt, mostInt],
  [leastInt, leastInt],
];
const pair = { plausible: () => [1, 1], odd: pairs };

/** Of no parameter's type but the few that take anything. */
export const wronglyTyped = [null, NaN, Infinity, 2 ** 64, 1n, Symbol('odd'), () => {}, [[]], new Date(0), { no: 1 }];

function plausibleInteger(name) {
  if (/^(win|window|tool|cmd)?_?id$/i.test(name)) return 1;
  return /width|height|size|^[wh]$|range|max/i.test(name)
    ? 16
    : /orient|^dir/i.test(name)
      ? wx.VERTICAL
      : /cols|count|number/i.test(name)
        ? 1
        : 0;
}

const plain = {
  bool: { plausible: () => true, odd: [false] },
  byte: { plausible: () => 1, odd: [0, 255] },
  short: { plausible: plausibleInteger, odd: [0, -1, 99, 32767, -32768] },
  ushort: { plausible: plausibleInteger, odd: [0, 2, 99, 65535] },
  int: { plausible: plausibleInteger, odd: integers },
  uint: { plausible: plausibleInteger, odd: [0, 2, 99, 70000, mostInt, 2 ** 32 - 1] },
  long: { plausible: plausibleInteger, odd: [...integers, Number.MAX_SAFE_INTEGER] },
  ulong: { plausible: plausibleInteger, odd: [0, 2, 99, 70000, mostInt, 2 ** 32 - 1, Number.MAX_SAFE_INTEGER] },
  float: { plausible: () => 1, odd: [0, -1, 1e-300, 1e9, 3e38, -3e38] },
  double: { plausible: () => 1, odd: [0, -1, 1e-300, 1e9, 1e300, -1e300] },
  string: { plausible: () => 'x', odd: ['', '%s%n%s', '<b>&\t\n|*', '\ud800é😀', 'long '.repeat(200)] },
  label: { plausible: () => 'x', odd: ['', 0, -1, mostInt] },
  bytes: { plausible: () => new Uint8Array(16 * 16 * 4), odd: [new Uint8Array(0), new Uint8Array(3).fill(255)] },
  value: { plausible: () => () => 0, odd: [null, 0, 'x'] },
  Colour: { plausible: () => [1, 2, 3], odd: [null] },
  Size: { plausible: () => [16, 16], odd: pairs },
  Rect: {
    plausible: () => [0, 0, 8, 8],
    odd: pairs.flatMap((odd) => [
      [...odd, 8, 8],
      [0, 0, ...odd],
    ]),
  },
  ...Object.fromEntries(
    ['Point', 'RealPoint', 'Point2D', 'Position', 'GBPosition', 'GBSpan'].map((name) => [name, pair]),
  ),
};
plain.Rect2D = plain.Rect;
plain.anyString = { ...plain.string, odd: [...plain.string.odd, 'a\0b'] };
plain.byteList = plain.bytes;

function itemsOf(tuple) {
  const items = [''];
  let depth = 0;
  for (const character of tuple.slice(1, -1)) {
    depth += (character === '[') - (character === ']');
    if (character === ',' && depth === 0) items.push('');
    else items[items.length - 1] += character;
  }
  return items;
}

/** `specimens` makes the objects. */
export function plausibleValue(specimens, codec, name) {
  if (codec in plain) return plain[codec].plausible(name);
  if (codec.endsWith('?')) return plausibleValue(specimens, codec.slice(0, -1), name);
  if (codec.endsWith('*')) return [0, 1, 2].map(() => plausibleValue(specimens, codec.slice(0, -1), name));
  if (codec.endsWith(']')) return itemsOf(codec).map((item) => plausibleValue(specimens, item, name));
  return specimens.argument(codec.split('|')[0]);
}

/** Values of the right type that C++ has to survive. Each is made when it is asked for, since a call may use it up. */
export function oddValues(specimens, codec, name, self) {
  const each = (values) => values.map((value) => () => value);
  if (codec in plain) return each(plain[codec].odd);
  if (codec.endsWith('?')) return [() => null, ...oddValues(specimens, codec.slice(0, -1), name, self)];
  if (codec.endsWith('*'))
    return [() => [], ...oddValues(specimens, codec.slice(0, -1), name, self).map((make) => () => [make()])];
  if (codec.endsWith(']')) {
    const items = itemsOf(codec);
    return items.flatMap((item, i) =>
      oddValues(specimens, item, name, self).map(
        (make) => () => plausibleValue(specimens, codec, name).with(i, make()),
      ),
    );
  }
  return codec
    .split('|')
    .flatMap((type) => [
      () => specimens.dead(type),
      () => specimens.blank(type),
      () => specimens.make(type),
      () => self,
    ]);
}
