package org.verisim.ui.charts.canvas;

import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** A view's area, which shows either its content or a notice that says why there is none. */
public final class NoticeArea extends Composite {
  private final StackLayout stack = new StackLayout();
  private final Composite card;
  private final Label title;
  private final Label advice;

  public NoticeArea(Composite parent) {
    super(parent, SWT.NONE);
    setLayout(stack);
    card = new Composite(this, SWT.NONE);
    GridLayoutFactory.swtDefaults().margins(24, 8).applyTo(card);
    title = new Label(card, SWT.CENTER | SWT.WRAP);
    title.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.END).grab(true, true).applyTo(title);
    advice = new Label(card, SWT.CENTER | SWT.WRAP);
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.BEGINNING).grab(true, true).applyTo(advice);
    stack.topControl = card;
  }

  public void say(String headline, String whatToDo) {
    title.setText(LegacyActionTools.escapeMnemonics(headline));
    advice.setText(LegacyActionTools.escapeMnemonics(whatToDo));
    card.layout();
    reveal(card);
  }

  /** Shows a child in the notice's place. */
  public void reveal(Control content) {
    stack.topControl = content;
    layout();
  }
}
