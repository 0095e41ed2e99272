package org.skerry.report;

import java.util.List;
import org.skerry.report.html.HtmlPage;
import org.skerry.report.html.Markup;
import org.skerry.report.plots.Figure;

/** The plots of a report: the leading ones, and below them the others, folded away. */
final class PlotGallery {
  private PlotGallery() {}

  static String anchor(Figure figure) {
    return "plot-" + figure.id();
  }

  static void write(Markup html, List<Figure> figures) {
    if (figures.isEmpty()) {
      return;
    }
    html.leaf("h2", "Plots", "id", "plots");
    plots(html, figures.stream().filter(Figure::leading).toList());
    List<Figure> lesser = figures.stream().filter(it -> !it.leading()).toList();
    if (!lesser.isEmpty()) {
      List<String> subjects = lesser.stream().map(Figure::y).distinct().toList();
      html.open("details").open("summary");
      html.text(lesser.size() + (lesser.size() == 1 ? " more plot: " : " more plots: "));
      html.leaf("small", String.join(", ", subjects)).close();
      plots(html, lesser);
      html.close();
    }
  }

  private static void plots(Markup html, List<Figure> figures) {
    html.open("div", "class", "plots");
    for (Figure figure : figures) {
      html.open("figure", "id", anchor(figure)).trusted(figure.svg()).open("figcaption");
      figure.notes().forEach(note -> html.leaf("p", note, "class", "warning"));
      html.text(figure.caption().strip() + " ");
      HtmlPage.files(html, figure.files());
      html.close().close();
    }
    html.close();
  }
}
