package org.skerry.islands.pictures;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.skerry.api.Artifact;
import org.skerry.api.Dataset;
import org.skerry.api.Internal;
import org.skerry.api.Output;
import org.skerry.islands.PreciseField;
import org.skerry.islands.waveform.Waveform;

/** Which way the force points in each phase of a cycle or a pathway. */
@Internal
public final class ForceAngles {
  private static final Dataset ANGLES =
      new Dataset("field_angles", "°", "angle from the x axis of each field that is not zero");
  private static final Dataset PHASES =
      new Dataset("field_phases", "", "the phase in which it acts; at a period of 0, all are 0");

  private ForceAngles() {}

  public static void write(Waveform waveform, Output out) {
    List<PreciseField> fields = waveform.fields();
    int[] acting =
        IntStream.range(0, fields.size())
            .filter(k -> fields.get(k).strength().signum() != 0)
            .toArray();
    if (acting.length > 0) {
      out.put(ANGLES, Arrays.stream(acting).mapToDouble(k -> degrees(fields.get(k))).toArray());
      out.put(PHASES, waveform.isAveraged() ? new int[acting.length] : acting);
    }
  }

  static List<Double> read(Artifact result, int phase) {
    if (!result.has(ANGLES.name())) {
      return List.of();
    }
    double[] angles = result.doubles(ANGLES.name());
    int[] phases = result.ints(PHASES.name());
    return IntStream.range(0, angles.length)
        .filter(k -> phases[k] == phase)
        .mapToObj(k -> angles[k])
        .distinct()
        .toList();
  }

  private static double degrees(PreciseField field) {
    return field.angle().plus(field.strength().signum() < 0 ? 180 : 0).degrees().doubleValue();
  }
}
