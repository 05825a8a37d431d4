/** Lets Colour, which lies below the generated classes, ask wx's database for a name. */
import { TheColourDatabase } from '../../../generated/ts/core/gdi_lists.js';
import { addon } from '../runtime/addon.js';
import { setColourNamer } from '../values/colour.js';

setColourNamer((colour) => (addon.hasApp() ? TheColourDatabase.FindName(colour) : ''));
