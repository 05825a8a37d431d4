/** What the bundle has in place of each generated enum, whose own code would cost V8 a hidden class for each member. */
export function enumOf(names: string, values: Float64Array, first: number): object {
  // V8 makes an object without a prototype a hash table from the start.
  const members = Object.create(null) as Record<string | number, unknown>;
  let place = first;
  for (const name of names.split(' ')) {
    const value = values[place++] as number;
    members[name] = value;
    members[value] = name;
  }
  return Object.setPrototypeOf(members, Object.prototype) as object;
}
