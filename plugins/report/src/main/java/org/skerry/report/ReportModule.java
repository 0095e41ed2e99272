package org.skerry.report;

import org.skerry.api.PluginModule;

/** The HTML report and its plots. */
public final class ReportModule extends PluginModule {

  public ReportModule() {
    super(API_VERSION);
  }

  @Override
  protected void configure() {
    report(HtmlReport.class);
  }
}
