package org.msbn.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;

/**
 * Runs a stream of tasks on several threads, with only a few in memory. The caller's thread makes each task, takes it
 * back in order, and works on tasks in between; the helpers only work. So a result that is gathered task by task does
 * not depend on the number of threads. The helpers join the caller's {@link Run}.
 *
 * <p>What a task needs cannot always be told beforehand. If memory runs short while there are helpers, they are dismissed
 * and the caller's thread does the rest, starting each unfinished task again.
 */
public final class OrderedWorkers<T> {
    /** At most this many tasks are in memory for each thread. */
    public static final int TASKS_PER_THREAD = 4;

    private static final long MILLIS_BETWEEN_CHECKS = 50;

    private final Run run = Run.current();
    private final Supplier<Consumer<T>> newWorker;
    private final List<Thread> helpers = new ArrayList<>();
    private final Object lock = new Object();
    private final Deque<Slot<T>> inOrder = new ArrayDeque<>();
    private int threads;

    // Guarded by the lock.
    private final Deque<Slot<T>> waiting = new ArrayDeque<>();
    private @Nullable Throwable failure;
    private volatile boolean stopped;

    private static final class Slot<T> {
        final T task;
        volatile boolean done;

        Slot(T task) {
            this.task = task;
        }
    }

    /** Makes the tasks. */
    public interface Source<T> {
        /** Returns the next task, or null after the last. */
        @Nullable
        T next();
    }

    private OrderedWorkers(int threads, Supplier<Consumer<T>> newWorker) {
        this.threads = threads;
        this.newWorker = newWorker;
    }

    /**
     * Returns when all tasks are back, or throws the first failure. No helper outlives the call.
     *
     * @param newWorker called once on each thread, so that a worker may own a workspace
     */
    public static <T> void run(int threads, Source<T> source, Supplier<Consumer<T>> newWorker, Consumer<T> sink) {
        OrderedWorkers<T> workers = new OrderedWorkers<>(threads, newWorker);
        try {
            workers.feed(source, sink);
        } finally {
            workers.stop();
        }
    }

    private void feed(Source<T> source, Consumer<T> sink) {
        Consumer<T> worker = newWorker.get();
        boolean more = true;
        while (more || !inOrder.isEmpty()) {
            run.check();
            if (!inOrder.isEmpty() && inOrder.getFirst().done) {
                sink.accept(inOrder.removeFirst().task);
            } else if (more && inOrder.size() < (threads == 1 ? 1 : (long) threads * TASKS_PER_THREAD)) {
                T task = source.next();
                more = task != null;
                if (task != null) {
                    inOrder.addLast(new Slot<>(task));
                    offer(inOrder.getLast());
                }
            } else if (!workOrWait(worker)) {
                worker = newWorker.get();
                goOnAlone();
            }
        }
    }

    /** Returns false if a task on any thread ran short of memory that other threads may have held. */
    private boolean workOrWait(Consumer<T> worker) {
        try {
            Slot<T> slot = takeUnlessDone(inOrder.getFirst());
            if (slot != null) {
                worker.accept(slot.task);
                slot.done = true;
            }
            return true;
        } catch (MsbnException | OutOfMemoryError thrown) {
            if (helpers.isEmpty() || (thrown instanceof MsbnException e && e.code() != ErrorCode.ENGINE_TOO_LARGE)) {
                throw thrown;
            }
            return false;
        }
    }

    private void goOnAlone() {
        stop();
        helpers.clear();
        threads = 1;
        synchronized (lock) {
            failure = null;
            waiting.clear();
            inOrder.stream().filter(slot -> !slot.done).forEach(waiting::addLast);
        }
    }

    private void offer(Slot<T> slot) {
        boolean backlog;
        synchronized (lock) {
            waiting.addLast(slot);
            backlog = waiting.size() > 1;
            lock.notifyAll();
        }
        if (backlog && helpers.size() < threads - 1) {
            Thread helper = new Thread(this::helpWithinRun, "msbn-worker");
            helper.setDaemon(true);
            helper.start();
            helpers.add(helper);
        }
    }

    /** Returns a task for the caller's thread. If there is none, it waits a moment for the oldest to be done. */
    @SuppressWarnings("WaitNotInLoop") // The loop is in feed, which checks the run outside the lock.
    private @Nullable Slot<T> takeUnlessDone(Slot<T> oldest) {
        synchronized (lock) {
            try {
                if (failure == null && waiting.isEmpty() && !oldest.done) {
                    lock.wait(MILLIS_BETWEEN_CHECKS);
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new MsbnException(ErrorCode.CANCELLED, "The thread was interrupted.", e);
            }
            if (failure instanceof Error error) {
                throw error;
            }
            if (failure != null) {
                throw failure instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(failure);
            }
            return waiting.pollFirst();
        }
    }

    /** The inner run ends a long task when the caller has failed, and so no longer wants it. */
    private void helpWithinRun() {
        run.join(() -> Run.supervise((stage, done, total) -> !stopped, Run.NO_LIMIT, Run.NO_LIMIT, () -> {
            help();
            return true;
        }));
    }

    private void help() {
        try {
            Consumer<T> worker = newWorker.get();
            for (Slot<T> slot = take(); slot != null; slot = take()) {
                worker.accept(slot.task);
                synchronized (lock) {
                    slot.done = true;
                    lock.notifyAll();
                }
            }
        } catch (Throwable thrown) {
            synchronized (lock) {
                failure = failure == null ? thrown : failure;
                lock.notifyAll();
            }
        }
    }

    private @Nullable Slot<T> take() throws InterruptedException {
        synchronized (lock) {
            while (!stopped && waiting.isEmpty()) {
                lock.wait();
            }
            return stopped ? null : waiting.removeFirst();
        }
    }

    private void stop() {
        synchronized (lock) {
            stopped = true;
            lock.notifyAll();
        }
        boolean interrupted = false;
        for (Thread helper : helpers) {
            while (helper.isAlive()) {
                try {
                    helper.join();
                } catch (InterruptedException e) {
                    interrupted = true;
                }
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
