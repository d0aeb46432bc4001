package org.verisim.tasks.read;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Located;
import org.verisim.tasks.script.Setting;
import org.verisim.tasks.script.SettingPhrase;
import org.verisim.vsconfig.ast.ArgumentNode;
import org.verisim.vsconfig.ast.AstPackage.Literals;
import org.verisim.vsconfig.ast.CallTerm;
import org.verisim.vsconfig.ast.ListTerm;
import org.verisim.vsconfig.ast.NumberTerm;
import org.verisim.vsconfig.ast.RangeTerm;
import org.verisim.vsconfig.ast.SettingNode;
import org.verisim.vsconfig.ast.TableNode;
import org.verisim.vsconfig.ast.TermNode;
import org.verisim.vsconfig.ast.TextTerm;

/** Reads settings and their values, without asking what they mean. */
record PhraseReader(TokenValues words) {
  List<Setting> settings(List<SettingNode> nodes) {
    return nodes.stream()
        .map(
            node ->
                new Setting(words.text(node, Literals.SETTING_NODE__KEY), phrase(node.getValue())))
        .toList();
  }

  SettingPhrase phrase(TermNode node) {
    if (node instanceof NumberTerm number) {
      return new SettingPhrase.Quantity(number.getText(), words.at(node));
    } else if (node instanceof TextTerm text) {
      return new SettingPhrase.Text(text.getText(), words.at(node));
    } else if (node instanceof RangeTerm range) {
      SettingPhrase min = phrase(range.getMin());
      return new SettingPhrase.Range(min, phrase(range.getMax()), min.location());
    } else if (node instanceof ListTerm list) {
      return new SettingPhrase.Items(
          list.getItems().stream().map(this::phrase).toList(), words.atStart(node));
    }
    return call((CallTerm) node);
  }

  @Nullable SettingPhrase optional(@Nullable TermNode node) {
    return node == null ? null : phrase(node);
  }

  SettingPhrase.Call call(CallTerm node) {
    Located<String> name = words.text(node, Literals.CALL_TERM__NAME);
    return new SettingPhrase.Call(
        name.value(),
        node.getArguments().stream().map(this::argument).toList(),
        rows(node.getTable()),
        name.location());
  }

  private SettingPhrase.Argument argument(ArgumentNode node) {
    return new SettingPhrase.Argument(
        words.optionalText(node, Literals.ARGUMENT_NODE__NAME), phrase(node.getValue()));
  }

  List<SettingPhrase.Row> rows(@Nullable TableNode table) {
    return table == null
        ? List.of()
        : table.getRows().stream()
            .map(row -> new SettingPhrase.Row(phrase(row.getKey()), optional(row.getValue())))
            .toList();
  }
}
