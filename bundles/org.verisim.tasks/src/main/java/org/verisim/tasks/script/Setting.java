package org.verisim.tasks.script;

import org.verisim.base.Located;

/** {@code key = value}. */
public record Setting(Located<String> key, SettingPhrase value) {}
