// The smallest useful program: a button, and a handler that awaits.
import * as wx from 'wxts';

const app = new wx.App();
const frame = new wx.Frame(null, { title: 'Hello' });
const button = new wx.Button(frame, { label: 'Greet me' });

button.Bind(wx.EVT_BUTTON, async () => {
  const answer = await wx.MessageBoxAsync('Hello! Again?', 'Hello', wx.YES_NO, frame);
  if (answer === wx.NO) frame.Close();
});

frame.Show();
await app.MainLoop();
