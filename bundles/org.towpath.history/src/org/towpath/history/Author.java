package org.towpath.history;

/**
 * Who saves a revision.
 *
 * @param email may be empty
 * @param isGuess true if git's settings do not say, or cannot all be read, so that the user must be asked
 */
public record Author(String name, String email, boolean isGuess) {}
