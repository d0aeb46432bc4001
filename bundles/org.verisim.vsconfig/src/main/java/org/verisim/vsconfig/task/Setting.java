package org.verisim.vsconfig.task;

/** {@code key = value}. */
public record Setting(Located<String> key, SettingPhrase value) {}
