package org.msbn.tools.command;

import java.io.PrintWriter;
import java.time.Duration;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import org.msbn.Progress;

/** Shows a bar on a terminal while work is long, and passes Ctrl+C on to the work. */
final class TerminalProgress implements Progress {
    /** Quicker work shows no bar. */
    private static final Duration PATIENCE = Duration.ofMillis(400);

    private static final int COLUMNS = 78;
    private static final int REDRAW_MILLISECONDS = 200;

    private final PrintWriter err;
    private final long showFrom;
    private boolean visible;
    private @Nullable ProgressBar bar;
    private boolean wiped = true;
    private volatile boolean cancelled;

    TerminalProgress(PrintWriter err, boolean visible) {
        this(err, visible, PATIENCE);
    }

    TerminalProgress(PrintWriter err, boolean visible, Duration patience) {
        this.err = err;
        this.visible = visible;
        showFrom = System.nanoTime() + patience.toNanos();
    }

    /** Any thread may call this. */
    void cancel() {
        cancelled = true;
    }

    @Override
    public boolean proceed(String stage, long done, long total) {
        if (visible && System.nanoTime() - showFrom >= 0) {
            if (bar == null || !bar.getTaskName().equals(stage)) {
                wipe();
                synchronized (this) {
                    wiped = false;
                }
                bar = new ProgressBarBuilder()
                        .setTaskName(stage)
                        .setInitialMax(total)
                        .startsFrom(done, Duration.ZERO)
                        .setStyle(ProgressBarStyle.ASCII)
                        .setUpdateIntervalMillis(REDRAW_MILLISECONDS)
                        .continuousUpdate()
                        .setConsumer(new DelegatingProgressBarConsumer(this::draw, COLUMNS))
                        .build();
            }
            bar.stepTo(done);
        }
        return !cancelled;
    }

    /** The bar's own thread calls this too. */
    private synchronized void draw(String line) {
        if (!wiped) {
            err.print("\r" + line);
            err.flush();
        }
    }

    /** Clears the line for other text. The bar comes back if the work goes on. */
    void wipe() {
        if (bar != null) {
            bar.close();
            bar = null;
            synchronized (this) {
                draw(" ".repeat(COLUMNS) + "\r");
                wiped = true;
            }
        }
    }

    /** Gives up the screen to results, which a bar would get among. */
    void hide() {
        wipe();
        visible = false;
    }
}
