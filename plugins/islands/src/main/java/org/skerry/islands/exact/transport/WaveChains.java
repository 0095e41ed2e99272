package org.skerry.islands.exact.transport;

import java.util.List;
import java.util.Optional;
import org.skerry.api.Internal;
import org.skerry.islands.Angle;
import org.skerry.islands.PreciseField;
import org.skerry.islands.exact.chains.DrivenChain;
import org.skerry.islands.exact.states.StateSpace;
import org.skerry.islands.rates.Kinetics;
import org.skerry.islands.surface.PointGroup;
import org.skerry.islands.surface.PointOperation;
import org.skerry.islands.waveform.Symmetry;
import org.skerry.islands.waveform.Waveform;
import org.skerry.markov.Generator;

/** The chains of the fields that a waveform passes through. All have one mirror, or none. */
@Internal
public final class WaveChains {
  private final Kinetics kinetics;
  private final Angle direction;
  private final StateSpace space;
  private final boolean mirror;
  private final Optional<PointOperation> halfTurn;

  public WaveChains(Kinetics kinetics, Waveform waveform, Angle direction, StateSpace space) {
    this.kinetics = kinetics;
    this.direction = direction;
    this.space = space;
    var symmetry = new Symmetry(kinetics, waveform);
    mirror = symmetry.mirrorIn(direction).isPresent();
    halfTurn = symmetry.phaseSwappingHalfTurn();
  }

  /** The most by which a smooth wave changes the logarithm of a hop's rate; 0 for other drives. */
  public static double swing(Kinetics kinetics, Waveform waveform) {
    return waveform
        .wave()
        .map(wave -> kinetics.inKT(wave.amplitude().strength().abs()).doubleValue())
        .orElse(0.0);
  }

  /** The word of a half turn that makes of each chain the one half a period later, or none. */
  public List<Integer> halfTurn() {
    PointGroup group = space.symmetry(kinetics.moves());
    return halfTurn.filter(group.operations()::contains).map(group::word).orElse(List.of());
  }

  public Generator in(PreciseField field) {
    Generator chain =
        DrivenChain.of(kinetics, Waveform.constant(field), direction)
            .on(space.graph(), space.size(), space.symmetry(kinetics.moves()));
    return mirror ? chain : chain.withoutMirror();
  }
}
