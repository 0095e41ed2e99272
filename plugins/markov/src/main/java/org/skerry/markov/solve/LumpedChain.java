package org.skerry.markov.solve;

import org.skerry.api.Artifact;
import org.skerry.api.Cost;
import org.skerry.api.Input;
import org.skerry.api.Output;
import org.skerry.api.Plugin;
import org.skerry.api.Point;
import org.skerry.api.Stage;
import org.skerry.api.Task;
import org.skerry.markov.Generator;
import org.skerry.markov.solve.network.MirrorLumping;

/**
 * All that the refinement reads of a chain. A huge one is stored in this form by a task of its own,
 * so that the whole graph, which is twice as large, can leave the heap while it is solved.
 *
 * @param chain has the rates and the steps; its graph may be the whole one or the lumped one
 */
record LumpedChain(Generator chain, MirrorLumping lumping) {
  static final Stage<LumpedChain> STAGE =
      Stage.internal(
          "lumped-chain",
          "the chain with each state and its mirror image as one",
          LumpedChain::write,
          LumpedChain::read);

  /** A chain is huge if it has more moves than this. The tests lower it by this system property. */
  private static final String HUGE = "skerry.hugeChain";

  private static final long HUGE_BY_DEFAULT = 200_000_000;

  /** Half of a target and of a class. */
  private static final double BYTES_PER_MOVE = 2.5;

  /** Its node, and half of a node's first move and its count of states. */
  private static final double BYTES_PER_STATE = 6.5;

  static LumpedChain of(Generator chain) {
    return new LumpedChain(chain, MirrorLumping.of(chain));
  }

  /** Whether the generator of this cost is lumped by a task of its own. */
  static boolean isStoredFor(Cost chain) {
    return isLumped(chain) && chain.count(Generator.MOVES) > Long.getLong(HUGE, HUGE_BY_DEFAULT);
  }

  /** What lumping adds to the generator of this cost. */
  static double bytes(Cost chain) {
    return isLumped(chain)
        ? BYTES_PER_MOVE * chain.count(Generator.MOVES)
            + BYTES_PER_STATE * chain.count(Generator.STATES)
        : 0;
  }

  private static boolean isLumped(Cost chain) {
    return chain.count(Generator.FOLDS) > 1;
  }

  private void write(Output out) {
    var onNodes =
        new Generator(
            lumping.graph(),
            chain.rates(),
            chain.ratesLow(),
            chain.along(),
            chain.across(),
            chain.mirror(),
            chain.speedScale(),
            chain.restingRates());
    Generator.STAGE.writer().accept(onNodes, out);
    lumping.write(out);
  }

  private static LumpedChain read(Artifact artifact) {
    Generator onNodes = Generator.STAGE.reader().apply(artifact);
    return new LumpedChain(onNodes, MirrorLumping.read(onNodes.graph(), artifact));
  }

  static final class LumpingPlugin implements Plugin<LumpedChain> {
    @Override
    public Stage<LumpedChain> stage() {
      return STAGE;
    }

    @Override
    public String name() {
      return "mirror";
    }

    @Override
    public String meaning() {
      return "keeps the moves of one state of each pair";
    }

    @Override
    public Task<LumpedChain> plan(Point point) {
      Input<Generator> generator = point.input(Generator.STAGE);
      Cost whole = generator.cost();
      point.expect(
          Cost.of(1.2 * bytes(whole), bytes(whole), 2e-8 * whole.count(Generator.MOVES))
              .selfContained()
              .advising(whole.advice()));
      return context -> of(context.get(generator));
    }
  }
}
