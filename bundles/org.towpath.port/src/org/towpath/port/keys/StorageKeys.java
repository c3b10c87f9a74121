package org.towpath.port.keys;

import org.towpath.analysis.CheckKey;

/** The lasting names of the checks of the stores. */
public final class StorageKeys {
    public static final String ANALYSIS = "port.storage";

    public static final CheckKey STORAGE_CAPACITY = new CheckKey("storageCapacity", "Storage capacity");
    public static final CheckKey COST_WITH_STORES =
            new CheckKey("costWithStores", "Yearly cost with the stores against revenue");
    public static final CheckKey STACKED_CAPACITY =
            new CheckKey("stackedCapacity", "Storage capacity at the stack height");

    private StorageKeys() {}
}
