package org.skerry.engine.fit.numerics;

import java.util.List;
import java.util.stream.IntStream;
import org.skerry.api.Internal;

/**
 * Some numbers with a joint normal error. An offset from their centre has an entry for each axis,
 * in standard deviations, and then one for each open direction.
 *
 * @param axes independent changes of the numbers' places, of one standard deviation each
 * @param open changes that the data do not rule out, although they are large
 * @param fitted whether it is the confidence region of a fit, and not a given distribution
 */
@Internal
public record ErrorEllipsoid(
    List<Coordinate> coordinates,
    List<Double> centre,
    List<double[]> axes,
    List<double[]> open,
    boolean fitted) {
  /** So many standard deviations to either side hold 95%. */
  public static final double Z = 1.959963984540054;

  /** The values at an offset, each cut off at its bounds. */
  public List<Double> at(List<Double> offset) {
    return IntStream.range(0, centre.size())
        .mapToObj(
            k ->
                change(k, offset) == 0 ? centre.get(k) : coordinates.get(k).value(place(k, offset)))
        .toList();
  }

  /** Whether the 95% interval of a number reaches beyond its bounds. */
  public boolean isCutOff(int number) {
    Coordinate scale = coordinates.get(number);
    double place = scale.place(centre.get(number));
    double reach = Z * Math.sqrt(axes.stream().mapToDouble(it -> it[number] * it[number]).sum());
    return place - reach < scale.lowest() || place + reach > scale.highest();
  }

  private double place(int number, List<Double> offset) {
    return coordinates.get(number).place(centre.get(number)) + change(number, offset);
  }

  private double change(int number, List<Double> offset) {
    double change = 0;
    for (int k = 0; k < offset.size(); k++) {
      change += offset.get(k) * (k < axes.size() ? axes.get(k) : open.get(k - axes.size()))[number];
    }
    return change;
  }
}
