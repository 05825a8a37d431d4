// The checks of what goes beyond wx: one backend that has it all, and others that each have one fault.
import { EventEmitter, on } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import test from 'ava';
import * as wx from 'wxts';
import { CheckBackend } from 'wxts/testing';
import '../support/gui.js';
import { Countdown, countdown } from '../support/guide.js';
import { register } from '../support/media.js';

const { MediaError, MEDIASTATE_PLAYING, MEDIASTATE_STOPPED } = wx.media;
const file = countdown(2);
const topics = ['tracks', 'metadata', 'audio', 'loop', 'next', 'frames', 'bytes', 'headers'];

class Complete extends Countdown {
  news = new EventEmitter();
  isMuted = false;
  isLooping = false;
  volume = 1;

  Load(name) {
    this.reset();
    return super.Load(name);
  }
  LoadAsync(source, { headers }) {
    this.Load('');
    void this.fetch(source, headers).then(async (response) => {
      this.length = Number(await response.text()) * 1000;
      this.NotifyMovieLoaded();
    });
    return true;
  }
  async fetch(source, headers) {
    if (typeof source !== 'string') return new Response(source);
    const response = await fetch(source, { headers, redirect: 'manual' });
    return response.ok ? response : this.follow(response.headers.get('location'), headers);
  }
  follow(location) {
    return fetch(location);
  }
  reset() {
    this.endReading();
    this.next = null;
    this.counts = { video: 1, audio: 2, subtitle: 1 };
    this.selected = { video: 0, audio: 0, subtitle: null };
  }
  GetTracks() {
    return Object.entries(this.counts).flatMap(([kind, length]) =>
      Array.from({ length }, (_, index) => ({
        kind,
        index,
        language: 'de-AT',
        title: '',
        codec: '',
        isSelected: this.selected[kind] === index,
      })),
    );
  }
  SelectTrack(kind, index) {
    this.selected[kind] = index;
    return true;
  }
  LoadSubtitles(name) {
    readFileSync(name);
    this.selected.subtitle = this.counts.subtitle++;
    return true;
  }
  GetMetadata() {
    return { title: this.state === MEDIASTATE_PLAYING ? 'Going' : 'Waiting' };
  }
  Play() {
    this.QueueMetadataEvent();
    this.QueueBufferingEvent(50);
    this.QueueBufferingEvent(100);
    return super.Play();
  }
  GetChapters() {
    return [{ title: 'All', start: 0, end: this.length }];
  }
  IsLive() {
    return false;
  }
  GetVolume() {
    return this.volume;
  }
  SetVolume(volume) {
    this.volume = volume;
    return true;
  }
  SetMuted(muted) {
    this.isMuted = muted;
    return true;
  }
  IsMuted() {
    return this.isMuted;
  }
  SetLooping(looping) {
    this.isLooping = looping;
    return true;
  }
  IsLooping() {
    return this.isLooping;
  }
  SetAudioDevice(id) {
    return id !== 'no such device';
  }
  SetNext(name) {
    const isMissing = name !== null && !existsSync(name);
    if (isMissing) this.NotifyError(new MediaError('NOT_FOUND', 'no next'));
    this.next = isMissing ? null : name;
    return true;
  }
  Frames({ size, format, signal }) {
    const [width, height] = size ?? this.GetVideoSize();
    const stride = width * format.length;
    return this.read(signal, (position) => ({
      data: new Uint8Array(stride * height),
      width,
      height,
      stride,
      format,
      position,
    }));
  }
  Samples({ signal }) {
    return this.read(signal, (position) => ({ data: new Float32Array(4), channels: 2, rate: 100, position }));
  }
  read(signal, make) {
    const ticks = on(this.news, 'tick', { signal, close: ['end'] });
    return (async function* () {
      for await (const [position] of ticks) yield make(position);
    })();
  }
  endReading() {
    this.news.emit('end');
  }
  QueueFinishEvent() {
    this.endReading();
    super.QueueFinishEvent();
  }
  tick() {
    this.news.emit('tick', this.GetPosition());
    if (this.GetPosition() < this.length || !this.goOn()) super.tick();
  }
  goOn() {
    if (!this.isLooping && this.next === null) return false;
    if (!this.isLooping) this.takeNext();
    return this.SetPosition(0);
  }
  takeNext() {
    this.next = null;
    this.NotifyMovieNext();
  }
}

