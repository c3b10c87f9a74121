package org.towpath.ui.session;

import org.eclipse.ui.services.AbstractServiceFactory;
import org.eclipse.ui.services.IServiceLocator;

/** Gives the workbench, its window and every part's site the same {@link Session}. */
public final class SessionFactory extends AbstractServiceFactory {
    private final Session session = new Session();

    @Override
    public Object create(Class service, IServiceLocator parent, IServiceLocator locator) {
        return session;
    }
}
