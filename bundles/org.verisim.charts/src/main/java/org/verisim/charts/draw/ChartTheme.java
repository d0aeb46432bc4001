package org.verisim.charts.draw;

import java.awt.Color;

/**
 * The colours of a chart. Series use the palette of Okabe and Ito, which people with any common
 * colour blindness can tell apart, and differ in marker or dashes as well, for print in grey.
 */
public enum ChartTheme {
  LIGHT(0xFFFFFF, 0x1F2933, 0x5B6672, 0xE8EBEF, "0072B2 E69F00 009E73 CC79A7 D55E00 56B4E9 555555"),
  DARK(0x1E1F22, 0xE6E8EB, 0xA5ADB7, 0x363A40, "56B4E9 E69F00 009E73 CC79A7 D55E00 F0E442 BBBBBB");

  private static final int HEX_WIDTH = 7;

  private final int background;
  private final int ink;
  private final int faintInk;
  private final int grid;
  private final String palette;

  ChartTheme(int background, int ink, int faintInk, int grid, String palette) {
    this.background = background;
    this.ink = ink;
    this.faintInk = faintInk;
    this.grid = grid;
    this.palette = palette;
  }

  public Color background() {
    return new Color(background);
  }

  public Color ink() {
    return new Color(ink);
  }

  public Color faintInk() {
    return new Color(faintInk);
  }

  public Color grid() {
    return new Color(grid);
  }

  public Color series(int index) {
    int start = index * HEX_WIDTH % (palette.length() + 1);
    return new Color(Integer.parseInt(palette, start, start + HEX_WIDTH - 1, 16));
  }

  /** A series' colour, so opaque from 0 to 1. */
  public Color series(int index, double opacity) {
    Color color = series(index);
    return new Color(color.getRed(), color.getGreen(), color.getBlue(), (int) (255 * opacity));
  }
}
