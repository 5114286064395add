package twinsvm.solver.distributed;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import twinsvm.data.Pass;
import twinsvm.data.Shards.Session;
import twinsvm.solver.distributed.NewtonShard.Request;

/**
 * Lets several solvers share their passes over the shards. Each runs in a thread of its own, and
 * the calling thread makes one pass whenever all of them are waiting for an answer.
 */
final class SharedPasses {
  private final BlockingQueue<Message> messages = new LinkedBlockingQueue<>();

  /** A solver's connection to its part of the shards. */
  interface Channel {
    /** Waits for the totals of a request, which may change the shards only if it says so. */
    PassTotals ask(Request request, boolean changes);
  }

  private sealed interface Message {}

  private record Question(
      int problem, Request request, boolean changes, BlockingQueue<PassTotals> answer)
      implements Message {}

  private record Ended(@Nullable Throwable failure) implements Message {}

  private SharedPasses() {}

  /** Runs a solver for each problem, and returns their results in order. */
  static <T> List<T> run(
      Session<NewtonShard> shards, int problems, BiFunction<Integer, Channel, T> solver) {
    SharedPasses shared = new SharedPasses();
    ExecutorService threads = Executors.newFixedThreadPool(problems);
    try {
      List<CompletableFuture<T>> results =
          IntStream.range(0, problems)
              .mapToObj(
                  p ->
                      CompletableFuture.supplyAsync(() -> solver.apply(p, shared.of(p)), threads)
                          .whenComplete((result, failure) -> shared.end(failure)))
              .toList();
      shared.serve(shards, problems);
      return results.stream().map(CompletableFuture::join).toList();
    } finally {
      threads.shutdownNow();
    }
  }

  private Channel of(int problem) {
    BlockingQueue<PassTotals> answer = new LinkedBlockingQueue<>();
    return (request, changes) -> {
      messages.add(new Question(problem, request, changes, answer));
      return take(answer);
    };
  }

  private void end(@Nullable Throwable wrapped) {
    messages.add(new Ended(wrapped == null ? null : wrapped.getCause()));
  }

  private void serve(Session<NewtonShard> shards, int problems) {
    List<Question> waiting = new ArrayList<>();
    for (int running = problems; running > 0; ) {
      Message message = take(messages);
      if (message instanceof Question question) {
        waiting.add(question);
      } else {
        rethrow(((Ended) message).failure);
        running--;
      }
      if (running > 0 && waiting.size() == running) {
        answer(waiting, shards);
        waiting.clear();
      }
    }
  }

  private static void answer(List<Question> questions, Session<NewtonShard> shards) {
    int[] problems = questions.stream().mapToInt(Question::problem).toArray();
    Request[] requests = questions.stream().map(Question::request).toArray(Request[]::new);
    Pass<NewtonShard, PassTotals[]> pass =
        PassTotals.pass(
            requests.length,
            (shard, totalsByProblem) -> {
              for (int k = 0; k < requests.length; k++) {
                requests[k].serve(shard.part(problems[k]), totalsByProblem[k]);
              }
            });
    boolean changes = questions.stream().anyMatch(Question::changes);
    PassTotals[] totalsByProblem = changes ? shards.update(pass) : shards.run(pass);
    for (int k = 0; k < totalsByProblem.length; k++) {
      questions.get(k).answer.add(totalsByProblem[k]);
    }
  }

  private static void rethrow(@Nullable Throwable failure) {
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure instanceof RuntimeException exception) {
      throw exception;
    }
  }

  private static <T> T take(BlockingQueue<T> queue) {
    try {
      return queue.take();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("Stopped");
    }
  }
}
