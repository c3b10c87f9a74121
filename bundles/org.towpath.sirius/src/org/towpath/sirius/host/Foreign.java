package org.towpath.sirius.host;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.towpath.model.core.Element;
import org.towpath.model.core.Project;

/** Reaches objects whose classes we lack: Java ones by method name, and EMF ones by feature name. */
public final class Foreign {
    private static final String CORE = "org.eclipse.sirius";

    private Foreign() {}

    /** Loads a class as Sirius's core bundle sees it, so that our manifest need not name Sirius. */
    public static Class<?> type(String name) {
        return type(CORE, name);
    }

    public static Class<?> type(String bundle, String name) {
        try {
            return Platform.getBundle(bundle).loadClass(name);
        } catch (ClassNotFoundException e) {
            throw unsupported(name, e);
        }
    }

    /** The INSTANCE of one of Sirius's interfaces. */
    public static Object instance(Class<?> type) {
        try {
            return type.getField("INSTANCE").get(null);
        } catch (ReflectiveOperationException e) {
            throw unsupported(type.getName(), e);
        }
    }

    /** @param target a class, for a static method */
    public static Object call(Object target, String name, Object... arguments) {
        Method method = Stream.of((target instanceof Class<?> type ? type : target.getClass()).getMethods())
                .filter(one -> one.getName().equals(name) && takes(one, arguments) && one.trySetAccessible())
                .findFirst()
                .orElseThrow(() -> unsupported(name, null));
        try {
            return method.invoke(target, arguments);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Sirius could not " + name, e);
        }
    }

    public static Object implement(Class<?> type, InvocationHandler handler) {
        return Proxy.newProxyInstance(
                type.getClassLoader(), new Class<?>[] {type}, (self, method, args) -> switch (method.getName()) {
                    case "equals" -> self == args[0];
                    case "hashCode" -> System.identityHashCode(self);
                    case "toString" -> "Towpath's " + type.getSimpleName();
                    default -> handler.invoke(self, method, args);
                });
    }

    /** Null if the object has no such feature. */
    public static Object get(EObject object, String name) {
        EStructuralFeature feature = object.eClass().getEStructuralFeature(name);
        return feature == null ? null : object.eGet(feature);
    }

    /** Leaves an equal value alone, since any change makes the session dirty. */
    public static void set(EObject object, String name, Object value) {
        if (!value.equals(get(object, name))) {
            object.eSet(object.eClass().getEStructuralFeature(name), value);
        }
    }

    public static List<EObject> list(EObject object, String name) {
        return get(object, name) instanceof List<?> list
                ? list.stream().map(EObject.class::cast).toList()
                : List.of();
    }

    /** The name of what a feature refers to; empty if it refers to nothing that has one. */
    public static String nameOf(EObject object, String reference) {
        return get(object, reference) instanceof EObject other && get(other, "name") instanceof String name ? name : "";
    }

    /** The element of ours that a node, a shape, a diagram or a table's cell stands for. */
    public static Optional<Element> element(EObject shown) {
        if (shown instanceof Element element) {
            // What is deleted lies in the record of that change.
            return Optional.of(element).filter(found -> EcoreUtil.getRootContainer(found) instanceof Project);
        }
        // GMF's edge has a target too, so its element is asked first.
        Object next = get(shown, "element") instanceof EObject view ? view : get(shown, "target");
        return next instanceof EObject found ? element(found) : Optional.empty();
    }

    private static boolean takes(Method method, Object... arguments) {
        Class<?>[] types = method.getParameterTypes();
        return types.length == arguments.length
                && IntStream.range(0, types.length)
                        .allMatch(i -> types[i].isPrimitive() || types[i].isInstance(arguments[i]));
    }

    private static IllegalStateException unsupported(String missing, Exception cause) {
        return new IllegalStateException("This version of Sirius is not supported: it has no " + missing, cause);
    }
}
