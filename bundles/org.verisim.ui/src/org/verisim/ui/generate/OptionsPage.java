package org.verisim.ui.generate;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.verisim.api.Generator;
import org.verisim.ui.forms.FieldException;
import org.verisim.ui.forms.FieldForm;
import org.verisim.ui.forms.FieldParser;
import org.verisim.ui.forms.FormPage;

/** A further page of Generate Instances. A field that is left as it is sets nothing. */
abstract class OptionsPage extends FormPage {
  /** Reads what was typed into a field, as a change to the generator. */
  interface Reader {
    Consumer<Generator> read(String typed) throws FieldException;
  }

  private interface Row {
    Consumer<Generator> read() throws FieldException;
  }

  private final List<Row> rows = new ArrayList<>();
  private final GeneratePage first;

  OptionsPage(String title, String description, GeneratePage first) {
    super(title, description);
    this.first = first;
  }

  /** All that this page's fields set. */
  final Consumer<Generator> read() throws FieldException {
    Consumer<Generator> all = generator -> {};
    for (Row row : rows) {
      all = all.andThen(row.read());
    }
    return all;
  }

  /** The pages depend on each other, so the first judges them all. */
  @Override
  protected final void check() throws FieldException {
    first.check();
  }

  final void text(Text field, Reader reader) {
    rows.add(
        () -> field.getText().isBlank() ? generator -> {} : reader.read(field.getText().strip()));
  }

  final void number(Text field, String what, int least, BiConsumer<Generator, Integer> option) {
    text(
        field,
        typed -> {
          int number = (int) FieldParser.number(typed, what, least, Integer.MAX_VALUE);
          return generator -> option.accept(generator, number);
        });
  }

  final void flag(Button box, BiConsumer<Generator, Boolean> option) {
    rows.add(
        () -> {
          boolean on = box.getSelection();
          return generator -> option.accept(generator, on);
        });
  }

  /** The first of the choices is the default. */
  final <T> void choice(
      FieldForm form, String label, List<T> choices, BiConsumer<Generator, T> option) {
    Combo combo =
        form.choice(
            label,
            choices.stream()
                .map(each -> String.valueOf(each).toLowerCase(Locale.ROOT))
                .toArray(String[]::new));
    rows.add(
        () -> {
          T chosen = choices.get(combo.getSelectionIndex());
          return generator -> option.accept(generator, chosen);
        });
  }
}
