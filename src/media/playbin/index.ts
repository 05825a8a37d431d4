/** Makes the playbin backend the default. */
import { MEDIABACKEND_PLAYBIN } from '../../../generated/ts/media/media_events.js';
import { registerDefault } from '../registry.js';
import { PlaybinBackend } from './backend.js';
import { lackOf } from './plugins.js';

registerDefault(MEDIABACKEND_PLAYBIN, PlaybinBackend, lackOf);
