package org.coppice.limits;

/** Unwinds a computation whose budget has ended. It never carries a partial value. */
public final class Stop extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Why a run ended without an answer. */
    public enum Reason {
        TIME,
        MEMORY,
        CANCELLED
    }

    private final Reason reason;

    public Stop(Reason reason) {
        super(reason.name(), null, false, false);
        this.reason = reason;
    }

    public Reason reason() {
        return reason;
    }
}
