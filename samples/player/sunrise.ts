// The pictures and sound of the player's own clip: the sun rising behind hills, and a few chimes.
export const [width, height, framesPerSecond, seconds] = [640, 360, 25, 6];
export const samplesPerSecond = 44100;

type Rgb = readonly [number, number, number];

const mix = (from: number, to: number, part: number): number => from + (to - from) * part;
const clamp = (part: number): number => Math.max(0, Math.min(part, 1));

function blend(from: Rgb, to: Rgb, part: number): Rgb {
  return [mix(from[0], to[0], part), mix(from[1], to[1], part), mix(from[2], to[2], part)];
}

/** Paints over a pixel, with an opacity from 0 to 1. */
function paint(pixels: Uint8Array, x: number, y: number, under: Rgb, over: Rgb, opacity: number): void {
  const at = 3 * (y * width + x);
  pixels[at] = mix(under[0], over[0], opacity);
  pixels[at + 1] = mix(under[1], over[1], opacity);
  pixels[at + 2] = mix(under[2], over[2], opacity);
}

/** One frame of RGB pixels. `dawn` runs from 0 to 1. */
function frameAt(dawn: number): Uint8Array {
  const pixels = new Uint8Array(width * height * 3);
  const zenith = blend([28, 24, 82], [62, 120, 200], dawn);
  const horizon = blend([235, 90, 100], [255, 200, 125], dawn);
  const sun: Rgb = [255, 246, 214];
  const [sunX, sunY] = [mix(370, 420, dawn), mix(205, 85, dawn)];
  for (let y = 0; y < height; y++) {
    const sky = blend(zenith, horizon, clamp(y / 220));
    for (let x = 0; x < width; x++) {
      const distance = Math.sqrt((x - sunX) ** 2 + (y - sunY) ** 2);
      paint(pixels, x, y, sky, sun, Math.max(clamp(32 - distance), 0.7 / (1 + (distance / 55) ** 2)));
    }
  }
  // From the back to the front: a nearer ridge is lower, darker and faster.
  for (let ridge = 1; ridge <= 4; ridge++) {
    const colour = blend(horizon, [24, 18, 58], 0.1 + ridge * 0.22);
    for (let x = 0; x < width; x++) {
      const along = (x + dawn * ridge * ridge * 14) / (50 + ridge * 14) + ridge * 7;
      const top = 165 + ridge * 38 + 17 * Math.sin(along) + 8 * Math.sin(along * 2.3) + 2 * Math.sin(along * 6.1);
      const edge = Math.floor(top);
      const [red = 0, green = 0, blue = 0] = pixels.subarray(3 * (edge * width + x));
      paint(pixels, x, edge, colour, [red, green, blue], top - edge);
      for (let y = edge + 1; y < height; y++) paint(pixels, x, y, colour, colour, 1);
    }
  }
  return pixels;
}

export function* frames(): Generator<Uint8Array> {
  const count = seconds * framesPerSecond;
  for (let frame = 0; frame < count; frame++) yield frameAt(frame / count);
}

/** One channel of little-endian 32-bit floats. */
export function sound(): Buffer {
  const pitches = [262, 330, 392, 440, 523, 659, 784];
  const samples = Buffer.alloc(4 * seconds * samplesPerSecond);
  for (let index = 0; index < samples.length / 4; index++) {
    let level = 0;
    pitches.forEach((pitch, note) => {
      const age = index / samplesPerSecond - note * 0.6;
      if (age > 0) level += 0.15 * clamp(age * 100) * Math.exp(-2 * age) * Math.sin(2 * Math.PI * pitch * age);
    });
    samples.writeFloatLE(level, 4 * index);
  }
  return samples;
}
