/** The about box and the tip of the day, for scripts that await them. */
import { TipProvider, type AboutDialogInfo } from '../../generated/ts/adv/about.js';
import { ShowAboutBoxThen } from '../../generated/ts/adv/adv_support.js';
import * as wx from '../core/index.js';
import { keepAlive, type Keywords, positional, refusal } from '../core/for-modules.js';

/**
 * AboutBox(), with a promise that settles once the user has closed the box.
 * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__dialog.html#ga6d8198c95b97786f206abfde010a4d8f
 */
export async function AboutBoxAsync(
  ...args: Keywords<{ info: AboutDialogInfo; parent?: wx.Window | null }, ['info', 'parent']>
): Promise<void> {
  const [info, parent] = positional('AboutBoxAsync', ['info', 'parent'], args) as [AboutDialogInfo, wx.Window?];
  await new Promise((resolve) => {
    ShowAboutBoxThen(resolve, info, parent);
  }).finally(keepAlive());
}

/** wx's own dialog exists only inside its blocking call. */
class TipDialog extends wx.Dialog {
  readonly atStartup = new wx.CheckBox(this, { label: wx.GetTranslation('&Show tips at startup') });

  constructor(parent: wx.Window | null, firstTip: string, provider: TipProvider) {
    super(parent, { title: wx.GetTranslation('Tip of the Day'), style: wx.DEFAULT_DIALOG_STYLE | wx.RESIZE_BORDER });
    const style = wx.TE_MULTILINE | wx.TE_READONLY;
    const text = new wx.TextCtrl(this, { value: firstTip, size: this.FromDIP([400, 160]), style });
    const next = new wx.Button(this, { label: wx.GetTranslation('&Next Tip') });
    next.Bind(wx.EVT_BUTTON, () => {
      text.SetValue(provider.GetTip());
    });
    this.SetAffirmativeId(wx.ID_CLOSE);

    const buttons = new wx.BoxSizer(wx.HORIZONTAL);
    buttons.Add(this.atStartup, new wx.SizerFlags(1).CentreVertical());
    buttons.Add(next, new wx.SizerFlags().Border(wx.LEFT));
    buttons.Add(new wx.Button(this, wx.ID_CLOSE), new wx.SizerFlags().Border(wx.LEFT));
    const column = new wx.BoxSizer(wx.VERTICAL);
    column.Add(new wx.StaticText(this, { label: wx.GetTranslation('Did you know...') }), new wx.SizerFlags().Border());
    column.Add(text, new wx.SizerFlags(1).Expand().Border());
    column.Add(buttons, new wx.SizerFlags().Expand().Border());
    this.SetSizerAndFit(column);
    this.Centre();
  }
}

interface TipArguments {
  parent: wx.Window | null;
  tipProvider: TipProvider;
  showAtStartup?: boolean;
}

/**
 * ShowTip() without blocking. Gives whether the user wants tips at start-up.
 * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__dialog.html#ga71723a35f5e98349f5a79d7a025dac07
 */
export async function ShowTipAsync(
  ...args: Keywords<TipArguments, ['parent', 'tipProvider', 'showAtStartup']>
): Promise<boolean> {
  const given = positional('ShowTipAsync', ['parent', 'tipProvider', 'showAtStartup'], args);
  const [parent, provider, showAtStartup = true] = given as [wx.Window | null, unknown, boolean?];
  if (!(provider instanceof TipProvider)) {
    throw refusal({ expected: 'a TipProvider' }, provider, 'ShowTipAsync: tipProvider');
  }
  using dialog = new TipDialog(parent, provider.GetTip(), provider);
  dialog.atStartup.SetValue(showAtStartup);
  await dialog.ShowModalAsync();
  return wx.IsAlive(dialog.atStartup) ? dialog.atStartup.GetValue() : showAtStartup;
}
