package org.symplot.backend.web;

import java.nio.file.Path;
import org.symplot.backend.Backend;
import org.symplot.backend.web.internal.WebBackend;

/**
 * Back ends for {@code Figure.backend} whose pages are small. By default each page holds its own
 * copy of Plotly.js, which is 11 MB.
 */
public final class WebPages {
  private WebPages() {}

  /** Pages load Plotly.js from this address, which may be relative to them. */
  public static Backend linkingTo(String address) {
    return WebBackend.linkingTo(address);
  }

  /** Saves Plotly.js in a folder now, for the pages that are then saved in that folder to share. */
  public static Backend sharingIn(Path folder) {
    return WebBackend.sharingIn(folder);
  }
}
