// Reads the headers of a 64-bit DLL.
import { readFileSync } from 'node:fs';

/** `imports` has the libraries without which Windows would not load it, in lower case. */
export function readExecutable(path) {
  const file = readFileSync(path);
  const header = file.readUInt32LE(0x3c) + 4;
  const optionalHeader = header + 20;
  const sectionTable = optionalHeader + file.readUInt16LE(header + 16);
  const sections = Array.from({ length: file.readUInt16LE(header + 2) }, (_, i) => ({
    address: file.readUInt32LE(sectionTable + 40 * i + 12),
    offset: file.readUInt32LE(sectionTable + 40 * i + 20),
  }));
  const follow = (at) => {
    const address = file.readUInt32LE(at);
    const section = sections.findLast((each) => each.address <= address);
    return section.offset + address - section.address;
  };

  const imports = [];
  for (let entry = follow(optionalHeader + 120); file.readUInt32LE(entry + 12) !== 0; entry += 20) {
    const name = follow(entry + 12);
    imports.push(file.toString('latin1', name, file.indexOf(0, name)).toLowerCase());
  }
  return { imports, symbolCount: file.readUInt32LE(header + 12) };
}
