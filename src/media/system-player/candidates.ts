/** The backends that Windows has besides the default one. */
import {
  MEDIABACKEND_DIRECTSHOW,
  MEDIABACKEND_MCI,
  MEDIABACKEND_WMP10,
} from '../../../generated/ts/media/media_events.js';
import { SystemPlayer } from '../../../generated/ts/media/system_player.js';
import type { Candidate } from '../registry.js';
import { GraphBackend, MciBackend } from './backend.js';

const answers = new Map<string, boolean>();

/** Asked once, since it loads the control. */
function hasControl(name: string): boolean {
  const answer = answers.get(name) ?? SystemPlayer.HasControlOf(name);
  answers.set(name, answer);
  return answer;
}

export const mciCandidate: Candidate = { name: MEDIABACKEND_MCI, type: MciBackend };

export function listWindowsFallbacks(): Candidate[] {
  const graph = { className: 'wxtsGraphMediaBackend', type: GraphBackend };
  return [
    { name: MEDIABACKEND_DIRECTSHOW, ...(hasControl(MEDIABACKEND_DIRECTSHOW) ? {} : graph) },
    {
      name: MEDIABACKEND_WMP10,
      whyUnusable: () => (hasControl(MEDIABACKEND_WMP10) ? undefined : 'Windows Media Player is not installed'),
    },
  ];
}
