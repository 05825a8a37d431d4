// Cameras, a radio and HLS, on 127.0.0.1.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { clip } from './clips.js';
import { encode, generated, record } from './ffmpeg.js';
import { newFolder } from './folders.js';
import { listen } from './servers.js';

/** It serves `/camera` and `/camera-with-sound`, which are red, and h264.mp4 as `/film`. */
export async function startRtspServer(t) {
  const script = fileURLToPath(new URL('rtsp_server.py', import.meta.url));
  const server = spawn('setpriv', ['--pdeathsig', 'KILL', '/usr/bin/python3', script, clip('h264.mp4')], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const closed = once(server, 'close');
  const switchOff = () => {
    server.kill('SIGKILL');
    return closed;
  };
  t.teardown(switchOff);
  const [port] = await once(server.stdout, 'data');
  const url = (path) => new URL(`rtsp://127.0.0.1:${Number(port)}${path}`);
  return { url, switchOff, freeze: () => server.kill('SIGSTOP') };
}

/** For each client, `begin` gives a function that is called at that interval until the server freezes. */
async function startSender(t, interval, begin) {
  let isFrozen = false;
  const { server, origin } = await listen(t, (request, response) => {
    const send = begin(request, response);
    const timer = setInterval(() => isFrozen || send(), interval);
    response.on('close', () => clearInterval(timer));
  });
  return { url: new URL(origin), freeze: () => (isFrozen = true), switchOff: () => server.closeAllConnections() };
}

/** It is red until `show` gives another colour. */
export async function startMjpegCamera(t) {
  const photo = (colour) => record(generated(`color=${colour}:size=160x120`), ['-frames:v', '1', '-f', 'mjpeg']);
  let jpeg = photo('red');
  const camera = await startSender(t, 66, (_, response) => {
    response.writeHead(200, { 'Content-Type': 'multipart/x-mixed-replace; boundary=frame' });
    return () => {
      const head = `--frame\r\nContent-Type: image/jpeg\r\nContent-Length: ${jpeg.length}\r\n\r\n`;
      response.write(Buffer.concat([Buffer.from(head), jpeg, Buffer.from('\r\n')]));
    };
  });
  return { ...camera, show: (colour) => (jpeg = photo(colour)) };
}

/** An Icecast radio, which sends a burst and then a little faster than it plays. `announce` gives the song's title. */
export async function startRadio(t) {
  const sound = record(generated('sine=duration=120'), '-b:a 64k -write_xing 0 -id3v2_version 0 -f mp3'.split(' '));
  const block = 1000;
  let title = 'First';
  const radio = await startSender(t, 100, (_, response) => {
    response.useChunkedEncodingByDefault = false;
    response.writeHead(200, { 'Content-Type': 'audio/mpeg', 'icy-metaint': block, 'icy-name': 'Radio' });
    let sent = 0;
    const send = () => {
      const text = Buffer.from(`StreamTitle='${title}';`);
      const units = Math.ceil(text.length / 16);
      response.write(sound.subarray(sent, (sent += block)));
      response.write(Buffer.concat([Buffer.of(units), text], 1 + units * 16));
    };
    for (let i = 0; i < 32; i++) send();
    return send;
  });
  return { ...radio, announce: (next) => (title = next) };
}

/** h264.mp4 in parts of two seconds. The options are ffmpeg's. */
export async function startHlsServer(t, options) {
  const folder = newFolder(t);
  encode(
    '-i',
    clip('h264.mp4'),
    `-c copy -hls_time 2 -hls_list_size 0 ${options}`.trim().split(' '),
  )(join(folder, 'a.m3u8'));
  const { origin } = await listen(t, (request, response) => {
    response.end(readFileSync(join(folder, basename(request.url))));
  });
  return new URL('/a.m3u8', origin);
}
