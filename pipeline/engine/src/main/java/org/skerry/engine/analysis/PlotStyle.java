package org.skerry.engine.analysis;

import static java.util.Map.entry;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.skerry.api.Parameter;
import org.skerry.api.PlotOptions;
import org.skerry.api.PlotOptions.AxisOptions;
import org.skerry.api.PlotOptions.LegendPlace;
import org.skerry.api.PlotOptions.Measurements;
import org.skerry.api.PlotOptions.PrintSize;
import org.skerry.api.Range;
import org.skerry.api.Unit;
import org.skerry.engine.catalog.Spelling;
import org.skerry.engine.workflow.Form;
import org.skerry.engine.workflow.Names;
import org.skerry.engine.workflow.Node;
import org.skerry.engine.workflow.Values;

/** Reads the keys of a plot that say how it looks and how it is saved. */
record PlotStyle(Form form, Values values) {
  private static final Parameter<Double> SIZE =
      Parameter.number(
          "size",
          "",
          Unit.of("mm").or("cm", "10").or("in", "25.4"),
          new Range(20, true, 500, true));
  private static final Parameter<Double> FONT_SIZE =
      Parameter.number("font_size", "", Unit.of("pt"), new Range(4, true, 48, true));

  /** What most journals ask for, in points. */
  private static final double USUAL_FONT = 8;

  private static final double USUAL_WIDTH = 160;
  private static final double USUAL_SHAPE = 0.75;

  /** The least width and height, in sizes of the font, that leave room beside the axes' texts. */
  private static final double LEAST_EMS = 12;

  /** The basic colours of CSS. */
  private static final Map<String, String> COLOURS =
      Map.ofEntries(
          entry("black", "#000000"),
          entry("white", "#ffffff"),
          entry("grey", "#808080"),
          entry("gray", "#808080"),
          entry("red", "#ff0000"),
          entry("green", "#008000"),
          entry("blue", "#0000ff"),
          entry("navy", "#000080"),
          entry("teal", "#008080"),
          entry("cyan", "#00ffff"),
          entry("magenta", "#ff00ff"),
          entry("yellow", "#ffff00"),
          entry("orange", "#ffa500"),
          entry("purple", "#800080"),
          entry("brown", "#a52a2a"));

  /** Reads the key of that name, in a plot or at the top of a workflow. */
  static List<String> formats(Node node) {
    return Form.items(node).stream()
        .map(it -> Names.choose(it.text("formats"), PlotOptions.FORMATS, "format", it.place()))
        .distinct()
        .toList();
  }

  String name() {
    return form.find("name").map(PlotStyle::name).orElse("");
  }

  boolean wantsBand() {
    return flag("band");
  }

  PlotOptions with(
      AxisOptions x, AxisOptions y, AxisOptions z, boolean band, Optional<Measurements> data) {
    return new PlotOptions(
        name(),
        x,
        y,
        z,
        size(),
        form.atMostOne(List.of("colours", "colors"))
            .map(it -> colours(form.get(it)))
            .orElse(List.of()),
        form.find("legend").map(PlotStyle::legend).orElse(LegendPlace.AUTO),
        band,
        flag("show_fixed"),
        data,
        form.find("formats").map(PlotStyle::formats).orElse(List.of()));
  }

  private static String name(Node node) {
    String name = node.text("name");
    if (!name.matches("[A-Za-z0-9][A-Za-z0-9_.-]{0,99}")) {
      throw node.place()
          .error(
              "a plot's name cannot name its file",
              "use up to 100 letters, digits, dots, - and _, starting with a letter or a digit");
    }
    if (name.matches("(?i).*\\.(svg|pdf|png|eps)")) {
      throw node.place()
          .error("a plot's name has no ending", "leave it out, and write formats: [svg, pdf, png]");
    }
    return name;
  }

  private Optional<PrintSize> size() {
    Optional<Node> given = form.find("size").or(() -> form.find("font_size"));
    if (given.isEmpty()) {
      return Optional.empty();
    }
    List<Node> sides = form.find("size").map(PlotStyle::sides).orElse(List.of());
    double width = sides.isEmpty() ? USUAL_WIDTH : values.read(SIZE, sides.get(0));
    double height = sides.size() < 2 ? USUAL_SHAPE * width : values.read(SIZE, sides.get(1));
    double font = form.find("font_size").map(it -> values.read(FONT_SIZE, it)).orElse(USUAL_FONT);
    if (Math.min(width, height) < LEAST_EMS * font * PrintSize.MM_PER_POINT) {
      throw given
          .get()
          .place()
          .error(
              "the plot is too small for its letters",
              "give a larger size, or a smaller font_size");
    }
    return Optional.of(new PrintSize(width, height, font));
  }

  private static List<Node> sides(Node size) {
    String example = "[86, 60]";
    if (size instanceof Node.Mapping) {
      var form = new Form(size, "a plot's size", List.of("width", "height"), example);
      return Stream.concat(Stream.of(form.get("width")), form.find("height").stream()).toList();
    }
    List<Node> sides = Form.items(size);
    if (sides.isEmpty() || sides.size() > 2) {
      throw size.place()
          .error("a plot's size is its width and its height in mm", "write it like " + example);
    }
    return sides;
  }

  private static List<String> colours(Node list) {
    List<Node> items = Form.items(list);
    return (items.isEmpty() ? List.of(list) : items).stream().map(PlotStyle::colour).toList();
  }

  private static String colour(Node node) {
    String text = node.isNull() ? "#" : node.text("a colour").toLowerCase(Locale.ROOT);
    if (!text.startsWith("#")) {
      String name =
          Names.choose(
              text, COLOURS.keySet(), "colour, and no code like \"#0072b2\"", node.place());
      return COLOURS.getOrDefault(name, "");
    }
    if (!text.matches("#([0-9a-f]{3}){1,2}")) {
      throw node.place()
          .error("this is no colour", "write a name, or a code in quotes, like \"#0072b2\"");
    }
    return text.length() == 4 ? text.replaceAll("(\\w)", "$1$1") : text;
  }

  /** Matplotlib's words for the corners are taken too. */
  private static LegendPlace legend(Node node) {
    String typed =
        Spelling.key(node.text("legend"))
            .replace(' ', '_')
            .replaceFirst("^upper", "top")
            .replaceFirst("^lower", "bottom")
            .replaceFirst("^best$", "auto")
            .replaceFirst("^false$", "none");
    List<String> places =
        Stream.of(LegendPlace.values())
            .map(it -> it.name().toLowerCase(Locale.ROOT).replace('_', '-'))
            .toList();
    String place = Names.choose(typed, places, "place of a legend", node.place());
    return LegendPlace.valueOf(Spelling.key(place).toUpperCase(Locale.ROOT));
  }

  private boolean flag(String key) {
    return form.find(key).map(it -> values.read(Parameter.flag(key, ""), it)).orElse(true);
  }
}