/** A backend that offers only the methods named, so that the checks of the others are skipped. */
function faulty(offered, overrides) {
  class Faulty extends Complete {}
  const base = wx.media.MediaBackendCommonBase.prototype;
  for (const name of [
    'GetTracks',
    'SelectTrack',
    'LoadSubtitles',
    'GetMetadata',
    'GetChapters',
    'IsLive',
    'SetNext',
    'SetMuted',
    'SetAudioDevice',
    'SetLooping',
    'Frames',
    'Samples',
  ]) {
    if (!offered.includes(name)) Faulty.prototype[name] = base[name];
  }
  Object.assign(Faulty.prototype, Object.setPrototypeOf(overrides, Complete.prototype));
  return Faulty;
}

const tracksWith = (change) =>
  faulty([], {
    GetTracks() {
      return super.GetTracks().map((track) => ({ ...track, ...change(track) }));
    },
  });
const itemsWith = (method, change) =>
  faulty([method], {
    read(signal, make) {
      return super.read(signal, (position) => ({ ...make(position), ...change }));
    },
  });

/** Each has a topic, a backend, and the complaints that it must draw. */
const faults = {
  'tracks counted from 1': [
    'tracks',
    tracksWith(({ index }) => ({ index: index + 1 })),
    /video tracks are numbered 1 /,
  ],
  'every track selected': ['tracks', tracksWith(() => ({ isSelected: true })), /more than one audio track/],
  'a language of three letters': ['tracks', tracksWith(() => ({ language: 'ger' })), /"ger" is not a BCP 47 tag/],
  'no tracks': ['tracks', faulty([], { GetTracks: () => [] }), /once loaded, GetTracks\(\) is empty/],
  'no track selected': ['tracks', tracksWith(() => ({ isSelected: false })), /no track is selected/],
  'subtitles that outlast a load': [
    'tracks',
    faulty(['GetTracks', 'LoadSubtitles'], {
      reset() {
        if (this.counts === undefined) super.reset();
      },
    }),
    /the added subtitles are still there after another Load/,
  ],
  'an empty tag, and chapters out of order': [
    'metadata',
    faulty([], {
      GetMetadata: () => ({ album: '' }),
      GetChapters: () => [500, 0].map((start) => ({ title: 'A', start, end: start + 500 })),
    }),
    /album is empty/,
    /"A", from 0 to 500, is out of order/,
  ],
  'a device that does not exist': [
    'audio',
    faulty([], { SetAudioDevice: () => true }),
    /it returned true for a device that does not exist/,
  ],
  'headers split at their commas': [
    'headers',
    faulty([], {
      fetch(source, headers) {
        return super.fetch(source, { ...headers, authorization: headers.authorization?.split(',')[0] });
      },
    }),
    /the authorization header is Check a="1 instead of/,
  ],
  'credentials that follow a redirect': [
    'headers',
    faulty([], { follow: (location, { cookie }) => fetch(location, { headers: { cookie } }) }),
    /the cookie header followed a redirect to another origin/,
  ],
  'a load that asks no server': [
    'headers',
    faulty([], { fetch: async () => new Response('2') }),
    /the server got no request/,
  ],
  'tracks that do not change': [
    'tracks',
    faulty(['GetTracks'], { SelectTrack: () => true, LoadSubtitles: () => true }),
    /after SelectTrack\('audio', 1\), the selected audio track is 0 instead of 1/,
    /LoadSubtitles\(\) returned true for a file that does not exist/,
  ],
  'wrong descriptions': [
    'metadata',
    faulty(['GetMetadata'], {
      QueueMetadataEvent() {},
      GetChapters: () => [{ title: 'A', start: 0, end: 9000 }],
      IsSeekable: () => false,
      IsLive: () => 'no',
    }),
    /from {"title":"Waiting"} to {"title":"Going"} with no METADATA event/,
    /"A", from 0 to 9000, ends after the media/,
    /^Asking IsSeekable: it is false for a file$/,
    /^Asking IsLive: it failed .*must be a boolean/,
  ],
  'buffering that never ends': [
    'state',
    faulty([], {
      QueueBufferingEvent() {
        super.QueueBufferingEvent(50);
      },
    }),
    /the last BUFFERING event says 50 instead of 100/,
  ],
  'a mute by the volume, and a device that pauses': [
    'audio',
    faulty(['SetMuted'], {
      GetVolume() {
        return this.isMuted ? 0 : this.volume;
      },
      SetAudioDevice() {
        return this.length === 0 || this.Pause();
      },
    }),
    /SetMuted\(false\) changed GetVolume\(\) from 0 to 0.5/,
    /after SetAudioDevice\(\), expected no events but got STATECHANGED, PAUSE/,
  ],
  'a mute that a load forgets': [
    'audio',
    faulty(['SetMuted'], {
      reset() {
        super.reset();
        this.isMuted = false;
      },
    }),
    /after Load\(\), IsMuted\(\) is false/,
  ],
  'a loop that announces its end': [
    'loop',
    faulty(['SetLooping'], {
      goOn() {
        return this.SendStopEvent() && super.goOn();
      },
    }),
    /after the end of a loop, expected STATECHANGED, PLAY but got STATECHANGED, PLAY, STOP$/,
  ],
  'next media that is never let go': [
    'next',
    faulty(['SetLooping'], {
      reset() {
        const { next = null } = this;
        super.reset();
        this.next = next;
      },
      SetNext(name) {
        this.next = name ?? this.next;
        return true;
      },
      goOn() {
        this.NotifyMovieNext();
        return this.SetPosition(0);
      },
    }),
    /after the end of the next media, expected STOP, STATECHANGED, FINISHED but got NEXT$/,
    /^Withdrawing the next media by null: .* but got STATECHANGED, PLAY, NEXT$/,
    /^Withdrawing the next media by a new load: .*NEXT$/,
    /^Next media that does not exist: .* expected ERROR, /,
    /^Looping with next media set: .*NEXT$/,
  ],
  'frames of their own size, that never end': [
    'frames',
    faulty([], {
      Samples: Complete.prototype.Samples,
      Frames(options) {
        return super.Frames({ ...options, size: undefined });
      },
      reset() {
        const { news } = this;
        this.news = new EventEmitter();
        super.reset();
        this.news = news;
      },
    }),
    /a frame is 320x40 rgb instead of 33x20 rgb/,
    /^Loading while frames are read: it did not end after another Load\(\)/,
    /^Loading while samples are read: it did not end after another Load\(\)/,
  ],
  'frames with no time': ['frames', itemsWith('Frames', { position: 0 }), /the positions do not rise: 0, 0, 0/],
  'frames that PresentFrame would refuse': ['frames', itemsWith('Frames', { stride: 3 }), /ERROR.*stride must be/],
  'samples in one buffer': [
    'frames',
    itemsWith('Samples', { data: new Float32Array(4) }),
    /two items share their data/,
  ],
  'samples of 16 bits': [
    'frames',
    faulty([], {
      Samples({ signal }) {
        return this.read(signal, (position) => ({ data: Float32Array.of(32767), channels: 1, rate: 100, position }));
      },
    }),
    /the samples are not from -1 to 1/,
  ],
  'bytes that are dropped': [
    'bytes',
    faulty([], {
      LoadAsync(source) {
        void source[Symbol.asyncIterator]?.().next();
        this.enter(MEDIASTATE_STOPPED, 0);
        this.length = 9000;
        this.NotifyMovieLoaded();
        return true;
      },
    }),
    /^Loading a Uint8Array: Length\(\) is 9000 instead of the file's 2000$/,
    /^Loading a Blob: /,
    /the stream is neither read to its end nor closed/,
  ],
};

