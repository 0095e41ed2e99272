package org.skerry.engine.catalog;

/** A plugin cannot be loaded, clashes with another, or breaks its contract while it plans. */
public final class PluginException extends RuntimeException {

  public PluginException(String message) {
    super(message);
  }

  public PluginException(String message, Throwable cause) {
    super(message, cause);
  }
}
