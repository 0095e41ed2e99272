package org.skerry.report.html;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.skerry.api.Internal;
import org.skerry.api.StreamedFile;
import org.skerry.api.StreamedText;
import org.skerry.report.print.PrintedPicture;

/**
 * The files of the pictures beside a report. Each picture is drawn as an SVG, and is converted only
 * if the workflow names its formats.
 */
@Internal
public final class SvgFiles {
  /**
   * The files of one picture.
   *
   * @param stem their name without its ending
   * @param warnings what they fail to show
   */
  public record Saved(String stem, List<String> files, List<String> warnings) {}

  private static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";

  private final List<String> usualFormats;
  private final Map<String, StreamedFile> files = new LinkedHashMap<>();

  // In lower case, as some file systems know no other.
  private final Set<String> used = new HashSet<>();
  private final Set<String> reserved = new HashSet<>();

  /** Takes the formats of the pictures that have none of their own; none for plain SVG. */
  public SvgFiles(List<String> formats) {
    usualFormats = formats;
  }

  /** Keeps a name for the picture that the workflow gives it to. */
  public void reserve(String stem) {
    reserved.add(stem.toLowerCase(Locale.ROOT));
  }

  /** Keeps a picture, and returns the names of its files. */
  public List<String> add(String subject, String svg) {
    return save(subject, false, svg, List.of()).files();
  }

  /**
   * Keeps a picture. One whose name is taken gets a number after it.
   *
   * @param owner whether the name was reserved for it
   */
  public Saved save(String name, boolean owner, String svg, List<String> formats) {
    String stem = name;
    for (int copy = 2; !take(stem, owner && copy == 2); copy++) {
      stem = name + "-" + copy;
    }
    List<String> wanted = formats.isEmpty() ? usualFormats : formats;
    if (wanted.isEmpty()) {
      StreamedText plain = out -> out.append(DECLARATION).append(svg).append("\n");
      files.put(stem + ".svg", plain);
      return new Saved(stem, List.of(stem + ".svg"), List.of());
    }
    var picture = new PrintedPicture(DECLARATION + svg + "\n");
    List<String> names = new ArrayList<>();
    for (String format : wanted) {
      names.add(stem + "." + format);
      files.put(stem + "." + format, picture.as(format));
    }
    return new Saved(stem, names, picture.warnings());
  }

  private boolean take(String stem, boolean owner) {
    String key = stem.toLowerCase(Locale.ROOT);
    return (owner || !reserved.contains(key)) && used.add(key);
  }

  public Map<String, StreamedFile> files() {
    return files;
  }
}
