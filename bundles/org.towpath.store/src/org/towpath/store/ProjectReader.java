package org.towpath.store;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.towpath.model.BadInputException;
import org.towpath.model.Elements;
import org.towpath.model.Metamodel;
import org.towpath.model.Names;
import org.towpath.model.core.Catalogue;
import org.towpath.model.core.CorePackage;
import org.towpath.model.core.Element;
import org.towpath.model.core.Project;

/** Builds a project from its text, guided by the metamodel. It refuses whatever it could not write back. */
final class ProjectReader {
    private static final int DEEPEST = 50;
    private static final String NEWER_HINT = "; if a newer Towpath wrote the file, open it with that";

    private final Source source;
    private final XMLStreamReader xml;
    private final Map<String, Element> byId = new HashMap<>();
    private final List<Link> links = new ArrayList<>();

    /** A reference, which has to wait until every element is known. */
    private record Link(Element from, EReference reference, String id, int line) {}

    private ProjectReader(Source source, XMLStreamReader xml) {
        this.source = source;
        this.xml = xml;
    }

    static Project read(Source source, List<Migration> migrations) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        // Java 24 lowered these to 100,000, and counts every "&amp;" against them. With no DTD they guard nothing.
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
        factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
        try {
            return new ProjectReader(source, factory.createXMLStreamReader(source.open())).document(migrations);
        } catch (XMLStreamException e) {
            int line = e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber());
            String detail = e.getMessage().replaceFirst("(?s).*?Message: ", "").replaceAll("\\s+", " ");
            throw (BadInputException) source.malformed(line, detail).initCause(e);
        }
    }

    private Project document(List<Migration> migrations) throws XMLStreamException {
        if (!nextChild() || !Syntax.ROOT.equals(xml.getLocalName())) {
            throw refusal(Source.FOREIGN);
        }
        int format = checkFormat(migrations.size() + 1);
        if (!migrations.stream().skip(format - 1L).allMatch(Migration.ADDITIONS::equals)) {
            return read(Migrating.run(source, format, migrations), migrations);
        }
        if (!nextChild()) {
            throw refusal("the file holds no project");
        }
        Project project = (Project) element(CorePackage.Literals.PROJECT, Syntax.ROOT, 0);
        if (nextChild() || nextChild()) {
            throw refusal("the file goes on after the end of the project");
        }
        links.forEach(this::resolve);
        if (project.getCatalogue() == null) {
            project.setCatalogue(Elements.create(Catalogue.class, "Catalogue"));
        }
        return project;
    }

    private int checkFormat(int newest) {
        String format = xml.getAttributeValue(null, Syntax.FORMAT_ATTRIBUTE);
        if (format == null || !format.matches("[1-9]\\d{0,8}")) {
            throw refusal(
                    format == null ? "the file states no format version" : "unknown format " + Syntax.quote(format));
        }
        if (Integer.parseInt(format) > newest) {
            throw refusal(
                    "the file has format " + format + " and needs a newer Towpath; this one reads format " + newest);
        }
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            if (!Syntax.FORMAT_ATTRIBUTE.equals(attributeName(i))) {
                throw unknownAttribute(i);
            }
        }
        return Integer.parseInt(format);
    }

    private EObject element(EClass expected, String role, int depth) throws XMLStreamException {
        if (depth > DEEPEST) {
            throw refusal("elements are nested over the limit of " + DEEPEST + " deep");
        }
        String tag = xml.getLocalName();
        EClass type = Metamodel.type(tag)
                .filter(known -> !known.isAbstract())
                .orElseThrow(() -> refusal("unknown element " + Syntax.quote(tag) + NEWER_HINT));
        if (!expected.isSuperTypeOf(type)) {
            throw refusal(tag + " does not belong in " + role);
        }
        EObject object = EcoreUtil.create(type);
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            attribute(object, i);
        }
        if (object instanceof Element element) {
            register(element);
        }
        while (nextChild()) {
            parts(object, depth);
        }
        return object;
    }

    private void attribute(EObject object, int index) {
        String name = attributeName(index);
        String text = xml.getAttributeValue(index);
        EStructuralFeature feature = object.eClass().getEStructuralFeature(name);
        if (feature instanceof EAttribute attribute) {
            try {
                object.eSet(attribute, Syntax.value(attribute, text));
            } catch (BadInputException e) {
                throw (BadInputException) source.refusalAtAttribute(line(), name, name + ": " + e.getMessage())
                        .initCause(e);
            }
        } else if (!(feature instanceof EReference reference) || reference.isContainment()) {
            throw unknownAttribute(index);
        } else if (!text.isBlank()) {
            links.add(new Link((Element) object, reference, Syntax.text(text), line()));
        }
    }

    private void register(Element element) {
        if (element.getId() == null || element.getId().isBlank()) {
            element.setId(Elements.newId());
        }
        Element first = byId.putIfAbsent(element.getId(), element);
        if (first != null) {
            throw source.refusalAtAttribute(
                    line(),
                    "id",
                    "the id " + Syntax.quote(element.getId()) + " already belongs to " + Syntax.quote(Names.of(first))
                            + "; remove this line to have a new one made");
        }
    }

    private void parts(EObject owner, int depth) throws XMLStreamException {
        String role = xml.getLocalName();
        if (!(owner.eClass().getEStructuralFeature(role) instanceof EReference containment)
                || !containment.isContainment()) {
            throw refusal("unknown element " + Syntax.quote(role) + " in "
                    + owner.eClass().getName() + NEWER_HINT);
        }
        if (xml.getAttributeCount() > 0) {
            throw unknownAttribute(0);
        }
        while (nextChild()) {
            if (containment.isMany()) {
                list(owner, containment).addUnique(element(containment.getEReferenceType(), role, depth + 1));
            } else if (owner.eIsSet(containment)) {
                throw refusal(owner.eClass().getName() + " can have only one " + role);
            } else {
                owner.eSet(containment, element(containment.getEReferenceType(), role, depth + 1));
            }
        }
    }

    @SuppressWarnings("unchecked") // EMF's reflective lists are untyped; element() has checked the type
    private static InternalEList<EObject> list(EObject owner, EReference containment) {
        return (InternalEList<EObject>) owner.eGet(containment);
    }

    private void resolve(Link link) {
        Element target = byId.get(link.id());
        EClass wanted = link.reference().getEReferenceType();
        if (!wanted.isInstance(target)) {
            String name = link.reference().getName();
            throw source.refusalAtAttribute(
                    link.line(),
                    name,
                    name + " of " + Syntax.quote(Names.of(link.from())) + " refers to " + Syntax.quote(link.id())
                            + (target == null
                                    ? ", but no element has that id"
                                    : ", which is of type " + target.eClass().getName() + ", not " + wanted.getName()));
        }
        link.from().eSet(link.reference(), target);
    }

    /** Moves to the next start tag, or else past the end of the enclosing element. */
    private boolean nextChild() throws XMLStreamException {
        int event = xml.next();
        while (event != XMLStreamConstants.START_ELEMENT
                && event != XMLStreamConstants.END_ELEMENT
                && event != XMLStreamConstants.END_DOCUMENT) {
            if (event == XMLStreamConstants.DTD) {
                throw refusal("the file has a DTD (<!DOCTYPE>), which a Towpath project may not have");
            }
            if (event == XMLStreamConstants.CHARACTERS && !xml.isWhiteSpace()) {
                throw source.refusal(
                        line(), "stray text " + Syntax.quote(xml.getText().strip()));
            }
            event = xml.next();
        }
        return event == XMLStreamConstants.START_ELEMENT;
    }

    private String attributeName(int index) {
        String prefix = xml.getAttributePrefix(index);
        return prefix == null || prefix.isEmpty()
                ? xml.getAttributeLocalName(index)
                : prefix + ":" + xml.getAttributeLocalName(index);
    }

    private BadInputException unknownAttribute(int index) {
        String name = attributeName(index);
        return source.refusalAtAttribute(
                line(), name, "unknown attribute " + Syntax.quote(name) + " of " + xml.getLocalName() + NEWER_HINT);
    }

    private BadInputException refusal(String cause) {
        return source.refusalAtTag(line(), cause);
    }

    private int line() {
        return Math.max(1, xml.getLocation().getLineNumber());
    }
}
