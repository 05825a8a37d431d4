/** The codec of wxVariant and wxAny. src/native/runtime/variants.cpp is its other half. */
import { Colour } from '../values/colour.js';
import { Leniency, type Codec } from './codec.js';
import { takeObject } from './registry.js';
import { stream } from './stream.js';
import { handleOfStock, handles, Wrapper } from './wrapper.js';

/** What follows in the stream. */
enum Tag {
  Null,
  Boolean,
  Integer,
  Double,
  String,
  Strings,
  Colour,
  Object,
  Other,
  List,
}

/** The name of each tag's codec. */
const payloads = ['void', 'bool', 'long', 'double', 'anyString', 'anyString*', 'Colour', 'value', 'value', 'variant*'];

function tagOf(value: unknown): Tag {
  if (value === null || value === undefined) return Tag.Null;
  if (typeof value === 'boolean') return Tag.Boolean;
  if (typeof value === 'string') return Tag.String;
  if (typeof value === 'number') return Number.isSafeInteger(value) ? Tag.Integer : Tag.Double;
  if (value instanceof Colour) return Tag.Colour;
  if (value instanceof Wrapper) return Tag.Object;
  return Array.isArray(value) && value.every((item) => typeof item === 'string') ? Tag.Strings : Tag.Other;
}

/** What wx has no form for crosses as itself, and comes back as the same object. */
export function variantCodec(codecNamed: (name: string) => Codec): Codec {
  const payloadOf = (tag: number): Codec => codecNamed(payloads[tag] as string);
  return {
    expected: 'a value',
    takesAnything: true,
    write(value) {
      const tag = tagOf(value);
      stream.put(tag);
      if (tag === Tag.Object) stream.put(Math.abs(handles.get(value) || handleOfStock(value)));
      // Unlike a double parameter, a variant can hold NaN and the infinities.
      if (tag === Tag.Double) stream.put(value as number);
      return tag === Tag.Double || payloadOf(tag).write(value, Leniency.None);
    },
    read() {
      const tag = stream.take();
      return tag === Tag.Null ? null : tag === Tag.Object ? takeObject() : payloadOf(tag).read();
    },
  };
}
