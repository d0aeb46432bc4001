package org.verisim.ui.charts.compare;

import java.util.function.Consumer;
import org.eclipse.core.resources.IResource;
import org.eclipse.swt.widgets.Control;
import org.verisim.ui.charts.canvas.FollowingView;
import org.verisim.ui.charts.canvas.Notice;

/** A view of the shared comparison. */
abstract class ComparisonView extends FollowingView {
  /** Fills the area, and returns the control that gets the export menu. */
  abstract Control createControls(Notice area);

  abstract void show(Showing.Result result);

  /** Lets go of the result. */
  abstract void clear();

  @Override
  protected final Control createContent(Notice area) {
    Control content = createControls(area);
    Consumer<Showing> view =
        showing -> {
          if (showing instanceof Showing.Result result) {
            show(result);
          } else if (showing instanceof Showing.Message message) {
            clear();
            area.say(message.headline(), message.advice());
          }
        };
    Comparisons.SHARED.add(view);
    area.addDisposeListener(event -> Comparisons.SHARED.remove(view));
    return content;
  }

  @Override
  protected void follow(IResource selected) {
    Comparisons.SHARED.follow(selected);
  }
}
