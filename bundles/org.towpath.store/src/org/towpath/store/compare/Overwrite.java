package org.towpath.store.compare;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.towpath.model.core.CorePackage;
import org.towpath.model.core.Element;
import org.towpath.model.core.Project;

/** Makes a project equal to another in place. Elements with the same id stay the same objects, so editors stay open and it can be undone. */
public final class Overwrite {
    private Overwrite() {}

    public static void apply(Project target, Project source) {
        Version have = new Version(target);
        Version want = new Version(source);
        have.requireSameTypes(want);
        Map<String, Element> own = new HashMap<>();
        want.keys()
                .forEach(key -> own.put(
                        key,
                        have.has(key)
                                ? have.get(key)
                                : (Element) EcoreUtil.create(want.get(key).eClass())));
        for (String key : want.keys()) {
            Element element = own.get(key);
            Element wanted = want.get(key);
            set(element, CorePackage.Literals.ELEMENT__ID, wanted.getId());
            set(element, CorePackage.Literals.ELEMENT__CONFIRMED, wanted.getConfirmed());
            for (EStructuralFeature feature : Version.inputs(element.eClass())) {
                Object value = Version.value(wanted, feature);
                set(element, feature, value instanceof Version.Target reference ? own.get(reference.key()) : value);
            }
            if (!List.copyOf(Version.parameters(element).entrySet())
                    .equals(List.copyOf(Version.parameters(wanted).entrySet()))) {
                element.eSet(
                        CorePackage.Literals.ELEMENT__PARAMETERS,
                        List.copyOf(EcoreUtil.copyAll(wanted.getParameters())));
            }
            for (EReference role : Version.roles(element.eClass())) {
                List<Element> parts =
                        Version.parts(wanted, role).stream().map(own::get).toList();
                set(
                        element,
                        role,
                        role.isMany() ? parts : parts.stream().findFirst().orElse(null));
            }
        }
    }

    private static void set(Element element, EStructuralFeature feature, Object value) {
        if (!Objects.equals(value, element.eGet(feature))) {
            element.eSet(feature, value);
        }
    }
}
