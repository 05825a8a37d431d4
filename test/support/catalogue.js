/** A gettext .mo file: a header, two tables of lengths and offsets, and the strings. */
export function compileCatalogue(messages) {
  const texts = [...Object.keys(messages), ...Object.values(messages)].map((text) => Buffer.from(`${text}\0`));
  const count = texts.length / 2;
  let offset = 28 + count * 16;
  const tables = texts.flatMap(({ length }) => [length - 1, (offset += length) - length]);
  const numbers = Uint32Array.of(0x950412de, 0, count, 28, 28 + count * 8, 0, 0, ...tables);
  return Buffer.concat([Buffer.from(numbers.buffer), ...texts]);
}
