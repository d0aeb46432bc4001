package org.verisim.run.spec;

/** What steers a model towards the samples. */
public enum GuideName implements Keyworded {
  LEARNED("learned"),
  COMBINED("combined"),
  COMBINED_NO_VIO("combined-no-vio"),
  OD("od"),
  NA("na"),
  MPC("mpc"),
  NTD("ntd"),
  VIO("vio");

  private final String spelling;

  GuideName(String spelling) {
    this.spelling = spelling;
  }

  @Override
  public String spelling() {
    return spelling;
  }
}
