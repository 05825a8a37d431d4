/** Windows's code page 949. Node's decoder knows only EUC-KR, which has 2,350 of the 11,172 syllables. */

const range = (first: number, last: number): number[] => Array.from({ length: last - first + 1 }, (_, i) => first + i);
const decodeEucKr = (bytes: Uint8Array): string => new TextDecoder('euc-kr').decode(bytes);

let extraSyllables: Map<string, string> | undefined;

/** The syllables that EUC-KR lacks take, in Unicode's order, the pairs of bytes that it leaves free. */
function listExtraSyllables(): Map<string, string> {
  const usual = range(0xb0, 0xc8).flatMap((lead) => range(0xa1, 0xfe).flatMap((trail) => [lead, trail]));
  const inEucKr = new Set(decodeEucKr(Uint8Array.from(usual)));
  const trails = [...range(0x41, 0x5a), ...range(0x61, 0x7a), ...range(0x81, 0xfe)];
  const pairs = range(0x81, 0xc6).flatMap((lead) =>
    trails.filter((trail) => lead < 0xa1 || trail < 0xa1).map((trail) => String.fromCharCode(lead, trail)),
  );
  const syllables = range(0xac00, 0xd7a3).map((point) => String.fromCharCode(point));
  return new Map(syllables.filter((each) => !inEucKr.has(each)).map((each, index) => [pairs[index] ?? '', each]));
}

export function decodeKorean(bytes: Buffer): string {
  const extras = (extraSyllables ??= listExtraSyllables());
  return bytes
    .toString('latin1')
    .replace(
      /(?:[\xa1-\xfe]{2}){1,256}|[\x80-\xff][A-Za-z\x81-\xfe]?/g,
      (run) => extras.get(run) ?? decodeEucKr(Buffer.from(run, 'latin1')),
    );
}
