/** ASF, which WMA and WMV are. */
import { type ContainerFacts, lengthOnly, noFacts } from './facts.js';
import { littleEndian, type Source } from './source.js';

const filePropertiesGuid = 'a1dcab8c47a9cf118ee400c00c205365';
const objectHeaderSize = 24;
const broadcastFlag = 1;

export function readAsf(source: Source, start: number): ContainerFacts {
  const end = start + littleEndian(source.read(start, objectHeaderSize), 16, 8);
  for (let offset = start + 30; ;) {
    const object = source.head({ start: offset, end }, 92);
    const size = littleEndian(object, 16, 8);
    if (size < objectHeaderSize) return noFacts;
    if (object.toString('hex', 0, 16) === filePropertiesGuid) {
      // The duration, in tenths of a microsecond, includes the time to buffer, in milliseconds.
      const duration = littleEndian(object, 64, 8) / 10_000 - littleEndian(object, 80, 8);
      return lengthOnly(duration > 0 && (littleEndian(object, 88, 4) & broadcastFlag) === 0);
    }
    offset += size;
  }
}
