/** The lines that a declaration adds to each of the files that are written for the script. */
export interface Emitted {
  /** For NAME.d.ts. */
  readonly types: readonly string[];
  /** For NAME.js, which runs as the module loads. */
  readonly code: readonly string[];
  /** For NAME.members.js, of which each class's part is compiled when it is first used. */
  readonly members?: readonly string[];
}

export function joined(parts: readonly Emitted[]): Required<Emitted> {
  return {
    types: parts.flatMap(({ types }) => types),
    code: parts.flatMap(({ code }) => code),
    members: parts.flatMap(({ members }) => members ?? []),
  };
}

export function indented(lines: readonly string[]): string[] {
  return lines.map((line) => `  ${line}`);
}
