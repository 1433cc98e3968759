package org.nonius.solver;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Runs independent pieces of work on all cores. A piece writes only what is its own, and sums are taken afterwards in
 * a fixed order, so that no result depends on the number of threads.
 */
public final class Workers {
    /** So many small items, such as observations, repay a thread. */
    private static final int BATCH = 2048;

    private static final ForkJoinPool POOL = new ForkJoinPool();

    private Workers() {}

    /** For small items, which are worked off in batches. */
    public static <T> void forEach(List<T> items, Consumer<T> work) {
        forEachIndex(items.size(), index -> work.accept(items.get(index)));
    }

    /** For small items; the results are in their order. */
    public static <T, R> List<R> map(List<T> items, Function<T, R> work) {
        AtomicReferenceArray<R> results = new AtomicReferenceArray<>(items.size());
        forEachIndex(items.size(), index -> results.setPlain(index, work.apply(items.get(index))));
        return IntStream.range(0, items.size()).mapToObj(results::getPlain).toList();
    }

    /** The sum over small items. */
    public static <T> double sum(List<T> items, ToDoubleFunction<T> term) {
        double[] terms = new double[items.size()];
        forEachIndex(terms.length, index -> terms[index] = term.applyAsDouble(items.get(index)));
        return Arrays.stream(terms).sum();
    }

    /** For pieces that each repay a thread. A caller inside a pool of its own keeps that pool. */
    static void forEachPiece(int count, IntConsumer work) {
        if (count == 1) {
            work.accept(0);
        } else if (count > 1) {
            ForkJoinTask<?> all = ForkJoinTask.adapt(() -> split(0, count, work));
            (ForkJoinTask.inForkJoinPool() ? ForkJoinTask.getPool() : POOL).invoke(all);
        }
    }

    private static void forEachIndex(int count, IntConsumer work) {
        forEachPiece((count + BATCH - 1) / BATCH, batch -> {
            for (int index = batch * BATCH; index < Math.min(count, (batch + 1) * BATCH); index++) {
                work.accept(index);
            }
        });
    }

    private static void split(int from, int to, IntConsumer work) {
        if (to - from == 1) {
            work.accept(from);
            return;
        }
        int middle = (from + to) >>> 1;
        ForkJoinTask.invokeAll(
                ForkJoinTask.adapt(() -> split(from, middle, work)), ForkJoinTask.adapt(() -> split(middle, to, work)));
    }
}
