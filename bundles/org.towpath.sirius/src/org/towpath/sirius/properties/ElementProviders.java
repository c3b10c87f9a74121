package org.towpath.sirius.properties;

import java.util.List;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.edit.provider.IItemPropertyDescriptor;
import org.eclipse.emf.edit.provider.ReflectiveItemProvider;
import org.eclipse.emf.edit.provider.ReflectiveItemProviderAdapterFactory;
import org.towpath.model.Field;
import org.towpath.model.Metamodel;
import org.towpath.model.Names;
import org.towpath.model.core.Element;
import org.towpath.model.edit.Icons;

/** Tells EMF.Edit, and so Sirius's views, each element's name, icon and inputs. */
public final class ElementProviders extends ReflectiveItemProviderAdapterFactory {
    public ElementProviders() {
        reflectiveItemProviderAdapter = new ReflectiveItemProvider(this) {
            @Override
            public List<IItemPropertyDescriptor> getPropertyDescriptors(Object element) {
                return Field.of(((Element) element).eClass()).stream()
                        .<IItemPropertyDescriptor>map(FieldDescriptor::new)
                        .toList();
            }

            @Override
            public String getText(Object object) {
                Element element = (Element) object;
                return Names.of(element) + " (" + Metamodel.noun(element.eClass()) + ")";
            }

            /** An Eclipse before 2025-06 cannot show an SVG icon. */
            @Override
            public Object getImage(Object element) {
                return Platform.getBundle("org.eclipse.swt.svg") == null
                        ? super.getImage(element)
                        : Icons.of(((Element) element).eClass());
            }
        };
    }

    @Override
    public boolean isFactoryForType(Object type) {
        return type instanceof EPackage ours
                ? Metamodel.packages().contains(ours)
                : supportedTypes.contains(type) || type instanceof Element;
    }
}
