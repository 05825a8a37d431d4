/** The rules on muting and on the sound's device. Nothing here listens to the sound itself. */
import * as media from '../media/index.js';
import type { Check } from './check.js';
import { expect } from './fixture.js';

export const audioChecks: readonly Check[] = [
  {
    topic: 'audio',
    title: 'Muting',
    needs: ['SetMuted'],
    async run(fixture) {
      const { ctrl } = fixture;
      fixture.setSwitch('Muted', true);
      await fixture.load();
      fixture.expectSwitch('Load()', 'Muted', true);
      ctrl.SetVolume(0.5);
      fixture.expectSwitch('SetVolume()', 'Muted', true);
      await fixture.play();
      const volume = ctrl.GetVolume();
      for (const muted of [false, true]) {
        fixture.setSwitch('Muted', muted);
        expect(
          ctrl.GetVolume() === volume,
          `SetMuted(${String(muted)}) changed GetVolume() from ${volume} to ${ctrl.GetVolume()}`,
        );
      }
      await fixture.load();
      fixture.expectSwitch('another Load()', 'Muted', true);
    },
  },
  {
    topic: 'audio',
    title: 'Changing the audio device',
    needs: ['SetAudioDevice'],
    async run(fixture) {
      const { ctrl } = fixture;
      fixture.expectSuccess('SetAudioDevice(null) before a load', ctrl.SetAudioDevice(null));
      await fixture.load();
      await fixture.play();
      // Only the default one, so that nothing sounds where it is not expected.
      const id = media.GetAudioDevices().find(({ isDefault }) => isDefault)?.id ?? null;
      fixture.expectSuccess(`SetAudioDevice(${JSON.stringify(id)})`, ctrl.SetAudioDevice(id));
      await fixture.expectEvents('SetAudioDevice()', []);
      fixture.expectState('SetAudioDevice()', 'PLAYING');
      await fixture.expectProgress('SetAudioDevice()');
      expect(!ctrl.SetAudioDevice('no such device'), 'it returned true for a device that does not exist');
    },
  },
];
