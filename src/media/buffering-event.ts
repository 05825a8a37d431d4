/** EVT_MEDIA_BUFFERING, which carries its percentage as a command event's integer. */
import { MediaEvent, wxEVT_MEDIA_BUFFERING } from '../../generated/ts/media/media_events.js';
import { extend, QueueCall, refusal } from '../core/for-modules.js';
import type { BackendHost } from './backend-host.js';

declare module '../../generated/ts/media/media_events.js' {
  interface MediaEvent {
    /**
     * For EVT_MEDIA_BUFFERING: how much of the data that playback waits for has come, from 0 to 100. Otherwise 0.
     * @see https://docs.wxwidgets.org/3.2/classwx_media_event.html
     */
    GetPercent(): number;
  }
}

extend(MediaEvent, {
  GetPercent(): number {
    return this.GetEventType() === wxEVT_MEDIA_BUFFERING ? this.GetInt() : 0;
  },
});

export function requirePercent(value: unknown, subject: string): void {
  if (typeof value === 'number' && value >= 0 && value <= 100) return;
  throw refusal({ expected: 'a number from 0 to 100', isOutOfRange: () => typeof value === 'number' }, value, subject);
}

/** wx's QueueEvent takes no number. A new load drops the events that it queued, and so this one drops itself. */
export function queueBufferingEvent({ ctrl, loads }: BackendHost, percent: number): void {
  const load = loads.current;
  QueueCall(ctrl.GetEventHandler(), () => {
    if (!loads.isCurrent(load)) return;
    const event = new MediaEvent(wxEVT_MEDIA_BUFFERING, ctrl.GetId());
    event.SetEventObject(ctrl);
    // Rounded down, since 100 says that the wait is over.
    event.SetInt(Math.floor(percent));
    ctrl.GetEventHandler().ProcessEvent(event);
  });
}
