package org.verisim.ui.preferences;

import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.BooleanFieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.jface.preference.IntegerFieldEditor;
import org.eclipse.jface.preference.StringFieldEditor;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.eclipse.ui.preferences.ScopedPreferenceStore;
import org.verisim.ui.VerisimPlugin;

/** Window > Preferences > Verisim. */
public final class VerisimPreferencePage extends FieldEditorPreferencePage
    implements IWorkbenchPreferencePage {
  private static final int MOST = 999_999_999;

  public VerisimPreferencePage() {
    super(GRID);
  }

  @Override
  public void init(IWorkbench workbench) {
    setPreferenceStore(new ScopedPreferenceStore(InstanceScope.INSTANCE, VerisimPlugin.ID));
    setDescription("What Generate Instances proposes, and what runs may use.");
  }

  @Override
  protected void createFieldEditors() {
    number(VerisimPreferences.NODES, "&Objects per model:", 1, MOST);
    number(VerisimPreferences.COUNT, "&Number of models:", 1, MOST);
    StringFieldEditor folder =
        new StringFieldEditor(VerisimPreferences.FOLDER, "Output &folder:", getFieldEditorParent());
    folder.setEmptyStringAllowed(false);
    addField(folder);
    number(VerisimPreferences.TIMEOUT, "Time &limit in seconds (0 for none):", 0, MOST);
    number(VerisimPreferences.THREADS, "&Threads:", 1, 1024);
    addField(
        new BooleanFieldEditor(
            VerisimPreferences.SHOW_CONSOLE,
            "Show the &console when a run starts",
            getFieldEditorParent()));
  }

  private void number(String key, String label, int least, int most) {
    IntegerFieldEditor field = new IntegerFieldEditor(key, label, getFieldEditorParent());
    field.setValidRange(least, most);
    addField(field);
  }
}
