package org.towpath.ui.widgets;

/** Tells a listener that the event it hears is the echo of a change that the code itself is making. */
public final class EchoGuard {
    private int depth;

    public boolean isOn() {
        return depth > 0;
    }

    public void during(Runnable change) {
        depth++;
        try {
            change.run();
        } finally {
            depth--;
        }
    }
}
