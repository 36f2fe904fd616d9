package org.msbn.tools.command;

import java.time.Duration;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import org.msbn.Progress;

/** Shows a bar on a terminal while work is long, wipes it afterwards, and passes Ctrl+C on to the work. */
final class TerminalProgress implements Progress, AutoCloseable {
    /** Quicker work shows no bar. */
    private static final Duration PATIENCE = Duration.ofMillis(400);

    private static final int COLUMNS = 78;
    private static final int REDRAW_MILLISECONDS = 200;

    private final MsbnCommand msbn;
    private final boolean visible;
    private final long showFrom;
    private @Nullable ProgressBar bar;
    private boolean wiped;

    TerminalProgress(MsbnCommand msbn, boolean screenIsFree) {
        this(msbn, screenIsFree, PATIENCE);
    }

    TerminalProgress(MsbnCommand msbn, boolean screenIsFree, Duration patience) {
        this.msbn = msbn;
        visible = screenIsFree && msbn.streams.errIsTerminal();
        showFrom = System.nanoTime() + patience.toNanos();
    }

    @Override
    public boolean proceed(String stage, long done, long total) {
        if (visible && System.nanoTime() - showFrom >= 0) {
            if (bar == null || !bar.getTaskName().equals(stage)) {
                closeBar();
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
        return !msbn.isCancelled();
    }

    /** The bar's own thread calls this too. */
    private synchronized void draw(String line) {
        if (!wiped) {
            msbn.err.print("\r" + line);
            msbn.err.flush();
        }
    }

    private void closeBar() {
        if (bar != null) {
            bar.close();
        }
    }

    @Override
    public void close() {
        closeBar();
        synchronized (this) {
            if (bar != null) {
                draw(" ".repeat(COLUMNS) + "\r");
            }
            wiped = true;
        }
    }
}
