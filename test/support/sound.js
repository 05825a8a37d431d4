// A PulseAudio server of this test file's own, and what is played through it.
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import test from 'ava';
import { until } from './gui.js';
import { isWindows, linuxHost } from './platform.js';
import { skipOnWindows } from './skip.js';
import { fromLinuxPath, startTool, toolPath } from './tools.js';

const canRecord = !isWindows || Boolean(linuxHost);

/** ava's `test`, or one that skips where there is no PulseAudio. */
export const testWithSound = canRecord ? test : skipOnWindows('it records from PulseAudio');

export const rate = 44100;
const window = rate / 5;

function measure(bytes) {
  const samples = Array.from({ length: window }, (_, i) => bytes.readInt16LE(i * 2) / 32768);
  const level = Math.sqrt(samples.reduce((sum, sample) => sum + sample ** 2, 0) / window);
  const rises = samples.filter((sample, i) => sample > 0 && samples[i - 1] <= 0).length;
  return { level, pitch: (rises * rate) / window };
}

/** Points this process's PulseAudio clients at a null sink. `hear()` gives the level and pitch of its next 0.2 s. */
export async function startSound() {
  if (!canRecord) return { stop() {} };
  const home = mkdtempSync(join(tmpdir(), 'wxts-sound-'));
  // Wine's driver looks where the runner has told it to, when the process first uses sound.
  if (!linuxHost) process.env.PULSE_SERVER = `unix:${join(home, 'socket')}`;
  const socket = linuxHost ? `${linuxHost.tools}/pulse` : join(home, 'socket');
  process.on('exit', () => rmSync(home, { recursive: true, force: true }));
  const env = {
    HOME: toolPath(home),
    XDG_CONFIG_HOME: toolPath(home),
    XDG_RUNTIME_DIR: toolPath(home),
    DBUS_SESSION_BUS_ADDRESS: 'disabled:',
  };
  const start = (program, ...args) => startTool(program, args, { env });

  const server = start(
    ...['pulseaudio', '-n', '--daemonize=no', '--exit-idle-time=-1', '--use-pid-file=no', '--disable-shm=yes'],
    ...['--realtime=no', '--high-priority=no'],
    `--load=module-null-sink sink_name=speaker rate=${rate} channels=1 norewinds=1`,
    `--load=module-null-sink sink_name=headphones sink_properties=device.description=Headphones norewinds=1`,
    `--load=module-native-protocol-unix auth-anonymous=1 socket=${socket}`,
  );
  await until(() => readdirSync(dirname(fromLinuxPath(socket))).includes(basename(socket)) || server.hasEnded());
  if (server.hasEnded()) throw new Error('PulseAudio did not start; on Debian: apt-get install pulseaudio');

  const recorder = start('parec', '--device=speaker.monitor', '--format=s16le', '--channels=1', '--latency-msec=20');
  let heard = Buffer.alloc(0);
  // Only whole samples are dropped.
  const forget = () => (heard = heard.subarray(heard.length & ~1));
  recorder.stdout.on('data', (chunk) => (heard = Buffer.concat([heard, chunk])));

  return {
    async hear() {
      forget();
      await until(() => heard.length >= window * 2);
      return measure(heard);
    },
    /** The samples that come out until the promise that `play` gives has settled, and then 0.2 s of silence. */
    async record(play) {
      forget();
      await play();
      const played = heard.length;
      const isSilent = () => measure(heard.subarray((heard.length & ~1) - window * 2)).level === 0;
      await until(() => heard.length >= played + window * 2 && isSilent());
      return Array.from({ length: heard.length >> 1 }, (_, i) => heard.readInt16LE(i * 2) / 32768);
    },
    stop() {
      recorder.stop();
      server.stop();
    },
  };
}
