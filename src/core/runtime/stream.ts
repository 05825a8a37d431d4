/** The memory that arguments and results cross in. src/native/runtime/stream.h is its other half. */
import { addon } from './addon.js';

const longestInlineString = 48;
/** Room for any run of parameters that are not lists, so that only lists have to check. */
const reservedRoom = 2048;

class Stream {
  numbers = new Float64Array(2 * reservedRoom);
  /** What is not a number: long strings, bytes and the script's own values. */
  readonly values: unknown[] = [];
  position = 0;
  /** Goes up with every use, so that a writer can tell that something else ran meanwhile. */
  uses = 0;
  #firstValue: unknown;
  #valuesTaken = 0;

  share(): void {
    addon.share(this.numbers, this.values);
  }

  grow(): void {
    const larger = new Float64Array(this.numbers.length * 2);
    larger.set(this.numbers);
    this.numbers = larger;
    this.share();
  }

  makeRoom(): void {
    if (this.position + reservedRoom > this.numbers.length) this.grow();
  }

  beginWriting(position: number): number {
    this.position = position;
    if (this.values.length > 0) this.values.length = 0;
    return ++this.uses;
  }

  beginReading(firstValue: unknown): void {
    this.position = 0;
    this.#firstValue = firstValue;
    this.#valuesTaken = -1;
  }

  /** Lets go of the values that crossed. */
  endReading(): void {
    this.#firstValue = undefined;
    if (this.values.length > 0) this.values.length = 0;
  }

  put(number: number): void {
    this.numbers[this.position++] = number;
  }

  take(): number {
    return this.numbers[this.position++] as number;
  }

  putValue(value: unknown): void {
    this.put(this.values.push(value) - 1);
  }

  takeValue(): unknown {
    const index = this.#valuesTaken++;
    return index < 0 ? this.#firstValue : this.values[index];
  }

  putString(text: string): void {
    const { length } = text;
    if (length > longestInlineString) {
      this.put(-1);
      this.putValue(text);
      return;
    }
    const { numbers } = this;
    let { position } = this;
    numbers[position++] = length;
    for (let i = 0; i < length; i++) numbers[position++] = text.charCodeAt(i);
    this.position = position;
  }
}

export const stream: Stream = new Stream();
