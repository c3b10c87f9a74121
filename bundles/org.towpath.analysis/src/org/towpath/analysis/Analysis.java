package org.towpath.analysis;

import org.towpath.model.core.Element;

/**
 * A calculation on one element. It is a pure function: it changes nothing, and equal input gives equal output.
 * Several may run at once, each on an instance of its own, so it must keep nothing in static fields.
 *
 * @param <T> the model type named in the extension's {@code appliesTo}
 */
@FunctionalInterface
public interface Analysis<T extends Element> {
    /**
     * Works out the result. Every number that the subject's design holds or refers to is within its range, and every
     * required reference is set.
     *
     * @throws NoSolutionException to end with an error finding; what was added before it is kept
     */
    void analyse(T subject, ResultBuilder result, Progress progress);

    /** Whether there is anything to work out for this element. If not, it gets no result. */
    default boolean appliesTo(T subject) {
        return true;
    }
}
