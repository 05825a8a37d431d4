// A tour of the controls. The status bar tells what each one reports.
import * as wx from 'wxts';
import { GalleryFrame } from './gallery-frame.js';

const app = new wx.App();
new GalleryFrame().Show();
await app.MainLoop();
