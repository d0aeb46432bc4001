package org.verisim.ui.charts.compare;

import java.util.function.Consumer;
import org.eclipse.core.resources.IResource;
import org.eclipse.swt.widgets.Control;
import org.verisim.ui.charts.canvas.FollowingView;
import org.verisim.ui.charts.canvas.NoticeArea;

/** A view of the shared comparison. */
abstract class ComparisonView extends FollowingView {
  /** Fills the area, and returns the control that gets the export menu. */
  abstract Control createControls(NoticeArea area);

  abstract void show(ShownComparison.Result result);

  /** Lets go of the result. */
  abstract void clear();

  @Override
  protected final Control createContent(NoticeArea area) {
    Control content = createControls(area);
    Consumer<ShownComparison> view =
        showing -> {
          if (showing instanceof ShownComparison.Result result) {
            show(result);
          } else if (showing instanceof ShownComparison.Message message) {
            clear();
            area.say(message.headline(), message.advice());
          }
        };
    CurrentComparison.SHARED.add(view);
    area.addDisposeListener(event -> CurrentComparison.SHARED.remove(view));
    return content;
  }

  @Override
  protected void follow(IResource selected) {
    CurrentComparison.SHARED.follow(selected);
  }
}
