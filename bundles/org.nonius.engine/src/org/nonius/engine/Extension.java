package org.nonius.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;

/**
 * One contribution to an extension point of Nonius. Its bundle is started only when {@link #create} is called.
 *
 * @param <T> the interface that it implements
 */
public final class Extension<T> {
    /** The contribution's class cannot be loaded. The message names its bundle. */
    public static final class BrokenException extends RuntimeException {
        private static final long serialVersionUID = 1L;

        BrokenException(String message, Throwable cause) {
            super(message, cause);
        }
    }

    private final IConfigurationElement element;
    private final Class<T> type;

    private Extension(IConfigurationElement element, Class<T> type) {
        this.element = element;
        this.type = type;
    }

    /** All contributions to an extension point, by id. */
    public static <T> List<Extension<T>> all(String extensionPoint, Class<T> type) {
        List<Extension<T>> all = new ArrayList<>();
        for (IConfigurationElement element :
                RegistryFactory.getRegistry().getConfigurationElementsFor(extensionPoint)) {
            all.add(new Extension<>(element, type));
        }
        all.sort(Comparator.comparing(Extension::id));
        return List.copyOf(all);
    }

    public String id() {
        return attribute("id");
    }

    public String name() {
        return attribute("name");
    }

    public String description() {
        return attribute("description");
    }

    /** The symbolic name of the contributing bundle. */
    public String bundle() {
        return element.getContributor().getName();
    }

    /** An attribute of its declaration; empty if it is absent. */
    public String attribute(String name) {
        return Objects.toString(element.getAttribute(name), "");
    }

    /** A new instance. */
    public T create() {
        try {
            return type.cast(element.createExecutableExtension("class"));
        } catch (CoreException | ClassCastException problem) {
            throw new BrokenException(failure(problem), problem);
        }
    }

    /** A sentence for the user about something that the contribution threw. */
    public String failure(Throwable problem) {
        return problem instanceof BrokenException
                ? problem.getMessage()
                : "\"" + id() + "\" from the bundle " + bundle() + " failed: " + problem;
    }
}
