package org.skerry.islands.waveform;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.skerry.api.Internal;
import org.skerry.islands.Angle;
import org.skerry.islands.PreciseField;
import org.skerry.islands.rates.Kinetics;
import org.skerry.islands.surface.PointOperation;
import org.skerry.islands.surface.SiteSet;

/**
 * The symmetry that is left to an island under a drive. An operation counts if it keeps the rates
 * without a field, and maps the waveform onto itself, perhaps some phases later. The mean velocity
 * is then its own image. Both methods take their exact zeros from here.
 */
@Internal
public final class Symmetry {
  private final List<PointOperation> ofRates;
  private final Waveform waveform;

  public Symmetry(Kinetics kinetics, Waveform waveform) {
    this(kinetics.symmetry(), waveform);
  }

  /**
   * For rates that have the given operations as their symmetry. With the identity alone, nothing is
   * forbidden.
   */
  public Symmetry(List<PointOperation> ofRates, Waveform waveform) {
    this.ofRates = ofRates;
    this.waveform = waveform;
  }

  /**
   * Whether the mean velocity along a direction is exactly zero. No vector is kept by a rotation,
   * and none across a mirror by that mirror.
   */
  public boolean forbidsDriftAlong(Angle direction) {
    return waveform.isAtALimit()
        ? forbidsDriftAtTheLimits(direction)
        : opposing(direction)
            .anyMatch(it -> IntStream.range(0, waveform.phases()).anyMatch(lag -> keeps(it, lag)));
  }

  /** The same for a period of 0 or infinity, where the order of the phases does not count. */
  public boolean forbidsDriftAtTheLimits(Angle direction) {
    return opposing(direction).anyMatch(this::keepsShares);
  }

  private Stream<PointOperation> opposing(Angle direction) {
    return ofRates.stream()
        .filter(it -> it.isMirror() ? it.isMirrorIn(direction.plus(90)) : it.degrees() != 0);
  }

  /**
   * Whether the velocity along a direction has no part at k times the frequency of the drive. An
   * operation that keeps the waveform after a lag multiplies that part by e^(2πik·lag), which must
   * be what it does to the direction: ±1 for a mirror, and e^(±i·angle) for a rotation.
   */
  public boolean forbidsHarmonic(int k, Angle direction) {
    int phases = waveform.phases();
    for (PointOperation operation : ofRates) {
      int turn =
          operation.isMirror() ? (operation.isMirrorIn(direction) ? 0 : 180) : operation.degrees();
      if (operation.isMirror() && turn != 0 && !operation.isMirrorIn(direction.plus(90))) {
        continue;
      }
      for (int lag = 0; lag < phases; lag++) {
        int shift = 360 * k * lag;
        boolean fits =
            (shift - turn * phases) % (360 * phases) == 0
                || (shift + turn * phases) % (360 * phases) == 0;
        if (!fits && keeps(operation, lag)) {
          return true;
        }
      }
    }
    return false;
  }

  /** The reflection in a line, if it keeps the mean of the rates. */
  public Optional<PointOperation> mirrorOfTheMeanIn(Angle line) {
    return ofRates.stream().filter(it -> it.isMirrorIn(line) && keepsShares(it)).findFirst();
  }

  /** The reflection in a line, if it keeps the rates of every phase. */
  public Optional<PointOperation> mirrorIn(Angle line) {
    return ofRates.stream().filter(it -> it.isMirrorIn(line) && keeps(it, 0)).findFirst();
  }

  /** The reflection in a line, if it turns every phase into the one half a round later. */
  public Optional<PointOperation> phaseSwappingMirrorIn(Angle line) {
    int phases = waveform.phases();
    return ofRates.stream()
        .filter(it -> phases % 2 == 0 && it.isMirrorIn(line) && keeps(it, phases / 2))
        .findFirst();
  }

  /** The turn by 180°, if it turns every phase into the one half a round later. */
  public Optional<PointOperation> phaseSwappingHalfTurn() {
    int phases = waveform.phases();
    return ofRates.stream()
        .filter(it -> phases % 2 == 0 && !it.isMirror() && it.degrees() == 180)
        .filter(it -> keeps(it, phases / 2))
        .findFirst();
  }

  /** Whether all the fields, each acting for ever, must give one velocity along a direction. */
  public boolean driftsEquallyAlong(Angle direction) {
    List<PreciseField> fields = waveform.fields();
    List<PointOperation> keepingDirection =
        ofRates.stream().filter(it -> it.apply(direction).equals(direction)).toList();
    return fields.stream().allMatch(field -> in(field).forbidsDriftAlong(direction))
        || fields.stream()
            .allMatch(
                field -> keepingDirection.stream().anyMatch(it -> maps(it, fields.get(0), field)));
  }

  /** Whether the mean velocity along a direction is exactly zero at every moment. */
  public boolean forbidsMotionAlong(Angle direction) {
    return waveform.isAveraged()
        ? forbidsDriftAlong(direction)
        : opposing(direction).anyMatch(it -> keeps(it, 0));
  }

  /** What is left for an island that starts or ends in some shapes. */
  public Symmetry keeping(List<SiteSet> shapes) {
    return new Symmetry(
        ofRates.stream()
            .filter(it -> shapes.stream().allMatch(shape -> shape.image(it).equals(shape)))
            .toList(),
        waveform);
  }

  /** The symmetry in one field that acts for ever. */
  public Symmetry in(PreciseField field) {
    return new Symmetry(ofRates, Waveform.constant(field));
  }

  /** Whether an operation turns each phase into the one that comes {@code lag} phases later. */
  private boolean keeps(PointOperation operation, int lag) {
    for (int phase = 0; phase < waveform.phases(); phase++) {
      int later = (phase + lag) % waveform.phases();
      if (waveform.shares().get(phase).compareTo(waveform.shares().get(later)) != 0
          || !maps(operation, waveform.fields().get(phase), waveform.fields().get(later))) {
        return false;
      }
    }
    return true;
  }

  /** Whether an operation turns each field into one that acts for as long, all phases together. */
  private boolean keepsShares(PointOperation operation) {
    return sharesAfter(operation).equals(sharesAfter(PointOperation.IDENTITY));
  }

  private Map<PreciseField, BigDecimal> sharesAfter(PointOperation operation) {
    Map<PreciseField, BigDecimal> shares = new HashMap<>();
    for (int phase = 0; phase < waveform.phases(); phase++) {
      PreciseField field = waveform.fields().get(phase);
      int sign = field.strength().signum();
      Angle angle =
          sign == 0 ? Angle.of(0) : operation.apply(field.angle()).plus(sign > 0 ? 0 : 180);
      shares.merge(
          new PreciseField(field.strength().abs().stripTrailingZeros(), angle),
          waveform.shares().get(phase),
          BigDecimal::add);
    }
    shares.replaceAll((field, share) -> share.stripTrailingZeros());
    return shares;
  }

  /** Whether one field turns into another. A negative strength is a force the other way. */
  public static boolean maps(PointOperation operation, PreciseField field, PreciseField image) {
    int signs = field.strength().signum() * image.strength().signum();
    return field.strength().abs().compareTo(image.strength().abs()) == 0
        && (signs == 0
            || operation.apply(field.angle()).equals(image.angle().plus(signs > 0 ? 0 : 180)));
  }
}
