/** The default backend's engine on Linux. */
import { MEDIABACKEND_PLAYBIN } from '../../../../generated/ts/media/media_events.js';
import type { Engine } from '../engine.js';
import { surveyMedia } from '../survey.js';
import { causeOf } from './causes.js';
import { adviceFor, describeMissingElement } from './plugins.js';
import { readTags } from './tags.js';
import { describeTracks } from './tracks.js';

const gifRefusal = 'GStreamer cannot time the frames of an animated GIF; wx.adv.AnimationCtrl can';

export const gstreamer: Engine = {
  name: MEDIABACKEND_PLAYBIN,
  whyUnusable: describeMissingElement,
  locate: ({ uri, proxy }) => [uri, proxy],
  causeOf,
  wordsFor: ({ text, reason }) => `GStreamer has no ${text}${adviceFor(reason)}`,

  describe(source, handle) {
    const survey = surveyMedia(source, handle);
    handle.ForgetFetched();
    // The demuxers of these accept a seek, and then give nothing or the wrong frames.
    if (['au', 'bare video', 'chained ogg', 'gif'].includes(survey.format)) handle.DistrustSeeks();
    return {
      survey,
      refusal: survey.format === 'animated gif' ? gifRefusal : undefined,
      tracks: describeTracks(handle, survey.tracks),
      isPaced: handle.IsPaced(),
      canDemuxerSeek: handle.CanDemuxerSeek(),
      trimming: handle.DoesDecoderTrimSound() ? 'none' : 'both',
      readTags: () => readTags(handle, survey),
    };
  },

  // An element that fails passes on what it has first.
  hasDataLeft: (handle, { origin }) =>
    origin.includes('Source') ? handle.GetBytesReceived() > 0 : origin.includes('Demux') && handle.HasDecoder(),
};