test('a backend that offers everything passes', async (t) => {
  t.deepEqual(await CheckBackend(register(t, Complete), file, { only: topics }), []);
});

test('what a backend lacks is skipped', async (t) => {
  class HeadersOnly extends Countdown {
    LoadAsync(source, options) {
      return typeof source === 'string' || super.LoadAsync(source, options);
    }
  }
  class BytesOnly extends Countdown {
    LoadAsync(source, options) {
      return typeof source !== 'string' || super.LoadAsync(source, options);
    }
  }
  const allButHeaders = topics.filter((topic) => topic !== 'headers');
  t.deepEqual(await CheckBackend(register(t, HeadersOnly), file, { only: allButHeaders }), []);
  t.deepEqual(await CheckBackend(register(t, BytesOnly), file, { only: ['headers'] }), []);
  t.deepEqual(await CheckBackend(register(t, class extends Countdown {}), file, { only: topics }), []);
});

for (const [fault, [topic, Class, ...complaints]] of Object.entries(faults)) {
  test(`the check catches ${fault}`, async (t) => {
    const failures = await CheckBackend(register(t, Class), file, { only: [topic], timeout: 1000 });
    for (const complaint of complaints) {
      t.true(
        failures.some((failure) => complaint.test(failure)),
        `${complaint} is not in:\n${failures.join('\n')}`,
      );
    }
  });
}
